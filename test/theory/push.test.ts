import { expect, test } from "vitest";
import { exact, isZero } from "../../src/exact/rational.ts";
import { aConfigurations } from "../../src/theory/a-configurations.ts";
import { runsWithin } from "../../src/theory/job-runs.ts";
import { abnormalityPoint } from "../../src/theory/normality.ts";
import { push, pushLimits } from "../../src/theory/transform/push.ts";
import {
  frayed,
  longChains,
  numbersOf,
  optimalWithChains,
  settledBlock,
  Tally,
  wanderers,
} from "./chain-cases.ts";
import { succeeded, written } from "./schedules.ts";

/** Optimal, with x and y sharing the last block of c equally, so that (22) allows as much as (21). */
const evenlyShared = written({
  lead: "0-1",
  b: "0-1/2 5/6-4/3",
  c: "1/2-5/6 1-5/3",
  x: "4/3-3/2 5/3-5/2",
  y: "3/2-5/2",
});
const [optimal, ragged] = [[evenlyShared, ...optimalWithChains()], frayed()];

/** The jobs that run beside the chain's last one, after the one before it completes. */
function besideLast({ schedule, completion }, jobs) {
  const runs = runsWithin(schedule, completion[jobs.at(-2)], completion[jobs.at(-1)]);
  return [...new Set(runs.map(({ job }) => job))].filter((job) => job !== jobs.at(-1));
}

/** Each chain of each schedule that can be pushed at all. */
const pushable = (partitions, chainsOf = longChains) =>
  partitions.flatMap((partition) =>
    chainsOf(partition).flatMap((jobs) => {
      const limits = pushLimits(partition, jobs);
      return "failed" in limits || isZero(limits.largest) ? [] : [{ partition, jobs, limits }];
    }),
  );

function expectShifted(partition, jobs, epsilon) {
  const result = succeeded(push(partition, jobs, epsilon));
  for (const job of partition.problem.order) {
    const change = result.completion[job].sub(partition.completion[job]);
    const place = jobs.indexOf(job);
    if (place < 0 || job === jobs.at(-1)) expect(change.lte(place < 0 ? 0 : epsilon.neg())).toBe(true);
    else expect(change.equals((jobs.length - place) % 2 ? epsilon.neg() : epsilon)).toBe(true);
  }
  expect(result.value.lte(partition.value.sub(epsilon.mul(jobs.length % 2)))).toBe(true);
}

test("every ε up to the largest is feasible and shifts completions by turns, so an odd chain gains ε", () => {
  const tally = new Tally();
  for (const { partition, jobs, limits } of pushable([...ragged, ...wanderers()])) {
    for (const epsilon of [limits.largest, limits.largest.div(3)]) expectShifted(partition, jobs, epsilon);
    expect(push(partition, jobs, limits.largest.mul(101, 100)).failed).toMatch(/^ε can be at most/);
    tally.add(`${jobs.length} jobs`);
    tally.add(`${besideLast(partition, jobs).length} beside`);
    for (const bound of ["alpha", "beta", "gamma", "room"])
      if (limits[bound]?.equals(limits.largest)) tally.add(bound);
  }
  const cases = ["2 jobs", "3 jobs", "4 jobs", "5 jobs", "0 beside", "1 beside", "2 beside"];
  expect(tally.rarerThan(3, ...cases, "alpha", "beta", "room")).toEqual([]);
});

test("a release date stops the push at γ, where the abnormal block has become normal", () => {
  const partition = written(
    {
      z: "0-1",
      lead: "5/4-9/4",
      b: "5/4-7/4 39/20-49/20",
      c: "7/4-39/20 9/4-61/20",
      x: "49/20-69/20",
      y: "61/20-81/20",
    },
    { y: { release: 3 } },
  );
  const jobs = numbersOf(partition, "b c x y");
  expect(pushLimits(partition, jobs)).toMatchObject({ gamma: exact("1/20"), largest: exact("1/20") });
  const pushed = succeeded(push(partition, jobs));
  expect([abnormalityPoint(partition.blocks), abnormalityPoint(pushed.blocks)]).toEqual([4, undefined]);
});

test("extended pushing does the same when the last job is preempted", () => {
  const continued = (partition) =>
    longChains(partition)
      .slice(-1)
      .flatMap((jobs) => partition.problem.order.map((job) => [...jobs, job]));
  const cases = pushable(ragged, continued);
  for (const { partition, jobs, limits } of cases) expectShifted(partition, jobs, limits.largest);
  expect(cases.length).toBeGreaterThan(10);
});

test("Lemma 5.4, for optimal schedules: the chain is even, and it stays or the abnormality point rises", () => {
  const tally = new Tally();
  for (const { partition, jobs, limits } of pushable(optimal)) {
    const block = settledBlock(partition);
    if (block === undefined || besideLast(partition, jobs).length !== 2) continue;
    expect(jobs.length % 2).toBe(0);
    const result = succeeded(push(partition, jobs));
    expect(result.value.equals(partition.value)).toBe(true);
    if ([limits.alpha, limits.beta, limits.gamma].some((bound) => bound?.equals(limits.largest))) {
      expect(abnormalityPoint(result.blocks) ?? Infinity).toBeGreaterThan(block + 1);
      tally.add("rises");
    } else if (abnormalityPoint(result.blocks) === block + 1) {
      expect(longChains(result)).toContainEqual(jobs);
      expect(aConfigurations(result).filter(({ time }) => time.gte(result.completion[jobs.at(-1)]))).toEqual(
        [],
      );
      tally.add("stays");
    }
  }
  expect(tally.rarerThan(1, "rises", "stays")).toEqual([]);
});

test("Lemma 5.6: with idle time beside the last job, pushing lowers the total or raises the abnormality point", () => {
  const tally = new Tally();
  for (const { partition, jobs } of pushable([...optimal, ...ragged])) {
    const block = settledBlock(partition);
    if (block === undefined || besideLast(partition, jobs).length > 0) continue;
    const result = succeeded(push(partition, jobs));
    if (result.value.lt(partition.value)) tally.add("better");
    else {
      expect(abnormalityPoint(result.blocks) ?? Infinity).toBeGreaterThan(block + 1);
      tally.add("rises");
    }
  }
  expect(tally.rarerThan(20, "better", "rises")).toEqual([]);
});

const example = written({ lead: "0-1", b: "0-1/2 5/6-4/3", c: "1/2-5/6 1-5/3", x: "4/3-7/3", y: "5/3-8/3" });

test.each([
  ["b", "1/9", "pushing needs an alternating chain of at least two jobs"],
  ["b x", "1/9", "(C1) the first two jobs are not the set A_2 of the abnormality point"],
  ["c b", "1/9", '(C1) job "c" does not complete in block 3'],
  ["b c lead", "1/9", '(C2) job "lead" does not complete after job "c"'],
  ["b c y", "1/9", '(C3) job "y" does not run without a break from 4/3'],
  ["b c", "1/9", "ε can be at most 0: that is the room that the jobs beside the last one leave"],
  ["b c x y", "0", "ε must be above 0"],
  [
    "b c x y",
    "1/5",
    "ε can be at most 1/6: that is α, the work that the first two jobs can trade in the abnormal block",
  ],
])("pushing %s by %s names the failed precondition", (ids, epsilon, failed) => {
  expect(push(example, numbersOf(example, ids), exact(epsilon))).toEqual({ failed });
});
