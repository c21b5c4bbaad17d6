/**
 * Deadlines that every schedule in whole slots on two machines keeps, if it keeps the ones first given. They are tightened
 * by the rule of Garey and Johnson (1977), until a schedule keeps them or they contradict each other.
 *
 * Take c jobs that must end by `to`, too many for the slots from `from` on: c > 2·(to − from). If none can start before
 * `from`, there is no schedule. If each is released at `from` or later, or else descends from one job, the gate, then one of
 * them starts before `from` and after the gate. So they all follow the gate, which must end by to − ⌈c / 2⌉.
 */

import type { Problem } from "../../../model/problem.ts";
import { Heap } from "../../runtime/heap.ts";
import { type ProofStep, written } from "../../runtime/proof.ts";
import type { Task } from "../../runtime/task.ts";
import type { Timeline } from "./timeline.ts";
import { wholeHeads } from "./whole-heads.ts";

/** The witness of one inference. Its jobs can be found again from the deadlines as they stood. */
export interface Overload {
  readonly from: number;
  readonly to: number;
  /** If absent, the overload is a contradiction. */
  readonly gate?: number;
}

/** How far the first tightening looks. What it misses is found when a schedule runs into it. */
const FIRST_DEPTH = 16;

export class Deadlines {
  /** When each job must end. It is always before its successors must. */
  readonly of: Float64Array;
  /** Where the first tightening beat the paths, the time by which the descendants that it counted must end. Elsewhere NaN. */
  readonly until: Float64Array;
  /** The inferences since, in order. After each, the gate's new deadline passes to its ancestors, less 1 for each arc. */
  readonly log: Overload[] = [];
  readonly problem: Problem;
  readonly release: Float64Array;
  /** For each job, the length of the log when it was last counted. */
  private readonly countedAt: Int32Array;

  /** Tightens the deadlines first as heads of the reversed graph. */
  static *from(problem: Problem, release: Float64Array, given: Float64Array): Task<Deadlines> {
    const mirror = (times: Float64Array): Float64Array => times.map((time) => -time);
    const { heads, since } = yield* wholeHeads(
      { release: mirror(given), predecessors: problem.successors, order: problem.order.toReversed() },
      FIRST_DEPTH,
    );
    return new Deadlines(problem, release, mirror(heads), mirror(since));
  }

  private constructor(problem: Problem, release: Float64Array, of: Float64Array, until: Float64Array) {
    this.problem = problem;
    this.release = release;
    this.of = of;
    this.until = until;
    this.countedAt = new Int32Array(of.length).fill(-1);
  }

  get areContradictory(): boolean {
    return this.log.length > 0 && this.log[this.log.length - 1].gate === undefined;
  }

  /**
   * Draws the inference from `jobs`, which come in a topological order, and returns the jobs whose deadlines fell.
   * It takes nothing on trust, and throws if they are no such overload.
   */
  infer(overload: Overload, jobs: readonly number[]): number[] {
    const { from, to, gate } = overload;
    const { countedAt, log } = this;
    const holdsBack = (other: number): boolean => other === gate || countedAt[other] === log.length;
    let count = 0;
    for (const job of jobs) {
      if (this.of[job] > to || holdsBack(job)) continue;
      if (this.release[job] < from && !this.problem.predecessors[job].some(holdsBack)) continue;
      countedAt[job] = log.length;
      count++;
    }
    if (count === 0 || count <= 2 * (to - from)) throw new Error("pmtn took for an overload what is none");
    log.push(overload);
    return gate === undefined ? [] : this.lower(gate, to - Math.ceil(count / 2));
  }

  /**
   * The inferences in real time, as the checker's rule takes them. They name no new deadline, as the checker counts afresh. That
   * matters where the timeline has cut a stretch short: a deadline more than n + 1 into it may be later in real time. But it is
   * then no later than the next release date, and no overload asks more of it.
   */
  witness(timeline: Timeline): ProofStep {
    const time = (place: number): number | string => written(timeline.timeAt(place));
    const tightened = this.problem.order.filter((job) => !Number.isNaN(this.until[job]));
    return [
      tightened.map((job) => [job, time(this.until[job])]),
      this.log.map(({ gate, from, to }) => [gate ?? null, time(from), time(to)]),
    ];
  }

  /** Jobs pass the change on in the order of their old deadlines, latest first, so each does so once. */
  private lower(gate: number, deadline: number): number[] {
    const { of } = this;
    const lowered = new Set<number>();
    const pending = new Heap();
    const cap = (job: number, time: number): void => {
      if (time >= of[job]) return;
      if (!lowered.has(job)) pending.push(job, -of[job]);
      lowered.add(job);
      of[job] = time;
    };
    cap(gate, deadline);
    for (let job = pending.pop(); job !== undefined; job = pending.pop()) {
      for (const other of this.problem.predecessors[job]) cap(other, of[job] - 1);
    }
    return [...lowered];
  }
}
