import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { check, InputError, solve } from "../../../src/index.ts";
import { instanceOf } from "../../../src/model/problem.ts";
import { finish } from "../../../src/solver/runtime/task.ts";
import { advanceAbnormality } from "../../../src/study/normalize/moves.ts";
import { analyze, isNormalNumber, normalize } from "../../../src/study/structure.ts";
import { scheduleData } from "../../../src/theory/partition.ts";
import { optimalWithAConfiguration, scheduleOf, withAlternatingChain } from "../../support/configurations.ts";
import { randomInForest, randomLadder, randomLadderDag, seeds } from "../../support/random.ts";
import { optimalPartition, perturb, spoil } from "../../support/spoil.ts";

vi.mock("../../../src/study/normalize/moves.ts", { spy: true });

const example = (name) =>
  JSON.parse(readFileSync(new URL(`../../../examples/${name}.json`, import.meta.url), "utf8"));

/** Normalizes a partition if it is optimal, checks every step, and gives the kinds of the steps. */
async function kindsOfSteps(partition) {
  const [instance, given] = [instanceOf(partition.problem), scheduleData(partition)];
  const result = await normalize(instance, given);
  if ((await solve(instance)).value !== given.value) {
    expect(result.outcome).toBe("not-optimal");
    return [];
  }
  expect(result).toMatchObject({ outcome: "normal", solution: { status: "optimal", value: given.value } });
  const { events, normal } = analyze(instance, result.solution);
  expect(normal).toBe(true);
  for (const { start, end } of result.solution.pieces) {
    expect(isNormalNumber(start, events.length) && isNormalNumber(end, events.length)).toBe(true);
  }
  for (const step of result.steps)
    expect(check(instance, step)).toMatchObject({ valid: true, value: given.value });
  return result.steps.map(({ kind }) => kind);
}

test("abnormal optimal schedules become normal, mostly by the paper's moves", async () => {
  const kinds = [];
  for (const seed of seeds(60)) {
    for (const make of [randomInForest, randomLadder, randomLadderDag]) {
      kinds.push(...(await kindsOfSteps(perturb(await optimalPartition(make(seed, { jobs: 11 })), seed, 8))));
    }
    kinds.push(...(await kindsOfSteps(withAlternatingChain(2 + (seed % 5), seed))));
    kinds.push(...(await kindsOfSteps(optimalWithAConfiguration(seed))));
  }
  const count = (kind) => kinds.filter((other) => other === kind).length;
  for (const kind of ["layout", "push"]) expect(count(kind), kind).toBeGreaterThan(20);
  expect(count("search")).toBeLessThan(kinds.length / 4);
});

test("spoilt schedules are told that they are not optimal", async () => {
  for (const seed of seeds(30))
    await kindsOfSteps(spoil(await optimalPartition(randomLadder(seed, { jobs: 9 })), seed));
  const result = await normalize(example("three-jobs"), example("three-jobs.spoilt"));
  expect(result).toMatchObject({ outcome: "not-optimal", better: { value: "4", status: "optimal" } });
});

test("a normal schedule comes back as it is", async () => {
  const instance = example("halving-2");
  const solution = await solve(instance);
  expect(await normalize(instance, solution)).toEqual({ outcome: "normal", solution, steps: [] });
});

test("out of time, it says that it found nothing", async () => {
  const result = await normalize(example("three-jobs"), example("three-jobs.abnormal"), { timeLimit: 0 });
  expect(result).toEqual({ outcome: "not-found", stopped: "time-limit" });
});

test("other problems and infeasible schedules are refused", async () => {
  const instance = example("three-jobs");
  await expect(normalize({ ...instance, machines: 3 }, example("three-jobs.abnormal"))).rejects.toThrow(
    InputError,
  );
  await expect(normalize(instance, { pieces: [] })).rejects.toThrow('duration: job "a" has no piece');
});

test("the solver takes over where no move helps", async () => {
  vi.mocked(advanceAbnormality).mockImplementationOnce(function* () {
    yield;
  });
  const result = await normalize(example("three-jobs"), example("three-jobs.abnormal"));
  expect(result).toMatchObject({
    solution: { value: "4" },
    steps: [{ kind: "search", abnormalityPoint: null }],
  });
});

test("a cyclic shift mends a block whose two jobs share a later one too", () => {
  const jobs = ["a", "b", "c", "d", "e", "f"].map((id) => ({ id }));
  const shared = scheduleOf(
    { jobs },
    {
      a: ["1/2", "3/2"],
      b: [0, "1/4", "1/2", "2/3", "3/2", "11/6", 3, "13/4"],
      c: [0, "1/4", "2/3", "1", "11/6", 2, 3, "13/4"],
      d: ["3/2", "5/2"],
      e: [4, 5],
      f: [4, 5],
    },
  );
  const moves = finish(advanceAbnormality(shared, 2));
  expect(moves.map(({ kind }) => kind)).toContain("cyclic-shift");
});
