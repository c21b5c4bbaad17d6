/** Convex sets of states, by their generating points. */
import { gcd, larger } from "../../exact/integers.ts";
import { need, needSmall } from "../format.ts";

/** Cost, time, and each available job's work left, all times the last entry, which is positive. */
export type Point = readonly bigint[];

/** A linear function of a state, times the point's last entry. Its half-space is where it is at most 0. */
export type Cut = (point: Point) => bigint;

export const scaleOf = (point: Point): bigint => point[point.length - 1];

const LARGEST_SCALE = 1n << (2n ** 17n);

/** Refuses unless there is room for so many more numbers, each up to `size` times an instance's own. */
export type Room = (numbers: number, size: bigint) => void;

/** About how many times an instance's own numbers those of the points are. */
export const sizeOf = (points: readonly Point[]): bigint =>
  points.reduce((size, point) => larger(size, scaleOf(point)), 1n);

/** Where a cut's boundary crosses the segment between each point strictly inside and each point outside. */
export function crossings(points: readonly Point[], cut: Cut, needRoom: Room): Point[] {
  const outside = points.filter((point) => cut(point) > 0n);
  const inside = outside.length > 0 ? points.filter((point) => cut(point) < 0n) : [];
  if (inside.length > 0) needRoom(inside.length * outside.length * points[0].length, sizeOf(points) ** 2n);
  return inside.flatMap((inner) => {
    const below = -cut(inner);
    return outside.map((outer) => {
      const above = cut(outer);
      const point = inner.map((value, i) => above * value + below * outer[i]);
      needSmall(scaleOf(point) < LARGEST_SCALE, "a point has too many digits to check");
      const common = point.reduceRight((divisor, value) => (divisor === 1n ? 1n : gcd(value, divisor)));
      return common === 1n ? point : point.map((value) => value / common);
    });
  });
}

/** The mixture of points with these weights, which count in proportion. */
export function mixture(parts: readonly (readonly [Point, bigint])[]): Point {
  need(parts.length > 0 && parts.every(([, weight]) => weight > 0n), "a mixture needs positive weights");
  if (parts.length === 1) return parts[0][0];
  const common = parts.reduce(
    (multiple, [point]) => (multiple / gcd(multiple, scaleOf(point))) * scaleOf(point),
    1n,
  );
  const factors = parts.map(([point, weight]) => (weight * common) / scaleOf(point));
  return parts[0][0].map((_, i) => parts.reduce((sum, [point], k) => sum + factors[k] * point[i], 0n));
}

/** Whether one state can do all that another can. `weight` is that of the jobs left, and 0 unless the objective is a sum. */
export function covers(
  state: Point,
  target: Point,
  machines: bigint,
  weight: bigint,
  guards: readonly Cut[],
): boolean {
  const [own, its] = [scaleOf(state), scaleOf(target)];
  const behind = (i: number): bigint => state[i] * its - target[i] * own;
  const rate = larger(weight, 1n);
  const spare = (weight > 0n ? -behind(0) : 0n) - rate * behind(1);
  let sum = 0n;
  for (let i = 2; i < state.length - 1; i++) {
    const work = rate * behind(i);
    if (work > spare) return false;
    if (work > 0n) sum += work;
  }
  return (
    behind(0) <= 0n && sum <= machines * spare && guards.every((cut) => cut(state) * its <= cut(target) * own)
  );
}
