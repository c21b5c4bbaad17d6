/**
 * Heads for unit jobs in whole slots on two machines: the modified dates of Garey and Johnson (1976), with time reversed.
 *
 * If c > 0 ancestors of a job cannot start before t, they take ⌈c / 2⌉ slots from t on, and the job starts after those.
 */
import type { Adjacency } from "../../../model/precedence.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import type { Reason } from "./heads.ts";

export interface UnitNetwork {
  /** Whole, and of either sign. */
  readonly release: Float64Array;
  readonly predecessors: Adjacency;
  /** A topological order. */
  readonly order: readonly number[];
}

export interface WholeHeads {
  readonly heads: Float64Array;
  /** The witness t of each head that is above what paths give, and NaN for the others. */
  readonly since: Float64Array;
}

/**
 * Tries for each job the `depth` times t that end at its latest predecessor's head. A depth of n / 2 misses nothing, as no
 * job has n ancestors. Each head is above those of its predecessors, at any depth.
 */
export function* wholeHeads({ release, predecessors, order }: UnitNetwork, depth: number): Task<WholeHeads> {
  const heads = release.slice();
  const since = new Float64Array(order.length).fill(Number.NaN);
  const seenBy = new Int32Array(order.length).fill(-1);
  const ancestors = new Int32Array(order.length);
  /** How many ancestors have a head so far below the latest. */
  const tally = new Int32Array(depth);

  for (const job of order) {
    let latest = -Infinity;
    for (const other of predecessors[job]) latest = Math.max(latest, heads[other]);
    heads[job] = Math.max(heads[job], latest + 1);
    // A sole predecessor's head has allowed for all the other ancestors.
    if (predecessors[job].length < 2) continue;

    let deepest = 0;
    ancestors[0] = job;
    for (let next = 0, found = 1; next < found; next++) {
      for (const other of predecessors[ancestors[next]]) {
        const below = latest - heads[other];
        if (below >= depth || seenBy[other] === job) continue;
        seenBy[other] = job;
        ancestors[found++] = other;
        tally[below]++;
        if (below > deepest) deepest = below;
      }
    }
    for (let below = 0, count = 0; below <= deepest; below++) {
      count += tally[below];
      tally[below] = 0;
      const cleared = latest - below + ((count + 1) >> 1);
      if (cleared > heads[job]) {
        heads[job] = cleared;
        since[job] = latest - below;
      }
    }
    if (sliceIsOver()) yield;
  }
  return { heads, since };
}

/** The witnesses, with each time as `timeAt` gives it. */
export function wholeReasons({ heads, since }: WholeHeads, timeAt: (slot: number) => bigint): Reason[] {
  const jobs = Array.from(heads.keys()).filter((job) => !Number.isNaN(since[job]));
  return jobs.map((job) => [job, timeAt(heads[job]), timeAt(since[job])]);
}

/**
 * For each k, a slot before which no schedule starts its k-th job. That start is no earlier than the k-th head, and as a
 * slot holds two jobs, it is later than the start two before it.
 */
export function earliestSlots(heads: Float64Array): Float64Array {
  const slots = heads.toSorted();
  for (let k = 2; k < slots.length; k++) slots[k] = Math.max(slots[k], slots[k - 2] + 1);
  return slots;
}
