import { isNormalNumber } from "../../theory/normality.ts";
import type { Finding } from "./property.ts";
import { coreProperty, fineness, optimumNote, type Trial } from "./trial.ts";

/** The optimum is one exact number, so a proved solve decides this either way. */
export const nonDyadicFinding = (trial: Trial): Finding => ({
  verdict: isNormalNumber(trial.optimum, Infinity) ? "cleared" : "found",
  score: fineness(trial.optimum),
  note: optimumNote(trial),
});

export const nonDyadic = coreProperty(
  "non-dyadic",
  "the optimum's denominator is not a power of two",
  nonDyadicFinding,
);
