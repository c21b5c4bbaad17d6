import { type ChartPlan, LANE_GAP } from "./plan.ts";
import type { Scene } from "./scene.ts";

/** One stretch of the axis with all its lanes. A long chart has several, one below the other. */
export class Band {
  readonly scene: Scene;
  readonly plan: ChartPlan;
  /** Its positions on the scale. */
  readonly from: number;
  readonly to: number;
  /** Where its lanes begin and end, in pixels. */
  readonly top: number;
  readonly bottom: number;

  constructor(scene: Scene, plan: ChartPlan, index: number, top: number) {
    this.scene = scene;
    this.plan = plan;
    this.from = index * plan.perBand;
    this.to = Math.min(plan.scale.length, this.from + plan.perBand);
    this.top = top;
    this.bottom = this.y(plan.lanes.length) - LANE_GAP;
  }

  /** What lies outside the band is put at its edge. */
  x(position: number): number {
    return this.plan.left + (Math.min(this.to, Math.max(this.from, position)) - this.from) * this.plan.unit;
  }

  y(lane: number): number {
    return this.top + lane * (this.plan.laneHeight + LANE_GAP);
  }

  /** Whether any of a stretch is here. A point on the edge between two bands belongs to the later one. */
  holds(from: number, to = from): boolean {
    if (from < to) return from < this.to && to > this.from;
    return from >= this.from && (from < this.to || this.to === this.plan.scale.length);
  }
}
