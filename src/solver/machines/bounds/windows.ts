/**
 * The load of a window bounds makespan and lateness.
 *
 * Take a schedule of value L, and any numbers a and b. Job j does at most (a − head_j)⁺ of its work before a, and at most
 * (b − tail_j)⁺ after L − b. If that leaves some job any work, then a < L − b, and all that is left lies between the two.
 * So L ≥ a + b + (the work left) / m. The pair (a, b) is the whole witness.
 */
import { compareIntegers, floorDivide } from "../../../exact/integers.ts";
import type { ScaledProblem } from "../../runtime/scaled.ts";
import type { Tails } from "./tails.ts";

/** The jobs that have a tail. */
export interface Spans {
  readonly machines: number;
  readonly head: readonly bigint[];
  readonly duration: readonly bigint[];
  readonly tail: readonly bigint[];
}

export interface Window {
  /** a, the time before the window. */
  readonly head: bigint;
  /** b, the time from its end to the objective's value. */
  readonly tail: bigint;
  /** Rounded down. */
  readonly bound: bigint;
}

export function spansOf(
  { machines, duration }: ScaledProblem,
  heads: readonly bigint[],
  tails: Tails,
): Spans {
  const hasTail = (_: bigint, job: number): boolean => tails[job] !== undefined;
  return {
    machines,
    head: heads.filter(hasTail),
    duration: duration.filter(hasTail),
    tail: tails.filter((tail) => tail !== undefined),
  };
}

/** The largest head + duration + tail. No window with next to no work in it gives more. */
export function pathBound({ head, duration, tail }: Spans): bigint {
  let bound = head[0] + duration[0] + tail[0];
  for (let job = 1; job < head.length; job++) {
    const length = head[job] + duration[job] + tail[job];
    if (length > bound) bound = length;
  }
  return bound;
}

/** The best window with a given tail, if any holds work. Only a head can be best, as the bound is convex between heads. */
export function bestWindowWithTail(spans: Spans, tail: bigint): Window | undefined {
  const starts: bigint[] = [];
  const ends: bigint[] = [];
  spans.duration.forEach((duration, job) => {
    const work = spans.tail[job] < tail ? duration - (tail - spans.tail[job]) : duration;
    if (work <= 0n) return;
    starts.push(spans.head[job]);
    ends.push(spans.head[job] + work);
  });
  if (starts.length === 0) return undefined;
  starts.sort(compareIntegers);
  ends.sort(compareIntegers);

  // From the last start to the first. The work after a is Σ (end − a)⁺ − Σ (start − a)⁺, and `total` is that without the a's.
  let total = 0n;
  let end = ends.length;
  let best: { head: bigint; load: bigint } | undefined;
  for (let start = starts.length - 1; start >= 0; start--) {
    const head = starts[start];
    total -= head;
    if (start > 0 && starts[start - 1] === head) continue;
    while (end > 0 && ends[end - 1] > head) total += ends[--end];
    const load = total + BigInt(spans.machines + end - start) * head;
    if (!best || load > best.load) best = { head, load };
  }
  return best && { head: best.head, tail, bound: tail + floorDivide(best.load, BigInt(spans.machines)) };
}

/** The best window with a given head, by symmetry. */
export function bestWindowWithHead(spans: Spans, head: bigint): Window | undefined {
  const mirrored = bestWindowWithTail({ ...spans, head: spans.tail, tail: spans.head }, head);
  return mirrored && { head, tail: mirrored.head, bound: mirrored.bound };
}
