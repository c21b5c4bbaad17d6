import type { Rational } from "../../../exact/rational.ts";
import type { Schedule } from "../../../model/schedule.ts";
import { unscaledValue } from "../../runtime/scaled.ts";
import type { Root } from "../bounds/root.ts";
import type { ListScheduler } from "./list-schedule.ts";
import { planOf, startingPlans } from "./priorities.ts";

/** One list schedule, in about linear time. With no shares, unit jobs with whole release dates are never preempted. */
export function firstSchedule(
  root: Root,
  scheduler: ListScheduler,
): { value: Rational; schedule: () => Schedule } {
  const first = startingPlans(root.scaled, root.heads).next().value;
  const plan = root.problem.preemptive ? first : planOf(first.priority, "none");
  const { value, runs } = scheduler.simulate(plan);
  return {
    value: unscaledValue(root.scaled, value),
    schedule: () => scheduler.layOut(runs),
  };
}
