import { sliceIsOver, type Task } from "../../runtime/task.ts";
import { Cover } from "./cover.ts";
import { COST, crossings, excess, type HalfSpace, type Point, pointOf } from "./point.ts";
import type { PointsProof } from "./proof.ts";
import type { Stage } from "./space.ts";
import { limitsAfter, type Step } from "./steps.ts";
import { Thinner } from "./thinner.ts";
import type { Workspace } from "./workspace.ts";

/** Sets no larger than this are cheaper to cut as they are than to thin first. */
const SMALL_SET = 6;

/**
 * Turns the ends of a step into a label's points, and drops those that others cover. All along, the true end of the step is
 * covered by a mixture of the points that lies inside every cut still to come.
 */
export function* settle(
  search: Workspace,
  parent: Stage,
  step: Step,
  ends: Point[],
  proof?: PointsProof,
): Task<Point[]> {
  const { space, rules } = search;
  const { grid } = space;
  let points = ends;
  const isCutBy = (half: HalfSpace): boolean => points.some((point) => excess(half, point) > 0n);
  function* stillCutting(cuts: HalfSpace[]): Task<HalfSpace[]> {
    const cutting: HalfSpace[] = [];
    for (const [i, cut] of cuts.entries()) {
      if (isCutBy(cut)) cutting.push(cut);
      if (i % 64 === 63 && sliceIsOver()) yield;
    }
    return cutting;
  }
  const thinner = (guards: HalfSpace[]): Thinner =>
    new Thinner(new Cover(search, step.stage, guards), rules, proof);

  const { level, floors } = limitsAfter(space, parent, step, rules);
  let cuts = yield* stillCutting(level);
  if (ends.length === 1 && cuts.length === 0 && !floors.some(isCutBy)) return ends;
  const emptying = cuts
    .concat(floors)
    .find((cut) => !cut.minus.includes(COST) && points.every((point) => excess(cut, point) > 0n));
  if (emptying) {
    proof?.plan([emptying]);
    proof?.cut([]);
    return [];
  }
  if (cuts.length > 0) proof?.plan(cuts);
  const isPlanned = cuts.length > 0;
  if (cuts.length === 0 || points.length > SMALL_SET) points = yield* thinner(cuts).thinMany(points);
  // A covering mixture must lie as far inside the remaining cuts as the point that it replaces.
  for (cuts = yield* stillCutting(cuts); cuts.length > 0; cuts = yield* stillCutting(cuts)) {
    proof?.plan(cuts);
    const cut = cuts.shift() as HalfSpace;
    const inside = points.filter((point) => excess(cut, point) <= 0n);
    proof?.cut(inside);
    points = yield* thinner(cuts).thin(inside, crossings(grid, points, cut));
  }
  if (isPlanned && points.length > 0) proof?.plan([]);

  // Raising a coordinate to a floor is linear on each side of the floor, and keeps a cover of any state that respects it.
  const plain = thinner([]);
  let [isThin, thinSize] = [true, points.length];
  for (const floor of floors) {
    if (!isCutBy(floor)) continue;
    const [coordinate] = floor.minus;
    const raised = points.map((point) => {
      const short = excess(floor, point);
      if (short <= 0n) return point;
      return pointOf(
        grid,
        point.exact.with(coordinate, point.exact[coordinate] + short),
        point.denominator,
        point.origin,
      );
    });
    proof?.floor(floor, raised);
    points = yield* plain.grow(raised, crossings(grid, points, floor));
    isThin = points.length > 1.3 * thinSize;
    if (isThin) points = yield* plain.thin(points);
    if (isThin) thinSize = points.length;
  }
  return isThin ? points : yield* plain.thin(points);
}
