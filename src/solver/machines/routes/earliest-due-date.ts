/**
 * 1|pmtn,prec,r_j|L_max, and so makespan too: always run the available job with the longest tail, which is the earliest due date
 * once due dates leave room for descendants.
 *
 * Let c be the job of positive duration with the largest completion + tail. Back from its completion, the machine runs jobs with
 * tails no shorter than c's, up to a time before which none of them has its head. So a window with c's tail meets the schedule.
 */

import { compareIntegers } from "../../../exact/integers.ts";
import { unscaledValue } from "../../runtime/scaled.ts";
import { sliceIsOver } from "../../runtime/task.ts";
import { byWitness } from "../bounds/min-max-bound.ts";
import { pathTails } from "../bounds/tails.ts";
import { bestWindowWithTail, spansOf } from "../bounds/windows.ts";
import { ListScheduler } from "../schedules/list-schedule.ts";
import { placesBy, planOf } from "../schedules/priorities.ts";
import { listWithin } from "../schedules/stretches.ts";
import { offerRuns, taskGraphOf } from "../schedules/task-graph.ts";
import type { Route } from "./route.ts";

export const earliestDueDate: Route = {
  name: "earliest-due-date",
  applies: ({ machines }) => machines === 1,
  *run({ problem, scaled, heads, headReasons }, incumbent) {
    const graph = taskGraphOf(problem);
    const priority = placesBy(heads.length, (a, b) => compareIntegers(graph.tail[b], graph.tail[a]));
    if (sliceIsOver()) yield;
    const plan = planOf(priority, "none");
    const scheduler = new ListScheduler(scaled);
    const { value, completion } = scheduler.simulate(plan);
    incumbent.offer(unscaledValue(scaled, value), () => scheduler.schedule(plan));
    if (sliceIsOver()) yield;

    const tails = pathTails(scaled);
    const critical = tails.find(
      (tail, job) => tail !== undefined && scaled.duration[job] > 0n && completion[job] + tail === value,
    );
    const window = critical !== undefined && bestWindowWithTail(spansOf(scaled, heads, tails), critical);
    if (window) incumbent.raise(...byWitness({ scaled, headReasons }, window));

    // The rule preempts whenever a more urgent job arrives, which is often needless.
    const calmer = yield* listWithin(graph, incumbent.value.mul(graph.unit));
    if (calmer) offerRuns(problem, calmer, incumbent);
  },
};
