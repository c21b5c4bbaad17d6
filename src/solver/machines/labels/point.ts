import { gcd } from "../../../exact/integers.ts";
import type { ProofStep } from "../../runtime/proof.ts";
import type { Grid } from "./grid.ts";
import type { Stage } from "./space.ts";

/** A point's coordinates: cost so far, time, then the work left of each available job. */
export const COST = 0;
export const TIME = 1;
export const WORK = 2;

/** How a point was reached: by one step from a point of the parent label, or as a mixture of two such ways. */
export type Origin =
  | { readonly from: Point }
  | { readonly mixed: readonly [Origin, Origin]; readonly parts: readonly [bigint, bigint] };

/** The continuous part of a state. Every point of a label, and every mixture of them, is a real partial schedule. */
export interface Point {
  /** Scaled coordinates times `denominator`, in lowest terms. */
  readonly exact: readonly bigint[];
  readonly denominator: bigint;
  /** The coordinates rounded down onto the grid. */
  readonly ticks: readonly number[];
  readonly origin?: Origin;
}

/** A convex set of states of one stage, stored as the points that generate it. */
export interface Label {
  /** Its number in the pass's proof, unless it follows from something that the pass left out. */
  readonly name?: number;
  readonly stage: Stage;
  readonly points: readonly Point[];
  readonly parent?: Label;
  /** In ticks. No schedule through this label costs less. */
  readonly bound: number;
  /** The witness of the bound, if a proof is being written. */
  readonly reason?: ProofStep;
  /** How far the steps so far have strayed from the order of the best known schedule. */
  readonly detours: number;
}

/** Takes over `exact`. */
export function pointOf(grid: Grid, exact: bigint[], denominator: bigint, origin?: Origin): Point {
  let common = denominator;
  for (let i = exact.length - 1; i >= 0 && common !== 1n; i--) common = gcd(exact[i], common);
  if (common !== 1n) for (let i = 0; i < exact.length; i++) exact[i] /= common;
  const lowest = denominator / common;
  const ticks = [grid.cost(exact[COST], lowest)];
  for (let i = TIME; i < exact.length; i++) ticks.push(grid.time(exact[i], lowest));
  return { exact, denominator: lowest, ticks, origin };
}

/** The states in which the `plus` coordinates less the `minus` ones come to at most `limit`. */
export interface HalfSpace {
  readonly plus: readonly number[];
  readonly minus: readonly number[];
  readonly limit: bigint;
}

/** Positive outside the half-space, and 0 on its boundary. It is scaled by the point's denominator. */
export function excess(half: HalfSpace, point: Pick<Point, "exact" | "denominator">): bigint {
  let total = half.limit === 0n ? 0n : -half.limit * point.denominator;
  for (const i of half.plus) total += point.exact[i];
  for (const i of half.minus) total -= point.exact[i];
  return total;
}

/**
 * Where the boundary of a half-space crosses the segment between each pair of points on opposite sides.
 * With the points inside, these generate the part of the convex set that is inside.
 */
export function* crossings(grid: Grid, points: readonly Point[], half: HalfSpace): Generator<Point> {
  const excesses = points.map((point) => excess(half, point));
  for (let i = 0; i < points.length; i++) {
    if (excesses[i] >= 0n) continue;
    for (let k = 0; k < points.length; k++) {
      if (excesses[k] <= 0n) continue;
      const [inside, outside] = [points[i], points[k]];
      const common = gcd(excesses[i], excesses[k]);
      const [a, b] = [excesses[k] / common, -excesses[i] / common];
      const parts = [a * inside.denominator, b * outside.denominator] as const;
      const exact = inside.exact.map((value, c) => a * value + b * outside.exact[c]);
      const mixed = [inside.origin as Origin, outside.origin as Origin] as const;
      yield pointOf(grid, exact, parts[0] + parts[1], { mixed, parts });
    }
  }
}
