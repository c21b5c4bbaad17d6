/** What is left of each resource over time, as jobs are placed one by one. Times and amounts are whole ticks. */
import type { Project } from "../project.ts";
import type { Ticks } from "../ticks.ts";

/** Each job's uses, end to end: those of job j are at the places from `first[j]` up to `first[j + 1]`. */
export interface Uses {
  readonly first: Int32Array;
  readonly supply: Int32Array;
  readonly amount: Float64Array;
}

export function usesOf({ uses }: Project, ticks: Ticks): Uses {
  const first = new Int32Array(uses.length + 1);
  for (const [job, own] of uses.entries()) first[job + 1] = first[job] + own.length;
  const all = uses.flat();
  return {
    first,
    supply: Int32Array.from(all, ({ supply }) => supply),
    amount: Float64Array.from(all, ({ supply, amount }) => ticks.needed(supply, amount)),
  };
}

/** With nothing placed: from `time[k]` on there is `free[k * supplies + r]` of supply r. */
export interface Availability {
  readonly time: Float64Array;
  readonly free: Float64Array;
}

/** A tick in which the amount changes gets the least of its amounts. */
export function availabilityOf({ supplies }: Project, ticks: Ticks): Availability {
  const changes = supplies.flatMap(({ time }) => time.flatMap((at) => [ticks.down(at), ticks.up(at)]));
  const time = Float64Array.from(new Set([0, ...changes])).sort();
  const free = new Float64Array(time.length * supplies.length).fill(Infinity);
  for (const [r, supply] of supplies.entries()) {
    let k = 0;
    for (const [step, amount] of supply.free.entries()) {
      const from = ticks.down(supply.time[step]);
      const to = step + 1 < supply.time.length ? ticks.up(supply.time[step + 1]) : Infinity;
      const left = ticks.free(r, amount);
      while (k === time.length || time[k] > from) k--;
      for (; k < time.length && time[k] < to; k++)
        free[k * supplies.length + r] = Math.min(free[k * supplies.length + r], left);
    }
  }
  return { time, free };
}

/** About how many segments all the jobs of one schedule may look through. Past that, the earliest segments are closed. */
const MOST_LOOKS = 4e7;

export class Profile {
  /** The start of the job that was placed last. */
  start = 0;
  /** How many segments have been looked at. */
  looks = 0;
  private readonly uses: Uses;
  private readonly width: number;
  private readonly reach: number;
  private readonly empty: Availability;
  /** The segments from `first` up to `count` are open. Segment k starts at `time[k]`, and its amounts at `free[row[k]]`. */
  private readonly time: Float64Array;
  private readonly row: Int32Array;
  private readonly free: Float64Array;
  private first = 0;
  private count = 0;

  constructor(uses: Uses, empty: Availability) {
    const jobs = uses.first.length - 1;
    [this.uses, this.empty] = [uses, empty];
    this.width = empty.free.length / empty.time.length;
    this.reach = empty.time.length + Math.min(2 * jobs, Math.ceil(MOST_LOOKS / jobs) + 100);
    this.time = new Float64Array(empty.time.length + 2 * jobs + 1);
    this.row = new Int32Array(this.time.length);
    this.free = new Float64Array((this.reach + 2) * this.width);
  }

  clear(): void {
    const { empty, row, width } = this;
    this.time.set(empty.time);
    this.free.set(empty.free);
    this.first = 0;
    this.count = empty.time.length;
    this.time[this.count] = Infinity;
    for (let k = 0; k < this.count; k++) row[k] = k * width;
    this.spare.length = 0;
  }

  /** The rows of closed segments. */
  private readonly spare: number[] = [];

  /**
   * Gives a job the earliest time from `ready` on at which it fits, in one piece or in any number, and returns its end.
   * The starts and ends of its pieces are added to `runs`.
   */
  place(job: number, ready: number, work: number, mayPause: boolean, runs?: number[]): number {
    const { time } = this;
    if (this.uses.first[job] === this.uses.first[job + 1]) {
      this.start = ready;
      runs?.push(job, ready, ready + work);
      return ready + work;
    }
    while (this.count - this.first > this.reach) this.spare.push(this.row[this.first++]);
    let at = Math.max(ready, time[this.first]);
    let k = this.segmentAt(at);
    const from = k;
    if (!mayPause) {
      for (let next = k; time[next] < at + work; next++) {
        if (this.fits(job, next)) continue;
        k = next + 1;
        at = time[k];
      }
    } else {
      while (!this.fits(job, k)) at = time[++k];
    }
    this.start = at;
    if (time[k] < at) this.split(k++, at);
    for (let left = work; left > 0; k++) {
      if (mayPause && !this.fits(job, k)) continue;
      if (time[k] + left < time[k + 1]) this.split(k, time[k] + left);
      this.take(job, k);
      left -= time[k + 1] - time[k];
      if (!runs) continue;
      if (runs.at(-3) === job && runs.at(-1) === time[k]) runs[runs.length - 1] = time[k + 1];
      else runs.push(job, time[k], time[k + 1]);
    }
    this.looks += k - from;
    return time[k];
  }

  private segmentAt(at: number): number {
    const { time } = this;
    let low = this.first;
    for (let high = this.count; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (time[middle] <= at) low = middle;
      else high = middle;
    }
    return low;
  }

  private fits(job: number, segment: number): boolean {
    const { first, supply, amount } = this.uses;
    const { free } = this;
    const row = this.row[segment];
    for (let i = first[job], end = first[job + 1]; i < end; i++)
      if (free[row + supply[i]] < amount[i]) return false;
    return true;
  }

  private take(job: number, segment: number): void {
    const { first, supply, amount } = this.uses;
    const { free } = this;
    const row = this.row[segment];
    for (let i = first[job], end = first[job + 1]; i < end; i++) free[row + supply[i]] -= amount[i];
  }

  private split(segment: number, at: number): void {
    const { time, row, free, width } = this;
    const fresh = this.spare.pop() ?? (this.count - this.first) * width;
    for (let k = this.count++; k > segment; k--) {
      time[k + 1] = time[k];
      row[k + 1] = row[k];
    }
    time[segment + 1] = at;
    row[segment + 1] = fresh;
    for (let r = 0, old = row[segment]; r < width; r++) free[fresh + r] = free[old + r];
  }
}
