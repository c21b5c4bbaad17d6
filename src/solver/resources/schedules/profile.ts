/** What is left of each resource over time, as jobs are placed one by one. It is a linked list of segments, in whole ticks. */
import { placeOf } from "../project.ts";
import type { Availability } from "./amounts.ts";
import type { Packing } from "./packing.ts";

/** About how many segments all the jobs of one schedule may look through. Past that, the earliest segments are closed. */
const MOST_LOOKS = 2e7;

export class Profile {
  /** The start of the job that was placed last, and a segment that starts at its end or before. */
  start = 0;
  last = 0;
  /** How many segments have been looked at. */
  looks = 0;
  private readonly packing: Packing;
  private readonly empty: readonly [time: Float64Array, words: Int32Array, wide: Float64Array];
  /** The most segments that are open, apart from those of absences. */
  private readonly reach: number;
  /** By segment. The last one is followed by one that starts at Infinity. */
  private readonly time: Float64Array;
  private readonly next: Int32Array;
  private readonly words: Int32Array;
  private readonly wide: Float64Array;
  /** The first open segment, how many are in use, and the closed ones that may be used again. */
  private first = 0;
  private count = 0;
  private readonly spare: number[] = [];

  constructor(packing: Packing, available: Availability) {
    const jobs = packing.packed.first.length - 1;
    this.packing = packing;
    this.empty = [available.time, ...packing.pack(available)];
    this.reach = available.time.length + 2 + Math.min(2 * jobs, Math.ceil(MOST_LOOKS / jobs) + 100);
    this.time = new Float64Array(this.reach + 2);
    this.next = new Int32Array(this.time.length);
    this.words = new Int32Array(this.time.length * packing.guards.length);
    this.wide = new Float64Array(this.time.length * packing.wide);
  }

  clear(): void {
    const [time, words, wide] = this.empty;
    this.time.set(time);
    this.words.set(words);
    this.wide.set(wide);
    this.time[time.length] = Infinity;
    for (let k = 0; k < time.length; k++) this.next[k] = k + 1;
    this.count = time.length + 1;
    this.first = 0;
    while (this.spare.length > 0) this.spare.pop();
  }

  /** The same with time running backwards from `end`. Before time 0, all is free. */
  clearMirrored(end: number): void {
    const [time, words, wide] = this.empty;
    const [width, rest] = [words.length / time.length, wide.length / time.length];
    this.clear();
    const last = placeOf(time, end - 1);
    if (time.length === 1 || last < 0) return;
    for (let k = 0; k <= last + 1; k++) {
      const source = k <= last ? last - k : time.length - 1;
      this.time[k] = k === 0 ? 0 : end - time[last + 1 - k];
      this.next[k] = k + 1;
      for (let i = 0; i < width; i++) this.words[k * width + i] = words[source * width + i];
      for (let i = 0; i < rest; i++) this.wide[k * rest + i] = wide[source * rest + i];
    }
    this.time[last + 2] = Infinity;
    this.count = last + 3;
  }

  /**
   * Gives a job the earliest time from `ready` on at which it fits, in one piece or in any number, and returns its end.
   * The search begins at the segment `near`, if that is early enough. The job, start and end of each piece are added to `runs`.
   */
  place(job: number, ready: number, near: number, work: number, mayPause: boolean, runs?: number[]): number {
    const { time, next, words, spare } = this;
    const { packed, unpacked, guards } = this.packing;
    const uses = packed.first[job + 1] - packed.first[job];
    const isWide = unpacked.first[job] < unpacked.first[job + 1];
    if (uses === 0 && !isWide) {
      this.start = ready;
      this.last = near;
      runs?.push(job, ready, ready + work);
      return ready + work;
    }
    for (; this.count - spare.length > this.reach; this.first = next[this.first]) spare.push(this.first);
    let k = time[near] <= ready && time[near] >= time[this.first] ? near : this.first;
    let looks = 0;
    for (; time[next[k]] <= ready; looks++) k = next[k];

    // Most jobs need one word, so the first is tested here.
    const width = guards.length;
    const word = uses > 0 ? packed.word[packed.first[job]] : 0;
    const amount = uses > 0 ? packed.amount[packed.first[job]] : 0;
    const guard = guards[word];
    const needsMore = uses > 1 || isWide;
    let at = Math.max(ready, time[k]);
    for (let look = k, span = mayPause ? 1 : work; time[look] < at + span; look = next[look], looks++) {
      if (((words[look * width + word] - amount) & guard) === guard && !(needsMore && this.lacks(job, look)))
        continue;
      k = next[look];
      at = time[k];
    }
    this.start = at;
    if (time[k] < at) k = this.split(k, at);
    for (let left = work; left > 0; k = next[k], looks++) {
      if (
        mayPause &&
        (((words[k * width + word] - amount) & guard) !== guard || (needsMore && this.lacks(job, k)))
      )
        continue;
      if (time[k] + left < time[next[k]]) this.split(k, time[k] + left);
      words[k * width + word] -= amount;
      if (needsMore) this.takeMore(job, k);
      left -= time[next[k]] - time[k];
      if (runs === undefined) continue;
      if (runs.at(-3) === job && runs.at(-1) === time[k]) runs[runs.length - 1] = time[next[k]];
      else runs.push(job, time[k], time[next[k]]);
    }
    this.looks += looks;
    this.last = k;
    return time[k];
  }

  /** Whether a segment has too little of something beyond the job's first word. */
  private lacks(job: number, segment: number): boolean {
    const { packed, unpacked, guards, wide } = this.packing;
    for (let i = packed.first[job] + 1; i < packed.first[job + 1]; i++) {
      const guard = guards[packed.word[i]];
      if (((this.words[segment * guards.length + packed.word[i]] - packed.amount[i]) & guard) !== guard)
        return true;
    }
    for (let i = unpacked.first[job]; i < unpacked.first[job + 1]; i++)
      if (this.wide[segment * wide + unpacked.supply[i]] < unpacked.amount[i]) return true;
    return false;
  }

  private takeMore(job: number, segment: number): void {
    const { packed, unpacked, guards, wide } = this.packing;
    for (let i = packed.first[job] + 1; i < packed.first[job + 1]; i++)
      this.words[segment * guards.length + packed.word[i]] -= packed.amount[i];
    for (let i = unpacked.first[job]; i < unpacked.first[job + 1]; i++)
      this.wide[segment * wide + unpacked.supply[i]] -= unpacked.amount[i];
  }

  /** Returns the new segment, which starts at `at`. */
  private split(segment: number, at: number): number {
    const { time, next, words, wide, spare, packing } = this;
    const fresh = spare.length > 0 ? (spare.pop() as number) : this.count++;
    time[fresh] = at;
    next[fresh] = next[segment];
    next[segment] = fresh;
    for (let i = 0, width = packing.guards.length; i < width; i++)
      words[fresh * width + i] = words[segment * width + i];
    for (let i = 0, width = packing.wide; i < width; i++) wide[fresh * width + i] = wide[segment * width + i];
    return fresh;
  }
}
