import { type ProofStep, written } from "../../runtime/proof.ts";
import { finish } from "../../runtime/task.ts";
import type { Reason } from "../bounds/heads.ts";
import type { Root } from "../bounds/root.ts";
import { allEqual, hasEqualJobs } from "../bounds/sum-bound.ts";
import { tailsOf } from "../bounds/tails.ts";
import type { Grid } from "./grid.ts";
import { LabelHeads, leastCost } from "./label-heads.ts";
import { LabelLoad } from "./label-load.ts";
import { LabelRanks } from "./label-ranks.ts";
import { LabelTails } from "./label-tails.ts";
import type { Point } from "./point.ts";
import type { Space, Stage } from "./space.ts";

/** The load bound is many times dearer than the others, and cannot pause. This limits jobs times points. */
const MOST_LOAD_SIZE = 100_000;
const MOST_LOAD_JOBS = 200;

/** A lower bound, in ticks, on every schedule that passes through a mixture of some points. */
export class LabelBound {
  /** The witnesses of the heads and tails that it builds on. */
  readonly headReasons: readonly Reason[];
  readonly tailReasons: Reason[] = [];
  private readonly grid: Grid;
  private isByLoad = false;
  private readonly heads: LabelHeads;
  private readonly tails?: LabelTails;
  private readonly ranks?: LabelRanks;
  private readonly load?: LabelLoad;
  private readonly weight: Float64Array;
  /** The weight that the ranks account for. */
  private readonly rankWeight: number;

  constructor(space: Space, root: Root) {
    const { scaled, grid } = space;
    const ticksOf = (times: readonly (bigint | undefined)[]): Float64Array =>
      Float64Array.from(times, (time) =>
        time === undefined ? -Infinity : grid.time(time * scaled.unit, root.scaled.unit),
      );
    this.heads = new LabelHeads(space, ticksOf(root.heads));
    this.weight = Float64Array.from(scaled.weight, (weight) => grid.weight(weight));
    this.rankWeight = allEqual(scaled.duration) ? this.weight.reduce((a, b) => Math.min(a, b)) : 0;
    this.grid = grid;
    this.headReasons = root.headReasons;
    if (!scaled.isSum) {
      const tails = finish(
        tailsOf(root, Math.min(root.window, Math.ceil(1e6 / root.size)), this.tailReasons),
      );
      this.tails = new LabelTails(this.heads, scaled.machines, tails, ticksOf(tails));
    } else if (!hasEqualJobs(scaled)) this.load = new LabelLoad(space, this.heads, this.weight);
    if (this.rankWeight > 0) this.ranks = new LabelRanks(this.heads, scaled.machines);
  }

  /** It may stop improving the bound once that is `enough`. */
  of(stage: Stage, points: readonly Point[], enough: number): number {
    const { heads, weight, rankWeight, load } = this;
    heads.compute(stage, points);
    if (this.tails) return this.tails.bound(stage, points);

    let byEnds = 0;
    const present = stage.available.length;
    for (let i = 0; i < present + heads.laterCount; i++) {
      const job = i < present ? stage.available[i] : heads.later[i - present];
      byEnds += (weight[job] - rankWeight) * heads.end[job];
    }
    const bound =
      byEnds + (this.ranks?.bound(stage, points, rankWeight, enough - byEnds) ?? leastCost(points));
    const isAffordable = stage.jobsLeft <= MOST_LOAD_JOBS && stage.jobsLeft * points.length <= MOST_LOAD_SIZE;
    const byLoad = load && isAffordable && bound < enough ? load.bound(stage, points, enough) : bound;
    this.isByLoad = byLoad > bound;
    return Math.max(bound, byLoad);
  }

  /** The witness of the last bound, as a certificate has it: the reasons for heads, then a rule with its arguments. */
  reason(): ProofStep {
    const { tails, ranks, load, grid } = this;
    const heads: number[][] = [];
    for (let i = 0; i < this.heads.reasons.length; i += 4) heads.push(this.heads.reasons.slice(i, i + 4));
    if (tails) return tails.crowd === undefined ? [heads, "paths"] : [heads, "crowd", tails.crowd];
    if (load && this.isByLoad) return [heads, "load", written(grid.boost), load.entries(grid.lightening)];
    return ranks ? [heads, "ranks", ranks.fronts] : [heads, "ends"];
  }
}
