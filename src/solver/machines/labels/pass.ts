/**
 * A pass goes through labels layer by layer, one completion or release date a layer. It may be limited in how many labels, points
 * and jobs it considers, and is then a heuristic. A pass that meets none of its limits is complete.
 *
 * A label that meets a limit is left out, and counts with its bound. What follows from it is still explored, but has no name and
 * no part in the proof.
 */
import { type Rational, rational } from "../../../exact/rational.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import { Cover } from "./cover.ts";
import { COST, type Label, type Point } from "./point.ts";
import type { PointsProof, SearchProof } from "./proof.ts";
import { pathTo, type State } from "./rebuild.ts";
import { settle } from "./settle.ts";
import type { Stage } from "./space.ts";
import { advance, countEnds, type Focus, type Step, stepsFrom } from "./steps.ts";
import type { Workspace } from "./workspace.ts";

export interface PassLimits extends Focus {
  /** Labels kept in a layer. */
  readonly width: number;
  /** Points kept in a label. */
  readonly points: number;
}

/** What a pass is looking for, and where it reports. Costs are in ticks. */
export interface Goal {
  /** A label whose bound is this or more is of no interest. */
  cutoff(): number;
  /** A schedule whose value is at most `value`. */
  found(value: Rational, path: () => State[]): void;
  /** A lower bound that is known already, and the way to report a higher one. */
  readonly bound?: { known(): number; raise(bound: Rational): void };
  /** Asked before each label. If it says so, the pass yields there, whatever the clock says. */
  pauses?(): boolean;
  readonly proof?: SearchProof;
}

type Bounded = Pick<Label, "name" | "bound" | "reason">;

interface Candidate extends Bounded {
  readonly parent: Label;
  readonly step: Step;
  /** Kept if they are few. Many are made again when they are needed. */
  readonly ends?: Point[];
  readonly detours: number;
}

const FEW_ENDS = 8;

export class Pass {
  private readonly search: Workspace;
  private readonly limits: PassLimits;
  private readonly goal: Goal;
  /** Given up once the pass can prove nothing new. */
  private proof?: SearchProof;
  /** The least bound of anything that the limits have left out. */
  private leftOut = Infinity;
  private names = 1;

  constructor(search: Workspace, limits: PassLimits, goal: Goal) {
    this.search = search;
    this.limits = limits;
    this.goal = goal;
    this.proof = goal.proof;
  }

  /** Returns whether it was complete, so that nothing better than what it found lies below the cutoff. */
  *from(root: Label): Task<boolean> {
    const { goal, search } = this;
    search.memory.clear();
    let layer = [root];
    while (layer.length > 0 && layer[0].stage.jobsLeft > 0) {
      this.report(layer.filter(({ name }) => name !== undefined));
      layer = yield* this.layerOf(yield* this.candidatesFrom(layer));
    }
    for (const label of layer) {
      for (const point of label.points) {
        const value = rational(point.exact[COST], point.denominator * search.space.scaled.valueUnit);
        goal.found(value, () => pathTo(label, point));
      }
      this.prune(label);
    }
    this.report([]);
    return this.leftOut >= goal.cutoff();
  }

  private report(open: readonly Label[]): void {
    const { goal } = this;
    const least = open.reduce((bound, label) => Math.min(bound, label.bound), this.leftOut);
    if (!goal.bound || least >= goal.cutoff() || least <= goal.bound.known()) return;
    this.proof?.conclude(open);
    goal.bound.raise(this.search.space.grid.valueOf(least));
  }

  /** Bounds each step from a layer by its uncut ends, which is cheap and rules out most. The most promising come first. */
  private *candidatesFrom(layer: readonly Label[]): Task<Candidate[]> {
    const { space, rules, memory } = this.search;
    const candidates: Candidate[] = [];
    const alive = () => ({ labels: layer, waiting: candidates.map(({ step }) => step.stage) });
    for (const parent of layer) {
      if (this.goal.pauses?.()) yield;
      if (this.prunes(parent)) continue;
      const { steps, partial } = yield* stepsFrom(space, parent, rules, this.limits);
      const isNamed = parent.name !== undefined && !partial;
      if (isNamed) this.proof?.expand(parent, steps, this.names);
      else this.leaveOut(parent);
      for (const step of steps) {
        memory.reserve(memory.bytesFor(step.stage, countEnds(step, space.scaled.machines)), alive);
        const ends = yield* advance(space, parent.stage, step);
        const bounded = this.bounded(isNamed ? this.names++ : undefined, step.stage, ends);
        if (sliceIsOver()) yield;
        if (this.prunes(bounded)) continue;
        const { name, bound, reason } = bounded;
        const kept = ends.length <= FEW_ENDS ? ends : undefined;
        candidates.push({
          name,
          bound,
          reason,
          parent,
          step,
          ends: kept,
          detours: parent.detours + step.detours,
        });
        memory.hold(
          memory.bytesFor(
            step.stage,
            (kept?.length ?? 1) + Math.max(0, step.starts.length - parent.points.length),
          ),
        );
      }
    }
    // Bounds below the known one say nothing, and the best schedule's order is then the better guide.
    const known = this.goal.bound?.known() ?? -Infinity;
    return candidates.sort(
      (a, b) => Math.max(a.bound, known) - Math.max(b.bound, known) || a.detours - b.detours,
    );
  }

  private *layerOf(candidates: readonly Candidate[]): Task<Label[]> {
    const { memory } = this.search;
    const byStage = new Map<string, Label[]>();
    const alive = () => ({
      labels: [...byStage.values()].flat().concat(candidates.map(({ parent }) => parent)),
      waiting: candidates.map(({ step }) => step.stage),
    });
    let size = 0;
    for (const candidate of candidates) {
      if (size >= this.limits.width) {
        this.leaveOut(candidate);
        continue;
      }
      if (this.goal.pauses?.()) yield;
      const label = yield* this.labelOf(candidate);
      if (!label) continue;
      const rivals = byStage.get(label.stage.key) ?? [];
      const kept = yield* this.among(rivals, label);
      if (kept === rivals) continue;
      byStage.set(label.stage.key, kept);
      size += kept.length - rivals.length;
      memory.hold(memory.bytesFor(label.stage, label.points.length));
      memory.reserve(0, alive);
    }
    return [...byStage.values()].flat();
  }

  /** The label that a step leads to, unless it is empty or pruned. */
  private *labelOf(candidate: Candidate): Task<Label | undefined> {
    const { parent, step, name, detours } = candidate;
    const { search } = this;
    const { space, rules } = search;
    const { stage } = step;
    const ends = candidate.ends ?? (yield* advance(space, parent.stage, step));
    const proof = name === undefined ? undefined : this.proof?.pointsOf(name, stage, ends);
    let points = yield* settle(search, parent.stage, step, ends, proof);
    if (rules.bound && rules.concave && space.isConcave(stage) && stage.jobsLeft > 0)
      points = yield* this.plucked(name, stage, points, proof);
    proof?.flush();
    if (points.length === 0) return undefined;
    const isUnchanged = points.length === ends.length && points.every((point, i) => point === ends[i]);
    const bounded = isUnchanged ? candidate : this.bounded(name, stage, points);
    const { bound, reason } = bounded;
    return this.prunes(bounded) ? undefined : { name, bound, reason, stage, points, parent, detours };
  }

  /** A concave cost is least at a point, so each point can be pruned on its own. */
  private *plucked(
    name: number | undefined,
    stage: Stage,
    points: readonly Point[],
    proof?: PointsProof,
  ): Task<Point[]> {
    const kept: Point[] = [];
    for (const point of points) {
      const { bound, reason } = this.bounded(name, stage, [point]);
      if (bound < this.goal.cutoff()) kept.push(point);
      else if (reason) proof?.pluck(point, reason);
      if (sliceIsOver()) yield;
    }
    return kept;
  }

  /** The labels of a stage after a newcomer has met them. It gives back the same list if one of them covers the newcomer. */
  private *among(rivals: Label[], newcomer: Label): Task<Label[]> {
    if (rivals.length === 0 && newcomer.points.length <= this.limits.points) return [newcomer];
    const cover = new Cover(this.search, newcomer.stage);
    for (const rival of rivals) if (yield* this.covers(cover, rival, newcomer)) return rivals;
    const label = newcomer.points.length > this.limits.points ? yield* this.trimmed(newcomer) : newcomer;
    const kept: Label[] = [];
    for (const rival of rivals) if (!(yield* this.covers(cover, label, rival))) kept.push(rival);
    return [...kept, label];
  }

  private *covers(cover: Cover, by: Label, label: Label): Task<boolean> {
    if (sliceIsOver()) yield;
    const mixtures = this.search.rules.coverLabels && (yield* cover.findAll(by.points, label.points));
    if (!mixtures) return false;
    if (by.name === undefined) this.leaveOut(label);
    else if (label.name !== undefined) this.proof?.cover(label, by, mixtures);
    return true;
  }

  /** Keeps the points whose own bounds are least. */
  private *trimmed(label: Label): Task<Label> {
    this.leaveOut(label);
    const bounded: [Point, number][] = [];
    for (const point of label.points) {
      bounded.push([point, this.bounded(undefined, label.stage, [point]).bound]);
      if (sliceIsOver()) yield;
    }
    const points = bounded.sort((a, b) => a[1] - b[1]).map(([point]) => point);
    return { ...label, name: undefined, points: points.slice(0, this.limits.points) };
  }

  private bounded(name: number | undefined, stage: Stage, points: readonly Point[]): Bounded {
    const { search } = this;
    search.effort += 30 * points.length + stage.jobsLeft;
    if (!search.rules.bound) return { name, bound: -Infinity };
    const bound = search.bounds.of(stage, points, this.goal.cutoff());
    return { name, bound, reason: this.proof && name !== undefined ? search.bounds.reason() : undefined };
  }

  private prunes(label: Bounded): boolean {
    if (label.bound < this.goal.cutoff()) return false;
    this.prune(label);
    return true;
  }

  private prune(label: Bounded): void {
    // The root has no bound of its own. If it goes, the pass has nothing to prove.
    if (label.name === 0) this.proof = undefined;
    if (label.name !== undefined) this.proof?.prune(label);
  }

  private leaveOut(label: Bounded): void {
    if (label.name === undefined) return;
    this.leftOut = Math.min(this.leftOut, label.bound);
    if (this.goal.bound && this.leftOut <= this.goal.bound.known()) this.proof = undefined;
    this.prune(label);
  }
}
