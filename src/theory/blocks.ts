import { compare, min, type Rational, ZERO } from "../exact/rational.ts";
import type { Slice } from "../model/layout.ts";
import type { Problem } from "../model/problem.ts";
import { piecesByJob, type Schedule } from "../model/schedule.ts";

/** The values in increasing order, each once. */
export function distinctTimes(times: readonly Rational[]): Rational[] {
  return times.toSorted(compare).filter((time, i, sorted) => i === 0 || compare(sorted[i - 1], time) < 0);
}

/** The index of the last of the increasing times that is not after `time`, or -1. */
export function indexAtOrBefore(times: readonly Rational[], time: Rational): number {
  let [low, high] = [-1, times.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (compare(times[middle], time) <= 0) low = middle;
    else high = middle;
  }
  return low;
}

/** A slice that keeps its length, which costs a gcd. */
export interface Block extends Slice {
  readonly length: Rational;
}

/** The work that each job gets between each two of the increasing times, which span the schedule. */
export function sliceAt(schedule: Schedule, times: readonly Rational[]): Block[] {
  const slices = times.slice(1).map((end, i) => ({
    start: times[i],
    end,
    length: end.sub(times[i]),
    work: new Map<number, Rational>(),
  }));
  for (const { job, start, end } of schedule) {
    let from = start;
    for (let i = indexAtOrBefore(times, start); compare(from, end) < 0; i++) {
      const to = min(end, slices[i].end);
      const spans = compare(from, slices[i].start) === 0 && compare(to, slices[i].end) === 0;
      const [amount, earlier] = [spans ? slices[i].length : to.sub(from), slices[i].work.get(job)];
      slices[i].work.set(job, earlier ? earlier.add(amount) : amount);
      from = to;
    }
  }
  return slices;
}

/** Time 0 and each job's start and completion: the paper's e (Section 3.2). */
export function eventsOf(problem: Problem, schedule: Schedule): Rational[] {
  const ends = piecesByJob(problem, schedule).flatMap((pieces) => [
    pieces[0].start,
    pieces[pieces.length - 1].end,
  ]);
  return distinctTimes([ZERO].concat(ends));
}

/** The stretches between events, with each job's work in them: the paper's partition ξ. */
export const blocksOf = (problem: Problem, schedule: Schedule): Block[] =>
  sliceAt(schedule, eventsOf(problem, schedule));
