import { solutionOf } from "../../model/solution.ts";
import { abnormalityTime } from "../../solver/machines/labels/normal-form.ts";
import { type Flaw, OptimalSchedules } from "../../solver/machines/labels/optimal-schedules.ts";
import { completionOrder } from "../../solver/machines/schedules/priorities.ts";
import { isNormalNumber } from "../../theory/normality.ts";
import type { Finding } from "./property.ts";
import { coreProperty, fineness, optimumNote, type Trial } from "./trial.ts";

/**
 * One normal optimal schedule clears an instance, however many preemptions it has. A normal schedule has at most 2n
 * blocks, so its completions and its total are multiples of 2^−2n, and any other optimum is a find. Otherwise
 * `OptimalSchedules` looks for a normal one. Its failure would answer an open question and comes with no witness, so it
 * makes a candidate.
 */
export async function noNormalFinding(trial: Trial): Promise<Finding> {
  const { problem, optimum } = trial;
  const flaw: Flaw = (schedule) => abnormalityTime(problem, schedule);
  const [schedule, score] = [trial.schedule(), fineness(optimum)];
  const note = "an optimal schedule is normal";
  if (!flaw(schedule)) return { verdict: "cleared", score, note };
  if (!isNormalNumber(optimum, 2 * problem.ids.length))
    return {
      verdict: "found",
      score: score + 1,
      note: `${optimumNote(trial)}, which no normal schedule has`,
    };

  const guide = completionOrder(problem, schedule);
  const normal = await trial.search((search) => new OptimalSchedules(search, optimum, guide).without(flaw));
  if (!normal)
    return {
      verdict: "candidate",
      score: score + 1,
      note: "the search ended with no normal optimal schedule",
    };
  if (solutionOf(problem, normal, optimum).status !== "optimal")
    throw new Error("pmtn's search for a normal schedule left the optimum");
  return { verdict: "cleared", score: score + 0.5, note };
}

export const noNormal = coreProperty("no-normal", "no optimal schedule is normal", noNormalFinding);
