/**
 * Maximum lateness of unit jobs on two machines, without preemption.
 *
 * A limit on the lateness gives every job a deadline. Jobs run earliest deadline first, and when one would be late, the
 * slots before it show an overload. That either refutes the limit, or lowers a deadline below the slot in which its job ran.
 * A job can run in fewer than n different slots, so there are at most n² such steps. Bisection finds the least limit.
 */

import { floorDivide, scaledDown, smaller } from "../../../exact/integers.ts";
import type { Incumbent } from "../../runtime/incumbent.ts";
import { type ProofStep, written } from "../../runtime/proof.ts";
import { scaleProblem } from "../../runtime/scaled.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import { Deadlines } from "../bounds/deadlines.ts";
import { byRule } from "../bounds/facts.ts";
import type { Root } from "../bounds/root.ts";
import { Timeline } from "../bounds/timeline.ts";
import { DeadlineList } from "./deadline-list.ts";
import { offerSlots } from "./slots.ts";

export function* deadlineTightening({ problem }: Root, incumbent: Incumbent): Task {
  const scaled = scaleProblem(problem);
  const { due, unit } = scaled;
  const timeline = new Timeline(problem);
  while (!incumbent.isProved) {
    const limit = scaledDown(incumbent.lowerBound.add(incumbent.value).div(2), unit);
    const lastEnd = (date: bigint): bigint => floorDivide(date + limit, unit);
    const given = Float64Array.from(due, (date) =>
      date === undefined ? timeline.horizon : timeline.placeOf(lastEnd(date)),
    );
    const deadlines = yield* Deadlines.from(problem, timeline.release, given);
    const starts = yield* keepDeadlines(deadlines);
    if (starts) offerSlots(incumbent, scaled, timeline, starts);
    else {
      // Some job ends a whole slot after its deadline.
      const misses = due
        .filter((date) => date !== undefined)
        .map((date) => (lastEnd(date) + 1n) * unit - date);
      const rule = (): ProofStep => ["overloads", written(limit), ...deadlines.witness(timeline)];
      incumbent.raise(...byRule({ scaled }, misses.reduce(smaller), rule));
    }
    if (sliceIsOver()) yield;
  }
}

/** Each job's slot in a schedule that keeps the deadlines, or nothing once they are contradictory. */
export function* keepDeadlines(deadlines: Deadlines): Task<Float64Array | undefined> {
  const list = new DeadlineList(deadlines);
  for (let job = list.next(); job !== undefined; job = list.next()) {
    if (deadlines.of[job] > list.time) list.fillSlot();
    else {
      const lowered = explainMiss(list, deadlines, deadlines.of[job]);
      if (deadlines.areContradictory) return undefined;
      list.reconsider(lowered);
      if (sliceIsOver()) yield;
    }
  }
  return list.starts;
}

/**
 * Call a job urgent if it must end by `to`, the deadline that the next job misses. Go back to the last slot that did not run
 * two urgent jobs. No later urgent job was available in it, and an urgent job's predecessors are urgent. So each was
 * released later, or descends from the one urgent job of that slot.
 */
function explainMiss(list: DeadlineList, deadlines: Deadlines, to: number): number[] {
  const { placed, starts } = list;
  const isUrgentIn = (slot: number, k: number): boolean =>
    k >= 0 && starts[placed[k]] === slot && deadlines.of[placed[k]] <= to;
  let [from, first] = [list.time, placed.length];
  while (isUrgentIn(from - 1, first - 1) && isUrgentIn(from - 1, first - 2))
    [from, first] = [from - 1, first - 2];
  const place = [first - 1, first - 2].find((k) => isUrgentIn(from - 1, k));
  const gate = place === undefined ? undefined : placed[place];

  // The more urgent jobs are counted, the further the gate's deadline falls.
  for (let job = list.next(); job !== undefined && deadlines.of[job] <= to; job = list.next())
    list.fillSlot();
  return deadlines.infer({ from, to, gate }, placed.slice(first));
}
