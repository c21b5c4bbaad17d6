import { compareIntegers } from "../../../exact/integers.ts";
import type { Tails } from "../bounds/tails.ts";
import { type LabelHeads, leastCost } from "./label-heads.ts";
import { type Point, TIME, WORK } from "./point.ts";
import { hasBit, type Stage } from "./space.ts";

/**
 * A bound on the largest lateness through a label. It is at least the lateness so far, and each job's earliest end plus its tail.
 * Also, the last to complete of the jobs whose tails are at least q does so no earlier than now plus their work over m. That is
 * linear in the state, so it is least at a point.
 */
export class LabelTails {
  /** If the last bound came from such a crowd of jobs, one whose tail is q. */
  crowd?: number;
  private readonly heads: LabelHeads;
  private readonly machines: number;
  private readonly tails: Float64Array;
  /** The jobs with a tail, in groups of equal tails, the longest first. */
  private readonly groups: readonly (readonly number[])[];

  constructor(heads: LabelHeads, machines: number, tails: Tails, ticks: Float64Array) {
    const byTail = new Map<bigint, number[]>();
    for (const [job, tail] of tails.entries())
      if (tail !== undefined && !byTail.get(tail)?.push(job)) byTail.set(tail, [job]);
    this.heads = heads;
    this.machines = machines;
    this.tails = ticks;
    this.groups = [...byTail].sort(([a], [b]) => compareIntegers(b, a)).map(([, jobs]) => jobs);
  }

  bound(stage: Stage, points: readonly Point[]): number {
    const { heads, machines, tails } = this;
    const places = new Map(stage.available.map((job, place) => [job, place]));
    const loads = points.map(({ ticks }) => machines * ticks[TIME]);
    const least = (): number => loads.reduce((a, b) => Math.min(a, b));
    let [byPaths, byCrowd, present, toCome] = [leastCost(points), -Infinity, least(), 0];
    for (const group of this.groups) {
      let last = -1;
      for (const job of group) {
        if (hasBit(stage.done, job)) continue;
        last = job;
        byPaths = Math.max(byPaths, heads.end[job] + tails[job]);
        const place = places.get(job);
        if (place === undefined) toCome += heads.duration[job];
        else {
          for (let i = 0; i < points.length; i++) loads[i] += points[i].ticks[WORK + place];
          present = least();
        }
      }
      const bound = last < 0 ? -Infinity : tails[last] + Math.floor((present + toCome) / machines);
      if (bound > byCrowd) [byCrowd, this.crowd] = [bound, last];
    }
    if (byPaths >= byCrowd) this.crowd = undefined;
    return Math.max(byPaths, byCrowd);
  }
}
