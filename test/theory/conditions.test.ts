import { describe, expect, test } from "vitest";
import { compare, max, min, type Rational, rational, sum, ZERO } from "../../src/exact/rational.ts";
import { violations } from "../../src/model/feasibility.ts";
import { distinctTimes } from "../../src/theory/blocks.ts";
import { blockShapeRule } from "../../src/theory/conditions/block-shape.ts";
import type { Lemma } from "../../src/theory/conditions/condition.ts";
import { checkConditions, RULES } from "../../src/theory/conditions/index.ts";
import { interlacingPairs } from "../../src/theory/interlacing.ts";
import type { Partition } from "../../src/theory/partition.ts";
import { cyclicShift } from "../../src/theory/transform/cyclic-shift.ts";
import { randomDag, randomGeneral, seeds } from "../support/random.ts";
import { optimalPartition, perturb, spoil } from "../support/spoil.ts";
import { areIndependent, coreSchedules, wandering, written } from "./schedules.ts";

const { optimal, spoilt, all } = await coreSchedules(40);

const jobsOf = (p: Partition) => [...p.problem.ids.keys()];
const blocksOf = (p: Partition) => [...p.blocks.keys()];
const jobsIn = (p: Partition, block: number) => [...(p.blocks[block]?.work.keys() ?? [])];
const pairsOf = (p: Partition) => jobsOf(p).flatMap((a) => jobsOf(p).map((b) => [a, b]));
const runsIn = (p: Partition, job: number, block: number) => jobsIn(p, block).includes(job);
const independent = (p: Partition, jobs: number[]) => jobs.every((a) => jobs.every((b) => !p.precedes(a, b)));
const conditionOf = (p: Partition, lemma: Lemma) => checkConditions(p).find((found) => found.lemma === lemma);

function naiveInterlacing(p: Partition) {
  return pairsOf(p).flatMap(([a, b]) => {
    const last = p.lastBlock[a];
    if (last >= p.lastBlock[b] || p.spans(b, last)) return [];
    const block = blocksOf(p).findLast(
      (t) =>
        t < last &&
        !p.spans(a, t) &&
        runsIn(p, b, t) &&
        p.problem.release[a].lt(p.events[t + 1]) &&
        blocksOf(p).every((i) => i < t || i > last || jobsIn(p, i).every((job) => areIndependent(p, a, job))),
    );
    return block === undefined ? [] : [{ a, b, block }];
  });
}

function isShared(p: Partition, x: Rational, y: Rational) {
  const sharing = jobsOf(p).filter((job) => {
    const work = sum(p.pieces[job].map(({ start, end }) => max(ZERO, min(end, y).sub(max(start, x)))));
    return work.gt(0) && work.lt(y.sub(x));
  });
  return (
    sharing.length > 2 &&
    independent(p, sharing) &&
    sharing.every((job) => p.completion[job].gte(y) && p.problem.release[job].lte(x))
  );
}

/** Lemma 3.10, given what it asks of `a` in the blocks between j and j′. */
const breaksOvertaking = (p: Partition, between: (a: number, j: number, next: number) => boolean) =>
  pairsOf(p).some(([a, other]) => {
    const next = p.lastBlock[other] + 1;
    if (!runsIn(p, a, next)) return false;
    if (jobsOf(p).some((job) => p.precedes(other, job) && p.firstBlock[job] === next)) return false;
    return blocksOf(p).some(
      (j) =>
        j < next - 1 &&
        runsIn(p, a, j) &&
        !runsIn(p, other, j) &&
        between(a, j, next) &&
        !(p.start[other].gte(p.events[j + 1]) && p.lastBlock[a] > next),
    );
  });

/** Whether each lemma is violated, straight from its statement. */
const NAIVE: Record<Lemma, (p: Partition) => boolean> = {
  "3.4": (p) => jobsOf(p).some((job) => !p.spans(job, p.lastBlock[job])),
  "3.5": (p) =>
    p.blocks.some(
      ({ start, end, work }, i) =>
        sum(work.values()).lt(p.lengthOf(i).mul(p.problem.machines)) &&
        jobsOf(p).some((job) => !p.spans(job, i) && p.start[job].lte(start) && p.completion[job].gte(end)),
    ),
  "3.6": (p) => naiveInterlacing(p).length > 0,
  "3.7": (p) => {
    const times = distinctTimes([
      ...p.schedule.flatMap(({ start, end }) => [start, end]),
      ...p.problem.release,
    ]);
    const noCompletion = (x: Rational, y: Rational) => !p.completion.some((time) => x.lt(time) && time.lt(y));
    return times.some((x, i) => times.slice(i + 1).some((y) => noCompletion(x, y) && isShared(p, x, y)));
  },
  "3.8": (p) =>
    blocksOf(p).some((i) => {
      const jobs = jobsIn(p, i);
      if (jobs.length === 0) return false;
      if (jobs.length > 3 || !jobs.some((job) => p.spans(job, i))) return true;
      return jobs.length === 3 && !jobs.some((job) => p.completion[job].equals(p.events[i + 1]));
    }),
  "3.9": (p) =>
    pairsOf(p).some(([c, twin]) => {
      const j = p.lastBlock[c] + 1;
      return (
        c !== twin &&
        p.completion[c].equals(p.completion[twin]) &&
        jobsOf(p).some((d) => p.lastBlock[d] === j && p.start[d].lt(p.events[j])) &&
        independent(p, [c, twin, ...jobsIn(p, j)])
      );
    }),
  "3.10": (p) => breaksOvertaking(p, (a, _, next) => !p.spans(a, next - 1)),
};

function expectBetter(partition: Partition, better: Partition) {
  expect(violations(partition.problem, better.schedule)).toEqual([]);
  expect(compare(better.value, partition.value)).toBe(-1);
}

describe.each(RULES)("Lemma $lemma", (rule) => {
  test("holds in optimal schedules", () => {
    for (const partition of optimal) expect(rule.find(partition)).toEqual([]);
  });

  test("is violated exactly when its statement says so", () => {
    const found = all.map((partition) => rule.find(partition).length > 0);
    expect(found).toEqual(all.map(NAIVE[rule.lemma]));
    expect(found.filter(Boolean).length).toBeGreaterThanOrEqual(10);
  });

  test("gives a better schedule at every place where it is violated", () => {
    for (const partition of spoilt) {
      for (const place of rule.find(partition)) expectBetter(partition, rule.mend(partition, place).better);
    }
  });
});

test("the interlacing pairs are those of the definition, up to the limit", () => {
  let total = 0;
  for (const partition of all) {
    const pairs = interlacingPairs(partition, Infinity);
    expect(pairs.toSorted((x, y) => x.a - y.a || x.b - y.b)).toEqual(naiveInterlacing(partition));
    for (const limit of [0, 2]) expect(interlacingPairs(partition, limit)).toEqual(pairs.slice(0, limit));
    total += pairs.length;
  }
  expect(total).toBeGreaterThan(200);
});

test("outside the core problem, the lemmas that apply hold in optimal schedules and mend others", async () => {
  const instances = seeds(60).flatMap((seed) => {
    const general = randomGeneral(seed, { objective: "total-completion", jobs: 4, denominator: 2 });
    const alike = randomDag(seed, { jobs: 5 }).jobs.map((job, i) => ({
      ...job,
      duration: "3/2",
      weight: 2,
      release: `${(seed * i) % 5}/2`,
    }));
    return [
      { ...general, jobs: general.jobs.map((job) => ({ ...job, duration: job.duration || 1 })) },
      { machines: 1 + (seed % 3), jobs: alike },
    ];
  });
  const fired = new Set<string>();
  for (const [seed, instance] of instances.entries()) {
    const best = await optimalPartition(instance);
    expect(checkConditions(perturb(best, seed)).filter(({ status }) => status === "violated")).toEqual([]);
    for (const partition of [spoil(best, seed), wandering(instance, seed, 2), wandering(instance, seed, 4)]) {
      for (const { lemma, status, violation } of checkConditions(partition)) {
        if (status !== "not-applicable") expect(status === "violated").toBe(NAIVE[lemma](partition));
        if (!violation) continue;
        expectBetter(partition, violation.better);
        fired.add(lemma);
      }
    }
  }
  expect(fired.size).toBe(RULES.length);
});

test.each([
  [{ machines: 3 }, {}, ["3.7", "3.8", "3.9"], "the number of machines is 3, not 2"],
  [{}, { duration: 2 }, ["3.8", "3.9", "3.10"], "the durations differ"],
  [{}, { weight: 2 }, ["3.8", "3.9", "3.10"], "the weights differ"],
  [{}, { release: "1/3" }, [], ""],
  [{}, { weight: 0 }, Object.keys(NAIVE), "a job has weight 0"],
  [{}, { duration: 0 }, Object.keys(NAIVE), "a job has duration 0"],
  [{ objective: "makespan" as const }, {}, Object.keys(NAIVE), "the objective is makespan"],
])(
  "an instance with %j and a job with %j is told which lemmas do not apply",
  async (fields, job, lemmas, why) => {
    const partition = await optimalPartition({ ...fields, jobs: [{ id: "a", ...job }, { id: "b" }] });
    const skipped = checkConditions(partition).filter(({ status }) => status === "not-applicable");
    expect(skipped.map(({ lemma }) => lemma)).toEqual(lemmas);
    for (const { reason } of skipped) expect(reason).toContain(why);
  },
);

test("a violation names its jobs, its blocks and the move", () => {
  const { count, violation } = conditionOf(written({ a: "0-1/2 1-3/2", b: "3/2-5/2" }), "3.5") ?? {};
  expect(count).toBe(1);
  expect(violation).toMatchObject({
    jobs: [0],
    blocks: [0],
    explanation:
      'Block 1 has idle time 2 while job "a" waits. Job "a" does not span its last block, 1. Run first in that block, it completes at 1, not 3/2.',
  });
});

test("Lemma 3.6's printed ε would start a job before its release date", () => {
  // Every term of the printed ε is at least 1/2, but only 1/4 of block 1 follows the release of a.
  const partition = written({ b: "0-1/2 9/4-11/4", a: "5/4-9/4" }, { a: { release: 1 } });
  const { violation } = conditionOf(partition, "3.6") ?? {};
  expect(violation?.explanation).toContain('takes 1/4 from job "b" in block 1');
  expect(violation?.better.start[1].toFraction()).toBe("1");
  expect(cyclicShift(partition, [1, 0], [1, 0], rational(1, 2))).toEqual({
    failed: expect.stringContaining("release"),
  });
});

test.each([
  [
    "a swap",
    { x: "0-1", y: "2/3-5/3", b: "1/6-1/2 7/6-3/2 5/3-2", twin: "0-1/6 1/2-2/3 5/3-7/3" },
    /Swapped[^:]*$/,
  ],
  [
    "a swap that gains nothing, and then an interlacing",
    { x: "0-1", y: "2/3-5/3", b: "1/6-1/3 1-11/6", twin: "0-1/6 1/3-2/3 5/3-13/6" },
    /Swapped.*interlace/,
  ],
])("three jobs in a block with no completion (Lemma 3.8) can take %s", (_, times, moves) => {
  const partition = written(times);
  expect(blockShapeRule.find(partition)).toContain(1);
  const { explanation, better } = blockShapeRule.mend(partition, 1);
  expect(explanation).toMatch(moves);
  expectBetter(partition, better);
});

test("Lemma 3.10 fails as printed, with a spanning the blocks between j and j′", async () => {
  const partition = written({ x: "0-1", other: "0-2/3 1-4/3", a: "2/3-5/3" });
  const asPrinted = (p: Partition) =>
    breaksOvertaking(p, (a, j, next) => blocksOf(p).every((t) => t <= j || t >= next || p.spans(a, t)));
  const best = await optimalPartition({ jobs: partition.problem.ids.map((id) => ({ id })) });
  expect(partition.value).toEqual(best.value);
  expect(asPrinted(partition)).toBe(true);
  expect(conditionOf(partition, "3.10")?.status).toBe("held");
});
