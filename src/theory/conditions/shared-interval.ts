import { compare, formatRational, isPositive, max, min, type Rational, ZERO } from "../../exact/rational.ts";
import type { Slice } from "../../model/layout.ts";
import { distinctTimes, indexAtOrBefore } from "../blocks.ts";
import type { Partition } from "../partition.ts";
import { handOver, replaceSlices } from "../transform/lay-out.ts";
import { intervalText, namer } from "../transform/words.ts";
import { EVERY_JOB_COUNTS, once, proved, type Rule, TWO_MACHINES } from "./rule.ts";

/** The work done from `start`, which lies in block `first`, to `end`, which lies in block `last`. */
function sliceOf(partition: Partition, start: Rational, end: Rational, first: number, last: number): Slice {
  const work = new Map<number, Rational>();
  const jobs = new Set(partition.blocks.slice(first, last + 1).flatMap((block) => [...block.work.keys()]));
  for (const job of jobs) {
    const pieces = partition.pieces[job];
    let [low, high] = [-1, pieces.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (compare(pieces[middle].end, start) <= 0) low = middle;
      else high = middle;
    }
    for (let i = high; i < pieces.length && compare(pieces[i].start, end) < 0; i++) {
      work.set(job, (work.get(job) ?? ZERO).add(min(pieces[i].end, end)).sub(max(pieces[i].start, start)));
    }
  }
  return { start, end, work };
}

/** The jobs that run in the slice but not throughout it, in order of completion: the paper's B. */
export function sharingJobs({ lastBlock }: Partition, { start, end, work }: Slice): number[] {
  const length = end.sub(start);
  return [...work]
    .flatMap(([job, amount]) => (amount.equals(length) ? [] : [job]))
    .sort((a, b) => lastBlock[a] - lastBlock[b]);
}

/**
 * An interval within blocks `first` to `last` that three jobs share, all released by its start. Widening an interval keeps
 * its shared jobs, so it is enough to start at the first block or at a release date, and to stop where a later job starts.
 */
function sharedInterval(partition: Partition, first: number, last: number): Slice | undefined {
  const { problem, events, blocks } = partition;
  const jobsIn = (block: number): number[] => [...blocks[block].work.keys()];
  const jobs = new Set(blocks.slice(first, last + 1).flatMap(({ work }) => [...work.keys()]));
  if (jobs.size < 3) return undefined;

  let stop = first;
  for (const start of distinctTimes([...jobs].map((job) => max(problem.release[job], events[first])))) {
    const [from, reached] = [indexAtOrBefore(events, start), stop];
    stop = Math.max(stop, from);
    while (stop <= last && jobsIn(stop).every((job) => compare(problem.release[job], start) <= 0)) stop++;
    if (stop === reached) continue;
    const slice = sliceOf(partition, start, events[stop], from, stop - 1);
    if (sharingJobs(partition, slice).length > 2) return slice;
  }
  return undefined;
}

/**
 * Lemma 3.7. A place is one such interval in a stretch between completions. Let b be the first of its jobs to complete.
 * Just before it does, at most one other of them runs, so a third can trade it time in the interval for that moment.
 */
export const sharedIntervalRule: Rule<Slice> = {
  lemma: "3.7",
  statement: "between completions, at most two released jobs run for only part of an interval",
  assumes: [...EVERY_JOB_COUNTS, TWO_MACHINES],

  find(partition) {
    const ends = [...new Set(partition.lastBlock)].sort((a, b) => a - b);
    return ends.flatMap((last, i) => sharedInterval(partition, i === 0 ? 0 : ends[i - 1] + 1, last) ?? []);
  },

  mend: (partition, slice) =>
    once(partition, `3.7 ${intervalText(slice)}`, () => {
      const { events, lastBlock, pieces } = partition;
      const name = namer(partition.problem);
      const jobs = sharingJobs(partition, slice).slice(0, 3);
      const [b, ...others] = jobs;
      const [first, after] = [slice.start, slice.end].map((time) => indexAtOrBefore(events, time));
      const blocks = Array.from({ length: after - first }, (_, i) => first + i);
      const fault = `Jobs ${name(b)}, ${others.map(name).join(" and ")} each run for only part of ${intervalText(slice)}.`;
      const completion = partition.completion[b];
      if (completion.equals(slice.end)) {
        const explanation = `${fault} Run first in it, job ${name(b)} completes sooner.`;
        return { jobs, blocks, explanation, better: proved(replaceSlices(partition, [slice], [b])) };
      }

      const pauseOf = (job: number): Rational =>
        completion.sub(pieces[job].findLast(({ start }) => compare(start, completion) < 0)?.end ?? ZERO);
      const other = isPositive(pauseOf(others[0])) ? others[0] : others[1];
      const epsilon = [
        slice.end.sub(slice.start).sub(slice.work.get(b) ?? ZERO),
        slice.work.get(other) ?? ZERO,
        pauseOf(other),
        completion.sub(pieces[b][pieces[b].length - 1].start),
        partition.lengthOf(lastBlock[b]),
      ].reduce(min);
      const ending = sliceOf(partition, completion.sub(epsilon), completion, lastBlock[b], lastBlock[b]);
      const changed = [
        handOver(slice, epsilon, { from: other, to: b }),
        handOver(ending, epsilon, { from: b, to: other }),
      ];
      return {
        jobs,
        blocks,
        explanation: `${fault} Job ${name(b)} completes sooner if it takes ${formatRational(epsilon)} from job ${name(other)} there and gives it ${intervalText(ending)}.`,
        better: proved(replaceSlices(partition, changed, [b])),
      };
    }),
};
