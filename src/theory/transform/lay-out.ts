import { compare, isPositive, isZero, max, type Rational, sum, ZERO } from "../../exact/rational.ts";
import { assignMachines, type Run, type Slice, wrapSlices } from "../../model/layout.ts";
import type { Problem } from "../../model/problem.ts";
import { type Attempt, attempt } from "../attempt.ts";
import { indexAtOrBefore } from "../blocks.ts";
import type { Partition } from "../partition.ts";

/** Where a job goes in a slice that it does not span, from first to last. */
const PLACE = { favoured: 0, completing: 1, starting: 2, continuing: 3, other: 4, unreleased: 5 };

/** McNaughton's rule in order of place. Idle time goes where it lets a job complete early or wait for its release. */
function wrapInOrder(slice: Slice, machines: number, placeOf: (job: number) => number): Run[] {
  const length = slice.end.sub(slice.start);
  const entries = [...slice.work].filter(([, amount]) => isPositive(amount));
  const work = new Map(entries.filter(([, amount]) => amount.equals(length)));
  if (work.size === entries.length) return wrapSlices([{ ...slice, work }]);

  const partial = entries
    .filter(([job]) => !work.has(job))
    .map(([job, amount]) => ({ job, amount, place: placeOf(job) }))
    .sort((a, b) => a.place - b.place || compare(a.amount, b.amount));
  let idle = length.mul(machines).sub(sum(slice.work.values()));
  let filled = ZERO;
  for (const { job, amount, place } of partial) {
    if (place <= PLACE.starting || place === PLACE.unreleased) {
      const overhang = (place === PLACE.unreleased ? filled.add(amount) : filled).mod(length);
      const wait = length.sub(overhang);
      if (!isZero(overhang) && compare(wait, idle) <= 0) {
        // Idle time is wrapped as a job with a negative number.
        work.set(-1 - job, wait);
        [idle, filled] = [idle.sub(wait), filled.add(wait)];
      }
    }
    work.set(job, amount);
    filled = filled.add(amount);
  }
  return wrapSlices([{ ...slice, work }]).filter(({ job }) => job >= 0);
}

/**
 * The checked schedule of the `kept` runs and the slices, which come in order of time and fit on the machines.
 * In each slice the jobs that complete there come first, the `favoured` ones before the rest, and then those that start
 * there. A job of duration 0 goes as early as it can.
 */
export function layOut(
  problem: Problem,
  slices: readonly Slice[],
  kept: readonly Run[] = [],
  favoured: readonly number[] = [],
): Attempt {
  const [from, until]: Rational[][] = [[], []];
  const cover = (job: number, start: Rational, end: Rational): void => {
    if (!from[job] || compare(start, from[job]) < 0) from[job] = start;
    if (!until[job] || compare(end, until[job]) > 0) until[job] = end;
  };
  from.length = until.length = problem.ids.length;
  for (const { job, start, end } of kept) cover(job, start, end);
  for (const { start, end, work } of slices) {
    for (const [job, amount] of work) if (isPositive(amount)) cover(job, start, end);
  }

  const isFavoured = new Set(favoured);
  const runs = kept.concat(
    slices.flatMap((slice, i) =>
      wrapInOrder(slice, problem.machines, (job) => {
        if (compare(problem.release[job], slice.start) > 0) return PLACE.unreleased;
        if (until[job].equals(slice.end)) return isFavoured.has(job) ? PLACE.favoured : PLACE.completing;
        if (from[job].equals(slice.start)) return PLACE.starting;
        return slices[i - 1]?.work.has(job) ? PLACE.continuing : PLACE.other;
      }),
    ),
  );
  return attempt(problem, assignMachines(runs.concat(instantRuns(problem, runs))));
}

/** Each job of duration 0, at its release date or when its last predecessor completes. */
function instantRuns(problem: Problem, runs: readonly Run[]): Run[] {
  const instants = problem.order.filter((job) => isZero(problem.duration[job]));
  if (instants.length === 0) return [];
  const completion = [...problem.release];
  for (const { job, end } of runs) completion[job] = max(completion[job], end);
  return instants.map((job) => {
    for (const other of problem.predecessors[job]) completion[job] = max(completion[job], completion[other]);
    return { job, start: completion[job], end: completion[job] };
  });
}

/** The schedule with these disjoint slices laid out afresh. At all other times, the same jobs run as before. */
export function replaceSlices(
  { problem, schedule }: Partition,
  changed: readonly Slice[],
  favoured: readonly number[],
): Attempt {
  const slices = changed.toSorted((a, b) => compare(a.start, b.start));
  const ends = slices.map(({ end }) => end);
  const kept: Run[] = [];
  for (const { job, start, end } of schedule) {
    let from = start;
    for (
      let i = indexAtOrBefore(ends, start) + 1;
      i < slices.length && compare(slices[i].start, end) < 0;
      i++
    ) {
      if (compare(from, slices[i].start) < 0) kept.push({ job, start: from, end: slices[i].start });
      from = slices[i].end;
    }
    if (compare(from, end) < 0) kept.push({ job, start: from, end });
  }
  return layOut(problem, slices, kept, favoured);
}

/** The slice after job `from` hands some of its work to job `to`. Leave either out to stand for idle time. */
export function handOver(
  slice: Slice,
  amount: Rational,
  { from, to }: { from?: number; to?: number },
): Slice {
  const work = new Map(slice.work);
  if (from !== undefined) work.set(from, (work.get(from) ?? ZERO).sub(amount));
  if (to !== undefined) work.set(to, (work.get(to) ?? ZERO).add(amount));
  return { ...slice, work };
}
