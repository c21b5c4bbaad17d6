/** Lists to start from, for Σ w_j C_j. */
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import type { Plan } from "./list-schedule.ts";
import { placesBy, planOf } from "./priorities.ts";
import { Rollout } from "./rollout.ts";
import type { RoughProblem } from "./rough.ts";
import { singleMachineOrder } from "./sequence.ts";

/**
 * A critical-path list in which two jobs share a machine if they are about as urgent as each other, and no third one is.
 * That keeps the longest paths moving and saves the other jobs for times when a machine would idle.
 */
export function* levelledPlan(
  rough: RoughProblem,
  byRelease: readonly number[],
  criticalPath: Plan,
): Task<Plan> {
  const { duration, problem } = rough;
  const level = duration.slice();
  for (const job of problem.order.toReversed()) {
    for (const next of problem.successors[job])
      level[job] = Math.max(level[job], duration[job] + level[next]);
  }
  const rollout = new Rollout(rough, byRelease);
  rollout.priority.set(criticalPath.priority);
  rollout.chooseRule = (sharer, partner, next) =>
    level[sharer] - level[partner] < duration[sharer] &&
    (next < 0 || level[partner] - level[next] > duration[partner])
      ? "equal"
      : "none";
  for (rollout.restart(); !rollout.isOver; rollout.step()) if (sliceIsOver()) yield;
  return { priority: criticalPath.priority, rules: rollout.rules };
}

/** Plans that follow a good order on one machine, and give more or less way to long chains. They are built on demand. */
export function* sequencedPlans(rough: RoughProblem, heads: readonly bigint[]): Task<(() => Plan)[]> {
  const { duration, machines, problem } = rough;
  const jobs = duration.length;
  const start = heads.map(rough.timeOf);
  const topological = new Float64Array(jobs);
  problem.order.forEach((job, place) => {
    topological[job] = place;
  });
  const byHead = placesBy(jobs, (a, b) => start[a] - start[b] || topological[a] - topological[b]);
  // When each job would end if one machine, as fast as all together, took them in that order.
  const target = new Float64Array(jobs);
  let time = 0;
  for (const job of yield* singleMachineOrder(rough, byHead)) {
    time += duration[job] / machines;
    target[job] = time;
  }

  const plan = (stretch: number, realism: number) => (): Plan => {
    const due = target.map((end, job) => end + realism * Math.max(0, start[job] + duration[job] - end));
    for (const job of problem.order.toReversed()) {
      for (const next of problem.successors[job]) {
        due[job] = Math.min(due[job], due[next] - stretch * duration[next]);
      }
    }
    return planOf(
      placesBy(jobs, (a, b) => due[a] - due[b] || target[a] - target[b]),
      "none",
    );
  };
  return [0, 0.5, 1, 2].flatMap((stretch) => [plan(stretch, 0), plan(stretch, 1)]);
}
