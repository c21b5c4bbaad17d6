/** Each rule on its own, against the oracles. `FUZZ=20 npx vitest run test/solver/machines/decomposition` takes twenty times as many instances. */
import { afterEach, describe, expect, test, vi } from "vitest";
import { exact, formatRational, toNumber } from "../../../../src/exact/rational.ts";
import { OBJECTIVES } from "../../../../src/model/instance.ts";
import { problemOf } from "../../../../src/model/validate.ts";
import { Stop } from "../../../../src/solver/runtime/task.ts";
import { gridOptimum } from "../../../oracles/grid.ts";
import { MILP_TOLERANCE, solveMilp } from "../../../oracles/milp.ts";
import { loadCorpus } from "../../../support/corpus.ts";
import { Random, randomGeneral, seeds } from "../../../support/random.ts";
import { searchAlone } from "../../../support/search.ts";
import { cases, Run, relax, split } from "./drive.ts";
import { equalJobs, stretched, unrelatedPairs, waves } from "./instances.ts";

const FUZZ = Number(process.env.FUZZ ?? 1);
vi.setConfig({ testTimeout: 60_000 * FUZZ });
afterEach(() => vi.unstubAllGlobals());

/** A run may be stopped at any change, so each is checked. All memory must be given back in the end. */
function checked(instance, rule, options) {
  const run = new Run(instance, options);
  run.incumbent.onChange = () => run.check();
  run.through(rule).check();
  expect(run.budget.held).toBeCloseTo(0);
  return run;
}

function expectPlainOptimumWithin({ instance, incumbent }) {
  const optimum = exact(searchAlone(instance, { bound: true }, incumbent.value.add(1)));
  expect(incumbent.lowerBound.lte(optimum), JSON.stringify(instance)).toBe(true);
}

async function expectMilpOptimum({ instance, incumbent }) {
  const { value } = await solveMilp(instance);
  expect(Math.abs(value - toNumber(incumbent.lowerBound)), JSON.stringify(instance)).toBeLessThan(
    MILP_TOLERANCE,
  );
}

const optionsOf = (seed) => ({ window: seed % 3 ? undefined : 1, delay: seed % 4 ? 0 : 3 });
const splitRun = (seed, jobs) => checked(waves(seed, jobs, optionsOf(seed).delay), split, optionsOf(seed));

describe("Split", () => {
  test("proves the optimum of the plain search, through joins and new splits", () => {
    const met = { joins: 0, splits: 0 };
    for (const seed of seeds(100 * FUZZ)) {
      const jobs = seed % 5 < 3 ? 7 : 14;
      const run = splitRun(seed, jobs);
      const { parts, joins, splits } = run.changes;
      if (parts === 0) continue;
      expect(run.incumbent.isProved).toBe(true);
      // The larger ones rest on their certificates.
      if (jobs === 7) expectPlainOptimumWithin(run);
      met.joins += joins;
      met.splits += splits;
    }
    expect(Math.min(met.joins, met.splits)).toBeGreaterThan(5);
  });

  test("agrees with the MILP", async () => {
    const runs = seeds(8 * FUZZ).map((seed) => splitRun(seed, 4));
    const proved = runs.filter((run) => run.changes.parts > 0);
    expect(proved.length).toBeGreaterThan(2);
    for (const run of proved) await expectMilpOptimum(run);
  });

  test("a joined part rests on the proofs of the old ones while their bounds are higher than its own", () => {
    const run = new Run(waves(22, 10));
    let restsOnOld = false;
    run.incumbent.onChange = () => {
      run.check();
      const [, added] = run.lines.findLast((line) => line[0] === "add") ?? [];
      restsOnOld ||= added?.includes(run.changes.parts - 1) === false;
    };
    run.through(split);
    expect([restsOnOld, run.changes.joins > 0]).toEqual([true, true]);
  });

  test("joins parts when the best schedule of the first runs into the second", () => {
    const jobs = [
      { id: "a", weight: 2 },
      { id: "b", weight: 2 },
      { id: "c", duration: 2 },
      { id: "d", release: 2, weight: 5 },
      { id: "e", release: 2, weight: 5 },
    ];
    const run = checked({ jobs }, split);
    expect(run.changes).toEqual({ parts: 3, joins: 1, splits: 0 });
    expect(run.incumbent.lowerBound).toEqual(gridOptimum({ jobs }, "1/2"));
  });
});

const hard = loadCorpus("hard").filter(({ instance }) => instance.jobs.length <= 30);

describe("Relax", () => {
  test("proves no more than the plain search, and mostly as much", () => {
    const runs = seeds(40 * FUZZ).map((seed) =>
      checked(equalJobs(seed, 6 + (seed % 3)), relax, optionsOf(seed)),
    );
    for (const run of runs) expectPlainOptimumWithin(run);
    expect(runs.filter((run) => run.changes.parts > 0 && run.incumbent.isProved).length).toBeGreaterThan(15);
  });

  test("agrees with the MILP", async () => {
    const runs = seeds(6 * FUZZ).map((seed) => checked(equalJobs(seed, 4), relax, { delay: 3 }));
    const proved = runs.filter((run) => run.changes.parts > 0 && run.incumbent.isProved);
    expect(proved.length).toBeGreaterThan(2);
    for (const run of proved) await expectMilpOptimum(run);
  });

  test("keeps the corpus's optima between its bounds as it tightens, at any duration and weight", () => {
    let tightened = 0;
    for (const [i, { name, instance, optimum }] of hard.slice(0, 6 * FUZZ).entries()) {
      const run = checked(stretched(instance, "3/2", "2/5"), relax, optionsOf(i));
      const { lowerBound, value } = run.incumbent;
      const scaled = exact(optimum).mul("3/5");
      expect([lowerBound.lte(scaled), value.gte(scaled)], name).toEqual([true, true]);
      tightened += run.changes.parts > 1;
    }
    expect(tightened).toBeGreaterThan(1);
  });
});

describe.each(OBJECTIVES)("Cases for %s", (objective) => {
  /** Any unrelated pair will do, but the cases differ only if the jobs have predecessors. */
  const runsOf = (count, jobs) =>
    seeds(count * FUZZ).flatMap((seed) => {
      const instance = randomGeneral(seed, { jobs, objective });
      const problem = problemOf(instance);
      const pairs = unrelatedPairs(problem).filter((pair) =>
        pair.some((job) => problem.predecessors[job].length > 0),
      );
      return pairs.length > 0
        ? [checked(instance, cases(new Random(seed).pick(pairs)), optionsOf(seed))]
        : [];
    });

  test("prove the optimum of the plain search", () => {
    const runs = runsOf(40, 5);
    for (const run of runs) {
      expect(run.incumbent.isProved).toBe(true);
      expectPlainOptimumWithin(run);
    }
    expect(runs.length).toBeGreaterThan(15);
  });

  test("agree with the MILP", async () => {
    const runs = runsOf(6, 4);
    expect(runs.length).toBeGreaterThan(1);
    for (const run of runs) await expectMilpOptimum(run);
  });
});

describe.each([
  ["Split", waves(21, 16), split],
  ["Relax", hard[0].instance, relax],
  ["Cases", equalJobs(14, 9), (run) => cases(unrelatedPairs(run.problem).at(-1))(run)],
])("%s", (_, instance, rule) => {
  test("takes the same steps wherever the time slices end", () => {
    const outcomes = [0, 7, 50].map((tick) => {
      let now = 0;
      vi.stubGlobal("performance", { now: () => (now += tick) });
      const { lines, incumbent } = new Run(instance).through(rule);
      return JSON.stringify([
        lines,
        formatRational(incumbent.value),
        incumbent.schedule.map(({ job, end }) => `${job} ${end}`),
      ]);
    });
    expect(outcomes[0]).toContain('"expand"');
    expect(new Set(outcomes).size).toBe(1);
  });

  test("leaves a schedule and a certificate when the memory runs out", () => {
    for (const bytes of [1, 2000, 5000]) {
      const run = new Run(instance, { bytes });
      expect(() => run.through(rule)).toThrow(Stop);
      run.check();
    }
  });
});
