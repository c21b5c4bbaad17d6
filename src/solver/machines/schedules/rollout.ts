/**
 * Runs a plan as `ListScheduler` does, but in doubles, one step at a time, and with a way back to a marked state.
 * A change to a plan can so be tried on the stretch of the schedule that it touches. It only guesses: the exact
 * scheduler values every plan that is reported. Without preemption, a job keeps its machine once it has one.
 */
import { Heap, isLower } from "../../runtime/heap.ts";
import { haveCommonSuccessor, type ShareRule } from "./list-schedule.ts";
import type { RoughProblem } from "./rough.ts";

/** What a run looked like at each completion, by the completion's rank. */
export class Trace {
  readonly job: Int32Array;
  readonly time: Float64Array;
  /** Machine time that has gone unused. */
  readonly idle: Float64Array;
  /** A hash of the work that each job has had. */
  readonly fingerprint: Float64Array;

  constructor(jobs: number) {
    this.job = new Int32Array(jobs);
    this.time = new Float64Array(jobs);
    this.idle = new Float64Array(jobs);
    this.fingerprint = new Float64Array(jobs);
  }
}

const salt = (job: number): number => 1 + (Math.imul(job ^ Math.imul(job, job + 0x3779), 0x9e3779b1) >>> 18);

export class Rollout {
  readonly priority: Float64Array;
  readonly rules: ShareRule[];
  readonly trace: Trace;
  readonly left: Float64Array;
  /** Best first. */
  running: number[] = [];
  completed = 0;
  /** The worst job that the last step ran or offered a share to, or -1 if any other job would have had a part in it. */
  lastInPlay = -1;
  /** Counts jobs that have been looked at, as a measure of effort. */
  effort = 0;
  /** Called when a job becomes available, other than in a trial. */
  onAvailable?: (job: number) => void;
  /** If present, it sets the leader's rule where a share is possible. `next` waits behind the partner, or is -1. */
  chooseRule?: (sharer: number, partner: number, next: number) => ShareRule;
  private readonly rough: RoughProblem;
  private readonly byRelease: readonly number[];
  private readonly waiting: Heap;
  private readonly blockers: Int32Array;
  private readonly completing: number[] = [];
  private time = 0;
  private idle = 0;
  private fingerprint = 0;
  private released = 0;
  /** During a trial, the jobs that it has touched, and their state before it. */
  private journal?: number[];
  private readonly saved: Uint8Array;

  constructor(rough: RoughProblem, byRelease: readonly number[]) {
    const jobs = byRelease.length;
    this.rough = rough;
    this.byRelease = byRelease;
    this.priority = new Float64Array(jobs);
    this.rules = new Array<ShareRule>(jobs).fill("none");
    this.trace = new Trace(jobs);
    this.left = new Float64Array(jobs);
    this.waiting = new Heap({ range: jobs, winsTie: isLower });
    this.blockers = new Int32Array(jobs);
    this.saved = new Uint8Array(jobs);
  }

  get isOver(): boolean {
    return this.completed === this.left.length;
  }

  /** Goes back to time 0, from the end of a run or before the first. */
  restart(): void {
    const { duration, problem } = this.rough;
    this.left.set(duration);
    for (let job = 0; job < duration.length; job++) this.blockers[job] = problem.predecessors[job].length + 1;
    this.time = this.idle = this.fingerprint = this.released = this.completed = 0;
    this.settle();
  }

  /** For a job that is not running. */
  setPriority(job: number, priority: number): void {
    this.priority[job] = priority;
    if (this.waiting.has(job)) this.waiting.set(job, priority);
  }

  /** Calls `trial`, which may take steps, and then takes them back. Their trace stays. */
  tentatively<Result>(trial: () => Result): Result {
    const { time, idle, fingerprint, released, completed, running, waiting } = this;
    const journal: number[] = [];
    this.journal = journal;
    this.running = running.slice();
    for (const job of running) this.touch(job);
    const result = trial();
    for (let i = 0; i < journal.length; i += 3) {
      const job = journal[i];
      this.left[job] = journal[i + 1];
      this.blockers[job] = journal[i + 2];
      if (this.saved[job] === 1) waiting.delete(job);
      else if (!waiting.has(job)) waiting.set(job, this.priority[job]);
      this.saved[job] = 0;
    }
    this.journal = undefined;
    this.running = running;
    this.time = time;
    this.idle = idle;
    this.fingerprint = fingerprint;
    this.released = released;
    this.completed = completed;
    return result;
  }

  /** Goes on to the next completion or release date. */
  step(): void {
    const { left, running, byRelease } = this;
    const { machines, release, problem } = this.rough;
    const started = this.dispatch();
    const worst = problem.preemptive || started < 0 ? running[running.length - 1] : started;
    this.lastInPlay = running.length === machines ? worst : -1;
    const nextRelease = this.released < left.length ? release[byRelease[this.released]] : Infinity;
    let length = nextRelease - this.time;
    let leader = -1;
    for (let i = running.length - 1; i >= 0; i--) {
      if (left[running[i]] > length) continue;
      leader = running[i];
      length = left[leader];
    }
    if (leader >= 0 && running.length > 1 && problem.preemptive) this.share(leader);

    let kept = 0;
    for (const job of running) {
      this.work(job, length);
      if (left[job] > 0) running[kept++] = job;
      else this.completing.push(job);
    }
    this.idle += (machines - running.length) * length;
    this.effort += 1 + (running.length >> 4);
    while (running.length > kept) running.pop();
    this.time = leader < 0 ? nextRelease : this.time + length;
    this.settle();
  }

  /** Gives the last job that it started, or -1. */
  private dispatch(): number {
    const { running, waiting, priority } = this;
    const { machines, problem } = this.rough;
    let started = -1;
    while (waiting.size > 0) {
      const job = waiting.first;
      if (running.length === machines) {
        const worst = running[machines - 1];
        if (priority[worst] <= priority[job] || !problem.preemptive) break;
        running.pop();
        waiting.set(worst, priority[worst]);
      }
      this.touch(job);
      waiting.delete(job);
      let place = running.length;
      for (; place > 0 && priority[running[place - 1]] > priority[job]; place--) {
        running[place] = running[place - 1];
      }
      running[place] = started = job;
    }
    return started;
  }

  /** Hands some of the coming step's work from a running job to the best waiting one, as the leader's rule says. */
  private share(leader: number): void {
    const { left, running, waiting, time } = this;
    const { unit, problem } = this.rough;
    if (waiting.size === 0) {
      if (this.rules[leader] !== "none") this.lastInPlay = -1;
      return;
    }
    const partner = waiting.first;
    const sharer = running[running.length - (running[running.length - 1] === leader ? 2 : 1)];
    if (this.chooseRule)
      this.rules[leader] = this.chooseRule(sharer, partner, waiting.size > 1 ? waiting.second : -1);
    const rule = this.rules[leader];
    if (rule === "none" || (rule === "joining" && waiting.size > 1)) return;
    this.lastInPlay = partner;
    let amount = (left[leader] + left[partner] - left[sharer]) / 2;
    if (rule === "running-whole") amount = unit - ((time + left[sharer]) % unit);
    else if (rule === "waiting-whole") amount = (time + left[leader] + left[partner]) % unit;
    else if (rule === "joining" && !haveCommonSuccessor(problem, sharer, partner)) return;
    if (!(amount > 0 && amount <= left[leader] && amount < left[partner])) return;
    this.touch(partner);
    this.work(partner, amount);
    this.work(sharer, -amount);
  }

  private work(job: number, amount: number): void {
    this.left[job] -= amount;
    this.fingerprint += salt(job) * amount;
  }

  /** Takes in the release dates and completions of this instant. */
  private settle(): void {
    const { byRelease, completing, trace } = this;
    const { release, problem } = this.rough;
    while (this.released < byRelease.length && release[byRelease[this.released]] <= this.time) {
      this.unblock(byRelease[this.released++]);
    }
    for (let job = completing.pop(); job !== undefined; job = completing.pop()) {
      const rank = this.completed++;
      trace.job[rank] = job;
      trace.time[rank] = this.time;
      trace.idle[rank] = this.idle;
      trace.fingerprint[rank] = this.fingerprint;
      const successors = problem.successors[job];
      for (let i = 0; i < successors.length; i++) this.unblock(successors[i]);
      this.effort += successors.length >> 3;
    }
  }

  private unblock(job: number): void {
    this.touch(job);
    if (--this.blockers[job] > 0) return;
    if (this.left[job] > 0) this.waiting.set(job, this.priority[job]);
    else this.completing.push(job);
    if (!this.journal) this.onAvailable?.(job);
  }

  private touch(job: number): void {
    if (!this.journal || this.saved[job] > 0) return;
    this.saved[job] = this.waiting.has(job) ? 2 : 1;
    this.journal.push(job, this.left[job], this.blockers[job]);
  }
}
