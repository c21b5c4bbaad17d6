/**
 * Makespan and total completion time of unit jobs on two machines, without preemption.
 *
 * Whole heads give an earliest slot for the k-th start, for every k. Filling just those slots from the last to the first,
 * each with the free job of latest head, succeeds if the heads are complete (docs/how-it-works/routes.md has the proof). That schedule is
 * ideal: it is best for both objectives. Shallow heads mostly do as well and cost far less, so they are tried first.
 */

import type { Problem } from "../../../model/problem.ts";
import { Heap } from "../../runtime/heap.ts";
import type { Incumbent } from "../../runtime/incumbent.ts";
import { scaleProblem } from "../../runtime/scaled.ts";
import type { Task } from "../../runtime/task.ts";
import { factSteps } from "../bounds/facts.ts";
import type { Root } from "../bounds/root.ts";
import { Timeline } from "../bounds/timeline.ts";
import { earliestSlots, wholeHeads, wholeReasons } from "../bounds/whole-heads.ts";
import { offerSlots, valueOfSlots } from "./slots.ts";

export function* latestHeadLast({ problem }: Root, incumbent: Incumbent): Task {
  const { predecessors, order } = problem;
  const scaled = scaleProblem(problem);
  const timeline = new Timeline(problem);
  for (let depth = 4; !incumbent.isProved; depth *= 2) {
    const whole = yield* wholeHeads({ release: timeline.release, predecessors, order }, depth);
    const slots = earliestSlots(whole.heads);
    // All jobs count alike, so it does not matter which has which slot.
    incumbent.raise(valueOfSlots(scaled, timeline, slots), () => [
      ...factSteps(
        scaled,
        wholeReasons(whole, (slot) => timeline.timeAt(slot) * scaled.unit),
      ),
      ["bound", "slots"],
    ]);
    const starts = fillBackwards(problem, whole.heads, slots);
    if (starts) offerSlots(incumbent, scaled, timeline, starts);
    else if (depth >= order.length) throw new Error("pmtn could not fill the slots that complete heads give");
  }
}

/** Each job's slot, unless some slot finds no job that may run in it. */
function fillBackwards(problem: Problem, heads: Float64Array, slots: Float64Array): Float64Array | undefined {
  const starts = new Float64Array(slots.length);
  const blockers = problem.successors.map((list) => list.length);
  const free = new Heap();
  for (const job of problem.order) if (blockers[job] === 0) free.push(job, -heads[job]);

  const sharing: number[] = [];
  for (let k = slots.length - 1; k >= 0; k--) {
    const job = free.pop();
    if (job === undefined || heads[job] > slots[k]) return undefined;
    starts[job] = slots[k];
    sharing.push(job);
    if (k > 0 && slots[k - 1] === slots[k]) continue;
    for (const placed of sharing.splice(0)) {
      for (const other of problem.predecessors[placed])
        if (--blockers[other] === 0) free.push(other, -heads[other]);
    }
  }
  return starts;
}
