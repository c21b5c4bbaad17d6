import { formatRational, isPositive, toNumber } from "../../exact/rational.ts";
import { Root } from "../../solver/machines/bounds/root.ts";
import { firstBound } from "../../solver/machines/bounds/root-bound.ts";
import { coreProperty } from "./trial.ts";

/** The bound is the first that the solver takes. It depends on no time limit, so the gap is one exact number. */
export const rootGap = coreProperty("root-gap", "the root bound is below the optimum", (trial) => {
  const gap = trial.optimum.sub(firstBound(new Root(trial.problem)));
  return {
    verdict: isPositive(gap) ? "found" : "cleared",
    score: toNumber(gap),
    note: `the root bound is ${formatRational(gap)} below the optimum`,
  };
});
