/**
 * Replays a search. It keeps this true: the optimum is at least the least bound of what was pruned, or else an optimal schedule
 * passes through a state that is covered by a mixture of an open label's points, within that label's pending cuts.
 * docs/how-it-works/certificates.md proves that each step keeps it.
 */

import { floorDivide, larger } from "../../exact/integers.ts";
import { compare, min, type Rational, rational } from "../../exact/rational.ts";
import { index, integer, list, need, needSmall } from "../format.ts";
import { type Account, digitBytes, numberBytes } from "../memory.ts";
import { type Scaled, scale, unscaled } from "../scale.ts";
import { type Branch, Branching } from "./branching.ts";
import type { Facts, Outlook } from "./facts.ts";
import { earliestEnds, leastOver, type Times } from "./heads.ts";
import { type Cut, covers, crossings, mixture, type Point, type Room, scaleOf, sizeOf } from "./points.ts";

/** Two jobs: the first, or 0 if it is null, has no more work left than the second. */
type Pair = readonly [number | null, number];

interface Label {
  readonly branch: Branch;
  readonly account: Account;
  /** Absent until they are needed. A point that is dropped leaves a hole, so that the others keep their numbers. */
  points?: (Point | undefined)[];
  /** Whether the true end of the step is still a mixture of the points, and not only covered by one. */
  isExact: boolean;
  pending: Pair[];
  /** The due date of the job that has just completed, unless the label stands in for another, where a different job may have. */
  due?: bigint;
  bound?: Rational;
}

type Bound = (outlook: Outlook, rule: unknown[]) => bigint;

const MOST_NUMBERS = 2 ** 25;

export class Labels {
  readonly account: Account;
  private readonly numberBytes: number;
  private readonly facts: Facts;
  /** Points are on the instance's own scale, which is coarser than that of the facts. */
  private readonly coarse: Scaled;
  private readonly tick: bigint;
  private readonly start: Rational;
  private readonly boundBy: Bound;
  private readonly branching: Branching;
  private readonly open = new Map<number, Label>();
  private pruned?: Rational;

  /** A largest lateness starts at `start`, so only bounds above that say anything. */
  constructor(facts: Facts, tick: bigint, start: Rational, account: Account, boundBy: Bound) {
    const { instance, isSum } = facts.scaled;
    need(
      instance.preemptive && (!isSum || start.n === 0n),
      "the search needs preemption, and a sum starts at 0",
    );
    [this.facts, this.tick, this.start, this.boundBy] = [facts, tick, start, boundBy];
    this.coarse = scale(instance);
    this.account = account;
    this.numberBytes = numberBytes(instance) + digitBytes(start.n);
    account.hold(instance.jobs.length * (200 + instance.jobs.length / 8));
    this.branching = new Branching(this.coarse, this.needRoom);
    const stage = this.branching.stageOf(0n, instance.order);
    const work = stage.available.map((job) => this.coarse.duration[job] * start.d);
    const ends = (): Point[] => [[start.s * start.n * this.coarse.unit, 0n, ...work, start.d]];
    this.add(0, { leader: null, completes: false, stage, size: 0, ends, isLevel: () => false });
  }

  /** Replaces a label by one for each of its steps. `children` names them, as [leader, completes, name]. */
  expand(name: unknown, children: unknown): void {
    const label = this.take(name, true);
    const named = list(children).map(list);
    need(label.branch.stage.left.length > 0, "no job is left");
    for (const branch of this.branching.branches(label.branch.stage, this.realPoints(label))) {
      const { leader, completes } = branch;
      const child = named.find((entry) => entry[0] === leader && entry[1] === Number(completes));
      need(child, `the child [${leader}, ${Number(completes)}] is missing`);
      need(!this.open.has(nameOf(child[2])), `there is a label ${child[2]} already`);
      const due = completes ? this.coarse.due[leader as number] : undefined;
      this.add(nameOf(child[2]), branch, due);
    }
  }

  /** Sets the cuts to come. Once a point has been dropped, cuts can only be given up. */
  plan(name: unknown, cuts: unknown): void {
    const label = this.take(name);
    const pairs = list(cuts).map((cut): Pair => {
      const [a, b] = list(cut);
      return [a === null ? a : this.job(a), this.job(b)];
    });
    for (const [a, b] of pairs) {
      const isValid = label.isExact && (a === null || label.branch.isLevel(a, b));
      need(
        isValid || label.pending.some((pair) => pair[0] === a && pair[1] === b),
        `the cut by jobs ${a} and ${b} has no reason`,
      );
    }
    label.pending = pairs;
  }

  /** Makes the first pending cut. A label with nothing inside it is closed. */
  cut(name: unknown): void {
    const label = this.take(name);
    need(label.pending.length > 0, "no cut is pending");
    const [cut, points] = [this.cutOf(label, label.pending.shift() as Pair), this.livePoints(label)];
    label.points = points.filter((point) => cut(point) <= 0n).concat(crossings(points, cut, this.needRoom));
    this.charge(label);
    if (label.points.length === 0) this.take(name, true);
  }

  /** Raises a job's work to 0, or with null, the cost to the lateness of the job that has just completed. */
  floor(name: unknown, job: unknown): void {
    const label = this.take(name);
    const { due } = label;
    need(label.pending.length === 0, "a cut is pending");
    need(job !== null || due !== undefined, "no job with a due date is known to have just completed");
    const i = job === null ? 0 : this.coordinateOf(label, this.job(job));
    const cut: Cut = (point) => (job === null ? point[1] - (due as bigint) * scaleOf(point) : 0n) - point[i];
    const points = this.livePoints(label);
    label.points = points
      .map((point): Point => point.with(i, point[i] + larger(0n, cut(point))))
      .concat(crossings(points, cut, this.needRoom));
    this.charge(label);
    label.isExact = false;
  }

  /** Drops points in turn. Each entry is [point, other, weight, other, weight, …]. */
  drop(name: unknown, entries: unknown): void {
    const label = this.take(name);
    const points = this.pointsOf(label);
    const isCovered = this.coverTest(
      label,
      label.pending.map((pair) => this.cutOf(label, pair)),
    );
    label.isExact = false;
    for (const [number, ...parts] of list(entries).map(list)) {
      const target = pointAt(points, number);
      points[number as number] = undefined;
      need(isCovered(points, parts, target), `point ${number} is not covered`);
    }
    this.charge(label);
  }

  /** Closes a label whose points, in order, are each covered by a mixture of another's. */
  cover(name: unknown, byName: unknown, mixtures: unknown): void {
    const label = this.take(name, true);
    const by = this.take(byName);
    const [own, its] = [label.branch.stage, by.branch.stage];
    need(
      own.date === its.date && `${own.available}` === `${its.available}`,
      "the labels are of different stages",
    );
    need(by.pending.length === 0, "a cut is pending");
    by.isExact = false;
    by.bound = undefined;
    by.due = undefined;
    const [isCovered, points] = [this.coverTest(label, []), this.livePoints(by)];
    for (const [i, target] of this.livePoints(label).entries()) {
      need(isCovered(points, list(list(mixtures)[i]), target), `point ${i} is not covered`);
    }
  }

  /** Bounds a label, and keeps it open. */
  hold(name: unknown, reasons: unknown, rule: unknown[]): Rational {
    const label = this.take(name);
    label.bound = this.boundOf(
      label,
      label.isExact ? this.livePoints(label) : this.realPoints(label),
      reasons,
      rule,
    );
    return label.bound;
  }

  prune(name: unknown, reasons: unknown, rule: unknown[]): void {
    this.count(this.hold(name, reasons, rule));
    this.take(name, true);
  }

  /** Prunes one point, where the cost to come is concave. A label with no point left is closed. */
  pluck(name: unknown, number: unknown, reasons: unknown, rule: unknown[]): void {
    const label = this.take(name);
    const { left, available } = label.branch.stage;
    need(
      this.coarse.isSum && left.length === available.length && label.pending.length === 0,
      "the cost to come is not concave",
    );
    const isLast = this.realPoints(label).length === 1;
    this.count(this.boundOf(label, [pointAt(this.pointsOf(label), number)], reasons, rule));
    this.pointsOf(label)[number as number] = undefined;
    label.isExact = false;
    if (isLast) this.take(name, true);
  }

  /** The bound that the search has proved so far. */
  conclude(): Rational {
    let least = this.pruned;
    for (const [name, { bound }] of this.open) {
      need(bound, `label ${name} is open and has no bound`);
      least = min(least ?? bound, bound);
    }
    need(
      least && (this.coarse.isSum || compare(least, this.start) > 0),
      "the search has not got above the cost that it started at",
    );
    return least;
  }

  private boundOf(
    { branch: { stage } }: Label,
    exact: readonly Point[],
    reasons: unknown,
    rule: unknown[],
  ): Rational {
    const { facts, coarse, tick } = this;
    const { available, left } = stage;
    if (left.length === 0)
      return exact.map((point) => rational(point[0], scaleOf(point) * coarse.valueUnit)).reduce(min);
    const fineness = facts.scaled.unit / coarse.unit;
    const points = exact.map((point) =>
      point.slice(0, -1).map((value) => floorDivide(value * fineness, scaleOf(point))),
    );
    const present = { available, points };
    const ends: Times = facts.heads.map(() => undefined);
    const now = leastOver(present, (point) => point[1]);
    for (const [a, job] of available.entries())
      ends[job] = larger(
        now,
        leastOver(present, (point) => point[1] + point[2 + a]),
      );
    const later = left.filter((job) => ends[job] === undefined);
    const network = { before: coarse.instance.predecessors, order: later, release: facts.heads };
    earliestEnds(facts.scaled, network, reasons, { ends, present, tick });
    return unscaled(facts.scaled, this.boundBy({ ...present, facts, later, ends: ends as bigint[] }, rule));
  }

  private add(name: number, branch: Branch, due?: bigint): void {
    const label: Label = { branch, account: this.account.inner(), isExact: true, pending: [], due };
    this.open.set(name, label);
    this.charge(label);
  }

  private charge({ branch, account, points = [] }: Label): void {
    const { left, available } = branch.stage;
    const live = points.filter((point) => point !== undefined);
    const numbers = branch.size + live.length * (available.length + 4);
    account.hold(1000 + 16 * left.length + 8 * points.length + this.bytesFor(numbers, sizeOf(live)));
  }

  private readonly needRoom: Room = (numbers, size) => {
    needSmall(numbers <= MOST_NUMBERS, "the label has too many points to check");
    this.account.needRoom(this.bytesFor(numbers, size));
  };

  private bytesFor(numbers: number, size: bigint): number {
    return numbers * (this.numberBytes + digitBytes(size));
  }

  private count(bound: Rational): void {
    this.pruned = min(this.pruned ?? bound, bound);
  }

  private take(name: unknown, closes = false): Label {
    const label = this.open.get(nameOf(name));
    need(label, `label ${name} is not open`);
    if (closes) {
      this.open.delete(nameOf(name));
      label.account.close();
    }
    return label;
  }

  private job(value: unknown): number {
    return index(value, this.coarse.duration.length, "job");
  }

  private pointsOf(label: Label): (Point | undefined)[] {
    if (!label.points) {
      label.points = label.branch.ends();
      this.charge(label);
    }
    return label.points;
  }

  private livePoints(label: Label): Point[] {
    return this.pointsOf(label).filter((point) => point !== undefined);
  }

  /** With no negative work, every mixture of the points is a state that a schedule reaches. */
  private realPoints(label: Label): Point[] {
    const points = this.livePoints(label);
    need(
      points.every((point) => point.every((value, i) => i < 2 || value >= 0n)),
      "a point has negative work",
    );
    return points;
  }

  private coordinateOf({ branch }: Label, job: number): number {
    const place = branch.stage.available.indexOf(job);
    need(place >= 0, `job ${job} is not available`);
    return 2 + place;
  }

  private cutOf(label: Label, [a, b]: Pair): Cut {
    const [plus, minus] = [a === null ? undefined : this.coordinateOf(label, a), this.coordinateOf(label, b)];
    return (point) => (plus === undefined ? 0n : point[plus]) - point[minus];
  }

  private coverTest({ branch }: Label, guards: readonly Cut[]) {
    const weight = branch.stage.left.reduce((sum, job) => sum + this.coarse.weight[job], 0n);
    return (points: readonly (Point | undefined)[], parts: unknown[], target: Point): boolean => {
      const pairs = parts.flatMap((part, i) =>
        i % 2 ? [] : [[pointAt(points, part), integer(parts[i + 1])] as const],
      );
      return covers(mixture(pairs), target, BigInt(this.coarse.machines), weight, guards);
    };
  }
}

const nameOf = (value: unknown): number => index(value, Infinity, "label");

function pointAt(points: readonly (Point | undefined)[], number: unknown): Point {
  const point = points[index(number, points.length, "point")];
  need(point, `point ${number} has been dropped`);
  return point;
}
