import { larger, smaller } from "../../exact/integers.ts";
import { type Point, TIME } from "../../solver/machines/labels/point.ts";
import type { Space, Stage } from "../../solver/machines/labels/space.ts";
import { isNormalNumber } from "../../theory/normality.ts";
import {
  type Coordinates,
  hasOptimalWalk,
  placeOf,
  type States,
  type Walk,
  WalkStep,
} from "./optimal-walk.ts";
import { gainOf } from "./preemption-gain.ts";
import type { Property } from "./property.ts";
import { coreProperty, fineness, optimumNote, type Trial } from "./trial.ts";

/**
 * No optimal schedule starts, stops and completes all jobs at multiples of 2^−(k−1). The total is a sum of completion times,
 * so an optimum off that grid is a find. One optimal schedule on it clears the instance. Otherwise the grid is searched.
 */
export function fineStep(k: number): Property {
  const level = k - 1;
  const grid = `the grid of ${level === 0 ? "whole times" : `2^-${level}`}`;
  return coreProperty("fine-step", `no optimal schedule is on ${grid}`, async (trial) => {
    const score = fineness(trial.optimum);
    if (!isNormalNumber(trial.optimum, level))
      return {
        verdict: "found",
        score: Math.max(score, k),
        note: `${optimumNote(trial)}, which is off ${grid}`,
      };
    const isOnGrid = trial
      .schedule()
      .every(({ start, end }) => isNormalNumber(start, level) && isNormalNumber(end, level));
    if (isOnGrid || (level === 0 ? (await gainOf(trial)).equals(0) : await hasOptimumOnGrid(trial, level)))
      return { verdict: "cleared", score, note: `an optimal schedule is on ${grid}` };
    return { verdict: "found", score: k, note: `a complete search of ${grid} does not reach the optimum` };
  });
}

/** One state, or all those that come of a range of ways to share a machine. */
interface Node extends States {
  halves?(): Node[];
}

/**
 * A schedule on the grid gives each job a multiple of 2^−level in each step. Conversely, such amounts can be laid out on the
 * grid, one after the other. So it is enough to try them all, and halving skips the ranges that cannot reach the optimum.
 */
export function hasOptimumOnGrid(trial: Trial, level: number): Promise<boolean> {
  const denominator = 1n << BigInt(level);
  return hasOptimalWalk(
    trial,
    (space): Walk<Node> => ({
      start: (states) => states,
      next({ stage, points: [point], halves }) {
        if (halves) return halves();
        const exact = point.exact.map((x) => (x * denominator) / point.denominator);
        return stepsOnGrid(space, stage, { exact, denominator });
      },
    }),
  );
}

function* stepsOnGrid(space: Space, stage: Stage, from: Coordinates): Generator<Node> {
  const date = space.dates.at(stage.epoch + 1);
  const leftOf = (job: number): bigint => from.exact[placeOf(stage, job)];
  if (stage.available.length === 0) {
    const wait = new WalkStep(space, stage);
    yield { stage: wait.stage, points: [wait.end(from)] };
  }
  for (const leader of stage.available) {
    const completes = date === undefined || from.exact[TIME] + leftOf(leader) <= date * from.denominator;
    const step = new WalkStep(space, stage, completes ? leader : undefined);
    const length = step.lengthFrom(from);
    const endWith = (...work: [number, bigint][]): Point =>
      step.end(from, new Map([[leader, length], ...work]));
    const others = length > 0n ? stage.available.filter((job) => job !== leader) : [];
    if (others.length === 0) yield { stage: step.stage, points: [endWith()] };
    for (const job of others)
      if (leftOf(job) >= length) yield { stage: step.stage, points: [endWith([job, length])] };
    for (const [i, first] of others.entries()) {
      for (const second of others.slice(i + 1)) {
        const least = larger(1n, length - leftOf(second));
        const most = smaller(length - 1n, leftOf(first));
        const endAt = (amount: bigint): Point => endWith([first, amount], [second, length - amount]);
        if (least <= most) yield range(step.stage, endAt, least, most);
      }
    }
  }
}

function range(stage: Stage, endAt: (amount: bigint) => Point, least: bigint, most: bigint): Node {
  if (least === most) return { stage, points: [endAt(least)] };
  const middle = (least + most) / 2n;
  return {
    stage,
    points: [endAt(least), endAt(most)],
    halves: () => [range(stage, endAt, least, middle), range(stage, endAt, middle + 1n, most)],
  };
}
