/**
 * Parallel list scheduling, in near-linear time: whenever something ends, the most urgent ready jobs that fit start. It sees no
 * absences, and gives only the order of the starts. On a large project that is a far better list than the urgencies alone.
 */
import type { Rational } from "../../../exact/rational.ts";
import { assignMachines } from "../../../model/layout.ts";
import type { Schedule } from "../../../model/schedule.ts";
import { Heap } from "../../runtime/heap.ts";
import { urgencies } from "./lists.ts";
import type { SerialScheduler } from "./serial.ts";

/** At one event, it gives up after so many ready jobs that do not fit. */
const MISSES = 24;

export function dispatched(
  { project, uses, available, duration, release }: SerialScheduler,
  key: ArrayLike<number>,
): Int32Array {
  const { predecessors, successors, order } = project.problem;
  const { first, supply, amount } = uses;
  const free = available.free.slice(available.free.length - project.supplies.length);
  const waiting = Int32Array.from(predecessors, (before) => before.length);
  const [coming, running] = [new Heap(), new Heap()];
  /** The ready jobs, by the supply that they last lacked. A supply's jobs are looked at again only when some of it comes free. */
  const queues = Array.from(free, () => new Heap());
  const ready = new Heap();
  const list = new Int32Array(order.length);
  for (const job of order) if (waiting[job] === 0) coming.push(job, release[job]);

  const lacking = (job: number): number => {
    for (let i = first[job]; i < first[job + 1]; i++) if (amount[i] > free[supply[i]]) return supply[i];
    return -1;
  };
  /** For a job in `ready`, the queue that it came from, and for each queue how many of its jobs have missed. */
  const source = new Int32Array(order.length).fill(-1);
  const misses = new Int32Array(free.length);
  const recall = (r: number): void => {
    const job = free[r] > 0 && misses[r] < MISSES ? queues[r].pop() : undefined;
    if (job === undefined) return;
    source[job] = r;
    ready.push(job, key[job]);
  };

  for (let count = 0; count < list.length; ) {
    const now = Math.min(
      coming.size > 0 ? coming.firstKey : Infinity,
      running.size > 0 ? running.firstKey : Infinity,
    );
    const freed = new Set<number>();
    while (running.size > 0 && running.firstKey <= now) {
      const job = running.pop() as number;
      for (let i = first[job]; i < first[job + 1]; i++) {
        free[supply[i]] += amount[i];
        freed.add(supply[i]);
      }
      for (const next of successors[job])
        if (--waiting[next] === 0) coming.push(next, Math.max(now, release[next]));
    }
    while (coming.size > 0 && coming.firstKey <= now) ready.push(coming.first, key[coming.pop() as number]);
    // With nothing running every job fits, so no queue may be left out.
    for (const r of running.size > 0 ? freed : queues.keys()) {
      misses[r] = 0;
      recall(r);
    }
    const missed: [job: number, supply: number][] = [];
    while (ready.size > 0) {
      const job = ready.pop() as number;
      const [short, from] = [lacking(job), source[job]];
      if (short >= 0) {
        missed.push([job, short]);
        if (short === from) misses[from]++;
      } else {
        for (let i = first[job]; i < first[job + 1]; i++) free[supply[i]] -= amount[i];
        running.push(job, now + duration[job]);
        list[count++] = job;
      }
      if (from >= 0) recall(from);
    }
    for (const [job, short] of missed) queues[short].push(job, key[job]);
  }
  return list;
}

/** A first schedule, with no pauses. */
export function firstTimetable(scheduler: SerialScheduler): [value: Rational, schedule: () => Schedule] {
  const { value, runs } = scheduler.timetable({
    list: dispatched(scheduler, urgencies(scheduler, 0)),
    mayPause: false,
  });
  return [value, () => assignMachines(runs())];
}
