/**
 * The level algorithm. A job's level is its remaining work plus a fixed priority, such as its tail. The available jobs of the
 * highest levels get a machine each, and those that tie for the last machines share them equally.
 *
 * The schedule is kept as the levels of groups of jobs, never as pieces, so that an event costs O(log n) operations on
 * fractions however many jobs share. Each event is a release, a completion or a merging of groups, so there are O(n).
 */

import { compare, max, min, ONE, type Rational, rational, ZERO } from "../../../exact/rational.ts";
import { Heap } from "../../runtime/heap.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import { LevelGroup } from "./level-group.ts";
import type { TaskGraph } from "./task-graph.ts";

/** A schedule in which jobs may run at any rate up to 1. Rates change only at its events. Numbers are on the graph's scale. */
export interface SharedSchedule {
  readonly value: Rational;
  /** The time of each event, rising. */
  readonly times: readonly Rational[];
  /** How many jobs run just before or just after each event, whichever is fewer. */
  readonly widths: readonly number[];
  /** For each job, events between which it does all its work. */
  readonly first: Int32Array;
  readonly last: Int32Array;
  /** For an event strictly between the job's first and last. */
  workLeft(job: number, event: number): Rational;
}

/** A group whose jobs have a machine each. Its level is `intercept` − time. */
interface Sprint {
  readonly group: LevelGroup;
  readonly intercept: Rational;
  /** When its next job completes. */
  readonly end: Rational;
}

/** The available jobs, and who has the machines. */
class Levels {
  time: Rational;
  /** For each job that was added, the group that it began. */
  readonly groups: LevelGroup[];
  /** The highest group that has less than a machine for each job. */
  private shared?: LevelGroup;
  private rate = ZERO;
  /** How many jobs have a machine to themselves. */
  private sprinting = 0;
  /** By the ids of the groups, which the heaps hold. */
  private readonly sprints: (Sprint | undefined)[];
  private readonly waiting: Heap;
  private readonly byLevel: Heap;
  private readonly byEnd: Heap;
  private readonly machines: number;
  private readonly priority: readonly Rational[];

  constructor(machines: number, priority: readonly Rational[], time: Rational) {
    this.machines = machines;
    this.priority = priority;
    this.time = time;
    const range = priority.length;
    const [groups, sprints] = [new Array<LevelGroup>(range), new Array<Sprint>(range)];
    this.groups = groups;
    this.sprints = sprints;
    this.waiting = new Heap({ winsTie: (a, b) => compare(groups[a].level, groups[b].level) > 0 });
    this.byLevel = new Heap({
      range,
      winsTie: (a, b) => compare(sprints[a].intercept, sprints[b].intercept) < 0,
    });
    this.byEnd = new Heap({ range, winsTie: (a, b) => compare(sprints[a].end, sprints[b].end) < 0 });
  }

  get width(): number {
    return this.sprinting + (this.shared && this.sprinting < this.machines ? this.shared.jobs.size : 0);
  }

  add(job: number, work: bigint): void {
    this.groups[job] = new LevelGroup(job, this.time, this.priority[job].add(work), this.endsSooner);
    this.waiting.push(job);
  }

  /** Hands out the machines, and gives the time at which that must next be done. */
  assign(): Rational | undefined {
    const { time, waiting, groups } = this;
    while (waiting.size > 0) {
      let group = groups[waiting.pop() as number];
      const { level } = group;
      while (waiting.size > 0 && compare(groups[waiting.first].level, level) === 0)
        group = group.merge(groups[waiting.pop() as number], time);
      if (this.sprinting + group.jobs.size <= this.machines) {
        this.startSprint(group);
        continue;
      }
      const lowest = this.firstOf(this.byLevel);
      const lead = lowest?.intercept.sub(time).sub(level);
      if (lowest && compare(lead as Rational, ZERO) <= 0) {
        waiting.push(group.id);
        this.rest(lowest.group, this.endSprint(lowest));
        continue;
      }

      this.shared = group;
      this.rate = rational(this.machines - this.sprinting, group.jobs.size);
      group.setRate(time, level, this.rate);
      let length = lead?.div(ONE.sub(this.rate));
      if (this.sprinting < this.machines) {
        const floor = this.floorOf(group);
        const fall = level
          .sub(waiting.size > 0 ? max(floor, groups[waiting.first].level) : floor)
          .div(this.rate);
        length = min(fall, length ?? fall);
      }
      const end = time.add(length as Rational);
      return min(end, this.firstOf(this.byEnd)?.end ?? end);
    }
    return this.firstOf(this.byEnd)?.end;
  }

  /** Lets time pass, and adds the jobs that then complete to `completed`. */
  advance(time: Rational, completed: number[]): void {
    const { shared } = this;
    const fall = this.rate.mul(time.sub(this.time));
    this.time = time;
    this.shared = undefined;
    if (shared) this.rest(shared, shared.level.sub(fall), completed);
    for (let sprint = this.firstOf(this.byEnd); sprint?.end.equals(time); sprint = this.firstOf(this.byEnd))
      this.rest(sprint.group, this.endSprint(sprint), completed);
  }

  private readonly endsSooner = (a: number, b: number): boolean =>
    compare(this.priority[a], this.priority[b]) > 0;

  private firstOf(sprints: Heap): Sprint | undefined {
    return sprints.size > 0 ? this.sprints[sprints.first] : undefined;
  }

  /** The level at which the group's next job completes. */
  private floorOf(group: LevelGroup): Rational {
    return this.priority[group.jobs.first];
  }

  private startSprint(group: LevelGroup): void {
    const intercept = group.level.add(this.time);
    this.sprints[group.id] = { group, intercept, end: intercept.sub(this.floorOf(group)) };
    group.setRate(this.time, group.level, ONE);
    this.sprinting += group.jobs.size;
    this.byLevel.push(group.id);
    this.byEnd.push(group.id);
  }

  /** Gives the level that the group has reached. */
  private endSprint(sprint: Sprint): Rational {
    const { id } = sprint.group;
    this.byLevel.delete(id);
    this.byEnd.delete(id);
    this.sprints[id] = undefined;
    this.sprinting -= sprint.group.jobs.size;
    return sprint.intercept.sub(this.time);
  }

  private rest(group: LevelGroup, level: Rational, completed?: number[]): void {
    group.setRate(this.time, level, ZERO);
    while (completed && group.jobs.size > 0 && compare(this.floorOf(group), level) === 0)
      completed.push(group.jobs.pop() as number);
    if (group.jobs.size > 0) this.waiting.push(group.id);
  }
}

/** Runs the level algorithm in exact arithmetic. It gives up if a time needs a denominator above `finest`. */
export function* shareByLevels(
  graph: TaskGraph,
  priority: readonly Rational[],
  finest?: bigint,
): Task<SharedSchedule | undefined> {
  const { head, duration, tail, predecessors, successors } = graph;
  const blockers = predecessors.map((list) => list.length);
  const unreleased = new Heap({ winsTie: (a, b) => head[a] < head[b] });
  for (const job of graph.order) if (blockers[job] === 0) unreleased.push(job, Number(head[job]));
  const nextRelease = (): Rational | undefined =>
    unreleased.size > 0 ? rational(head[unreleased.first]) : undefined;
  const levels = new Levels(graph.machines, priority, nextRelease() as Rational);
  const { groups } = levels;
  const [first, last] = [new Int32Array(head.length), new Int32Array(head.length)];
  const times: Rational[] = [];
  const widths: number[] = [];
  const completed: number[] = [];
  let value: Rational | undefined;

  for (let width = 0; ; ) {
    const { time } = levels;
    const event = times.push(time) - 1;
    for (;;) {
      for (const job of completed.splice(0)) {
        last[job] = event;
        const reached = time.add(tail[job]);
        value = max(reached, value ?? reached);
        for (const next of successors[job])
          if (--blockers[next] === 0) unreleased.push(next, Number(head[next]));
      }
      const job = unreleased.peek();
      if (job === undefined || head[job] * time.d > time.s * time.n) break;
      unreleased.pop();
      first[job] = event;
      if (duration[job] > 0n) levels.add(job, duration[job]);
      else completed.push(job);
      if (job % 64 === 0 && sliceIsOver()) yield;
    }
    const [change, release] = [levels.assign(), nextRelease()];
    widths.push(Math.min(width, levels.width));
    width = levels.width;
    const next = change && release ? min(change, release) : (change ?? release);
    if (!next) break;
    if (finest !== undefined && next.d > finest) return undefined;
    levels.advance(next, completed);
    if (sliceIsOver()) yield;
  }
  const workLeft = (job: number, event: number): Rational =>
    groups[job].levelAt(times[event]).sub(priority[job]);
  return { value: value as Rational, times, widths, first, last, workLeft };
}

/** Turns a schedule of the reversed graph into one of the graph itself. */
export function mirrored(schedule: SharedSchedule, { duration }: TaskGraph): SharedSchedule {
  const { value, times, widths, first, last } = schedule;
  const opposite = (event: number): number => times.length - 1 - event;
  return {
    value,
    times: times.map((time) => value.sub(time)).reverse(),
    widths: widths.toReversed(),
    first: last.map(opposite),
    last: first.map(opposite),
    workLeft: (job, event) => rational(duration[job]).sub(schedule.workLeft(job, opposite(event))),
  };
}
