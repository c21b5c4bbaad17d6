import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { exact } from "../../../src/exact/rational.ts";
import { check, explain, solve } from "../../../src/index.ts";
import { problemOf } from "../../../src/model/validate.ts";
import { Limits } from "../../../src/study/explain/limits.ts";
import { layered } from "../../../src/study/families/index.ts";
import { bestOfAllOrders } from "../../oracles/orders.ts";
import { randomProject } from "../../support/projects.ts";
import { seeds } from "../../support/random.ts";

const project = (seed, jobs = 5) => randomProject(seed, { jobs, objective: "makespan" });
const plain = (seed, jobs = 5) => {
  const { machines, jobs: all } = project(seed, jobs);
  return { machines, objective: "makespan", jobs: all.map(({ needs: _, ...job }) => job) };
};
const either = (seed) => (seed % 2 ? project(seed) : plain(seed));
const lasting = (instance, id, duration) => ({
  ...instance,
  jobs: instance.jobs.map((job) => (job.id === id ? { ...job, duration } : job)),
});
const optimum = (instance) => exact(bestOfAllOrders(instance));
const jobsOf = (durations, more = {}) =>
  Object.entries(durations).map(([id, duration]) => ({ id, duration, ...more[id] }));
const PROVE = { timeLimit: Infinity };

describe("what sets the value", () => {
  test("the critical path, with its release date", async () => {
    const jobs = jobsOf({ a: 2, b: 3, c: 1 }, { a: { release: 4 }, b: { after: ["a"] } });
    expect(await explain({ jobs })).toMatchObject({
      ...{ value: "9", work: "6", criticalPath: ["a", "b"], criticalPathLength: "9" },
      setBy: { criticalPath: true, resources: [] },
    });
  });

  test("the work, and nothing alone where it does not divide", async () => {
    const jobs = jobsOf({ a: 2, b: 2, c: 2 });
    expect(await explain({ jobs })).toMatchObject({
      value: "4",
      setBy: { criticalPath: false, resources: [] },
    });
    expect(await explain({ jobs }, { preemption: true })).toMatchObject({
      ...{ value: "3", busy: ["3", "3"] },
      setBy: { criticalPath: false, resources: ["machines"] },
    });
  });

  test("a person, with her absence", async () => {
    const resources = [{ id: "Ann", off: [{ start: 2, end: 5 }] }, { id: "Bo" }];
    const jobs = jobsOf(
      { a: 2, b: 2, c: 3 },
      { a: { needs: { Ann: 1 } }, b: { needs: { Ann: 1 } }, c: { needs: { Bo: 1 } } },
    );
    expect(await explain({ resources, jobs })).toMatchObject({
      ...{ value: "7", busy: [], setBy: { criticalPath: false, resources: ["Ann"] } },
      resources: [
        { id: "Ann", work: "4", available: "4", lowerBound: "7" },
        { id: "Bo", work: "3", available: "7", lowerBound: "3" },
      ],
    });
  });
});

describe("against every order of the jobs", () => {
  test.each([Infinity, 0])("no shortening gains more than is said, in %d s", async (timeLimit) => {
    for (const seed of seeds(60)) {
      const instance = either(seed);
      const [best, { gains, value, lowerBound }] = [
        optimum(instance),
        await explain(instance, { timeLimit }),
      ];
      expect(best.gte(lowerBound) && best.lte(value), `${seed}`).toBe(true);
      for (const { id, duration } of instance.jobs) {
        const gain = best.sub(optimum(lasting(instance, id, 0)));
        const half = best.sub(optimum(lasting(instance, id, exact(`${duration}`).div(2).toFraction())));
        const { atLeast, atMost } = gains.find(({ job }) => job === id) ?? { atLeast: 0, atMost: 0 };
        expect(half.lte(gain) && gain.gte(atLeast) && gain.lte(atMost), `${seed} ${id}`).toBe(true);
        if (timeLimit > 0) expect(atLeast).toBe(atMost);
      }
    }
  });

  test("a sweep has each optimum, and the least number of machines that is enough", async () => {
    for (const seed of seeds(40)) {
      const instance = either(seed);
      const { sweep, enoughMachines, ...solution } = await explain(instance, {
        ...PROVE,
        sweep: [1, 4],
        verify: seed % 4 < 2,
      });
      const on = (machines) => bestOfAllOrders({ ...instance, machines });
      const fewest = Math.max(...instance.jobs.map(({ needs }) => needs?.machines ?? 1));
      expect(sweep).toEqual(
        [1, 2, 3, 4]
          .slice(fewest - 1)
          .map((machines) => ({ machines, value: on(machines), lowerBound: on(machines) })),
      );
      let enough = fewest;
      while (on(enough) !== on(50)) enough++;
      expect(enoughMachines, `${seed}`).toEqual({ atLeast: enough, atMost: enough });
      expect(check(instance, solution)).toMatchObject({ valid: true, preemptive: false });
      expect(solution.verified).toBe(seed % 4 < 2 || undefined);
    }
  });
});

test("with pauses, no shortening gains more than is said", async () => {
  for (const seed of seeds(20)) {
    const instance = either(seed);
    const best = exact((await solve(instance)).value);
    const { gains } = await explain(instance, { preemption: true, timeLimit: 0 });
    for (const { id } of instance.jobs) {
      const gain = best.sub((await solve(lasting(instance, id, 0))).value);
      expect(gain.lte(gains.find(({ job }) => job === id)?.atMost ?? 0), `${seed} ${id}`).toBe(true);
    }
  }
});

test("a job may gain more than its length, if it then fits before an absence", async () => {
  const resources = [{ id: "machines", off: [{ start: 3, end: 20 }] }];
  const { value, gains } = await explain({ machines: 1, resources, jobs: jobsOf({ a: 1, b: 3 }) });
  expect([value, gains.find(({ job }) => job === "a").atLeast]).toEqual(["21", "18"]);
});

test("the limits without a job are those of the instance in which it takes no time", () => {
  for (const seed of seeds(40)) {
    const instance = { ...plain(seed, 14), machines: 14 };
    const direct = instance.jobs.map(({ id }) => new Limits(problemOf(lasting(instance, id, 0))).pathLength);
    expect(new Limits(problemOf(instance)).boundsWithout().map(String)).toEqual(direct.map(String));
  }
});

test.each([{ timeLimit: 0 }, { timeLimit: 0.3 }, { signal: AbortSignal.abort() }])(
  "a sweep that is cut short by %o still has values and bounds that never rise",
  async (options) => {
    const { sweep, enoughMachines } = await explain(layered({ jobs: 120, seed: 1 }), {
      ...options,
      sweep: [2, 20],
    });
    expect(sweep).toHaveLength(19);
    sweep.forEach(({ value, lowerBound }, i) => {
      const before = sweep[Math.max(0, i - 1)];
      expect([
        exact(lowerBound).lte(value),
        exact(value).lte(before.value),
        exact(lowerBound).lte(before.lowerBound),
      ]).not.toContain(false);
    });
    expect(enoughMachines.atLeast).toBeLessThanOrEqual(enoughMachines.atMost);
  },
);

describe("a recorded run", () => {
  const jobs = jobsOf({ a: 1, b: 1, c: 2, all: 0 }, { all: { after: ["a", "b", "c"] } });
  const piecesOf = (times) => Object.entries(times).map(([job, [start, end]]) => ({ job, start, end }));
  const pieces = piecesOf({ a: [100, 101], b: [100, 101], c: [101, 103] });

  test("gives the number of machines, and is set beside the best on as many", async () => {
    const run = { value: "3", machines: 2, best: { value: "2", lowerBound: "2" } };
    expect(await explain({ jobs }, { run: { pieces } })).toMatchObject({ machines: 2, value: "2", run });
    expect(await explain({ machines: 1, jobs }, { run: { pieces } })).toMatchObject({ value: "4", run });
  });

  test("is never beaten by a worse schedule, even with no time", async () => {
    const packed = piecesOf({ a: [0, 3], b: [3, 6], c: [0, 2], d: [2, 4], e: [4, 6] });
    const instance = { jobs: jobsOf({ a: 3, b: 3, c: 2, d: 2, e: 2 }) };
    expect((await explain(instance, { timeLimit: 0 })).value).toBe("7");
    expect((await explain(instance, { timeLimit: 0, run: { pieces: packed } })).value).toBe("6");
  });

  test.each([
    ["their release date", { jobs: jobsOf({ a: 1, b: 1 }, { a: { release: 2 } }) }],
    [
      "an absence",
      { resources: [{ id: "machines", off: [{ start: 0.5, end: 2 }] }], jobs: jobsOf({ a: 1, b: 1 }) },
    ],
  ])("begins when its first jobs may, after %s", async (_, instance) => {
    const { run } = await explain(instance, { run: { pieces: piecesOf({ a: [0, 1], b: [1, 2] }) } });
    expect([run.value, run.violation]).toEqual(["4", undefined]);
  });

  test("is not used as a schedule if it breaks the order", async () => {
    const instance = { jobs: jobsOf({ a: 1, b: 1 }, { b: { after: ["a"] } }) };
    const { value, run } = await explain(instance, { run: { pieces: piecesOf({ a: [0, 1], b: [0, 1] }) } });
    expect([value, run.value, run.violation]).toEqual(["2", "1", expect.stringMatching(/^precedence/)]);
  });
});

test.each([
  [{ sweep: [3, 2] }, /the lesser first/],
  [{ sweep: [1, 1] }, /a job needs 2 at once/],
  [{ sweep: [1, 20_000] }, /the limit is 10000/],
  [{ swep: [1, 2] }, /swep/],
  [{ timeLimit: -1 }, /timeLimit/],
  [{ run: { pieces: [] } }, /needs a value/],
  [{ run: { pieces: [{ job: "x", start: 0, end: 1 }] } }, /no job "x"/],
  [{ run: { pieces: [{ job: "a", start: 2, end: 1 }] } }, /before it starts/],
])("%j is refused", (options, message) =>
  expect(explain({ jobs: [{ id: "a", needs: { machines: 2 } }] }, options)).rejects.toThrow(message),
);

test("a graph's text and its log give the run beside the best, as the command does", async () => {
  const read = (name) => readFileSync(new URL(`../../../examples/ninja/${name}`, import.meta.url));
  const explanation = await explain(read("build.dot"), { run: read("ninja_log") });
  expect(explanation).toMatchObject({
    value: "2413/250",
    machines: 4,
    run: { value: "1802/125", machines: 4 },
  });
});
