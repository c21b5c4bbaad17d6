import { formatRational, isPositive, type Rational, toNumber, ZERO } from "../../exact/rational.ts";
import { coreProperty, type Trial } from "./trial.ts";

/** The optimum without preemption, less the optimum. An optimal schedule with no preemption shows at once that it is 0. */
export async function gainOf(trial: Trial): Promise<Rational> {
  if (trial.solution.preemptions === 0) return ZERO;
  return (await trial.optimumOf(trial.instance, { preemption: false })).sub(trial.optimum);
}

export const preemptionGain = coreProperty(
  "preemption-gain",
  "preemption lowers the optimum",
  async (trial) => {
    const gain = await gainOf(trial);
    return {
      verdict: isPositive(gain) ? "found" : "cleared",
      score: toNumber(gain),
      note: `preemption gains ${formatRational(gain)}`,
    };
  },
);
