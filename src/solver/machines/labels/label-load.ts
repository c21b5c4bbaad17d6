import { Arcs } from "../bounds/arcs.ts";
import { Multipliers, multiplierEntries, type RelaxedTimes } from "../bounds/multipliers.ts";
import type { LabelHeads } from "./label-heads.ts";
import { COST, type Point, TIME, WORK } from "./point.ts";
import type { Space, Stage } from "./space.ts";

const ROUNDS = 32;

/**
 * The bound of `bounds/busy-times.ts` for a label. Release dates enter only through the multipliers, so all the work is at hand
 * at time t, and the fast machine takes the jobs in the best order. For each order the bound is linear in the state. So the least
 * over orders is concave, and for fixed multipliers the bound over the whole label is least at one of its points.
 */
export class LabelLoad {
  private readonly heads: LabelHeads;
  private readonly machines: number;
  /** They carry over from one label to the next, which is mostly much like it. */
  private readonly multipliers: Multipliers;
  private readonly times: RelaxedTimes;
  private readonly isLeft: Uint8Array;
  /** The multipliers of the last bound. */
  private readonly best: { flow: Float64Array; aside: Float64Array };

  constructor(space: Space, heads: LabelHeads, weight: Float64Array) {
    const column = (): Float64Array => new Float64Array(weight.length);
    this.heads = heads;
    this.machines = space.scaled.machines;
    this.multipliers = new Multipliers(new Arcs(space.scaled.problem.predecessors), weight);
    this.times = { completion: column(), end: column(), work: column() };
    this.best = { flow: this.multipliers.flow.slice(), aside: column() };
    this.isLeft = new Uint8Array(weight.length);
  }

  /** It stops trying once the bound is `enough`. */
  bound(stage: Stage, points: readonly Point[], enough: number): number {
    const { heads, multipliers, times, isLeft } = this;
    const jobs = [...stage.available, ...heads.later.subarray(0, heads.laterCount)];
    isLeft.fill(0);
    for (const job of jobs) {
      isLeft[job] = 1;
      times.work[job] = heads.duration[job];
      times.end[job] = heads.end[job];
    }
    const order = jobs.slice();
    let [best, boldness, weakest] = [-Infinity, 1.5, points[0]];
    for (let round = 0; round < ROUNDS; round++) {
      multipliers.settle(jobs, isLeft);
      // The other points matter only if the one that was weakest has gained.
      let least = this.at(weakest, stage, order);
      if (least > best) {
        const before = weakest;
        for (const point of points) {
          const value = point === before ? least : this.at(point, stage, order);
          if (value < least) [least, weakest] = [value, point];
        }
        if (points.length > 1) this.at(weakest, stage, order);
      }
      if (least > best) {
        best = least;
        this.best.flow.set(multipliers.flow);
        this.best.aside.set(multipliers.aside);
      } else boldness *= 0.75;
      if (best >= enough) break;
      const rise = Math.min(enough - least, 0.05 * Math.abs(least)) + 0.002 * Math.abs(least);
      if (!multipliers.step(jobs, isLeft, times, boldness * rise, round > 0 ? 0.3 : 0)) break;
    }
    return best;
  }

  /** The witness of the last bound. */
  entries(factor: bigint): unknown[] {
    return multiplierEntries(this.multipliers.arcs, this.best, factor, this.isLeft);
  }

  /** The bound at one point. It leaves the jobs in the fast machine's order, and their times in `times`. */
  private at({ ticks }: Point, stage: Stage, order: number[]): number {
    const { machines, isLeft } = this;
    const { held, aside, flow, arcs } = this.multipliers;
    const { work, end, completion } = this.times;
    for (let place = 0; place < stage.available.length; place++) {
      work[stage.available[place]] = ticks[WORK + place];
      end[stage.available[place]] = ticks[TIME] + ticks[WORK + place];
    }
    // Jobs with no weight go last. An uncut point can give one negative work, which then counts as coming first.
    let before = 0;
    for (let i = 0; i < order.length; i++) {
      const job = order[i];
      let place = i;
      if (held[job] === 0) before += Math.min(0, work[job]);
      else {
        for (; place > 0; place--) {
          const other = order[place - 1];
          if (held[other] > 0 && work[other] * held[job] <= work[job] * held[other]) break;
          order[place] = other;
        }
      }
      order[place] = job;
    }
    let [gains, busy] = [ticks[COST], 0];
    for (const job of order) {
      // 2m times: the job's mean busy time on the fast machine, plus half its work.
      const time = 2 * (machines * ticks[TIME] + before) + (machines + 1) * work[job];
      completion[job] = time / (2 * machines);
      before += work[job];
      busy += held[job] * time;
      gains += aside[job] * end[job];
      for (let arc = arcs.first[job]; arc < arcs.first[job + 1]; arc++)
        if (isLeft[arcs.from[arc]]) gains += flow[arc] * work[job];
    }
    return gains + Math.floor(busy / (2 * machines));
  }
}
