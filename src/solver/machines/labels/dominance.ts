/**
 * Dominance among available jobs, and what follows from it. docs/how-it-works/search.md has the proofs in full.
 *
 * Job i *dominates* j in a label if, at every point, it has no more work left than j; it weighs no less, is due
 * no later, and precedes all that j precedes; and it comes first in number if the same holds the other way round.
 * If j completed before i, the two could trade the times at which only one of them runs, at no loss. So some optimal
 * continuation completes each job no later than those that it dominates.
 *
 * In that continuation, suppose that j gets work in this step while its dominator i does not run throughout. If i later
 * ran without j, they could trade those two moments and delay no one. So we may take it that i then runs only beside j.
 */
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import { type HalfSpace, type Label, type Point, WORK } from "./point.ts";
import type { Space } from "./space.ts";

/** For each available job, its dominators. Both are given by their place in the list of available jobs. */
export type Dominators = readonly (readonly number[])[];

export function* dominatorsOf(space: Space, { stage, points }: Label): Task<Dominators> {
  const { weight, due } = space.scaled;
  const { available } = stage;
  const noWorse = (a: number, b: number): boolean => {
    const [i, j] = [available[a], available[b]];
    const [first, second] = [due[i], due[j]];
    return (
      weight[i] >= weight[j] &&
      (second === undefined || (first !== undefined && first <= second)) &&
      space.descendants.reachesAllOf(i, j) &&
      points.every(({ exact }) => exact[WORK + a] <= exact[WORK + b])
    );
  };
  const dominators: number[][] = [];
  for (let b = 0; b < available.length; b++) {
    const list: number[] = [];
    for (let a = 0; a < available.length; a++)
      if (a !== b && noWorse(a, b) && (a < b || !noWorse(b, a))) list.push(a);
    dominators.push(list);
    if (available.length > 64 && sliceIsOver()) yield;
  }
  return dominators;
}

/**
 * Whether a job gets no work in a step of length Δ from this point. If j gets any, then its dominators that pause in the
 * step have at most (m − 1) times its work left afterwards, as they run only beside it. At most m − 2 dominators besides the
 * leader do not pause, and none of them has more work than j. So the dominators besides the leader start the step with
 * less than (m − 1)(x_j + Δ) + (m − 2)·max(0, x_j − Δ). The test is convex, so it carries over from points to mixtures.
 */
export function isStarved(
  point: Point,
  length: bigint,
  job: number,
  rivals: readonly number[],
  machines: number,
): boolean {
  let ahead = 0n;
  for (const rival of rivals) ahead += point.exact[WORK + rival];
  const left = point.exact[WORK + job];
  const spanning = machines > 2 && left > length ? BigInt(machines - 2) * (left - length) : 0n;
  return ahead >= BigInt(machines - 1) * (left + length) + spanning;
}

/**
 * After the step a dominator still has no more work left than its job: either the job got no more work than the dominator did,
 * or the dominator now runs only beside it. Takes their coordinates after the step.
 */
export const levelCut = (dominator: number, job: number): HalfSpace => ({
  plus: [dominator],
  minus: [job],
  limit: 0n,
});
