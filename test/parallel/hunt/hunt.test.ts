import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { hunt } from "../../../src/parallel/hunt/index.ts";
import { huntPlanOf, unitsOf } from "../../../src/parallel/hunt/plan.ts";
import { runHuntUnit } from "../../../src/parallel/hunt/unit.ts";
import { scratchFolder } from "../../cli/pmtn.ts";

const property = (judge) => ({ name: "mine", summary: "", test: async (instance) => judge(instance) });
const fanIn = ({ jobs }) => Math.max(...jobs.map(({ after }) => after.length));
const join3 = (instance) => ({
  verdict: ["cleared", "undecided", "candidate"][fanIn(instance)] ?? "found",
  score: fanIn(instance),
});
const RANDOM = { space: "random", graph: "dag", jobs: [6, 7], count: 100 };
const sum = (sizes, verdict) => sizes.reduce((total, counts) => total + counts[verdict], 0);

test("a user's own property is found and shrunk", async () => {
  const { finds, sizes, complete } = await hunt(property(join3), RANDOM);
  expect(complete).toBe(true);
  expect(sizes.map((row) => row.found + row.candidate + row.cleared + row.undecided)).toEqual([100, 100]);
  expect(finds[0]).toMatchObject({ verdict: "found", solution: { status: "optimal", value: "13/2" } });
  expect(finds[0].instance.jobs.map(({ release }) => release)).toEqual(["0", "0", "0", "0"]);
});

test.each(["random", "climb"])(
  "%s keeps to forests of the given size, and follows its seed",
  async (space) => {
    const met = async (seed) => {
      const instances = [];
      const watch = property((instance) => ({ verdict: "cleared", score: instances.push(instance) }));
      await hunt(watch, { space, graph: "forest", jobs: [1, 6], count: 40, seed });
      return instances;
    };
    const instances = await met(1);
    for (const [at, { jobs }] of instances.entries()) {
      const feeders = jobs.flatMap(({ after }) => after);
      expect([jobs.length, new Set(feeders).size]).toEqual([1 + Math.floor(at / 40), feeders.length]);
    }
    expect(await met(1)).toEqual(instances);
    expect(await met(2)).not.toEqual(instances);
  },
);

test("climbing gets further than sampling", async () => {
  const arcs = property(({ jobs }) => ({
    verdict: "cleared",
    score: jobs.flatMap(({ after }) => after).length,
  }));
  const best = async (space) =>
    (await hunt(arcs, { space, graph: "dag", jobs: 8, count: 250, keep: 0 })).records[0].score;
  expect(await best("climb")).toBeGreaterThan(await best("random"));
});

test.each([RANDOM, { space: "exhaustive", graph: "dag", jobs: [1, 5] }])(
  "shards add up: $space",
  async (options) => {
    const run = async (shard) => (await hunt(property(join3), { ...options, shard })).sizes;
    const parts = (await Promise.all([1, 2, 3].map((index) => run({ index, count: 3 })))).flat();
    const whole = await run();
    for (const verdict of ["found", "candidate", "cleared", "undecided"])
      expect(sum(parts, verdict)).toBe(sum(whole, verdict));
  },
);

test("a shard counts from 1 in the options, the result and the folder's name", async () => {
  const output = scratchFolder();
  const run = (index) => hunt(property(join3), { jobs: 3, output, shard: { index, count: 2 } });
  await run(2);
  const saved = JSON.parse(readFileSync(join(output, "shard-2-of-2", "result.json"), "utf8"));
  expect(saved.hunt.shard).toEqual({ index: 2, count: 2 });
  for (const index of [0, 3]) await expect(run(index)).rejects.toThrow("from 1 to 2");
});

test("a stopped hunt resumes to the same result and the same lists", async () => {
  const [straight, out] = [scratchFolder(), scratchFolder()];
  const expected = await hunt(property(join3), { ...RANDOM, output: straight });
  const stop = new AbortController();
  let tests = 0;
  const stopping = property((instance) => {
    if (++tests === 70) stop.abort();
    return join3(instance);
  });
  expect((await hunt(stopping, { ...RANDOM, output: out, signal: stop.signal })).complete).toBe(false);
  appendFileSync(join(out, "undecided.jsonl"), '{"name":"half a li');
  expect(await hunt(property(join3), { ...RANDOM, output: out })).toEqual(expected);
  for (const [file, verdict] of [
    ["undecided.jsonl", "undecided"],
    ["candidates.jsonl", "candidate"],
  ]) {
    const text = readFileSync(join(out, file), "utf8");
    expect(text).toBe(readFileSync(join(straight, file), "utf8"));
    expect(text.trim().split("\n")).toHaveLength(sum(expected.sizes, verdict));
  }
});

test("a folder of another hunt, a damaged checkpoint and a folder of other files are refused", async () => {
  const [out, other] = [scratchFolder(), scratchFolder()];
  const run = (options) => hunt(property(join3), { ...RANDOM, count: 5, output: out, ...options });
  await run();
  await expect(run({ seed: 2 })).rejects.toThrow("another hunt, with seed 1 and not 2");
  const file = join(out, "checkpoint.json");
  const text = readFileSync(file, "utf8");
  for (const [content, reason] of [
    [text.slice(0, 50), "damaged"],
    [text.replace('"next":2', '"next":1'), "damaged"],
    [text.replace('"version":1', '"version":2'), "another version"],
    ["null", "not a hunt's checkpoint"],
  ]) {
    writeFileSync(file, content);
    await expect(run()).rejects.toThrow(reason);
  }
  writeFileSync(join(other, "result.json"), "mine");
  await expect(run({ output: other })).rejects.toThrow("holds files but no hunt");
});

test.each([
  [{ jobs: [5, 4] }, "from the least to the most"],
  [{ space: "exhaustive" }, "count and seed are for"],
  [{ graph: "tree" }, "graph must be one of"],
  [{ timelimit: 1 }, 'unknown field "timelimit"'],
  [{ k: 1 }, "built-in properties only"],
])("%j is refused", async (options, message) => {
  await expect(hunt(property(join3), { ...RANDOM, ...options })).rejects.toThrow(message);
});

test("the space and the graph default as in the command", async () => {
  expect((await hunt("no-ideal", { jobs: 2 })).hunt).toMatchObject({ space: "exhaustive", graph: "forest" });
});

test("a property must give a known verdict", async () => {
  await expect(
    hunt(
      property(() => ({ verdict: "yes", score: 1 })),
      RANDOM,
    ),
  ).rejects.toThrow("must give a score");
});

test("a unit survives JSON, and names built-in properties only", async () => {
  const [unit] = unitsOf(huntPlanOf("preemption-gain", undefined, { ...RANDOM, timeLimit: Infinity }));
  const result = await runHuntUnit(unit);
  expect(sum(result.tally.sizes, "cleared")).toBeGreaterThan(0);
  expect(JSON.parse(JSON.stringify(await runHuntUnit(JSON.parse(JSON.stringify(unit)))))).toEqual(result);
  await expect(runHuntUnit({ ...unit, plan: { ...unit.plan, property: "own:mine" } })).rejects.toThrow(
    "own:mine",
  );
});
