import { describe, expect, test } from "vitest";
import { exact, rational, toNumber } from "../../../src/exact/rational.ts";
import { InputError } from "../../../src/model/input-error.ts";
import type { InstanceInput } from "../../../src/model/instance.ts";
import { scheduleOf } from "../../../src/model/solution.ts";
import { validateInstance } from "../../../src/model/validate.ts";
import { solve } from "../../../src/solver/solve.ts";
import { rootGap } from "../../../src/study/families/climbed.ts";
import { forcedPreemptions, halving, noIdeal, seeded } from "../../../src/study/families/index.ts";
import { hasOptimumOnGrid } from "../../../src/study/properties/fine-step.ts";
import { builtInProperty } from "../../../src/study/properties/index.ts";
import { PROPERTY_NAMES } from "../../../src/study/properties/names.ts";
import { noNormalFinding } from "../../../src/study/properties/no-normal.ts";
import { nonDyadicFinding } from "../../../src/study/properties/non-dyadic.ts";
import { hasOptimumWithRuns } from "../../../src/study/properties/patterns.ts";
import { coreProperty, type Trial } from "../../../src/study/properties/trial.ts";
import { gridOptimum } from "../../oracles/grid.ts";
import { Random, randomDag, randomLadder, randomLadderDag, seeds } from "../../support/random.ts";
import { naiveGrid } from "./naive.ts";

const UNLIMITED = { timeLimit: Infinity };
const finding = (name: string, instance: InstanceInput, k?: number) =>
  builtInProperty(name, k).test(validateInstance(instance), UNLIMITED);
const verdict = async (name: string, instance: InstanceInput, k?: number) =>
  (await finding(name, instance, k)).verdict;
const foundIf = (holds: boolean) => (holds ? "found" : "cleared");
const optimumOf = async (instance: InstanceInput) => exact((await solve(instance)).value);

async function inTrial<Result>(instance: InstanceInput, ask: (trial: Trial) => Result | Promise<Result>) {
  let result: Result | undefined;
  await coreProperty("probe", "", async (trial) => {
    result = await ask(trial);
    return { verdict: "cleared", score: 0 };
  }).test(validateInstance(instance), UNLIMITED);
  return result;
}

/** The instance with one release date moved, which often keeps what is rare in random instances. */
function nudged({ jobs }: InstanceInput, seed: number): InstanceInput {
  const random = new Random(seed);
  const job = random.integer(0, jobs.length - 1);
  return { jobs: jobs.with(job, { ...jobs[job], release: random.integer(0, 3) }) };
}

const small = seeds(6).flatMap((seed) => [
  randomDag(seed, { jobs: 5 }),
  randomLadder(seed, { jobs: 7 }),
  randomLadderDag(seed, { jobs: 7 }),
  nudged(noIdeal(), seed),
  nudged(halving(1), seed),
]);

describe("on small instances", () => {
  test("fine-step and its search agree with the grid oracle", async () => {
    const answers = new Set();
    for (const instance of small) {
      const optimum = await optimumOf(instance);
      for (const level of [0, 1, 2]) {
        const isOnGrid = gridOptimum(instance, `1/${2 ** level}`).equals(optimum);
        expect(await inTrial(instance, (trial) => hasOptimumOnGrid(trial, level))).toBe(isOnGrid);
        expect(await verdict("fine-step", instance, level + 1)).toBe(foundIf(!isOnGrid));
        answers.add(`${level} ${isOnGrid}`);
      }
    }
    expect([...answers]).toEqual(expect.arrayContaining(["0 true", "0 false", "1 true", "1 false"]));
  });

  test("forced-preemptions and its search agree with a naive search", async () => {
    const answers = new Set();
    for (const instance of small) {
      const optimum = await optimumOf(instance);
      const grid = naiveGrid(instance, Math.max(2, Number(optimum.d)));
      expect(grid.total).toEqual(optimum);
      for (const k of [1, 2]) {
        const suffices = grid.allowsRuns(k);
        expect(await inTrial(instance, (trial) => hasOptimumWithRuns(trial, k))).toBe(suffices);
        expect(await verdict("forced-preemptions", instance, k)).toBe(foundIf(!suffices));
        answers.add(suffices);
      }
    }
    expect(answers.size).toBe(2);
  });

  test("no-ideal agrees with a naive search", async () => {
    const answers = new Set();
    for (const instance of small) {
      const deadline = toNumber(await optimumOf({ ...instance, objective: "makespan" }));
      const isIdeal = naiveGrid(instance, 4, deadline).total?.equals(await optimumOf(instance)) ?? false;
      expect(await verdict("no-ideal", instance)).toBe(foundIf(!isIdeal));
      answers.add(isIdeal);
    }
    expect(answers.size).toBe(2);
  });

  test("preemption-gain is the difference between two grids", async () => {
    for (const instance of small) {
      const score = toNumber(gridOptimum(instance, 1).sub(gridOptimum(instance, "1/4")));
      expect(await finding("preemption-gain", instance)).toMatchObject({
        verdict: foundIf(score > 0),
        score,
      });
    }
  });

  test.each(["no-normal", "non-dyadic"])("%s clears them all", async (name) => {
    for (const instance of small) expect(await verdict(name, instance)).toBe("cleared");
  });
});

describe("on the paper's instances", () => {
  test.each([0, 1, 2, 3])("J_%i needs a step of 2^-(p+1), and no finer one", async (p) => {
    expect(await finding("fine-step", halving(p), p + 1)).toMatchObject({ verdict: "found", score: p + 1 });
    expect(await finding("fine-step", halving(p), p + 2)).toMatchObject({ verdict: "cleared", score: p + 1 });
    expect(await inTrial(halving(p), (trial) => hasOptimumOnGrid(trial, p))).toBe(false);
    expect(await inTrial(halving(p), (trial) => hasOptimumOnGrid(trial, p + 1))).toBe(true);
  });

  test.each([1, 2, 3])("Theorem 5's instance forces %i preemptions and no more", async (p) => {
    const instance = forcedPreemptions(p);
    expect(await verdict("forced-preemptions", instance, p)).toBe("found");
    expect(await verdict("forced-preemptions", instance, p + 1)).toBe("cleared");
    expect(await inTrial(instance, (trial) => hasOptimumWithRuns(trial, p + 1))).toBe(true);
  });

  test("with a tail one job shorter, its schedule is still optimal but forces nothing", async () => {
    const instance = forcedPreemptions(2, { tail: 20 });
    expect(await verdict("forced-preemptions", instance, 1)).toBe("cleared");
    expect(await inTrial(instance, (trial) => hasOptimumWithRuns(trial, 1))).toBe(true);
  });

  test("no-ideal is found, even if a job has the name of the added one", async () => {
    const jobs = noIdeal().jobs.map((job) => (job.id === "c" ? { ...job, id: "last" } : job));
    expect(await finding("no-ideal", { jobs })).toMatchObject({ verdict: "found", score: 0.25 });
    expect(await verdict("no-ideal", halving(2))).toBe("cleared");
  });
});

test("root-gap is the gap that the climbed family widens", async () => {
  const instance = validateInstance(randomLadderDag(322, { jobs: 12 }));
  const score = toNumber(await rootGap(instance));
  expect(await finding("root-gap", instance)).toMatchObject({ verdict: "found", score });
  expect(await finding("root-gap", halving(0))).toMatchObject({ verdict: "cleared", score: 0 });
});

describe("an abnormal optimal schedule", () => {
  const instance = { jobs: [{ id: "a" }, { id: "b" }, { id: "c" }] };
  const abnormal = (trial: Trial): Trial => ({
    ...trial,
    schedule: () =>
      scheduleOf(trial.problem, [
        { job: "a", machine: 1, start: "0", end: "1" },
        { job: "b", machine: 2, start: "0", end: "2/3" },
        { job: "c", machine: 2, start: "2/3", end: "5/3" },
        { job: "b", machine: 1, start: "1", end: "4/3" },
      ]),
  });

  test("is no find", async () => {
    const result = await inTrial(instance, (trial) => noNormalFinding(abnormal(trial)));
    expect(result).toMatchObject({ verdict: "cleared", score: 0.5 });
  });

  test.each([noNormalFinding, nonDyadicFinding])("would be one if the optimum had thirds", async (decide) => {
    const result = await inTrial(instance, (trial) =>
      decide({ ...abnormal(trial), optimum: rational(13, 3) }),
    );
    expect(result?.verdict).toBe("found");
  });
});

describe.each(PROPERTY_NAMES)("%s", (name) => {
  const property = builtInProperty(name, ["fine-step", "forced-preemptions"].includes(name) ? 2 : undefined);
  const hard = seeded("burst", { jobs: 200, seed: 1 });

  test("is undecided when it is stopped", async () => {
    expect((await property.test(hard, { timeLimit: 0 })).verdict).toBe("undecided");
    expect((await property.test(hard, { ...UNLIMITED, signal: AbortSignal.abort() })).verdict).toBe(
      "undecided",
    );
  });

  test("refuses other problems", async () => {
    for (const other of [{ machines: 3, jobs: [{ id: "a" }] }, { jobs: [{ id: "a", weight: 3 }] }])
      await expect(property.test(validateInstance(other), UNLIMITED)).rejects.toThrow(InputError);
  });
});

test("a search that is stopped after the first proof is undecided", async () => {
  const controller = new AbortController();
  const property = coreProperty("probe", "", async (trial) => {
    controller.abort();
    return { verdict: foundIf(await hasOptimumWithRuns(trial, 2)), score: 0 };
  });
  const result = await property.test(halving(1), { ...UNLIMITED, signal: controller.signal });
  expect(result).toMatchObject({ verdict: "undecided", note: expect.stringContaining("interrupted") });
});

test.each([
  ["no-such", undefined, "the properties are no-normal"],
  ["constructor", undefined, "unknown property"],
  ["fine-step", undefined, "needs k"],
  ["fine-step", 0, "from 1"],
  ["forced-preemptions", 1.5, "whole number"],
  ["no-ideal", 2, "takes no k"],
])("%s with k = %s is refused", (name, k, message) => {
  expect(() => builtInProperty(name, k)).toThrow(message);
});
