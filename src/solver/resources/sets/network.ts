/**
 * A project in which dates and absences have become jobs, so that only jobs, arcs and capacities are left.
 *
 * It speaks of schedules whose length T is at least a `floor`; a shorter one is padded with idle time. After the real jobs come
 * three chains of jobs that need nothing:
 * - *clocks* cut [0, T] into slices where a supply changes. At each time exactly one runs, and it says what is free;
 * - *head marks* cut time at dates counted from 0. A mark precedes the jobs that cannot start before its end;
 * - *tail marks* cut time at dates counted back from T. A mark follows the jobs that must end by its start.
 * Release and due dates need marks. More marks change no schedule, but they tell the linear program when jobs can run.
 */
import { compareIntegers, smaller } from "../../../exact/integers.ts";
import { type Project, placeOf } from "../project.ts";
import type { Ticks } from "../ticks.ts";

/** Where the chains are cut. Each list rises, from above 0 to at most the floor. */
export interface Cuts {
  readonly floor: bigint;
  readonly clocks: readonly bigint[];
  readonly heads: readonly bigint[];
  readonly tails: readonly bigint[];
}

export interface Slice {
  /** Absent if there is only one slice. */
  readonly clock?: number;
  readonly free: Float64Array;
}

export class Network {
  readonly project: Project;
  readonly ticks: Ticks;
  readonly cuts: Cuts;
  readonly size: number;
  /** It is 0 for the last clock, and for a job with no tail, which can wait until all the others are done. */
  readonly duration: readonly bigint[];
  readonly arcs: (readonly [number, number])[] = [];
  /** For a clock or a head mark, when it ends. For a tail mark, how long before T it starts. */
  readonly endsAt = new Map<number, bigint>();
  readonly startsBefore = new Map<number, bigint>();
  readonly slices: readonly Slice[];
  /** The next change of a supply. The network says nothing of longer schedules. */
  readonly ceiling?: bigint;
  /** Job j needs `need[j * width + r]` of supply r. */
  readonly need: Float64Array;
  readonly width: number;

  /** The floor must be no less than any job's release date plus its tail. */
  constructor(project: Project, ticks: Ticks, floor: bigint, more: Pick<Cuts, "heads" | "tails">) {
    const { problem, supplies, tail, release, due, latest } = project;
    const jobs = problem.order.filter((job) => tail[job] !== undefined);
    const rising = (times: readonly bigint[]): bigint[] =>
      [...new Set(times)].filter((time) => time > 0n && time <= floor).sort(compareIntegers);
    const changes = supplies.flatMap(({ time }) => time);
    const later = changes.filter((time) => time > floor);
    const cuts = {
      floor,
      clocks: rising(changes),
      heads: rising(jobs.map((job) => release[job]).concat(more.heads)),
      tails: rising(due.map((date) => latest - (date ?? latest)).concat(more.tails)),
    };
    const duration = project.duration.map((work, job) => (tail[job] === undefined ? 0n : work));
    const chain = (times: readonly bigint[]): number[] =>
      times.map((time, k) => duration.push(time - (k > 0 ? times[k - 1] : 0n)) - 1);
    const clocks = chain(cuts.clocks);
    if (clocks.length > 0) clocks.push(duration.push(0n) - 1);
    const [heads, tails] = [chain(cuts.heads), chain(cuts.tails)];

    const { arcs } = this;
    for (const links of [clocks, heads, tails.toReversed()])
      for (let k = 1; k < links.length; k++) arcs.push([links[k - 1], links[k]]);
    for (const job of jobs) {
      for (const other of problem.predecessors[job]) arcs.push([other, job]);
      const [date, back] = [release[job], latest - (due[job] ?? latest)];
      if (date > 0n) arcs.push([heads[placeOf(cuts.heads, date)], job]);
      if (back > 0n) arcs.push([job, tails[placeOf(cuts.tails, back)]]);
    }
    for (const [k, time] of cuts.clocks.entries()) this.endsAt.set(clocks[k], time);
    for (const [k, time] of cuts.heads.entries()) this.endsAt.set(heads[k], time);
    for (const [k, time] of cuts.tails.entries()) this.startsBefore.set(tails[k], time);
    // What ends at a is over by T − b, if a + b is at most the floor.
    for (const [job, time] of this.endsAt) {
      const k = placeOf(cuts.tails, floor - time);
      if (k >= 0) arcs.push([job, tails[k]]);
    }

    [this.project, this.ticks, this.cuts, this.duration] = [project, ticks, cuts, duration];
    this.size = duration.length;
    this.ceiling = later.length > 0 ? later.reduce(smaller) : undefined;
    this.slices = [0n, ...cuts.clocks].map((start, k) => ({
      clock: clocks[k],
      free: Float64Array.from(supplies, ({ time, free }, r) => ticks.free(r, free[placeOf(time, start)])),
    }));
    this.width = supplies.length;
    this.need = new Float64Array(this.size * this.width);
    for (const job of jobs)
      for (const { supply, amount } of project.uses[job])
        this.need[job * this.width + supply] = ticks.needed(supply, amount);
  }

  fits(job: number, free: Float64Array): boolean {
    const { need, width } = this;
    for (let r = 0; r < width; r++) if (need[job * width + r] > free[r]) return false;
    return true;
  }

  /** Whether the jobs fit into the slice of the clock among them. */
  fitsTogether(jobs: readonly number[]): boolean {
    const { need, width } = this;
    const slice = this.slices.find(({ clock }) => clock === undefined || jobs.includes(clock));
    return (
      slice?.free.every((free, r) => jobs.reduce((sum, job) => sum + need[job * width + r], 0) <= free) ??
      false
    );
  }

  isClock(job: number): boolean {
    const first = this.project.duration.length;
    return this.slices.length > 1 && job >= first && job < first + this.slices.length;
  }
}
