import { type ProofStep, type ProvedBound, written } from "../../runtime/proof.ts";
import { type ScaledProblem, unscaledValue } from "../../runtime/scaled.ts";
import type { Reason } from "./heads.ts";

export const reasonEntries = (reasons: readonly Reason[], factor = 1n): unknown[] =>
  reasons.map(([job, start, time]) => [job, written(start * factor), written(time * factor)]);

/** The steps that set a certificate's scale and derive the heads and tails on it. `factor` makes the scale finer still. */
export function factSteps(
  scaled: ScaledProblem,
  heads: readonly Reason[],
  tails: readonly Reason[] = [],
  factor = 1n,
): ProofStep[] {
  return [
    ["refine", written(scaled.refinement * factor)],
    ...(heads.length > 0 ? [["heads", reasonEntries(heads, factor)]] : []),
    ...(tails.length > 0 ? [["tails", reasonEntries(tails, factor)]] : []),
  ];
}

/** What a bound rests on. It is read at once, so that a `Root` may stand for it though its heads change later. */
export interface Grounds {
  readonly scaled: ScaledProblem;
  readonly headReasons?: readonly Reason[];
  readonly tailReasons?: readonly Reason[];
}

/** A scaled bound that one rule of the checker proves. `rule` gives its name and arguments, if they are ever wanted. */
export function byRule(
  { scaled, headReasons = [], tailReasons }: Grounds,
  bound: bigint,
  rule: () => ProofStep,
): ProvedBound {
  return [
    unscaledValue(scaled, bound),
    () => [...factSteps(scaled, headReasons, tailReasons), ["bound", ...rule()]],
  ];
}
