/** Watches one pass of the search, and writes what a checker needs to replay it. It changes nothing that the search does. */

import { gcd } from "../../../exact/integers.ts";
import { formatRational, type Rational } from "../../../exact/rational.ts";
import { type ProofStep, type WriteStep, written } from "../../runtime/proof.ts";
import { factSteps } from "../bounds/facts.ts";
import type { Root } from "../bounds/root.ts";
import type { Mixture } from "./cover.ts";
import type { LabelBound } from "./label-bound.ts";
import { COST, type HalfSpace, type Label, type Point, WORK } from "./point.ts";
import type { Space, Stage } from "./space.ts";
import type { Step } from "./steps.ts";

/** Drops are written together, this many at most. */
const DROPS_PER_LINE = 1000;

export class SearchProof {
  private readonly write: WriteStep;

  constructor(write: WriteStep, space: Space, root: Root, bounds: LabelBound, start: Rational) {
    const { times, over, boost } = space.grid;
    // The checker must round no more coarsely than the grid does, whose costs are finer than its times.
    const factor = (times / gcd(times, root.scaled.refinement)) * boost;
    for (const step of factSteps(root.scaled, bounds.headReasons, bounds.tailReasons, factor)) write(step);
    write(["search", written((root.scaled.refinement * factor * over) / times), formatRational(start)]);
    this.write = write;
  }

  /** The children are named `first`, `first + 1` and so on. */
  expand({ name, stage }: Label, steps: readonly Step[], first: number): void {
    const children = steps.map(({ leader, completes }, i) => [
      leader === undefined ? null : stage.available[leader],
      Number(completes),
      first + i,
    ]);
    this.write(["expand", name, children]);
  }

  prune({ name, reason }: Pick<Label, "name" | "reason">): void {
    this.write(["prune", name, ...(reason as ProofStep)]);
  }

  /** Says that nothing is below the bounds of what has been pruned and of these labels, which are all that are open. */
  conclude(open: readonly Label[]): void {
    for (const { name, reason } of open) this.write(["hold", name, ...(reason as ProofStep)]);
    this.write(["conclude"]);
  }

  cover(label: Label, by: Label, mixtures: readonly Mixture[]): void {
    const numbers = new Map(by.points.map((point, i) => [point, i]));
    this.write(["cover", label.name, by.name, mixtures.map((mixture) => partsOf(mixture, numbers))]);
  }

  pointsOf(name: number, stage: Stage, ends: readonly Point[]): PointsProof {
    return new PointsProof(this.write, name, stage, ends);
  }
}

const partsOf = (mixture: Mixture, numbers: ReadonlyMap<Point, number>): unknown[] =>
  mixture.flatMap(([point, weight]) => [numbers.get(point), written(weight)]);

/** Follows one label's points from the ends of its step on, and numbers them as the checker does. */
export class PointsProof {
  private readonly write: WriteStep;
  private readonly name: number;
  private readonly stage: Stage;
  private numbers = new Map<Point, number>();
  private count = 0;
  private drops: unknown[] = [];

  constructor(write: WriteStep, name: number, stage: Stage, ends: readonly Point[]) {
    this.write = write;
    this.name = name;
    this.stage = stage;
    this.renumber(ends);
  }

  plan(cuts: readonly HalfSpace[]): void {
    this.say(
      "plan",
      cuts.map(({ plus, minus }) => [plus.length > 0 ? this.jobAt(plus[0]) : null, this.jobAt(minus[0])]),
    );
  }

  cut(inside: readonly Point[]): void {
    this.say("cut");
    this.renumber(inside);
  }

  floor({ minus: [coordinate] }: HalfSpace, raised: readonly Point[]): void {
    this.say("floor", coordinate === COST ? null : this.jobAt(coordinate));
    this.renumber(raised);
  }

  /** Gives a new crossing the next number. */
  meet(point: Point): void {
    if (!this.numbers.has(point)) this.numbers.set(point, this.count++);
  }

  drop(point: Point, mixture: Mixture): void {
    this.drops.push([this.numbers.get(point), ...partsOf(mixture, this.numbers)]);
    this.numbers.delete(point);
    if (this.drops.length >= DROPS_PER_LINE) this.flush();
  }

  pluck(point: Point, reason: ProofStep): void {
    this.say("pluck", this.numbers.get(point), ...reason);
  }

  flush(): void {
    if (this.drops.length > 0) this.write(["drop", this.name, this.drops]);
    this.drops = [];
  }

  private say(kind: string, ...args: unknown[]): void {
    this.flush();
    this.write([kind, this.name, ...args]);
  }

  private renumber(points: readonly Point[]): void {
    this.numbers = new Map(points.map((point, i) => [point, i]));
    this.count = points.length;
  }

  private jobAt(coordinate: number): number {
    return this.stage.available[coordinate - WORK];
  }
}
