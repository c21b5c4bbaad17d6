/**
 * A depth-first walk over sets of states, which asks the complete search at each whether the optimum is still in reach.
 *
 * A step runs to the next completion or release date. In every optimal schedule, no machine idles while a job waits, and at
 * most two jobs run for only a part of a step (Lemma 3.7). So a step has a leader that runs throughout, and one or two jobs
 * that fill the other machine if any is available. The solver's other rules keep only some optimal schedules, so they
 * serve here only to tell whether one is left.
 *
 * None of this needs equal jobs. It holds for any positive whole durations and weights, with which a few jobs can force many
 * preemptions, so tests can compare it with brute force.
 */
import { type Rational, rational } from "../../exact/rational.ts";
import { COST, type Label, type Point, pointOf, TIME, WORK } from "../../solver/machines/labels/point.ts";
import type { Search } from "../../solver/machines/labels/search.ts";
import type { Space, Stage } from "../../solver/machines/labels/space.ts";
import { completionOrder } from "../../solver/machines/schedules/priorities.ts";
import { sliceIsOver, type Task } from "../../solver/runtime/task.ts";
import type { Trial } from "./trial.ts";

export type States = Pick<Label, "stage" | "points">;

/** A point's coordinates, which need not be in lowest terms. */
export type Coordinates = Pick<Point, "exact" | "denominator">;

/** A kind of schedule, as the ways to go on that keep to it. */
export interface Walk<Node extends States> {
  start(states: States): Node;
  next(node: Node): Iterable<Node>;
  /** Whatever else than its states decides how a node can go on. */
  history?(node: Node): string;
  /** Whether a node may lose the points that no optimal schedule needs. More nodes are then alike. */
  readonly narrows?: boolean;
}

/** Whether some optimal schedule is of the walk's kind. */
export function hasOptimalWalk<Node extends States>(
  trial: Trial,
  walkIn: (space: Space) => Walk<Node>,
): Promise<boolean> {
  const guide = completionOrder(trial.problem, trial.schedule());
  return trial.search(function* (search) {
    const walk = walkIn(search.space);
    const reach = new Reach(search, trial.optimum, guide);
    const [useful, seen] = [new Map<string, readonly Point[]>(), new Set<string>()];
    const path: Iterator<Node>[] = [[walk.start(search.root(trial.optimum))].values()];
    for (let choices = path.at(-1); choices; choices = path.at(-1)) {
      if (sliceIsOver()) yield;
      const choice = choices.next();
      if (choice.done) {
        path.pop();
        continue;
      }
      const key = keyOf(choice.value);
      const points = useful.get(key) ?? (yield* reach.usefulPoints(choice.value, walk.narrows));
      useful.set(key, points);
      if (points.length === 0) continue;
      const node = { ...choice.value, points };
      if (node.stage.jobsLeft === 0) return true;
      const visit = `${keyOf(node)} ${walk.history?.(node)}`;
      if (!seen.has(visit)) path.push(walk.next(node)[Symbol.iterator]());
      seen.add(visit);
    }
    return false;
  });
}

export const pointKey = ({ exact, denominator }: Point): string => `${exact}/${denominator}`;

const keyOf = ({ stage, points }: States): string => `${stage.key} ${points.map(pointKey).sort().join(" ")}`;

/** The δ of `isNeeded` is one over this. Any size is sound, and a small one drops more points. */
const SURCHARGE_DIVISOR = 1024n;

/** Asks the complete search about the optimal schedules through a set of states. */
class Reach {
  private readonly search: Search;
  private readonly optimum: Rational;
  private readonly guide: ArrayLike<number>;

  constructor(search: Search, optimum: Rational, guide: ArrayLike<number>) {
    this.search = search;
    this.optimum = optimum;
    this.guide = guide;
  }

  /** Points whose mixtures include each of these states that is on an optimal schedule, or none if no state is. */
  *usefulPoints({ stage, points }: States, narrows = false): Task<readonly Point[]> {
    if (!(yield* this.finishes({ stage, points }, this.optimum, "at most"))) return [];
    let kept = points;
    for (const point of narrows ? points : []) {
      if (kept.length > 1 && !(yield* this.isNeeded({ stage, points: kept }, point)))
        kept = kept.filter((other) => other !== point);
    }
    return kept;
  }

  /**
   * Charge δ more at every other point. An optimal mixture with a share of this point then costs less than the optimum plus δ.
   * So if nothing does, there is no such mixture.
   */
  private isNeeded({ stage, points }: States, point: Point): Task<boolean> {
    const charged = points.map((other) => {
      if (other === point) return other;
      const exact = other.exact.map((x) => x * SURCHARGE_DIVISOR);
      exact[COST] += other.denominator;
      return pointOf(this.search.space.grid, exact, other.denominator * SURCHARGE_DIVISOR);
    });
    return this.finishes(
      { stage, points: charged },
      this.optimum.add(rational(1n, SURCHARGE_DIVISOR)),
      "below",
    );
  }

  private *finishes({ stage, points }: States, target: Rational, how: "at most" | "below"): Task<boolean> {
    const root = { name: 0, stage, points, bound: 0, detours: 0 };
    return (yield* this.search.reach(root, this.guide, target, how)) !== undefined;
  }
}

/** Where an available job's work left stands among a stage's coordinates. */
export const placeOf = (stage: Stage, job: number): number => WORK + stage.available.indexOf(job);

/** A step that ends with its leader's completion, or with the next release date. Lengths are over the point's denominator. */
export class WalkStep {
  /** The stage after the step. */
  readonly stage: Stage;
  private readonly space: Space;
  private readonly before: Stage;
  private readonly completing?: number;

  constructor(space: Space, before: Stage, completing?: number) {
    this.space = space;
    this.before = before;
    this.completing = completing;
    this.stage =
      completing === undefined ? space.afterRelease(before) : space.afterCompletion(before, completing);
  }

  lengthFrom({ exact, denominator }: Coordinates): bigint {
    const { space, before, completing } = this;
    return completing === undefined
      ? space.dates[before.epoch + 1] * denominator - exact[TIME]
      : exact[placeOf(before, completing)];
  }

  /** The point after the step, given the work that jobs get in it. */
  end(from: Coordinates, work: ReadonlyMap<number, bigint> = new Map()): Point {
    const { before } = this;
    const { duration, weight } = this.space.scaled;
    const { exact, denominator } = from;
    const time = exact[TIME] + this.lengthFrom(from);
    const cost = exact[COST] + (this.completing === undefined ? 0n : weight[this.completing] * time);
    const left = this.stage.available.map((job) =>
      before.available.includes(job)
        ? exact[placeOf(before, job)] - (work.get(job) ?? 0n)
        : duration[job] * denominator,
    );
    return pointOf(this.space.grid, [cost, time, ...left], denominator);
  }
}
