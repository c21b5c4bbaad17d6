import { compare } from "../exact/rational.ts";
import { abnormalJobs } from "./abnormality.ts";
import { lastResumption } from "./job-runs.ts";
import { abnormalityPoint } from "./normality.ts";
import type { Partition } from "./partition.ts";

/** Whether `a` spans each of the blocks `from` to `to`, both included, in which `other` has work (Section 5.1). */
export function covers(partition: Partition, a: number, other: number, from: number, to: number): boolean {
  for (let block = from; block <= to; block++) {
    if (partition.blocks[block]?.work.has(other) && !partition.spans(a, block)) return false;
  }
  return true;
}

/**
 * Section 5.1. The first two jobs are the A_i of the abnormality point, and run from the end of that block to their
 * completions. Each later job takes over a machine as the last but one completes, and the completions alternate between
 * the machines. In an almost alternating chain, the last job completes no later than the one before it.
 */
export interface AlternatingChain {
  readonly jobs: number[];
  readonly almost: boolean;
}

/**
 * The alternating chains that lie in no longer one, and then the almost alternating chain, if there is one.
 * The schedule need not be maximal or optimal. A normal schedule has none, nor has one on more than two machines.
 */
export function alternatingChains(partition: Partition): AlternatingChain[] {
  const { problem, blocks, completion, lastBlock } = partition;
  const point = abnormalityPoint(blocks);
  if (point === undefined || problem.machines > 2) return [];
  const block = point - 1;

  /** The jobs that run from the start of a block to their completion. */
  const finishingFrom = (next: number): number[] =>
    [...(blocks[next]?.work.keys() ?? [])].filter(
      (job) => compare(lastResumption(partition, job), blocks[next].start) <= 0,
    );
  const abnormal = abnormalJobs(partition, block);
  const finishing = finishingFrom(block + 1);
  const jobs = abnormal
    .filter((job) => finishing.includes(job))
    .sort((a, b) => compare(completion[a], completion[b]));
  const startsPair =
    abnormal.length === 2 &&
    jobs.length === 2 &&
    lastBlock[jobs[0]] === block + 1 &&
    lastBlock[jobs[1]] > block + 1;
  if (!startsPair) return jobs.map((job) => ({ jobs: [job], almost: false }));

  for (;;) {
    // The last job holds one machine, so only one job can take over the other.
    const [before, last] = jobs.slice(-2);
    const next = finishingFrom(lastBlock[before] + 1).find((job) => job !== last);
    if (next === undefined) return [{ jobs, almost: false }];
    if (lastBlock[next] <= lastBlock[last]) {
      return [
        { jobs, almost: false },
        { jobs: [...jobs, next], almost: true },
      ];
    }
    jobs.push(next);
  }
}
