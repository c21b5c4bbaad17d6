import { compare, max, min, type Rational, sum } from "../exact/rational.ts";
import type { Run } from "../model/layout.ts";
import type { Partition } from "./partition.ts";

/** The longest stretches in which a job runs, in order of time. A move to another machine is no break. */
export function runsOf({ pieces }: Partition, job: number): Run[] {
  const runs: Run[] = [];
  for (const { start, end } of pieces[job]) {
    const last = runs.at(-1);
    if (last && compare(last.end, start) === 0) runs[runs.length - 1] = { job, start: last.start, end };
    else runs.push({ job, start, end });
  }
  return runs;
}

/** The time from which a job runs to its completion without a break. */
export const lastResumption = (partition: Partition, job: number): Rational =>
  (runsOf(partition, job).at(-1) as Run).start;

/** Whether the job runs without a break from one time to the other. */
export const runsThroughout = (partition: Partition, job: number, from: Rational, to: Rational): boolean =>
  runsOf(partition, job).some(({ start, end }) => compare(start, from) <= 0 && compare(to, end) <= 0);

/** The parts of the runs between two times. */
export const runsWithin = (runs: readonly Run[], from: Rational, to: Rational): Run[] =>
  runs
    .map(({ job, start, end }) => ({ job, start: max(start, from), end: min(end, to) }))
    .filter(({ start, end }) => compare(start, end) < 0);

/** The parts of the runs that are not between two times. */
export const runsOutside = (runs: readonly Run[], from: Rational, to: Rational): Run[] =>
  runs.flatMap((run) => {
    if (compare(run.end, from) <= 0 || compare(to, run.start) <= 0) return [run];
    return runsWithin([run], run.start, from).concat(runsWithin([run], to, run.end));
  });

export const totalLength = (runs: readonly Run[]): Rational =>
  sum(runs.map(({ start, end }) => end.sub(start)));
