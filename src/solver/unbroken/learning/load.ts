/** What is left of each supply over time, after the parts that jobs must occupy wherever they start. It is cut only where one changes. */
import type { Model } from "./model.ts";

export class Load {
  readonly width: number;
  /** Segment k starts at `time[k]`, and its amounts at `free[row[k]]`. */
  readonly time: Float64Array;
  readonly row: Int32Array;
  readonly free: Float64Array;
  /** The part of each job that is counted. It is empty unless `from` is below `to`. */
  readonly from: Float64Array;
  readonly to: Float64Array;
  /** By supply: the span that has lost some of it since this was last cleared, and the least that is left there. */
  readonly changedFrom: Float64Array;
  readonly changedTo: Float64Array;
  readonly least: Float64Array;
  /** The supplies that have changed. */
  readonly changed: number[] = [];
  private readonly model: Model;
  private count = 0;

  constructor(model: Model) {
    const { available, duration } = model;
    this.model = model;
    this.width = available.free.length / available.time.length;
    this.time = new Float64Array(available.time.length + 4 * duration.length + 40);
    this.row = new Int32Array(this.time.length);
    this.free = new Float64Array(this.time.length * this.width);
    [this.from, this.to] = [0, 0].map(() => new Float64Array(duration.length));
    [this.changedFrom, this.changedTo, this.least] = [0, 0, 0].map(() =>
      new Float64Array(this.width).fill(Infinity),
    );
    this.rebuild();
  }

  segmentAt(at: number): number {
    const { time, count } = this;
    // Once most whole times have a cut, the time itself is a good guess.
    if (at < count && time[at | 0] === at) return at | 0;
    let low = 0;
    for (let high = count; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (time[middle] <= at) low = middle;
      else high = middle;
    }
    return low;
  }

  /** Counts a part that holds the present one. */
  widen(job: number, from: number, to: number): void {
    if (this.count + 6 > this.time.length) this.rebuild();
    if (this.from[job] >= this.to[job]) this.take(job, from, to);
    else {
      this.take(job, from, this.from[job]);
      this.take(job, this.to[job], to);
    }
    this.from[job] = from;
    this.to[job] = to;
  }

  /** Goes back to an earlier part. */
  shrink(job: number, from: number, to: number): void {
    if (this.count + 6 > this.time.length) this.rebuild();
    if (from >= to) this.giveBack(job, this.from[job], this.to[job]);
    else {
      this.giveBack(job, this.from[job], from);
      this.giveBack(job, to, this.to[job]);
    }
    this.from[job] = from;
    this.to[job] = to;
  }

  clearChanges(): void {
    while (this.changed.length > 0) this.least[this.changed.pop() as number] = Infinity;
  }

  private take(job: number, from: number, to: number): void {
    if (from >= to) return;
    const { first, supply, amount } = this.model.uses;
    const { row, free, least, changedFrom, changedTo } = this;
    const start = this.cut(from);
    const end = this.cut(to);
    for (let i = first[job]; i < first[job + 1]; i++) {
      const r = supply[i];
      let left = least[r];
      if (left === Infinity) {
        this.changed.push(r);
        changedFrom[r] = from;
        changedTo[r] = to;
      }
      for (let k = start; k < end; k++) {
        free[row[k] + r] -= amount[i];
        if (free[row[k] + r] < left) left = free[row[k] + r];
      }
      least[r] = left;
      if (from < changedFrom[r]) changedFrom[r] = from;
      if (to > changedTo[r]) changedTo[r] = to;
    }
  }

  private giveBack(job: number, from: number, to: number): void {
    if (from >= to) return;
    const { first, supply, amount } = this.model.uses;
    const { row, free } = this;
    const start = this.cut(from);
    const end = this.cut(to);
    for (let k = start; k < end; k++)
      for (let i = first[job]; i < first[job + 1]; i++) free[row[k] + supply[i]] += amount[i];
  }

  /** The segment that starts at a time. */
  private cut(at: number): number {
    const { time, row, free, width } = this;
    const segment = this.segmentAt(at);
    if (time[segment] === at) return segment;
    const fresh = this.count * width;
    for (let k = this.count++; k > segment; k--) {
      time[k + 1] = time[k];
      row[k + 1] = row[k];
    }
    time[segment + 1] = at;
    row[segment + 1] = fresh;
    for (let r = 0, old = row[segment]; r < width; r++) free[fresh + r] = free[old + r];
    return segment + 1;
  }

  /** Drops the cuts that earlier parts have left. */
  private rebuild(): void {
    const { available } = this.model;
    this.count = available.time.length;
    this.time.set(available.time);
    this.time[this.count] = Infinity;
    this.free.set(available.free);
    for (let k = 0; k < this.count; k++) this.row[k] = k * this.width;
    for (let job = 0; job < this.from.length; job++) this.take(job, this.from[job], this.to[job]);
  }
}
