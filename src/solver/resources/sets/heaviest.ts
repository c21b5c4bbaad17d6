/**
 * Searches for heavy sets of jobs that can run together: none precedes another, and their needs fit.
 *
 * It is a depth-first search with two bounds on what the remaining candidates can add.
 * - Blend the resources into one, and fill what is free of that with the best jobs for their size, the last in part.
 * - Cover the weights by groups of jobs that exclude each other. A set has at most one job of each group.
 * Weights are whole and add up to under 2^34, and blended sizes stay under 2^18, so doubles hold every sum and product exactly.
 */
import type { Network } from "./network.ts";
import type { Order } from "./order.ts";

export const MOST_WEIGHT = 2 ** 34;
/** What all that is free comes to in the blend, about. */
const BLENDED = 2 ** 16;

/** Takes a set that is heavier than the threshold, and gives the new threshold. */
export type Found = (set: Int32Array, weight: number) => number;

export class Heaviest {
  /** Candidates looked at so far. */
  work = 0;
  private readonly network: Network;
  private readonly words: number;
  /** For each job, those that it cannot run beside: by needs alone in each slice, and in the search under way. */
  private readonly clashes = new Map<Float64Array, Int32Array>();
  private readonly excludes: Int32Array;
  private readonly size: Float64Array;
  private weight: Float64Array = new Float64Array(0);
  private threshold = 0;
  private found: Found = () => 0;

  /** The candidates of all depths lie end to end, and `cover` has the second bound for each and those after it. */
  private candidates = new Int32Array(0);
  private cover = new Float64Array(0);
  private depth = -1;
  private readonly next: Int32Array;
  private readonly end: Int32Array;
  private readonly chosen: Int32Array;
  private readonly total: Float64Array;
  private readonly room: Float64Array;
  private readonly free: Float64Array;
  private readonly groups: Int32Array;
  private readonly groupWeight: Float64Array;

  constructor(network: Network) {
    const { size, width } = network;
    this.network = network;
    this.words = (size + 31) >> 5;
    this.excludes = new Int32Array(size * this.words);
    this.size = new Float64Array(size);
    [this.next, this.end, this.chosen] = [0, 0, 0].map(() => new Int32Array(size + 1));
    [this.total, this.room, this.groupWeight] = [0, 0, 0].map(() => new Float64Array(size + 1));
    this.free = new Float64Array((size + 1) * width);
    this.groups = new Int32Array(size * this.words);
  }

  /** Starts a search among some jobs of positive weight. `blend` has a share for each supply, and any will do. */
  begin(
    order: Order,
    jobs: number[],
    weight: Float64Array,
    free: Float64Array,
    blend: Float64Array,
    threshold: number,
    found: Found,
  ): void {
    const { words, size, excludes } = this;
    const { need, width } = this.network;
    const clashes = this.clashesIn(free);
    [this.weight, this.threshold, this.found] = [weight, threshold, found];
    let room = 0;
    const rates = blend.map((share, r) => (free[r] > 0 ? Math.floor(share * BLENDED) / free[r] : 0));
    for (let r = 0; r < width; r++) room += Math.floor(blend[r] * BLENDED);
    for (const job of jobs) {
      // Rounding errors are far below the 2^-20 that is taken off, so sizes that truly fit add up to at most the room.
      let blended = 0;
      for (let r = 0; r < width; r++) blended += rates[r] * need[job * width + r];
      size[job] = Math.max(0, Math.floor(blended - 2 ** -20));
      for (let at = job * words; at < (job + 1) * words; at++)
        excludes[at] = clashes[at] | order.after[at] | order.before[at];
    }
    jobs.sort((a, b) => weight[b] * size[a] - weight[a] * size[b] || weight[b] - weight[a]);
    if (this.candidates.length < jobs.length ** 2) {
      this.candidates = new Int32Array(jobs.length ** 2);
      this.cover = new Float64Array(jobs.length ** 2);
    }
    this.candidates.set(jobs);
    this.free.set(free);
    this.depth = this.next[0] = this.total[0] = 0;
    this.end[0] = jobs.length;
    this.room[0] = room;
    this.coverFrom(0, jobs.length);
    this.work += 8 * jobs.length;
  }

  /** Goes on for about so much work, and returns whether the search is over. */
  advance(work: number): boolean {
    const { candidates, cover, next, end, chosen, total, room, free, excludes, words, weight, size } = this;
    const { need, width } = this.network;
    let { depth } = this;
    for (const until = this.work + work; depth >= 0 && this.work < until; ) {
      const from = next[depth]++;
      const to = end[depth];
      const wanted = this.threshold - total[depth];
      if (from === to || cover[from] <= wanted || !this.mayFill(from, to, room[depth], wanted)) {
        depth--;
        continue;
      }
      const job = candidates[from];
      const [own, left] = [job * words, (depth + 1) * width];
      for (let r = 0; r < width; r++) free[left + r] = free[left - width + r] - need[job * width + r];
      let last = to;
      let sum = weight[job];
      for (let at = from + 1; at < to; at++) {
        const other = candidates[at];
        if (excludes[own + (other >> 5)] & (1 << (other & 31))) continue;
        let r = 0;
        while (r < width && need[other * width + r] <= free[left + r]) r++;
        if (r < width) continue;
        candidates[last++] = other;
        sum += weight[other];
      }
      this.work += 4 + to - from;
      if (sum <= wanted) continue;
      chosen[depth] = job;
      if (last === to) this.threshold = this.found(chosen.slice(0, depth + 1), total[depth] + sum);
      else if (this.mayFill(to, last, room[depth] - size[job], wanted - weight[job])) {
        total[depth + 1] = total[depth] + weight[job];
        room[depth + 1] = room[depth] - size[job];
        next[++depth] = to;
        end[depth] = last;
        this.coverFrom(to, last);
      }
    }
    this.depth = depth;
    return depth < 0;
  }

  /** Whether the first bound on some candidates is above `wanted`. */
  private mayFill(from: number, to: number, room: number, wanted: number): boolean {
    const { candidates, weight, size } = this;
    let [left, short] = [room, wanted];
    for (let at = from; at < to; at++) {
      const job = candidates[at];
      // The weights are whole, so to be above is to be above by 1.
      if (size[job] > left) return weight[job] * left >= (short + 1) * size[job];
      left -= size[job];
      short -= weight[job];
      if (short < 0) return true;
    }
    return false;
  }

  private coverFrom(from: number, to: number): void {
    const { candidates, cover, weight, excludes, groups, groupWeight, words } = this;
    let [count, sum] = [0, 0];
    for (let at = to - 1; at >= from; at--) {
      const job = candidates[at];
      const [word, bit, own] = [job >> 5, 1 << (job & 31), job * words];
      let left = weight[job];
      for (let group = 0; group < count && left > 0; group++) {
        if ((groups[group * words + word] & bit) === 0) continue;
        left -= groupWeight[group];
        for (let w = 0; w < words; w++) groups[group * words + w] &= excludes[own + w];
      }
      if (left > 0) {
        for (let w = 0; w < words; w++) groups[count * words + w] = excludes[own + w];
        groupWeight[count++] = left;
        sum += left;
      }
      cover[at] = sum;
    }
    this.work += ((to - from) * (4 + count)) >> 2;
  }

  private clashesIn(free: Float64Array): Int32Array {
    const { size, need, width } = this.network;
    let clashes = this.clashes.get(free);
    if (clashes) return clashes;
    clashes = new Int32Array(size * this.words);
    for (let r = 0; r < width; r++) {
      const users: number[] = [];
      for (let job = 0; job < size; job++) if (need[job * width + r] > 0) users.push(job);
      for (const job of users)
        for (const other of users)
          if (other !== job && need[job * width + r] + need[other * width + r] > free[r])
            clashes[job * this.words + (other >> 5)] |= 1 << (other & 31);
    }
    this.clashes.set(free, clashes);
    return clashes;
  }
}
