import { formatRational } from "../../exact/rational.ts";
import { assertFeasible } from "../../model/feasibility.ts";
import type { Instance } from "../../model/instance.ts";
import { type Schedule, scheduleValue, tidySchedule } from "../../model/schedule.ts";
import { type ScheduleData, solutionPieces } from "../../model/solution.ts";
import { problemOf } from "../../model/validate.ts";

/** A constructed schedule as plain data, once it has passed the feasibility check. */
export function checkedSchedule(instance: Instance, schedule: Schedule): ScheduleData {
  const problem = problemOf(instance);
  const tidy = tidySchedule(problem, schedule);
  assertFeasible(problem, tidy);
  return { value: formatRational(scheduleValue(problem, tidy)), pieces: solutionPieces(problem, tidy) };
}
