/** Serial list scheduling: each job in turn gets the earliest time that those before it in the list have left. */
import { larger, smaller } from "../../../exact/integers.ts";
import { type Rational, rational } from "../../../exact/rational.ts";
import type { Run } from "../../../model/layout.ts";
import { type FlatArcs, flatArcs } from "../../../model/precedence.ts";
import { scaledValue } from "../../runtime/scaled.ts";
import type { Project } from "../project.ts";
import { Ticks } from "../ticks.ts";
import { type Availability, availabilityOf, type Uses, usesOf } from "./amounts.ts";
import { Packing } from "./packing.ts";
import { Profile } from "./profile.ts";

/** A list of all jobs, each after its predecessors, and whether they may pause. */
export interface Plan {
  readonly list: Int32Array;
  readonly mayPause: boolean;
}

/** A schedule with its exact value. */
export interface Timetable {
  readonly value: Rational;
  readonly runs: () => Run[];
}

/** One direction of time. */
interface Direction {
  readonly profile: Profile;
  readonly before: FlatArcs;
  readonly ready: Float64Array;
}

export class SerialScheduler {
  readonly project: Project;
  /** Of the last pass, in ticks. */
  readonly start: Float64Array;
  readonly end: Float64Array;
  readonly duration: Float64Array;
  readonly release: Float64Array;
  readonly ticks: Ticks;
  readonly uses: Uses;
  readonly available: Availability;
  readonly tail: Float64Array;
  readonly weight: Float64Array;
  /** By job, the parts that it takes of all the supplies, added up. */
  readonly share: Float64Array;
  private readonly forwards: Direction;
  private readonly backwards: Direction;
  /** By job, the segment at its end. */
  private readonly segment: Int32Array;
  private placed = 0;

  constructor(project: Project) {
    const ticks = new Ticks(project);
    const { problem, supplies } = project;
    const uses = usesOf(project, ticks);
    const available = availabilityOf(project, ticks);
    const capacity = available.free.subarray(available.free.length - supplies.length);
    const packing = new Packing(uses, capacity);
    this.project = project;
    [this.ticks, this.uses, this.available] = [ticks, uses, available];
    this.duration = Float64Array.from(project.duration, (work) => ticks.up(work));
    this.release = Float64Array.from(project.release, (date) => ticks.up(date));
    this.tail = Float64Array.from(project.tail, (tail) => (tail === undefined ? -Infinity : ticks.up(tail)));
    const heaviest = project.weight.reduce(larger, 1n);
    this.weight = Float64Array.from(project.weight, (weight) => Number((weight << 40n) / heaviest));
    this.start = new Float64Array(this.duration.length);
    this.end = new Float64Array(this.duration.length);
    this.segment = new Int32Array(this.duration.length);
    this.share = this.duration.map((_, job) => {
      let sum = 0;
      for (let i = uses.first[job]; i < uses.first[job + 1]; i++)
        sum += uses.amount[i] / capacity[uses.supply[i]];
      return sum;
    });
    this.forwards = {
      profile: new Profile(packing, available),
      before: flatArcs(problem.predecessors),
      ready: this.release,
    };
    this.backwards = {
      profile: new Profile(packing, available),
      before: flatArcs(problem.successors),
      ready: this.tail.map((tail) => Math.max(0, tail)),
    };
  }

  /** The work so far, in the units of an `Improver`. */
  get effort(): number {
    return this.placed / 3 + (this.forwards.profile.looks + this.backwards.profile.looks) / 60;
  }

  /** Schedules a plan, and gives a number that grows with its value. */
  score(plan: Plan): number {
    const { end, tail, weight } = this;
    this.forwards.profile.clear();
    this.pass(this.forwards, plan);
    let score = 0;
    if (this.project.isSum) for (let job = 0; job < end.length; job++) score += weight[job] * end[job];
    else for (let job = 0; job < end.length; job++) score = Math.max(score, end[job] + tail[job]);
    return score;
  }

  /**
   * Schedules a plan backwards from a length, and lists the jobs by their new starts. If they came latest end first, packing that
   * list to the left again closes gaps, and often shortens the schedule.
   */
  packedRight(plan: Plan, length: number): Int32Array {
    this.backwards.profile.clearMirrored(length);
    this.pass(this.backwards, plan);
    return this.byEnd(plan.list);
  }

  /** The list that was scored last, in order of start. */
  byStart(list: Int32Array): Int32Array {
    return sortedBy(list.slice(), this.start, 1);
  }

  /** A plan that lacks some jobs takes them to be done by the scaled time `from`, and starts there. */
  timetable(plan: Plan, from = 0n): Timetable {
    const { project } = this;
    const { tick } = this.ticks;
    const pieces: number[] = [];
    const first = Number((from + tick - 1n) / tick);
    this.end.fill(0);
    this.forwards.profile.clear();
    this.pass(
      { ...this.forwards, ready: this.forwards.ready.map((date) => Math.max(date, first)) },
      plan,
      pieces,
    );
    const exact: [job: number, start: bigint, end: bigint][] = [];
    const [left, completion] = [project.duration.slice(), project.duration.slice()];
    for (let i = 0; i < pieces.length; i += 3) {
      const [job, start] = [pieces[i], BigInt(pieces[i + 1]) * tick];
      // The last piece gives back what rounding up to ticks added.
      const work = smaller(left[job], BigInt(pieces[i + 2]) * tick - start);
      left[job] -= work;
      completion[job] = start + work;
      exact.push([job, start, start + work]);
    }
    const at = (time: bigint): Rational => rational(time, project.unit);
    return {
      value: rational(scaledValue(project, completion), project.valueUnit),
      runs: () => exact.map(([job, start, end]) => ({ job, start: at(start), end: at(end) })),
    };
  }

  private pass({ profile, before, ready }: Direction, { list, mayPause }: Plan, runs?: number[]): void {
    const { start, end, duration, segment } = this;
    const { first, jobs } = before;
    for (let place = 0; place < list.length; place++) {
      const job = list[place];
      let time = ready[job];
      let near = 0;
      for (let i = first[job], last = first[job + 1]; i < last; i++) {
        if (end[jobs[i]] <= time) continue;
        time = end[jobs[i]];
        near = segment[jobs[i]];
      }
      end[job] = profile.place(job, time, near, duration[job], mayPause, runs);
      segment[job] = profile.last;
      start[job] = profile.start;
    }
    this.placed += list.length;
  }

  /** The list that was scheduled last, latest end first. Ties keep the reverse of the list, so each job comes after its successors. */
  byEnd(list: Int32Array): Int32Array {
    return sortedBy(list.toReversed(), this.end, -1);
  }
}

/** A stable sort in place. The lists are nearly in order, so for a short one insertion is quickest. */
function sortedBy(list: Int32Array, time: Float64Array, way: 1 | -1): Int32Array {
  if (list.length > 500) return list.sort((a, b) => way * (time[a] - time[b]));
  for (let i = 1; i < list.length; i++) {
    const job = list[i];
    const key = way * time[job];
    let k = i;
    for (; k > 0 && way * time[list[k - 1]] > key; k--) list[k] = list[k - 1];
    list[k] = job;
  }
  return list;
}
