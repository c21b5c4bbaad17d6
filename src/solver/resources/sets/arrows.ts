/**
 * Whether the sets of a solution can be put in order.
 *
 * Draw an *arrow* from i to k if k shares a set with a descendant of i. Wherever that set runs, i has ended and k has not. If the
 * arrows make no cycle, list the jobs along them, and run each set just before the first of its jobs in that list ends. Every job
 * then starts after its ancestors. If they make a cycle, some job on it ends first in any schedule, and that excludes a set.
 */
import type { Order } from "./order.ts";
import type { Share } from "./program.ts";

export interface Cycle {
  readonly jobs: readonly number[];
  /** The product of the lengths behind its arrows. */
  readonly weight: number;
}

export class Arrows {
  private readonly size: number;
  /** At `i * size + k`, the length of the sets that give the arrow from i to k. */
  private readonly length: Float64Array;

  constructor(size: number) {
    this.size = size;
    this.length = new Float64Array(size * size);
  }

  /** With `activity`, a set counts for more if the descendant that gives the arrow has often had a high dual. */
  draw({ before, words }: Order, shares: readonly Share[], activity?: Float64Array): this {
    const { size, length } = this;
    const seen = new Int32Array(words);
    length.fill(0);
    for (const share of shares) {
      const jobs = activity ? share.jobs.toSorted((a, b) => activity[b] - activity[a]) : share.jobs;
      seen.fill(0);
      for (const job of jobs) {
        const weight = activity ? share.length * 3 * (activity[job] + 0.02) : share.length;
        for (let word = 0; word < words; word++) {
          for (let rest = before[job * words + word] & ~seen[word]; rest !== 0; rest &= rest - 1) {
            const from = 32 * word + 31 - Math.clz32(rest & -rest);
            for (let i = 0; i < jobs.length; i++) length[from * size + jobs[i]] += weight;
          }
          seen[word] |= before[job * words + word];
        }
      }
    }
    return this;
  }

  /** The jobs along the arrows, or nothing if there is a cycle. Of those that may come next, it takes the least key. */
  sorted(key: ArrayLike<number>): number[] | undefined {
    const jobs = this.peeled(key);
    return jobs.length === this.size ? jobs : undefined;
  }

  /** All cycles of two jobs. If there is none, one longer cycle, if there is any. */
  cycles(): Cycle[] {
    const { size, length } = this;
    const pairs: Cycle[] = [];
    for (let i = 0; i < size; i++) {
      for (let k = 0; k < i; k++) {
        const weight = length[i * size + k] > 0 ? length[i * size + k] * length[k * size + i] : 0;
        if (weight > 0) pairs.push({ jobs: [i, k], weight });
      }
    }
    if (pairs.length > 0) return pairs;
    const done = new Set(this.peeled(length));
    const left = Array.from({ length: size }, (_, job) => job).filter((job) => !done.has(job));
    if (left.length === 0) return [];
    // Each job that is left has an arrow from another. Going back along them, the latest job of the path closes the shortest cycle.
    for (const path = [left[0]]; ; ) {
      const hasArrow = (from: number): boolean => length[from * size + path[path.length - 1]] > 0;
      const closing = path.findLastIndex(hasArrow);
      if (closing >= 0) return [{ jobs: path.slice(closing), weight: 0 }];
      path.push(left.find(hasArrow) as number);
    }
  }

  private peeled(key: ArrayLike<number>): number[] {
    const { size, length } = this;
    const waiting = new Int32Array(size);
    for (let i = 0; i < size; i++) for (let k = 0; k < size; k++) if (length[i * size + k] > 0) waiting[k]++;
    const jobs: number[] = [];
    for (;;) {
      let next = -1;
      for (let job = 0; job < size; job++)
        if (waiting[job] === 0 && (next < 0 || key[job] < key[next])) next = job;
      if (next < 0) return jobs;
      jobs.push(next);
      waiting[next] = -1;
      for (let k = 0; k < size; k++) if (length[next * size + k] > 0) waiting[k]--;
    }
  }
}
