import { bitLength } from "../../../exact/integers.ts";
import type { Budget } from "../../runtime/budget.ts";
import type { Label } from "./point.ts";
import { Space, type Stage } from "./space.ts";

type Alive = () => { labels: readonly Label[]; waiting: readonly Stage[] };

/** Estimates what one search holds, and stops the run rather than let all searches pass their budget. */
export class Memory {
  private readonly budget: Budget;
  private readonly bytesPerCoordinate: number;
  private readonly fixed: number;
  private held = 0;
  private alive?: Alive;

  constructor(space: Space, budget: Budget) {
    this.budget = budget;
    this.bytesPerCoordinate = 40 + bitLength(space.longest) / 8;
    this.fixed = Space.bytesFor(space.scaled.problem);
    this.clear();
  }

  bytesFor(stage: Stage, points: number): number {
    return (points + 1) * (400 + this.bytesPerCoordinate * stage.available.length) + stage.done.byteLength;
  }

  /** No label is alive any more. */
  clear(): void {
    this.budget.holders.add(this);
    this.alive = undefined;
    this.hold(this.fixed - this.held);
  }

  /** The search is over. */
  release(): void {
    this.budget.holders.delete(this);
    this.hold(-this.held);
  }

  hold(bytes: number): void {
    this.held += bytes;
    this.budget.held += bytes;
  }

  /** `alive` gives the labels that are alive and the steps waiting, from now until the next call. */
  reserve(bytes: number, alive: Alive): void {
    this.alive = alive;
    this.budget.reserve(bytes);
  }

  recount(): void {
    const { labels = [], waiting = [] } = this.alive?.() ?? {};
    const seen = new Set<Label>();
    let bytes = waiting.reduce((total, stage) => total + this.bytesFor(stage, 1), this.fixed);
    for (const last of labels) {
      for (let label: Label | undefined = last; label && !seen.has(label); label = label.parent) {
        seen.add(label);
        bytes += this.bytesFor(label.stage, label.points.length);
      }
    }
    this.hold(bytes - this.held);
  }
}
