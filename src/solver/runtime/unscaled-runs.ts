import { LONG } from "../../exact/integers.ts";
import { type Rational, rational } from "../../exact/rational.ts";
import { sortedBy } from "../../exact/sorting.ts";
import { assignMachines, type Run } from "../../model/layout.ts";
import type { Schedule } from "../../model/schedule.ts";
import type { ScaledProblem, ScaledRun } from "./scaled.ts";
import { finish, sliceIsOver, type Task } from "./task.ts";

/**
 * Runs in the problem's own units, in order of start. Most start when another ends, and then the two share one fraction. Most also
 * last their job's whole duration, which `knownLength` then gives. Adding that to the start spares the gcd of two long numbers.
 */
export function* unscaledRuns(
  runs: readonly ScaledRun[],
  unit: bigint,
  knownLength: (job: number, length: bigint) => Rational | undefined,
): Task<Run[]> {
  const places = runs.map((_, place) => place);
  const [starts, ends] = [runs.map((run) => run.start), runs.map((run) => run.end)];
  const byEnd = sortedBy(places, ends);
  /** Of the runs that end together, the first in `byEnd` holds the fraction for all. */
  const holders = places.slice();
  for (let k = 1; k < byEnd.length; k++)
    if (ends[byEnd[k]] === ends[byEnd[k - 1]]) holders[byEnd[k]] = holders[byEnd[k - 1]];
  const fractions = new Array<Rational | undefined>(runs.length).fill(undefined);

  const unscaled: Run[] = [];
  let next = 0;
  for (const place of sortedBy(places, starts)) {
    const run = runs[place];
    while (ends[byEnd[next]] < run.start) next++;
    const start = (ends[byEnd[next]] === run.start && fractions[byEnd[next]]) || rational(run.start, unit);
    let end = fractions[holders[place]];
    if (!end) {
      const length = unit < LONG ? undefined : knownLength(run.job, run.end - run.start);
      end = fractions[holders[place]] = length ? start.add(length) : rational(run.end, unit);
    }
    if (unscaled.push({ job: run.job, start, end }) % 64 === 0 && sliceIsOver()) yield;
  }
  return unscaled;
}

/** The runs as a schedule of the problem. */
export function laidOut({ unit, duration, problem }: ScaledProblem, runs: readonly ScaledRun[]): Schedule {
  const knownLength = (job: number, length: bigint): Rational | undefined =>
    length === duration[job] ? problem.duration[job] : undefined;
  return assignMachines(finish(unscaledRuns(runs, unit, knownLength)));
}
