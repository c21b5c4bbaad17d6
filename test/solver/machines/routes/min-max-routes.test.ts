import { describe, expect, test } from "vitest";
import { exact, toNumber } from "../../../../src/exact/rational.ts";
import { MILP_TOLERANCE, solveMilp } from "../../../oracles/milp.ts";
import { solveCertified } from "../../../support/certified.ts";
import { randomMinMax } from "../../../support/min-max.ts";
import { seeds } from "../../../support/random.ts";
import { searchAlone } from "../../../support/search.ts";

const many = (seed) => 2 + (seed % 4);

describe.each([
  ["mcnaughton", "independent jobs", (seed) => ({ shape: "independent", machines: many(seed) })],
  ["muntz-coffman", "two machines", () => ({ shape: "graph", machines: 2 })],
  ["muntz-coffman", "in-forests", (seed) => ({ shape: "in-forest", machines: many(seed) })],
  ["muntz-coffman", "out-forests", (seed) => ({ shape: "out-forest", machines: many(seed) })],
  ["earliest-due-date", "makespan", () => ({ shape: "graph", machines: 1, releases: true })],
  [
    "earliest-due-date",
    "lateness",
    (seed) => ({
      shape: seed % 3 ? "graph" : "independent",
      machines: 1,
      releases: true,
      objective: "max-lateness",
    }),
  ],
])("%s on %s", (method, _, kind) => {
  const instances = (count, jobs) =>
    seeds(count)
      .map((seed) => randomMinMax(seed, { ...kind(seed), jobs }))
      .filter((instance) => method !== "muntz-coffman" || instance.jobs.some((job) => job.after.length > 0));

  test("agrees with the MILP", async () => {
    for (const instance of instances(5, 5)) {
      const { value } = await solveCertified(instance);
      const difference = toNumber(exact(value)) - (await solveMilp(instance)).value;
      expect(Math.abs(difference), JSON.stringify(instance)).toBeLessThan(MILP_TOLERANCE);
    }
  });

  test("agrees with the complete search", async () => {
    for (const instance of instances(30, 6)) {
      const expected = { status: "optimal", method, value: searchAlone(instance) };
      expect(await solveCertified(instance), JSON.stringify(instance)).toMatchObject(expected);
    }
  });

  test("proves larger instances by itself, with fewer preemptions than jobs", async () => {
    for (const instance of [...instances(30, 25), ...instances(6, 200)]) {
      const solution = await solveCertified(instance);
      expect(solution, JSON.stringify(instance)).toMatchObject({ status: "optimal", method });
      expect(solution.preemptions).toBeLessThan(instance.jobs.length);
    }
  });
});

test("jobs that all take no time end at 0", async () => {
  for (const machines of [1, 2, 3]) {
    for (const after of [[], ["a"]]) {
      const jobs = [
        { id: "a", duration: 0 },
        { id: "b", duration: 0, after },
      ];
      expect(await solveCertified({ machines, objective: "makespan", jobs })).toMatchObject({
        status: "optimal",
        value: "0",
      });
    }
  }
});
