import type { Bar } from "./chart.ts";
import { heightOf, LEGIBLE, type Plan } from "./plan.ts";
import type { Stretch } from "./scale.ts";
import type { Box, Scene } from "./scene.ts";

/** One stretch of the axis with all its lanes. A long figure has several, one below the other. */
export class Band {
  readonly scene: Scene;
  readonly plan: Plan;
  /** Its positions on the scale. */
  readonly from: number;
  readonly to: number;
  /** Where its lanes begin and end, in pixels. */
  readonly top: number;
  readonly bottom: number;

  constructor(scene: Scene, plan: Plan, { from, to }: Stretch, top: number) {
    this.scene = scene;
    this.plan = plan;
    this.from = from;
    this.to = to;
    this.top = top;
    this.bottom = top + heightOf(plan.places);
  }

  /** What lies outside the band is put at its edge. */
  x(position: number): number {
    return this.plan.left + (Math.min(this.to, Math.max(this.from, position)) - this.from) * this.plan.unit;
  }

  laneBox(lane: number): Box {
    const { left, places } = this.plan;
    const { top, height } = places[lane];
    return { x: left, y: this.top + top, width: this.x(this.to) - left, height };
  }

  barBox({ from, to, lane, track, depth }: Bar): Box {
    const { top, height } = this.plan.places[lane];
    const [x, pitch] = [this.x(from), height / this.plan.chart.lanes[lane].tracks];
    const inset = this.insetOf(lane);
    return {
      x,
      y: this.top + top + track * pitch + inset,
      width: Math.max(inset > 0 ? 2 : 0.75, this.x(to) - x),
      height: depth * pitch - 2 * inset,
    };
  }

  middle(lane: number): number {
    const { top, height } = this.plan.places[lane];
    return this.top + top + height / 2;
  }

  /** Of a milestone in a task's row, which is a little taller than a bar. */
  diamondRadius(lane: number): number {
    return Math.max(2, this.plan.places[lane].height / 2 - this.insetOf(lane) + 1);
  }

  /** A task's bar leaves room in its row for links. */
  private insetOf(lane: number): number {
    const { height } = this.plan.places[lane];
    return this.plan.chart.tasks && height >= LEGIBLE ? 0.22 * height : 0;
  }

  /** Whether any of a stretch is here. A point on the edge between two bands belongs to the later one. */
  holds(from: number, to = from): boolean {
    if (from < to) return from < this.to && to > this.from;
    return from >= this.from && (from < this.to || this.to === this.plan.chart.ruler.length);
  }
}
