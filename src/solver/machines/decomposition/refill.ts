/**
 * Mends a schedule of equal jobs that breaks some arcs. The pieces of one job make a *slot* that any job would fit, and the total
 * completion time depends on the slots alone. So the loose jobs and the sources may trade slots until every arc holds.
 */

import { commonDenominator, compareIntegers, larger, lcm, scaledDown } from "../../../exact/integers.ts";
import { piecesByJob, type Schedule } from "../../../model/schedule.ts";
import type { ScaledProblem } from "../../runtime/scaled.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import { computeHeads } from "../bounds/heads.ts";

const WINDOW = 64;

/** Fills the slots in order of start, each with the most urgent job that may start then. Gives nothing if there is none. */
export function* refill(
  { problem, machines }: ScaledProblem,
  schedule: Schedule,
  isLoose: readonly boolean[],
): Task<Schedule | undefined> {
  const { predecessors, successors, order } = problem;
  const slots = piecesByJob(problem, schedule);
  const times = slots.flatMap((pieces) => [pieces[0].start, pieces[pieces.length - 1].end]);
  const unit = lcm(commonDenominator(times.concat(problem.duration[0])), 2n * BigInt(machines));
  const start = slots.map((_, slot) => scaledDown(times[2 * slot], unit));
  const end = slots.map((_, slot) => scaledDown(times[2 * slot + 1], unit));
  const isFixed = (job: number): boolean => !isLoose[job] && predecessors[job].length > 0;

  // Read backwards from the last end, a job's head is how long before then it must be complete for the fixed jobs to keep their slots.
  const last = end.reduce(larger);
  const work = scaledDown(problem.duration[0], unit);
  const urgency = yield* computeHeads(
    {
      machines,
      release: start.map((time, job) => (isFixed(job) ? last - time - work : 0n)),
      duration: start.map(() => work),
      predecessors: successors,
      order: order.toReversed(),
    },
    WINDOW,
  );

  const waiting = predecessors.map((before) => before.length);
  const ready = problem.release.map((date) => -scaledDown(date.neg(), unit));
  const free = new Set(order.filter((job) => waiting[job] === 0));
  const jobIn: number[] = [];
  for (const slot of order.toSorted(
    (a, b) => compareIntegers(start[a], start[b]) || compareIntegers(end[a], end[b]),
  )) {
    let best: number | undefined;
    for (const job of free) {
      const fits = isFixed(slot) ? job === slot : !isFixed(job) && end[slot] <= last - urgency[job];
      if (fits && ready[job] <= start[slot] && (best === undefined || urgency[job] > urgency[best]))
        best = job;
    }
    if (best === undefined) return undefined;
    jobIn[slot] = best;
    free.delete(best);
    for (const next of successors[best]) {
      ready[next] = larger(ready[next], end[slot]);
      if (--waiting[next] === 0) free.add(next);
    }
    if (sliceIsOver()) yield;
  }
  return schedule.map((piece) => ({ ...piece, job: jobIn[piece.job] }));
}
