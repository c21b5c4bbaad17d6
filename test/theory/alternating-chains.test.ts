import { expect, test } from "vitest";
import { instanceOf } from "../../src/model/problem.ts";
import { aConfigurationOf, aConfigurations } from "../../src/theory/a-configurations.ts";
import { abnormalJobs } from "../../src/theory/abnormality.ts";
import { alternatingChains, covers } from "../../src/theory/alternating-chains.ts";
import { runsThroughout } from "../../src/theory/job-runs.ts";
import { abnormalityPoint, isNormalNumber } from "../../src/theory/normality.ts";
import { withAlmostAlternatingChain, withAlternatingChain } from "../support/configurations.ts";
import { seeds } from "../support/random.ts";
import { optimalPartition } from "../support/spoil.ts";
import { frayed, numbersOf, optimalWithChains, settledBlock, Tally, wanderers } from "./chain-cases.ts";
import { written } from "./schedules.ts";

const [optimal, ragged] = [optimalWithChains(), frayed()];
ragged.push(...seeds(20).map((seed) => withAlmostAlternatingChain(3 + (seed % 4), seed)));
const all = [...optimal, ...ragged, ...wanderers()];

/** Tries every sequence of jobs against (C1) to (C3) and (C2′). */
function byDefinition(partition) {
  const { problem, completion, events, lastBlock } = partition;
  const i = abnormalityPoint(partition.blocks);
  if (!i) return [];
  const abnormal = abnormalJobs(partition, i - 1);
  const finishes = (job, from) =>
    from.lt(completion[job]) && runsThroughout(partition, job, from, completion[job]);
  const found = abnormal
    .filter((job) => finishes(job, events[i]))
    .map((job) => ({ jobs: [job], almost: false }));
  for (const { jobs, almost } of found) {
    for (const job of almost ? [] : problem.order.filter((other) => !jobs.includes(other))) {
      const isLater = completion[job].gt(completion[jobs.at(-1)]);
      const fits =
        jobs.length > 1
          ? finishes(job, completion[jobs.at(-2)])
          : isLater &&
            abnormal.length === 2 &&
            abnormal.includes(job) &&
            lastBlock[jobs[0]] === i &&
            finishes(job, events[i]);
      if (fits) found.push({ jobs: [...jobs, job], almost: !isLater });
    }
  }
  const isInside = (chain, other) =>
    other !== chain && !other.almost && chain.jobs.every((job) => other.jobs.includes(job));
  return found.filter((chain) => !found.some((other) => isInside(chain, other)));
}

test("the detector agrees with the definition", () => {
  const tally = new Tally();
  const texts = (list) => list.map((chain) => JSON.stringify(chain)).sort();
  for (const partition of all) {
    const found = alternatingChains(partition);
    expect(texts(found)).toEqual(texts(byDefinition(partition)));
    for (const { jobs, almost } of found) tally.add(almost ? "almost" : `${jobs.length}`);
  }
  expect(tally.rarerThan(5, "1", "2", "3", "4", "5", "6", "almost")).toEqual([]);
});

test.each([2, 3, 4, 5, 6, 8])(
  "the family's chain of %i jobs is found, and is optimal if that is even",
  async (length) => {
    const partition = withAlternatingChain(length, length);
    const ids = Array.from({ length }, (_, j) => `d${j + 1}`).join(" ");
    expect(alternatingChains(partition)).toEqual([{ jobs: numbersOf(partition, ids), almost: false }]);
    const { value } = await optimalPartition(instanceOf(partition.problem));
    expect(partition.value.equals(value)).toBe(length % 2 === 0);
  },
);

test("a job covers another where it spans each block that the other is in", () => {
  const partition = written({ a: "0-1", b: "0-1/2 1-3/2", c: "1/2-3/2" });
  expect([covers(partition, 0, 1, 0, 1), covers(partition, 0, 1, 0, 2)]).toEqual([true, false]);
  expect([covers(partition, 2, 1, 1, 2), covers(partition, 1, 2, 1, 2)]).toEqual([true, false]);
});

test("Lemma 5.1: an almost alternating chain holds an A-configuration, at C(d_{l−2}) and not at C(d_{l−1}) as printed", () => {
  const partition = withAlmostAlternatingChain(3, 1);
  expect(alternatingChains(partition).at(-1)).toEqual({
    jobs: numbersOf(partition, "d1 d2 d3"),
    almost: true,
  });
  expect(aConfigurations(partition).map(({ time }) => time)).toEqual([
    partition.completion[numbersOf(partition, "d1")[0]],
  ]);

  let found = 0;
  for (const each of all) {
    for (const { jobs, almost } of alternatingChains(each)) {
      if (!almost) continue;
      expect(aConfigurationOf(each, jobs.at(-3), jobs.at(-1))).toBeDefined();
      found++;
    }
  }
  expect(found).toBeGreaterThanOrEqual(5);
});

test("Lemmas 5.2 and 5.3, where the abnormal block is as Lemmas 3.15 and 3.16 leave it: completions are abnormal and distinct", () => {
  let jobsSeen = 0;
  for (const partition of [...optimal, ...ragged]) {
    const block = settledBlock(partition);
    if (block === undefined) continue;
    const jobs = [...new Set(alternatingChains(partition).flatMap((chain) => chain.jobs))];
    expect(jobs.some((job) => isNormalNumber(partition.completion[job], block + 2))).toBe(false);
    expect(new Set(jobs.map((job) => partition.lastBlock[job])).size).toBe(jobs.length);
    jobsSeen += jobs.length;
  }
  expect(jobsSeen).toBeGreaterThan(1000);
});

test("Lemma 5.5, for optimal schedules: the first job of A_i to complete is a chain, once the other covers it", () => {
  let found = 0;
  for (const partition of optimal) {
    const block = settledBlock(partition);
    if (block === undefined) continue;
    const { lastBlock } = partition;
    const [b, c] = abnormalJobs(partition, block).sort((x, y) => lastBlock[x] - lastBlock[y]);
    if (!covers(partition, c, b, block + 1, lastBlock[b])) continue;
    expect([alternatingChains(partition)[0].jobs[0], lastBlock[b]]).toEqual([b, block + 1]);
    found++;
  }
  expect(found).toBeGreaterThan(50);
});
