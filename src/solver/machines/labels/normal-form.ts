import { max, type Rational } from "../../../exact/rational.ts";
import type { Problem } from "../../../model/problem.ts";
import { completionTimes, countInterruptions, type Schedule } from "../../../model/schedule.ts";
import { blocksOf } from "../../../theory/blocks.ts";
import { abnormalityPoint } from "../../../theory/normality.ts";
import type { Task } from "../../runtime/task.ts";
import { OptimalSchedules } from "./optimal-schedules.ts";
import type { Search } from "./search.ts";

/** When a schedule first shows that it is abnormal. */
export function abnormalityTime(problem: Problem, schedule: Schedule): Rational | undefined {
  const blocks = blocksOf(problem, schedule);
  const point = abnormalityPoint(blocks);
  return point ? blocks[point - 1].end : undefined;
}

/** That time, or else the schedule's end if it has more than 2n − 1 preemptions. */
export function normalFormFlaw(problem: Problem, schedule: Schedule): Rational | undefined {
  const isCalm = countInterruptions(problem, schedule).preemptions < 2 * problem.ids.length;
  return (
    abnormalityTime(problem, schedule) ??
    (isCalm ? undefined : completionTimes(problem, schedule).reduce(max))
  );
}

/** A normal optimal schedule of the core problem with at most 2n − 1 preemptions, if there is one. */
export function findNormalSchedule(
  search: Search,
  optimum: Rational,
  guide: ArrayLike<number>,
): Task<Schedule | undefined> {
  const { problem } = search.space.scaled;
  return new OptimalSchedules(search, optimum, guide).without((schedule) =>
    normalFormFlaw(problem, schedule),
  );
}
