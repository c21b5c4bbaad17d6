import { interruptionsOf, piecesByJob } from "../../model/schedule.ts";
import { hasOptimumWithRuns } from "./patterns.ts";
import { gainOf } from "./preemption-gain.ts";
import type { Property } from "./property.ts";
import { coreProperty, fineness } from "./trial.ts";

/**
 * Every optimal schedule preempts some job at least k times. One that does not clears the instance. Otherwise k = 1 is decided
 * by solving without preemption, and a larger k by a search of all schedules that run each job at most k times.
 */
export function forcedPreemptions(k: number): Property {
  const often = k === 1 ? "" : ` at least ${k} times`;
  const summary = `every optimal schedule preempts some job${often}`;
  return coreProperty("forced-preemptions", summary, async (trial) => {
    const most = piecesByJob(trial.problem, trial.schedule()).reduce(
      (count, pieces) => Math.max(count, interruptionsOf(pieces).preemptions),
      0,
    );
    // Forced preemptions come with fine steps, so those break ties, by less than 1.
    const tieBreak = 1 - 1 / (1 + fineness(trial.optimum));
    if (most >= k && !(k === 1 ? (await gainOf(trial)).equals(0) : await hasOptimumWithRuns(trial, k)))
      return { verdict: "found", score: k + tieBreak, note: summary };
    const enough = Math.min(most, k - 1);
    return {
      verdict: "cleared",
      score: enough + tieBreak,
      note: `in some optimal schedule, no job has more preemptions than ${enough}`,
    };
  });
}
