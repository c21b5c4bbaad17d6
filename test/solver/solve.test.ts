import { describe, expect, test } from "vitest";
import { exact, formatRational, parseRational, rational, toNumber } from "../../src/exact/rational.ts";
import { InputError, solve } from "../../src/index.ts";
import { inspectSolution } from "../../src/model/check.ts";
import { isInForest } from "../../src/model/problem.ts";
import { problemOf } from "../../src/model/validate.ts";
import { halving } from "../../src/study/families/halving.ts";
import { blocksOf } from "../../src/theory/blocks.ts";
import { abnormalityPoint } from "../../src/theory/normality.ts";
import { gridOptimum } from "../oracles/grid.ts";
import { MILP_TOLERANCE, solveMilp } from "../oracles/milp.ts";
import { certify, solveCertified } from "../support/certified.ts";
import { contradictions, loadCorpus } from "../support/corpus.ts";
import { primeDenominators } from "../support/prime-denominators.ts";
import {
  Random,
  randomGeneral,
  randomLadder,
  randomLadderDag,
  seeds,
  UNIT_GENERATORS,
} from "../support/random.ts";

async function proved(instance) {
  const solution = await solveCertified(instance);
  expect(solution.status).toBe("optimal");
  return solution;
}

function expectNormalForm(instance, solution) {
  const problem = problemOf(instance);
  expect(abnormalityPoint(blocksOf(problem, inspectSolution(problem, solution).schedule))).toBeUndefined();
  expect(solution.preemptions).toBeLessThan(2 * instance.jobs.length);
}

describe("known optima", () => {
  test.each(["small", "general", "typical", "hard", "frontier"])("corpus %s", async (set) => {
    for (const known of loadCorpus(set)) {
      const solution = await proved(known.instance);
      expect(contradictions(known, solution)).toEqual([]);
      if (set !== "general" && isInForest(problemOf(known.instance)))
        expectNormalForm(known.instance, solution);
    }
  });

  test.each([0, 1, 2, 3, 10, 70])("J_%i", async (p) => {
    const solution = await proved(halving(p));
    const optimum = rational(4 * (p + 1) * (p + 2) - 3).add(rational(3n, 2n ** BigInt(p + 1)));
    expect(solution.value).toBe(formatRational(optimum));
    expect(solution.preemptions).toBe(p + 1);
    expectNormalForm(halving(p), solution);
  });
});

describe("against oracles", () => {
  const unit = (count, jobs) =>
    Object.values(UNIT_GENERATORS).flatMap((make) => seeds(count).map((seed) => make(seed, { jobs })));

  test("it agrees with the MILP", async () => {
    for (const instance of [...unit(5, 7), ...seeds(40).map((seed) => randomGeneral(seed, { jobs: 5 }))]) {
      const { value } = await solveMilp(instance);
      const ours = toNumber(exact((await proved(instance)).value));
      expect(Math.abs(ours - value), JSON.stringify(instance)).toBeLessThan(MILP_TOLERANCE);
    }
  });

  test("it matches an exhaustive search on a grid that is fine enough", async () => {
    for (const instance of unit(12, 7)) {
      expect((await proved(instance)).lowerBound).toBe(formatRational(gridOptimum(instance, "1/4")));
    }
  });
});

describe("changes to the instance", () => {
  const instances = seeds(30).flatMap((seed) => [
    randomLadder(seed, { jobs: 14 }),
    randomLadderDag(seed, { jobs: 12 }),
  ]);
  const optimumOf = async (instance) => exact((await proved(instance)).value);

  test("renaming and reordering jobs keeps the value", async () => {
    for (const [seed, instance] of instances.entries()) {
      const rename = (id) => `é ${id}`;
      const jobs = instance.jobs.map((job) => ({
        ...job,
        id: rename(job.id),
        after: job.after?.map(rename),
      }));
      expect(await optimumOf({ jobs: new Random(seed).shuffled(jobs) })).toEqual(await optimumOf(instance));
    }
  });

  test("shifting all release dates shifts every completion", async () => {
    for (const instance of instances) {
      const jobs = instance.jobs.map((job) => ({ ...job, release: Number(job.release ?? 0) + 1000 }));
      expect(await optimumOf({ jobs })).toEqual((await optimumOf(instance)).add(1000 * jobs.length));
    }
  });

  test("implied arcs keep the value, and an in-forest's answer stays normal", async () => {
    for (const instance of instances) {
      const after = new Map(instance.jobs.map((job) => [job.id, job.after ?? []]));
      const jobs = instance.jobs.map((job) => ({
        ...job,
        after: after.get(job.id).flatMap((id) => [id, ...after.get(id)]),
      }));
      const solution = await proved({ jobs });
      expect(exact(solution.value)).toEqual(await optimumOf(instance));
      if (isInForest(problemOf(instance))) expectNormalForm({ jobs }, solution);
    }
  });

  test("no change gives the same answer, with or without a certificate", async () => {
    for (const { instance } of loadCorpus("hard").slice(0, 12))
      expect((await certify(instance)).solution).toEqual(await solve(instance));
  });
});

test("it does not preempt where that gains nothing", async () => {
  const jobs = ["a", "b", "c", "d", "e"].map((id) => ({ id }));
  expect(await proved({ jobs })).toMatchObject({ value: "9", preemptions: 0 });
});

describe("stopping", () => {
  const known = loadCorpus("hard").find(({ name }) => name === "ladder-100-2012");
  const expectHonest = (solution, stopped) => {
    expect(solution).toMatchObject({ status: "feasible", stopped });
    expect(contradictions(known, solution)).toEqual([]);
  };

  test("at the time limit", async () =>
    expectHonest(await solveCertified(known.instance, { timeLimit: 0 }), "time-limit"));

  test.each([0, 0.02])("at a memory limit of %d MB", async (memoryLimit) =>
    expectHonest(await solveCertified(known.instance, { memoryLimit }), "memory-limit"),
  );

  test("at a signal", async () =>
    expectHonest(await solveCertified(known.instance, { signal: AbortSignal.abort() }), "interrupted"));

  test("at a gap", async () => expectHonest(await solveCertified(known.instance, { gap: 0.5 }), "gap"));

  test("anywhere in a run, the bound is certified", async () => {
    const stops = new Set();
    for (const seed of seeds(24)) {
      const instance =
        seed % 2 ? randomGeneral(seed, { jobs: 9 }) : loadCorpus("frontier")[seed >> 1].instance;
      const interrupt = new AbortController();
      let reports = 0;
      const onProgress = () => ++reports > seed / 3 && interrupt.abort();
      const options = [{ timeLimit: seed / 500 }, { memoryLimit: seed / 50 }, { gap: 0.002 }, { onProgress }][
        (seed >> 1) % 4
      ];
      const solution = await solveCertified(instance, {
        timeLimit: 0.5,
        signal: interrupt.signal,
        ...options,
      });
      stops.add(solution.stopped);
    }
    expect([...stops]).toEqual(expect.arrayContaining(["time-limit", "memory-limit", "gap", "interrupted"]));
  });

  test("progress closes in on the optimum from both sides", async () => {
    const seen = [];
    await solve(known.instance, { onProgress: (progress) => seen.push(progress) });
    for (const [i, { value, lowerBound }] of seen.slice(1).entries()) {
      expect(exact(value).lte(seen[i].value) && exact(lowerBound).gte(seen[i].lowerBound)).toBe(true);
    }
    expect(seen.at(-1)).toMatchObject({ value: known.optimum, lowerBound: known.optimum });
  });

  test.each([-1, Number.NaN, "3"])("a time limit of %s is refused", (timeLimit) =>
    expect(solve(known.instance, { timeLimit })).rejects.toThrow(InputError),
  );
});

test("a misspelt option is refused", () =>
  expect(solve({ jobs: [{ id: "a" }] }, { timelimit: 1 })).rejects.toThrow('did you mean "timeLimit"?'));

test("thousands of machines do not overflow the stack", async () => {
  const jobs = Array.from({ length: 4001 }, (_, i) => ({ id: `${i}` }));
  const instance = { machines: 4000, objective: "makespan", jobs };
  expect((await solveCertified(instance, { timeLimit: 1.5 })).pieces.length).toBeGreaterThan(4000);
});

test.each(["total-completion", "makespan"])(
  "gives a certified %s with very long denominators",
  async (objective) => {
    const solution = await solveCertified({ ...primeDenominators(340, 1), objective }, { gap: 0.1 });
    for (const { end } of solution.pieces) expect(formatRational(parseRational(end))).toBe(end);
    expect(Math.max(...solution.pieces.map(({ end }) => end.length))).toBeGreaterThan(400);
  },
);

test.each([1n, 2n ** 60n])(
  "certifies a first answer for thousands of jobs with times in units of %s",
  async (unit) => {
    const jobs = Array.from({ length: 4200 }, (_, job) => ({
      id: `${job}`,
      release: `${BigInt((job * 37) % 5000) * unit}`,
      duration: `${BigInt(1 + (job % 7)) * unit}`,
      after: job > 9 ? [`${job >> 1}`, `${job - 9}`] : [],
    }));
    expect((await solveCertified({ jobs }, { timeLimit: 0 })).stopped).toBe("time-limit");
  },
);
