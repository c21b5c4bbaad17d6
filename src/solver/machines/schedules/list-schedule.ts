/**
 * Runs a priority list: at each completion and each release date, the best available jobs take the machines.
 * One move goes beyond a list. While the job that completes next (the leader) runs, the last of the other
 * running jobs may share its machine with a waiting one. A step takes logarithmic time, whatever the number of machines.
 */
import { type Integers, zeros } from "../../../exact/integers.ts";
import { sortedBy } from "../../../exact/sorting.ts";
import { type FlatArcs, flatArcs } from "../../../model/precedence.ts";
import type { Problem } from "../../../model/problem.ts";
import type { Schedule } from "../../../model/schedule.ts";
import { Heap, isLower } from "../../runtime/heap.ts";
import { horizonOf, type ScaledProblem, scaledValue } from "../../runtime/scaled.ts";
import { laidOut } from "../../runtime/unscaled-runs.ts";

/**
 * How the best waiting job shares a machine while a leader completes. `equal` leaves the two with equal work;
 * `joining` does so only if they have a common successor and no other job waits. The last two make the running
 * or the waiting job end on a whole time, if it runs on without a break.
 */
export const SHARE_RULES = ["none", "joining", "equal", "running-whole", "waiting-whole"] as const;
export type ShareRule = (typeof SHARE_RULES)[number];

export interface Share {
  readonly partner: number;
  readonly amount: bigint;
}

export interface Plan {
  /** Lower runs first. No two are equal. */
  readonly priority: Float64Array;
  /** By leader. */
  readonly rules: readonly ShareRule[];
  /** Shares given outright, by the `stepKey` of the best running job, which then leads. The first that fits is taken. */
  readonly shares?: ReadonlyMap<number, readonly Share[]>;
}

/** Names the step in which `leader` runs after `released` of the jobs have reached their release dates. */
export const stepKey = (leader: number, released: number, jobs: number): number => leader + jobs * released;

export interface Outcome {
  readonly value: bigint;
  readonly completion: readonly bigint[];
  readonly runs: readonly GrowingRun[];
  /** The shares that took place, each with its step's length and key. */
  readonly shares: readonly (Share & { readonly length: bigint; readonly key: number })[];
  /** For each preemption, the job that paused, and the job that displaced it (-1 if it shared). */
  readonly pauses: readonly (readonly [paused: number, displacer: number])[];
}

/** Looks at the first few successors only, so that a step stays cheap beside a job with thousands. */
export function haveCommonSuccessor({ successors }: Problem, a: number, b: number): boolean {
  const [ours, theirs] = [successors[a], successors[b]];
  for (let i = Math.min(ours.length, 16) - 1; i >= 0; i--)
    if (theirs.lastIndexOf(ours[i], 15) >= 0) return true;
  return false;
}

interface GrowingRun {
  readonly job: number;
  readonly start: bigint;
  end: bigint;
}

export class ListScheduler {
  readonly scaled: ScaledProblem;
  readonly byRelease: readonly number[];
  // The heaps are empty between two simulations.
  private readonly waiting: Heap;
  /** The running jobs, worst first. */
  private readonly running: Heap;
  /** The running jobs, by the time at which they will end and then best first. */
  private readonly ending: Heap;
  /** For a running job, the time at which it will end. */
  private readonly ends: Integers;
  /** For a job that is not running, its work left. For one that is, `since` is when it got its machine. */
  private readonly left: Integers;
  private readonly since: Integers;
  /** The end of each job's last run so far, or -1. */
  private readonly lastEnd: Integers;
  /** The release dates, in the order of `byRelease`. */
  private readonly dates: Integers;
  private readonly successors: FlatArcs;
  private priority: Float64Array = new Float64Array(0);

  constructor(scaled: ScaledProblem) {
    const { release } = scaled;
    const range = release.length;
    const horizon = horizonOf(scaled);
    const ends = zeros(range, horizon);
    this.left = zeros(range, horizon);
    this.since = zeros(range, horizon);
    this.lastEnd = zeros(range, horizon);
    this.successors = flatArcs(scaled.problem.successors);
    this.scaled = scaled;
    this.byRelease = sortedBy(scaled.problem.order, release);
    this.dates = zeros(range, horizon);
    for (let k = 0; k < range; k++) this.dates[k] = release[this.byRelease[k]];
    this.ends = ends;
    this.waiting = new Heap({ range, winsTie: isLower });
    this.running = new Heap({ range, winsTie: isLower });
    this.ending = new Heap({
      range,
      winsTie: (a, b) => (ends[a] === ends[b] ? this.priority[a] < this.priority[b] : ends[a] < ends[b]),
    });
  }

  schedule(plan: Plan): Schedule {
    return this.layOut(this.simulate(plan).runs);
  }

  /** The schedule of a plan that has been simulated already. */
  layOut(runs: Outcome["runs"]): Schedule {
    return laidOut(this.scaled, runs);
  }

  simulate(plan: Plan): Outcome {
    const { scaled, byRelease, waiting, running, ending, ends, left, since, lastEnd, dates, successors } =
      this;
    const { duration, machines } = scaled;
    const { predecessors } = scaled.problem;
    const { priority } = plan;
    this.priority = priority;
    const jobs = duration.length;
    for (let job = 0; job < jobs; job++) left[job] = duration[job];
    lastEnd.fill(-1n);
    /** A job waits for its predecessors and for its release date. */
    const blockers = predecessors.map((list) => list.length + 1);
    /** Places in `runs`. */
    const lastRun = new Array<number>(jobs).fill(-1);
    const runs: GrowingRun[] = [];
    const shares: Outcome["shares"][number][] = [];
    const pauses: [number, number][] = [];
    const displacedBy = new Array<number>(jobs).fill(-1);
    const completing: number[] = [];
    let time = 0n;
    let released = 0;

    const work = (job: number, start: bigint, end: bigint): void => {
      if (lastEnd[job] === start) runs[lastRun[job]].end = end;
      else {
        if (lastRun[job] >= 0) pauses.push([job, displacedBy[job]]);
        lastRun[job] = runs.push({ job, start, end }) - 1;
      }
      lastEnd[job] = end;
    };
    const unblock = (job: number): void => {
      if (--blockers[job] > 0) return;
      if (duration[job] > 0n) waiting.set(job, priority[job]);
      else {
        work(job, time, time);
        completing.push(job);
      }
    };
    const start = (job: number, at: bigint): void => {
      since[job] = at;
      ends[job] = at + left[job];
      running.set(job, -priority[job]);
      ending.set(job, Number(ends[job]));
    };
    const stop = (job: number): void => {
      if (since[job] < time) work(job, since[job], time);
      left[job] = ends[job] - time;
      running.delete(job);
      ending.delete(job);
    };
    const sharerBeside = (leader: number): number =>
      running.first === leader ? running.second : running.first;
    const fits = ({ partner, amount }: Share, length: bigint): boolean =>
      amount > 0n && amount <= length && waiting.has(partner) && amount < left[partner];

    for (;;) {
      while (released < jobs && dates[released] <= time) unblock(byRelease[released++]);
      for (let job = completing.pop(); job !== undefined; job = completing.pop()) {
        for (let arc = successors.first[job]; arc < successors.first[job + 1]; arc++)
          unblock(successors.jobs[arc]);
      }
      while (waiting.size > 0) {
        const job = waiting.first;
        if (running.size === machines) {
          const worst = running.first;
          if (priority[worst] <= priority[job]) break;
          displacedBy[worst] = job;
          stop(worst);
          waiting.set(worst, priority[worst]);
        }
        waiting.delete(job);
        start(job, time);
      }
      const nextRelease = released < jobs ? dates[released] : undefined;
      if (running.size === 0) {
        if (nextRelease === undefined) break;
        time = nextRelease;
        continue;
      }

      let leader = ending.first;
      let end = nextRelease !== undefined && nextRelease < ends[leader] ? nextRelease : ends[leader];
      let share: Share | undefined;
      const mayShare = waiting.size > 0 && running.size > 1;
      if (mayShare && plan.shares) {
        const best = running.members.reduce((a, b) => (priority[b] < priority[a] ? b : a));
        const until = nextRelease !== undefined && nextRelease < ends[best] ? nextRelease : ends[best];
        const sharer = running.first;
        // Only the sharer may end before the step does.
        if (ends[leader === sharer ? ending.second : leader] >= until) {
          share = plan.shares
            .get(stepKey(best, released, jobs))
            ?.find((offer) => fits(offer, until - time) && ends[sharer] + offer.amount >= until);
        }
        if (share) [leader, end] = [best, until];
      }
      if (mayShare && !share && plan.rules[leader] !== "none" && end === ends[leader]) {
        share = this.ruledShare(plan.rules[leader], left[waiting.first], leader, sharerBeside(leader));
        if (share && !fits(share, end - time)) share = undefined;
      }

      if (share) {
        const { partner, amount } = share;
        const [sharer, length] = [sharerBeside(leader), end - time];
        shares.push({ partner, amount, length, key: stepKey(leader, released, jobs) });
        stop(sharer);
        const partnerFirst = lastEnd[partner] === time;
        const turn = partnerFirst ? time + amount : end - amount;
        work(partner, partnerFirst ? time : turn, partnerFirst ? turn : end);
        if (amount < length) work(sharer, partnerFirst ? turn : time, partnerFirst ? end : turn);
        left[partner] -= amount;
        left[sharer] -= length - amount;
        start(sharer, end);
      }
      time = end;
      while (ending.size > 0 && ends[ending.first] === time) {
        completing.push(ending.first);
        stop(ending.first);
      }
    }
    // A job that shared its last step may have ended before the step did.
    const completion = duration.map((_, job) => lastEnd[job]);
    return { value: scaledValue(scaled, completion), completion, runs, shares, pauses };
  }

  /** What a rule gives to the best waiting job, which has `left` to do. */
  private ruledShare(rule: ShareRule, left: bigint, leader: number, sharer: number): Share | undefined {
    const { ends, waiting } = this;
    const { unit, problem } = this.scaled;
    const partner = waiting.first;
    if (rule === "running-whole") return { partner, amount: unit - (ends[sharer] % unit) };
    if (rule === "waiting-whole") return { partner, amount: (ends[leader] + left) % unit };
    if (rule === "joining" && (waiting.size > 1 || !haveCommonSuccessor(problem, sharer, partner))) {
      return undefined;
    }
    return { partner, amount: (ends[leader] + left - ends[sharer]) / 2n };
  }
}
