/**
 * P|pmtn,outtree,r_j,p_j=1|ΣC_j, where preemption gains nothing (Brucker, Hurink and Knust 2002).
 *
 * Without the arcs, the k-th start is the later of the k-th head and 1 after the start m before it, and the ranks meet that.
 * A slot that is not full ends a busy period. Each period is then a makespan problem, solved by filling its slots from the
 * last to the first with the jobs of latest head whose successors are placed.
 */
import { larger } from "../../../exact/integers.ts";
import { isPositive, isWhole } from "../../../exact/rational.ts";
import { isOutForest } from "../../../model/problem.ts";
import type { ScaledRun } from "../../runtime/scaled.ts";
import { sliceIsOver } from "../../runtime/task.ts";
import { byHead, hasAlikeJobs, offerScaledRuns } from "./equal-jobs.ts";
import { LastJobs } from "./last-jobs.ts";
import type { Route } from "./route.ts";

export const outForestSlots: Route = {
  name: "out-forest-slots",
  applies: (problem) =>
    hasAlikeJobs(problem) &&
    isPositive(problem.duration[0]) &&
    problem.release.every((date) => isWhole(date.div(problem.duration[0]))) &&
    isOutForest(problem),
  *run({ problem, scaled, heads }, incumbent) {
    const { machines } = scaled;
    const [duration] = scaled.duration;
    const order = byHead(problem, heads);
    const slots = order.map((job) => heads[job]);
    for (let k = machines; k < slots.length; k++) slots[k] = larger(slots[k], slots[k - machines] + duration);

    const last = new LastJobs(problem, order);
    const runs: ScaledRun[] = [];
    for (let k = slots.length - 1; k >= 0; k--) {
      const job = last.take();
      if (job === undefined || heads[job] > slots[k]) return;
      runs.push({ job, start: slots[k], end: slots[k] + duration });
      if (slots[k - 1] !== slots[k]) last.stepBack();
      if (sliceIsOver()) yield;
    }
    offerScaledRuns(scaled, runs, incumbent);
  },
};
