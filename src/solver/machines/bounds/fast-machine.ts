/**
 * Bounds from one machine that is m times as fast as each real one. It can copy any real schedule, so what it cannot do, with
 * precedence forgotten and heads as release dates, no real schedule can. Times here are multiplied by m to keep them whole.
 */

import { bitLength, compareIntegers, larger, sortedIntegers } from "../../../exact/integers.ts";
import { sortedBy } from "../../../exact/sorting.ts";
import { Heap } from "../../runtime/heap.ts";
import type { ScaledProblem } from "../../runtime/scaled.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";

type Ran = (job: number, start: bigint, end: bigint, isDone: boolean) => void;

/**
 * Always runs the first waiting job in an order, in which a job may move up as it runs. `keyOf` gives that order as far as doubles
 * can, and `order` settles their ties. Reports each stretch of work.
 */
function* runFast(
  { duration, machines }: ScaledProblem,
  heads: readonly bigint[],
  keyOf: (job: number, left: bigint) => number,
  order: (a: number, b: number, left: readonly bigint[]) => number,
  ran: Ran,
): Task {
  const left = duration.slice();
  const waiting = new Heap({ winsTie: (a, b) => order(a, b, left) < 0 });
  const arrivals = sortedBy(Array.from(heads.keys()), heads);
  let time = 0n;
  let steps = 0;
  for (let next = 0; next <= arrivals.length; next++) {
    const until = next < arrivals.length ? heads[arrivals[next]] * BigInt(machines) : undefined;
    for (let job = waiting.peek(); job !== undefined && time !== until; job = waiting.peek()) {
      const end = until === undefined || time + left[job] < until ? time + left[job] : until;
      left[job] -= end - time;
      ran(job, time, end, left[job] === 0n);
      if (left[job] === 0n) waiting.pop();
      else waiting.lowerFirstKey(keyOf(job, left[job]));
      time = end;
      if (++steps % 16 === 0 && sliceIsOver()) yield;
    }
    if (until === undefined) return;
    time = until;
    waiting.push(arrivals[next], keyOf(arrivals[next], left[arrivals[next]]));
  }
}

/** Always runs the job with the least work left. */
export const runShortestFirst = (scaled: ScaledProblem, heads: readonly bigint[], ran: Ran): Task =>
  runFast(
    scaled,
    heads,
    (_job, left) => Number(left),
    (a, b, left) => compareIntegers(left[a], left[b]),
    ran,
  );

/**
 * A bound on ΣC_j. Shortest remaining time first completes as many jobs by each moment as any schedule of the fast machine, so
 * the k-th real completion is no earlier than its k-th. Nor is it earlier than the k-th earliest end.
 */
export function* shortestFirstBound(scaled: ScaledProblem, heads: readonly bigint[]): Task<bigint> {
  const machines = BigInt(scaled.machines);
  const ends = sortedIntegers(heads.map((head, job) => head + scaled.duration[job]));
  let [total, rank] = [0n, 0];
  yield* runShortestFirst(scaled, heads, (_job, _start, end, isDone) => {
    if (isDone) total += larger(end, machines * ends[rank++]);
  });
  return total / machines;
}

/**
 * A bound on Σ weight × C_j. A job's mean busy time M_j is the mean of the moments at which it runs, and C_j ≥ M_j + p_j / 2
 * as it has one machine at a time. Σ weight × M_j charges each unit of work its job's weight / p_j times the moment at which it
 * is done, so it is least if the fast machine always runs the job with the highest such ratio. Ties go to the lower job
 * number, as in the checker, because they decide what is lost in rounding.
 */
export function* busyTimeBound(
  scaled: ScaledProblem,
  heads: readonly bigint[],
  weight: readonly bigint[],
): Task<bigint> {
  const { duration } = scaled;
  const machines = BigInt(scaled.machines);
  /** 2m · p_j · M_j. */
  const moment = duration.map(() => 0n);
  // Rounding down keeps the order of two ratios or makes them equal.
  const shift = BigInt(64 + bitLength(duration.reduce(larger)) - bitLength(weight.reduce(larger)));
  const scaleUp = larger(shift, 0n);
  yield* runFast(
    scaled,
    heads,
    (job) => (duration[job] > 0n ? -Number((weight[job] << scaleUp) / duration[job]) : -Infinity),
    (a, b) =>
      Number(duration[a] > 0n) - Number(duration[b] > 0n) ||
      compareIntegers(weight[b] * duration[a], weight[a] * duration[b]) ||
      a - b,
    (job, start, end) => {
      moment[job] += (end - start) * (start + end);
    },
  );
  const twiceEnd = (job: number, work: bigint): bigint =>
    work > 0n
      ? (weight[job] * moment[job]) / work + weight[job] * machines * work
      : 2n * machines * weight[job] * heads[job];
  let total = 0n;
  for (let job = 0; job < duration.length; job++) {
    total += twiceEnd(job, duration[job]);
    if (job % 64 === 63 && sliceIsOver()) yield;
  }
  return total / (2n * machines);
}
