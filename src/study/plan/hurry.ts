/** The cheap way to a deadline: let a late job, and all that it waits for, go before other work. */
import { type Rational, toNumber } from "../../exact/rational.ts";
import { onMachines } from "../../model/lanes.ts";
import { allResources, type Problem } from "../../model/problem.ts";
import type { Schedule } from "../../model/schedule.ts";
import { projectOf } from "../../solver/resources/project.ts";
import { listBy, startsOf } from "../../solver/resources/schedules/lists.ts";
import { SerialScheduler } from "../../solver/resources/schedules/serial.ts";
import { sliceIsOver, type Task } from "../../solver/runtime/task.ts";

/** The shares of its lateness by which a job is pulled forward in turn, until the plan can bear one. */
const PULLS = [2, 1, 1 / 2, 1 / 4];

/**
 * Moves the late jobs up the list, one at a time, where that makes the plan no longer and no other job late.
 * Doubles choose the moves, so whoever takes `schedule` must compare it exactly.
 */
export class Hurry {
  private readonly problem: Problem;
  private readonly scheduler: SerialScheduler;
  /** In ticks. */
  private readonly due: Float64Array;
  private list: Int32Array;
  private start: Float64Array;
  private end: Float64Array;
  private readonly length: number;

  constructor(problem: Problem, schedule: Schedule) {
    const project = projectOf(problem, [...allResources(problem).list.keys()]);
    const scheduler = new SerialScheduler(project);
    const ticksOf = (time: Rational): number => toNumber(time.mul(project.unit).div(scheduler.ticks.tick));
    [this.problem, this.scheduler] = [problem, scheduler];
    this.due = Float64Array.from(problem.due, (due) => (due ? ticksOf(due) : Infinity));
    this.start = startsOf(scheduler, schedule);
    this.end = new Float64Array(this.start.length);
    for (const { job, end } of schedule) this.end[job] = Math.max(this.end[job], ticksOf(end));
    this.length = this.end.reduce((a, b) => Math.max(a, b));
    this.list = listBy(problem, this.start);
  }

  get schedule(): Schedule {
    const { problem, list } = this;
    return onMachines(problem, this.scheduler.timetable({ list, mayPause: problem.preemptive }).runs());
  }

  *run(late: readonly number[]): Task {
    for (const job of late) {
      for (const pull of PULLS) {
        const lateness = this.end[job] - this.due[job];
        if (lateness > 0) this.attempt(job, this.end[job] - pull * lateness);
        if (sliceIsOver()) yield;
      }
    }
  }

  private attempt(job: number, target: number): void {
    const { problem, scheduler, due, end } = this;
    const key = this.start.slice();
    key[job] = target - scheduler.duration[job];
    for (const later of problem.order.toReversed())
      for (const other of problem.predecessors[later])
        key[other] = Math.min(key[other], key[later] - scheduler.duration[other]);
    const list = listBy(problem, key);
    const length = scheduler.score({ list, mayPause: problem.preemptive });
    const harms = scheduler.end.some((time, other) => time > due[other] && end[other] <= due[other]);
    if (length > this.length || harms || scheduler.end[job] >= end[job]) return;
    [this.list, this.start, this.end] = [list, scheduler.start.slice(), scheduler.end.slice()];
  }
}
