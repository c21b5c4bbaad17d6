import { sliceIsOver, type Task } from "../../runtime/task.ts";
import type { Cover } from "./cover.ts";
import { COST, type Point } from "./point.ts";
import type { PointsProof } from "./proof.ts";
import type { Rules } from "./rules.ts";

const MANY = 100;

/** Drops the points of one label that the rest of it covers. */
export class Thinner {
  private readonly cover: Cover;
  private readonly rules: Rules;
  private readonly proof?: PointsProof;

  constructor(cover: Cover, rules: Rules, proof?: PointsProof) {
    this.proof = proof;
    this.cover = cover;
    this.rules = rules;
  }

  /** The points, and those newcomers that the ones before them do not cover. */
  *grow(points: readonly Point[], newcomers: Iterable<Point>): Task<Point[]> {
    const kept = points.slice();
    for (const point of newcomers) {
      this.proof?.meet(point);
      if (!this.isNeedless(kept, point)) kept.push(point);
      if (sliceIsOver()) yield;
    }
    return kept;
  }

  /** Keeps what is needed of the points and the newcomers. Of two that cover each other, the earlier stays. */
  *thin(points: readonly Point[], newcomers: Iterable<Point> = []): Task<Point[]> {
    const kept = yield* this.grow(points, newcomers);
    for (let i = kept.length - 1; i >= 0 && kept.length > 1; i--) {
      const [point] = kept.splice(i, 1);
      if (!this.isNeedless(kept, point)) kept.splice(i, 0, point);
      if (sliceIsOver()) yield;
    }
    return kept;
  }

  /** The same for many points, which is quicker if each is first tried against the few that have been kept. */
  *thinMany(points: readonly Point[]): Task<Point[]> {
    if (points.length < MANY) return yield* this.thin(points);
    const kept = new Set(
      yield* this.thin(
        [],
        points.toSorted((a, b) => a.ticks[COST] - b.ticks[COST]),
      ),
    );
    return points.filter((point) => kept.has(point));
  }

  private isNeedless(others: readonly Point[], point: Point): boolean {
    if (this.rules.coverPoints) {
      const mixture = this.cover.find(others, point);
      if (mixture) this.proof?.drop(point, mixture);
      return mixture !== undefined;
    }
    return others.some(
      ({ exact, denominator }) =>
        denominator === point.denominator && exact.every((x, i) => x === point.exact[i]),
    );
  }
}
