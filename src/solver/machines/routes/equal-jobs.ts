/** What the routes for total completion time share. Most take jobs of one duration and one weight. */

import { compareIntegers } from "../../../exact/integers.ts";
import { areEqual, compare } from "../../../exact/rational.ts";
import type { Problem } from "../../../model/problem.ts";
import type { Incumbent } from "../../runtime/incumbent.ts";
import type { ProofStep } from "../../runtime/proof.ts";
import { type ScaledProblem, type ScaledRun, scaledValue, unscaledValue } from "../../runtime/scaled.ts";
import { laidOut } from "../../runtime/unscaled-runs.ts";
import { byRule, type Grounds } from "../bounds/facts.ts";

export const hasAlikeJobs = ({ duration, weight }: Problem): boolean =>
  areEqual(duration) && areEqual(weight);

/** The jobs by head, which is a topological order. */
export const byHead = ({ order }: Problem, heads: readonly bigint[]): number[] =>
  order.toSorted((a, b) => compareIntegers(heads[a], heads[b]));

/** Gives the incumbent a schedule that is better, or as good and in fewer pieces. */
export function offerScaledRuns(
  scaled: ScaledProblem,
  runs: readonly ScaledRun[],
  incumbent: Incumbent,
): void {
  const completion = scaled.duration.map(() => 0n);
  for (const { job, end } of runs) if (end > completion[job]) completion[job] = end;
  const value = unscaledValue(scaled, scaledValue(scaled, completion));
  if (compare(value, incumbent.value) === 0 && incumbent.schedule.length <= runs.length) return;
  incumbent.adopt(value, () => laidOut(scaled, runs));
}

/** Gives the incumbent a bound on the scaled sum of the completion times. */
export function raiseTotal(
  grounds: Grounds,
  total: bigint,
  rule: () => ProofStep,
  incumbent: Incumbent,
): void {
  incumbent.raise(...byRule(grounds, grounds.scaled.weight[0] * total, rule));
}
