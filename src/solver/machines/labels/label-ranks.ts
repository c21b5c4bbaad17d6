import type { LabelHeads } from "./label-heads.ts";
import { COST, type Point, TIME, WORK } from "./point.ts";
import type { Stage } from "./space.ts";

/** How often the ranks are split afresh for the point that the last split found weakest. */
const ROUNDS = 3;

/**
 * The bound of `bounds/ranks.ts` for a label, when all durations are equal.
 *
 * Groups that start among the jobs still to come use the label's earliest ends. They hold at most m partly done jobs, for
 * which the load lemma needs only start plus work, and that is the earliest end. A group that reaches back to the present
 * uses the *front*: the first k jobs to complete have at least the k smallest amounts of work left, and start no earlier
 * than now. The front is a concave function of the state, and so is the cost plus any sum of fronts and constants. So for
 * a fixed split of the ranks, the bound over the whole label is least at one of its points.
 */
export class LabelRanks {
  /** The groups of the last bound that use the front, as last rank and size in turn. */
  private groups: number[] = [];
  private readonly heads: LabelHeads;
  private readonly machines: number;
  private readonly duration: number;
  private readonly ends: Float64Array;
  /** R_k without the front. */
  private readonly group: Float64Array;
  /** What the jobs still to come add to the front of rank k. */
  private readonly beyond: Float64Array;
  /** m times the best bound on the first k ranks, and the size of the last group in it (0 for a lone end). */
  private readonly best: Float64Array;
  private readonly lastSize: Int32Array;

  constructor(heads: LabelHeads, machines: number) {
    const jobs = heads.duration.length;
    this.heads = heads;
    this.machines = machines;
    this.duration = heads.duration[0];
    this.ends = new Float64Array(jobs + 1);
    this.group = new Float64Array(jobs + 1);
    this.beyond = new Float64Array(jobs + 1);
    this.best = new Float64Array(jobs + 1);
    this.lastSize = new Int32Array(jobs + 1);
  }

  /** The witness of the last bound: the groups that use the front, as [last rank, size]. */
  get fronts(): number[][] {
    return Array.from({ length: this.groups.length / 2 }, (_, i) => this.groups.slice(2 * i, 2 * i + 2));
  }

  /** A bound on cost + weight × ΣC_j over the jobs left. It stops trying once the bound is `enough`. */
  bound(stage: Stage, points: readonly Point[], weight: number, enough: number): number {
    const { machines, duration, ends, group, beyond, heads } = this;
    const present = stage.available.length;
    const count = present + heads.laterCount;
    for (let i = 0; i < present; i++) ends[i + 1] = heads.end[stage.available[i]];
    ends.subarray(1, present + 1).sort();
    for (let i = 0; i < heads.laterCount; i++) {
      // A job still to come has all its work left, so it cannot end before an available one could.
      ends[present + i + 1] = Math.max(heads.end[heads.later[i]], present > 0 ? ends[present] : 0);
    }
    let window = 0;
    group[0] = -Infinity;
    for (let k = 1; k <= count; k++) {
      window += ends[k] - (k > machines ? ends[k - machines] : 0);
      group[k] = k >= machines && k >= present ? Math.max(window, group[k - 1] + duration) : -Infinity;
    }
    const full = Math.max(present, machines);
    for (let k = 1, total = 0; k <= count; k++) {
      if (k > present) total += k > full ? duration : ends[k];
      beyond[k] = total;
    }
    const fronts = points.map((point) => this.frontOf(point));

    let reference = 0;
    const estimate = (i: number): number =>
      points[i].ticks[COST] * machines + weight * count * fronts[i][present];
    for (let i = 1; i < points.length; i++) if (estimate(i) < estimate(reference)) reference = i;

    let bound = -Infinity;
    for (let round = 0; round === 0 || (round < ROUNDS && bound < enough); round++) {
      const { uses, groups } = this.split(count, present, fronts[reference]);
      let [least, weakest] = [Infinity, reference];
      fronts.forEach((front, i) => {
        let total = this.best[count];
        for (let k = 1; k <= present; k++) total += uses[k] * (front[k] - fronts[reference][k]);
        total = points[i].ticks[COST] + Math.floor((weight * total) / machines);
        if (total < least || (total === least && i === reference)) [least, weakest] = [total, i];
      });
      if (least > bound) [bound, this.groups] = [least, groups];
      if (weakest === reference) break;
      reference = weakest;
    }
    return bound;
  }

  /** For each k, min(k, m) × time plus the k smallest amounts of work. */
  private frontOf({ ticks }: Point): number[] {
    const front = [0];
    for (let k = 1; k <= ticks.length - WORK; k++) {
      const work = ticks[WORK + k - 1];
      let place = k;
      for (; place > 1 && front[place - 1] > work; place--) front[place] = front[place - 1];
      front[place] = work;
    }
    for (let k = 1; k < front.length; k++) front[k] += front[k - 1] + (k <= this.machines ? ticks[TIME] : 0);
    return front;
  }

  /** Splits the ranks as is best for one front, and counts how often m times the bound holds each entry of the front. */
  private split(
    count: number,
    present: number,
    front: readonly number[],
  ): { uses: number[]; groups: number[] } {
    const { machines, ends, group, beyond, best, lastSize } = this;
    const frontAt = (k: number): number => front[Math.min(k, present)] + beyond[k];
    for (let k = 1; k <= count; k++) {
      const total = Math.max(frontAt(k), group[k]);
      const size = Math.min(k, machines);
      best[k] = best[k - size] + machines * total;
      lastSize[k] = size;
      if (k > machines && best[k - 1] + total > best[k]) {
        best[k] = best[k - 1] + total;
        lastSize[k] = 1;
      }
      if (best[k - 1] + machines * ends[k] > best[k]) {
        best[k] = best[k - 1] + machines * ends[k];
        lastSize[k] = 0;
      }
    }
    const uses = new Array<number>(present + 1).fill(0);
    const groups: number[] = [];
    for (let k = count; k > 0; k -= Math.max(1, lastSize[k])) {
      if (lastSize[k] === 0 || frontAt(k) < group[k]) continue;
      uses[Math.min(k, present)] += lastSize[k] === Math.min(k, machines) ? machines : 1;
      groups.push(k, lastSize[k]);
    }
    return { uses, groups };
  }
}
