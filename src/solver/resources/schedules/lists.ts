/** Orders in which to give jobs to the serial scheduler. */
import type { Problem } from "../../../model/problem.ts";
import type { Schedule } from "../../../model/schedule.ts";
import { Heap } from "../../runtime/heap.ts";
import type { SerialScheduler } from "./serial.ts";

/** Of the jobs whose predecessors are listed, the one with the least key comes next. */
export function listBy({ predecessors, successors, order }: Problem, key: ArrayLike<number>): Int32Array {
  const waiting = Int32Array.from(predecessors, (before) => before.length);
  const ready = new Heap();
  for (const job of order) if (waiting[job] === 0) ready.push(job, key[job]);
  return new Int32Array(order.length).map(() => {
    const job = ready.pop() as number;
    for (const next of successors[job]) if (--waiting[next] === 0) ready.push(next, key[next]);
    return job;
  });
}

/** When a schedule first runs each job, in ticks. It is exact for a time on the grid. */
export function startsOf({ project, ticks }: SerialScheduler, schedule: Schedule): Float64Array {
  const starts = new Float64Array(project.duration.length).fill(Infinity);
  for (const { job, start } of schedule)
    starts[job] = Math.min(
      starts[job],
      Number(((start.n * project.unit) << 2n) / (start.d * ticks.tick)) / 4,
    );
  return starts;
}

/** Keys from 0 for the most urgent job to about 1. `blend`, from 0 to 1, chooses among some rules. */
export function urgencies(scheduler: SerialScheduler, blend: number): Float64Array {
  if (scheduler.project.isSum) return byWeightForSize(scheduler, blend);
  // The latest start at one end, and the latest end at the other.
  const { tail, duration } = scheduler;
  const level = tail.map((time, job) => time + (1 - blend) * duration[job]);
  const highest = level.reduce((a, b) => Math.max(a, b), 1);
  return level.map((time) => Math.min(2, 1 - time / highest));
}

/** Smith's rule, where a job may count with the best chain of jobs that it holds up. Its size blends its duration and its use of resources. */
function byWeightForSize({ project, duration, weight, share }: SerialScheduler, blend: number): Float64Array {
  const { problem } = project;
  const gain = weight.slice();
  const size = duration.map((work, job) => work * (share[job] + 0.3 * blend) + 1e-9);
  for (const job of problem.order.toReversed()) {
    const [ownGain, ownSize] = [gain[job], size[job]];
    for (const next of problem.successors[job]) {
      if ((ownGain + gain[next]) * size[job] <= gain[job] * (ownSize + size[next])) continue;
      [gain[job], size[job]] = [ownGain + gain[next], ownSize + size[next]];
    }
  }
  const key = new Float64Array(gain.length);
  const sorted = problem.order.toSorted((a, b) => gain[b] / size[b] - gain[a] / size[a]);
  for (const [place, job] of sorted.entries()) key[job] = place / key.length;
  return key;
}
