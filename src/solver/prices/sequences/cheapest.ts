/** The best that one machine can do if each job that it runs earns its *worth*. It is a table over jobs and the time so far. */
import type { Windows } from "../tree.ts";
import type { Shop } from "./shop.ts";

export class Cheapest {
  /** By the machine's end: the least of `per` × cost − worth. */
  readonly least: Float64Array;
  /** Entries computed so far. */
  work = 0;
  private readonly shop: Shop;
  private readonly isTaken: Uint8Array;

  constructor(shop: Shop) {
    this.shop = shop;
    this.least = new Float64Array(Math.max(...shop.latest) + 1);
    this.isTaken = new Uint8Array(this.least.length * shop.jobs.length);
  }

  /** Fills the table, and gives the ends that a machine can have, best first. It is exact for whole numbers. */
  ends(worth: Float64Array, per: number, { low, high }: Windows, count: number): number[] {
    const { least, isTaken } = this;
    const { jobs, duration, weight, latest, earliest } = this.shop;
    least.fill(Infinity)[0] = 0;
    isTaken.fill(0);
    for (let i = 0, reach = 0; i < duration.length; i++) {
      const [work, rate, gain, row] = [duration[i] | 0, per * weight[i], worth[i], i * least.length];
      reach += work;
      const [first, last] = [Math.max(work, low[jobs[i]]) | 0, Math.min(reach, latest[i], high[jobs[i]]) | 0];
      for (let end = last; end >= first; end--) {
        const value = least[end - work] + rate * end - gain;
        if (value >= least[end]) continue;
        least[end] = value;
        isTaken[row + end] = 1;
      }
      this.work += Math.max(1, last - first);
    }
    const ends: number[] = [];
    for (let end = Math.max(0, earliest); end < least.length; end++)
      if (least[end] < Infinity) ends.push(end);
    return ends.sort((a, b) => least[a] - least[b]).slice(0, count);
  }

  /** The jobs of the best machine that ends then, in order. */
  jobsTo(end: number): number[] {
    const { duration } = this.shop;
    const jobs: number[] = [];
    for (let [i, time] = [duration.length - 1, end]; time > 0; i--) {
      if (!this.isTaken[i * this.least.length + time]) continue;
      jobs.push(i);
      time -= duration[i];
    }
    return jobs.reverse();
  }
}
