/**
 * A job's head is a time before which no schedule can start it.
 *
 * Let e_i = head_i + duration_i. At any time t, job i has at least clamp(e_i − t, 0, duration_i) left to do.
 * If some ancestor of j cannot start before t, then j starts after t, and not before m machines have done
 * what all its ancestors have left at t. So j's head is the largest of its release date, its predecessors'
 * e_i, and t + (that work) / m over its ancestors' heads t. Leaving out an ancestor or rounding down only
 * weakens this.
 */
import { type Integers, zeros } from "../../../exact/integers.ts";
import { type Adjacency, flatArcs } from "../../../model/precedence.ts";
import { horizonOf } from "../../runtime/scaled.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";

export interface Network {
  readonly machines: number;
  /** At least 0. */
  readonly release: readonly bigint[];
  readonly duration: readonly bigint[];
  readonly predecessors: Adjacency;
  /** A topological order. */
  readonly order: readonly number[];
}

/** A head that is above what paths give, and the time t that shows it. */
export type Reason = readonly [job: number, head: bigint, time: bigint];

/** Job i's head is the mark 2i, and its earliest end is the mark 2i + 1. */
type Marks = readonly number[];

/** How many marks are merged between two looks at the clock. */
const MARKS_PER_CLOCK = 4096;

/** Computes heads, looking back from each job over its `window` latest ancestors. It takes O(arcs × window).
 * The witnesses are added to `reasons`. */
export function* computeHeads(network: Network, window: number, reasons?: Reason[]): Task<bigint[]> {
  const { release, duration, predecessors, order } = network;
  const { first, jobs } = flatArcs(predecessors);
  // No earliest end is later than the end of a real schedule.
  const time = zeros(2 * order.length, horizonOf(network));
  /** For each job with ancestors, the latest marks of it and them, kept while a successor still needs them. */
  const marksOf = new Array<Marks | undefined>(order.length).fill(undefined);
  const readers = new Int32Array(order.length);
  for (let arc = 0; arc < jobs.length; arc++) readers[jobs[arc]]++;
  let merged = 0;

  for (const job of order) {
    let head = release[job];
    let marks: Marks = [];
    for (let arc = first[job]; arc < first[job + 1]; arc++) {
      const other = jobs[arc];
      if (time[2 * other + 1] > head) head = time[2 * other + 1];
      marks = mergeMarks(marks, marksOf[other] ?? [2 * other + 1, 2 * other], time, 2 * window);
      if (--readers[other] === 0) marksOf[other] = undefined;
      merged += 1 + marks.length;
      if (merged < MARKS_PER_CLOCK) continue;
      merged = 0;
      if (sliceIsOver()) yield;
    }
    if (first[job + 1] - first[job] > 1) {
      const [cleared, since] = clearingTime(marks, time, network.machines);
      if (cleared > head) {
        head = cleared;
        reasons?.push([job, head, since]);
      }
    }
    time[2 * job] = head;
    time[2 * job + 1] = head + duration[job];
    if (readers[job] > 0 && marks.length > 0)
      marksOf[job] = mergeMarks([2 * job + 1, 2 * job], marks, time, 2 * window);
  }
  return release.map((_, job) => time[2 * job]);
}

const isLater = (a: number, b: number, time: Integers): boolean =>
  a > b ? time[a] >= time[b] : time[a] > time[b];

/**
 * The `limit` latest marks of two lists, latest first and without repeats. A list that was cut short has
 * `limit` marks itself, so the result never reaches below a mark that is missing.
 */
function mergeMarks(a: Marks, b: Marks, time: Integers, limit: number): Marks {
  if (a.length === 0) return b;
  // Many lists are kept for long, so none has the spare room that pushing would reserve.
  const merged = new Array<number>(Math.min(limit, a.length + b.length));
  let [i, k, length] = [0, 0, 0];
  while (length < limit && (i < a.length || k < b.length)) {
    if (k === b.length) merged[length++] = a[i++];
    else if (i === a.length) merged[length++] = b[k++];
    else if (a[i] === b[k]) i++;
    else merged[length++] = isLater(a[i], b[k], time) ? a[i++] : b[k++];
  }
  if (length < merged.length) merged.length = length;
  return merged;
}

/** The largest t + (work left at t) / m, over the times t of the marks, which come latest first; and that t. */
function clearingTime(marks: Marks, time: Integers, machines: number): [bigint, bigint] {
  if (marks.length === 0) return [0n, 0n];
  let at = time[marks[0]];
  // `load` is m·t + work left at t. As t falls, it changes by (jobs under way − m) per unit of time.
  let load = BigInt(machines) * at;
  let [best, since] = [load, at];
  let slope = -machines;
  for (const mark of marks) {
    if (time[mark] !== at) {
      if (slope !== 0) load += BigInt(slope) * (at - time[mark]);
      if (slope > 0 && load > best) [best, since] = [load, time[mark]];
      at = time[mark];
    }
    slope += mark & 1 ? 1 : -1;
  }
  return [best / BigInt(machines), since];
}
