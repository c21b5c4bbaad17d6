import { isPositive, isZero, ONE, type Rational, rational, sum, ZERO } from "../../../exact/rational.ts";
import type { Slice } from "../../../model/layout.ts";
import { type Label, type Origin, type Point, TIME, WORK } from "./point.ts";
import type { Space, Stage } from "./space.ts";

/** One state, with its scaled coordinates as fractions. */
export interface State {
  readonly stage: Stage;
  readonly coordinates: readonly Rational[];
}

type Weights = Map<Point, Rational>;

/** The states from a pass's root to a point. A mixture of a label's points comes from a mixture of its parent's. */
export function pathTo(last: Label, point: Point): State[] {
  const path: State[] = [];
  let weights: Weights = new Map([[point, ONE]]);
  for (let label: Label | undefined = last; label; label = label.parent) {
    const mixture = [...weights];
    const coordinates = mixture[0][0].exact.map((_, i) =>
      sum(
        mixture.map(([{ exact, denominator }, weight]) =>
          rational(exact[i] * weight.n, denominator * weight.d),
        ),
      ),
    );
    path.push({ stage: label.stage, coordinates });
    weights = new Map();
    if (label.parent) for (const [{ origin }, weight] of mixture) spread(origin as Origin, weight, weights);
  }
  return path.reverse();
}

function spread(origin: Origin, weight: Rational, onto: Weights): void {
  if ("from" in origin) onto.set(origin.from, weight.add(onto.get(origin.from) ?? ZERO));
  else {
    const { mixed, parts } = origin;
    for (const i of [0, 1]) spread(mixed[i], weight.mul(rational(parts[i], parts[0] + parts[1])), onto);
  }
}

/** The step between two states as a slice of a schedule. */
export function sliceBetween(space: Space, before: State, after: State): Slice {
  const { unit, problem } = space.scaled;
  const left = new Map(after.stage.available.map((job, place) => [job, after.coordinates[WORK + place]]));
  const work = new Map<number, Rational>();
  before.stage.available.forEach((job, place) => {
    const amount = before.coordinates[WORK + place].sub(left.get(job) ?? ZERO);
    if (isPositive(amount) || (!left.has(job) && isZero(problem.duration[job])))
      work.set(job, amount.div(unit));
  });
  return { start: before.coordinates[TIME].div(unit), end: after.coordinates[TIME].div(unit), work };
}

export const slicesAlong = (space: Space, path: readonly State[]): Slice[] =>
  path.slice(1).map((state, i) => sliceBetween(space, path[i], state));
