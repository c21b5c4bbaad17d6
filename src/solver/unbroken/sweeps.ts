/** For a sum on identical machines: the lists and the local search of the solver with pauses, run without any. */

import { sortedBy } from "../../exact/sorting.ts";
import { assignMachines } from "../../model/layout.ts";
import type { Problem } from "../../model/problem.ts";
import { Root } from "../machines/bounds/root.ts";
import { Rollout } from "../machines/schedules/rollout.ts";
import { roughProblem } from "../machines/schedules/rough.ts";
import { SumSchedules } from "../machines/schedules/sum-schedules.ts";
import { listBy } from "../resources/schedules/lists.ts";
import type { SerialScheduler } from "../resources/schedules/serial.ts";
import type { Improver } from "../runtime/improver.ts";

/** `relaxed` is the project on identical machines. The serial scheduler takes each plan's order of starts, and does no worse than the plan. */
export function unbrokenSweeps(relaxed: Problem, scheduler: SerialScheduler): Improver {
  const root = new Root(relaxed);
  const byRelease = sortedBy(relaxed.order, root.scaled.release);
  const rough = roughProblem(root.scaled);
  const rollout = new Rollout(rough, byRelease);
  const starts = new Float64Array(byRelease.length);
  return new SumSchedules(root, byRelease, ({ priority }) => {
    rollout.priority.set(priority);
    for (rollout.restart(); !rollout.isOver; ) rollout.step();
    const { trace } = rollout;
    for (const [rank, job] of trace.job.entries()) starts[job] = trace.time[rank] - rough.duration[job];
    const { value, runs } = scheduler.timetable({ list: listBy(relaxed, starts), mayPause: false });
    return [value, () => assignMachines(runs())];
  });
}
