/**
 * Cover. A state s is covered by a state r of the same stage if r can do all that s can, at no higher cost.
 *
 * That is so if r costs no more and can get at least as far as s by s's time θ later: no job is more than θ behind,
 * and all together are at most m·θ behind (McNaughton's rule then fits the work in). For a sum, r may also spend
 * what it has saved on time: putting off the rest of s's schedule by δ costs δ times the weight that is left.
 */

import { findRay } from "../../../exact/cone.ts";
import { lcm } from "../../../exact/integers.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import { guessMixture, type MixtureGuess, MOST_ROWS } from "./guess-mixture.ts";
import { COST, excess, type HalfSpace, type Point, TIME, WORK } from "./point.ts";
import type { Stage } from "./space.ts";
import type { Workspace } from "./workspace.ts";

/** Points with weights, which count in proportion. */
export type Mixture = readonly (readonly [point: Point, weight: bigint])[];

type State = Pick<Point, "exact" | "denominator">;

const LARGEST_GUESSED_DENOMINATOR = 4096;

/** Tableau entries that one exact solve may compute. Giving up only keeps a needless point. */
const MOST_EXACT_WORK = 100_000;

const scratch = { matrix: new Float64Array(0) };

export class Cover {
  private readonly search: Workspace;
  private readonly machines: number;
  private readonly weightLeft: bigint;
  /** The cost in ticks of one tick of delay, or 0 if no delay is allowed. */
  private readonly delayCost: number;
  /** Brings differences of ticks to about 1. */
  private readonly scale: number;
  private readonly guards: readonly HalfSpace[];

  /** A mixture must also lie at least as far inside each guard as the point that it covers. */
  constructor(search: Workspace, stage: Stage, guards: readonly HalfSpace[] = []) {
    const { space } = search;
    this.search = search;
    this.machines = space.scaled.machines;
    this.weightLeft = stage.weightLeft;
    this.delayCost = space.grid.weight(stage.weightLeft);
    this.scale = 1 / Math.max(1, space.grid.time(space.longest));
    this.guards = guards;
  }

  /** A mixture of the points that is confirmed to cover the target, if one is found. */
  find(points: readonly Point[], target: Point): Mixture | undefined {
    if (points.length === 0) return undefined;
    this.search.effort += 2 + points.length / 8;
    for (const point of points) {
      if (this.seemsToCover(point.ticks, target.ticks) && this.covers(point, target)) return [[point, 1n]];
    }
    if (points.length === 1 || this.standsOut(points, target.ticks)) return undefined;

    // A job that no point has more of than the target cannot be behind.
    const coordinates = [COST, TIME];
    for (let i = WORK; i < target.ticks.length; i++) {
      if (points.some((point) => point.ticks[i] > target.ticks[i])) coordinates.push(i);
    }
    if (coordinates.length + this.guards.length > MOST_ROWS) return undefined;
    this.search.effort += 30 + (points.length * (coordinates.length + this.guards.length)) / 8;
    const guess = this.guess(points, target, coordinates);
    if (!guess) return undefined;
    const rounded = roundedMixture(points, guess);
    if (rounded && this.covers(mix(rounded), target)) return rounded;
    const support = [...guess.keys()].map((column) => points[column]);
    const solved = this.solve(support, target) ?? this.solve(points, target);
    return solved && this.covers(mix(solved), target) ? solved : undefined;
  }

  /** For each target a mixture of the points that covers it, or nothing if there is one that it cannot cover. */
  *findAll(points: readonly Point[], targets: readonly Point[]): Task<Mixture[] | undefined> {
    if (targets.some(({ ticks }) => this.standsOut(points, ticks))) return undefined;
    const mixtures: Mixture[] = [];
    // The last points are the newest crossings, and the likeliest to stick out.
    for (const target of targets.toReversed()) {
      const mixture = this.find(points, target);
      if (!mixture) return undefined;
      mixtures.push(mixture);
      if (sliceIsOver()) yield;
    }
    return mixtures.reverse();
  }

  /** The exact test, and the only one that lets a point be dropped. */
  private covers(state: State, target: State): boolean {
    const behind = (i: number): bigint =>
      state.exact[i] * target.denominator - target.exact[i] * state.denominator;
    const saved = -behind(COST);
    if (saved < 0n) return false;
    // All times below are multiplied by `rate`, so that the delay saved / rate is whole.
    const rate = this.weightLeft > 0n ? this.weightLeft : 1n;
    const spare = (this.weightLeft > 0n ? saved : 0n) - rate * behind(TIME);
    if (spare < 0n) return false;
    let total = 0n;
    for (let i = WORK; i < target.exact.length; i++) {
      const work = behind(i);
      if (work <= 0n) continue;
      if (rate * work > spare) return false;
      total += work;
    }
    return (
      rate * total <= BigInt(this.machines) * spare &&
      this.guards.every(
        (guard) => excess(guard, state) * target.denominator <= excess(guard, target) * state.denominator,
      )
    );
  }

  private seemsToCover(ticks: readonly number[], target: readonly number[]): boolean {
    const saved = target[COST] - ticks[COST];
    if (saved < 0) return false;
    const spare = target[TIME] - ticks[TIME] + (this.delayCost > 0 ? saved / this.delayCost : 0) + 2;
    let total = 0;
    for (let i = WORK; i < target.length; i++) {
      const work = ticks[i] - target[i];
      if (work > spare) return false;
      if (work > 0) total += work;
    }
    return total <= this.machines * spare;
  }

  /** Whether the target beats every point in cost, in all work, or in some job's earliest end. Then no mixture covers it. */
  private standsOut(points: readonly Point[], target: readonly number[]): boolean {
    const rate = this.delayCost > 0 ? 1 / this.delayCost : 0;
    const lead = (ticks: readonly number[]): number =>
      ticks[TIME] - target[TIME] + (ticks[COST] - target[COST]) * rate;
    if (points.every(({ ticks }) => ticks[COST] > target[COST])) return true;
    if (points.every(({ ticks }) => lead(ticks) > 2)) return true;
    for (let i = WORK; i < target.length; i++) {
      if (points.every(({ ticks }) => lead(ticks) + ticks[i] - target[i] > 3)) return true;
    }
    return points.every(({ ticks }) => {
      let load = this.machines * lead(ticks);
      for (let i = WORK; i < target.length; i++) load += ticks[i] - target[i];
      return load > target.length + this.machines;
    });
  }

  private guess(
    points: readonly Point[],
    target: Point,
    coordinates: readonly number[],
  ): MixtureGuess | undefined {
    const rows = coordinates.length + this.guards.length;
    if (scratch.matrix.length < rows * points.length)
      scratch.matrix = new Float64Array(2 * rows * points.length);
    const { matrix } = scratch;
    const { machines, delayCost, scale } = this;
    const costScale = scale / (delayCost || 1);
    const goal = target.ticks;
    let at = 0;
    for (const { ticks } of points) {
      matrix[at++] = (ticks[COST] - goal[COST]) * costScale;
      for (let row = TIME; row < coordinates.length; row++) {
        matrix[at++] = (ticks[coordinates[row]] - goal[coordinates[row]]) * scale;
      }
      for (const { plus, minus } of this.guards) {
        let total = 0;
        for (const i of plus) total += ticks[i] - goal[i];
        for (const i of minus) total -= ticks[i] - goal[i];
        matrix[at++] = total * scale;
      }
    }
    return guessMixture({
      matrix,
      rows,
      columns: points.length,
      workEnd: coordinates.length,
      machines,
      mayDelay: delayCost > 0,
    });
  }

  /**
   * A covering mixture by the simplex method in exact arithmetic, for when the guess does not round to one. Beside the points'
   * weights, it has a variable for how far each job is behind.
   */
  private solve(points: readonly Point[], target: Point): Mixture | undefined {
    const behind = (measure: (state: State) => bigint): bigint[] =>
      points.map((point) => measure(point) * target.denominator - measure(target) * point.denominator);
    const [cost, time, ...work] = target.exact.map((_, i) => behind(({ exact }) => exact[i]));
    const rate = this.weightLeft > 0n ? this.weightLeft : 1n;
    const late = time.map((value, i) => rate * value + (this.weightLeft > 0n ? cost[i] : 0n));
    const lagging = work.filter((row) => row.some((value) => value > 0n));
    const lags = (entry: (job: number) => bigint): bigint[] => lagging.map((_, job) => entry(job));
    const rows = [
      ...[cost, ...this.guards.map((guard) => behind((state) => excess(guard, state)))].map((row) =>
        row.concat(lags(() => 0n)),
      ),
      late.map((value) => BigInt(this.machines) * value).concat(lags(() => 1n)),
      ...lagging.flatMap((row, job) => [
        row.map((value) => rate * value).concat(lags((other) => (other === job ? -1n : 0n))),
        late.concat(lags((other) => (other === job ? 1n : 0n))),
      ]),
    ];
    const ray = findRay(rows, points.length, MOST_EXACT_WORK);
    return (
      ray && points.flatMap((point, i): Mixture => (ray[i] > 0n ? [[point, ray[i] * point.denominator]] : []))
    );
  }
}

function mix(mixture: Mixture): State {
  const common = mixture.reduce((multiple, [point]) => lcm(multiple, point.denominator), 1n);
  const exact = mixture[0][0].exact.map(() => 0n);
  let denominator = 0n;
  for (const [point, weight] of mixture) {
    const factor = weight * (common / point.denominator);
    for (let i = 0; i < exact.length; i++) exact[i] += factor * point.exact[i];
    denominator += weight * common;
  }
  return { exact, denominator };
}

/** The guessed weights as small fractions, which they nearly always are. */
function roundedMixture(points: readonly Point[], guess: MixtureGuess): Mixture | undefined {
  let denominator = 1;
  for (const weight of guess.values()) {
    denominator *= smallDenominator(weight * denominator);
    if (denominator > LARGEST_GUESSED_DENOMINATOR) return undefined;
  }
  const mixture: [Point, bigint][] = [];
  for (const [column, weight] of guess) {
    if (weight * denominator >= 0.5) mixture.push([points[column], BigInt(Math.round(weight * denominator))]);
  }
  return mixture.length > 0 ? mixture : undefined;
}

/** The denominator of the first convergent of x's continued fraction that is as good as equal to x. */
function smallDenominator(x: number): number {
  let [before, denominator, rest] = [0, 1, x];
  while (
    Math.abs(x * denominator - Math.round(x * denominator)) > 1e-5 &&
    denominator <= LARGEST_GUESSED_DENOMINATOR
  ) {
    rest = 1 / (rest - Math.floor(rest));
    [before, denominator] = [denominator, Math.floor(rest) * denominator + before];
  }
  return Number.isFinite(x) ? denominator : Infinity;
}
