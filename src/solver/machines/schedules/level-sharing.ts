/**
 * The level algorithm. A job's level is its remaining work plus a fixed priority, such as its tail. The available jobs of the
 * highest levels get a machine each, and those that tie for the last machines share them equally.
 *
 * The schedule is kept as the levels of groups of jobs, never as pieces, so that an event costs O(log n) operations on
 * fractions however many jobs share. Each event is a release, a completion or a merging of groups, so there are O(n).
 */
import { Heap } from "heap-js";
import { compareIntegers } from "../../../exact/integers.ts";
import { compare, max, min, ONE, type Rational, rational, ZERO } from "../../../exact/rational.ts";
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
  isOver: boolean;
}

/** The available jobs, and who has the machines. */
class Levels {
  time: Rational;
  /** The highest group that has less than a machine for each job. */
  private shared?: LevelGroup;
  private rate = ZERO;
  /** How many jobs have a machine to themselves. */
  private sprinting = 0;
  private readonly waiting = new Heap<LevelGroup>((a, b) => compare(b.level, a.level));
  private readonly byLevel = new Heap<Sprint>((a, b) => compare(a.intercept, b.intercept));
  private readonly byEnd = new Heap<Sprint>((a, b) => compare(a.end, b.end));
  private readonly machines: number;
  private readonly priority: readonly Rational[];

  constructor(machines: number, priority: readonly Rational[], time: Rational) {
    this.machines = machines;
    this.priority = priority;
    this.time = time;
  }

  get width(): number {
    return this.sprinting + (this.shared && this.sprinting < this.machines ? this.shared.jobs.length : 0);
  }

  add(job: number, work: bigint): LevelGroup {
    const group = new LevelGroup(job, this.time, this.priority[job].add(work), this.byCompletion);
    this.waiting.push(group);
    return group;
  }

  /** Hands out the machines, and gives the time at which that must next be done. */
  assign(): Rational | undefined {
    const { time, waiting } = this;
    for (let group = waiting.pop(); group; group = waiting.pop()) {
      const { level } = group;
      while (waiting.length > 0 && compare((waiting.peek() as LevelGroup).level, level) === 0)
        group = group.merge(waiting.pop() as LevelGroup, time);
      if (this.sprinting + group.jobs.length <= this.machines) {
        this.startSprint(group);
        continue;
      }
      const lowest = current(this.byLevel);
      const lead = lowest?.intercept.sub(time).sub(level);
      if (lowest && compare(lead as Rational, ZERO) <= 0) {
        waiting.push(group);
        this.rest(lowest.group, this.endSprint(lowest));
        continue;
      }

      this.shared = group;
      this.rate = rational(this.machines - this.sprinting, group.jobs.length);
      group.setRate(time, level, this.rate);
      let length = lead?.div(ONE.sub(this.rate));
      if (this.sprinting < this.machines) {
        const floor = this.floorOf(group);
        const fall = level.sub(max(floor, waiting.peek()?.level ?? floor)).div(this.rate);
        length = min(fall, length ?? fall);
      }
      const end = time.add(length as Rational);
      return min(end, current(this.byEnd)?.end ?? end);
    }
    return current(this.byEnd)?.end;
  }

  /** Lets time pass, and adds the jobs that then complete to `completed`. */
  advance(time: Rational, completed: number[]): void {
    const { shared } = this;
    const fall = this.rate.mul(time.sub(this.time));
    this.time = time;
    this.shared = undefined;
    if (shared) this.rest(shared, shared.level.sub(fall), completed);
    for (let sprint = current(this.byEnd); sprint?.end.equals(time); sprint = current(this.byEnd))
      this.rest(sprint.group, this.endSprint(sprint), completed);
  }

  private readonly byCompletion = (a: number, b: number): number =>
    compare(this.priority[b], this.priority[a]);

  /** The level at which the group's next job completes. */
  private floorOf(group: LevelGroup): Rational {
    return this.priority[group.jobs.peek() as number];
  }

  private startSprint(group: LevelGroup): void {
    const intercept = group.level.add(this.time);
    const sprint = { group, intercept, end: intercept.sub(this.floorOf(group)), isOver: false };
    group.setRate(this.time, group.level, ONE);
    this.sprinting += group.jobs.length;
    this.byLevel.push(sprint);
    this.byEnd.push(sprint);
  }

  /** Gives the level that the group has reached. */
  private endSprint(sprint: Sprint): Rational {
    sprint.isOver = true;
    this.sprinting -= sprint.group.jobs.length;
    return sprint.intercept.sub(this.time);
  }

  private rest(group: LevelGroup, level: Rational, completed?: number[]): void {
    group.setRate(this.time, level, ZERO);
    while (completed && group.jobs.length > 0 && compare(this.floorOf(group), level) === 0)
      completed.push(group.jobs.pop() as number);
    if (group.jobs.length > 0) this.waiting.push(group);
  }
}

function current(sprints: Heap<Sprint>): Sprint | undefined {
  while (sprints.peek()?.isOver) sprints.pop();
  return sprints.peek();
}

/** Runs the level algorithm in exact arithmetic. It gives up if a time needs a denominator above `finest`. */
export function* shareByLevels(
  graph: TaskGraph,
  priority: readonly Rational[],
  finest?: bigint,
): Task<SharedSchedule | undefined> {
  const { head, duration, tail, predecessors, successors } = graph;
  const blockers = predecessors.map((list) => list.length);
  const unreleased = new Heap<number>((a, b) => compareIntegers(head[a], head[b]));
  for (const job of graph.order) if (blockers[job] === 0) unreleased.push(job);
  const nextRelease = (): Rational | undefined =>
    unreleased.length > 0 ? rational(head[unreleased.peek() as number]) : undefined;
  const levels = new Levels(graph.machines, priority, nextRelease() as Rational);
  const groups = new Array<LevelGroup>(head.length);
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
        for (const next of successors[job]) if (--blockers[next] === 0) unreleased.push(next);
      }
      const job = unreleased.peek();
      if (job === undefined || head[job] * time.d > time.s * time.n) break;
      unreleased.pop();
      first[job] = event;
      if (duration[job] > 0n) groups[job] = levels.add(job, duration[job]);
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
