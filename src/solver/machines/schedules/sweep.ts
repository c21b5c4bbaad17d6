/**
 * Local search for Σ w_j C_j that sweeps through the schedule from start to end. At each step it tries a few changes to the
 * plan that leave the past as it is, and runs each only until it rejoins the current schedule or is clearly behind it.
 * So a trial's cost depends on how far its effects reach, and not on the number of jobs.
 */
import type { Adjacency } from "../../../model/precedence.ts";
import { seededRandom } from "../../runtime/random.ts";
import { type Plan, SHARE_RULES } from "./list-schedule.ts";
import { placesBy } from "./priorities.ts";
import { Rollout, Trace } from "./rollout.ts";
import type { RoughProblem } from "./rough.ts";

const TRIALS_PER_STEP = 4;
/** The most jobs that one move carries along. */
const MOST_MOVED = 24;
/** A move reaches up to 2 to this power completions ahead. */
const REACH = 6;
/** The fewest completions that a trial gets to show its worth, once the changed jobs are due. */
const GRACE = 8;
/** How many steps back a move is checked against the past. A change to an earlier step shows in the next pass. */
const MEMORY = 64;

export class Sweep {
  /** Of the current plan, in doubles. */
  value = Infinity;
  /** How much worse a change may be, at most, and still be taken. */
  tolerance = 0;
  private readonly rough: RoughProblem;
  private readonly rollout: Rollout;
  private readonly current: Trace;
  private readonly random = seededRandom(1);
  /** Each job's rank in `current`. */
  private readonly rank: Int32Array;
  /** The step at which each job became available, and -1 until then. */
  private readonly availableAt: Int32Array;
  /** The jobs that have had a part in a step, and whose priorities therefore stay. */
  private readonly fixed: Uint8Array;
  /** For each past step, the priority that a waiting job had to beat to change it. */
  private readonly cutoffs: number[] = [];
  private readonly moved = new Map<number, number>();
  private weightLeft = 0;
  /** Whether this pass only records the plan's schedule. */
  private isRecording = true;

  constructor(rough: RoughProblem, byRelease: readonly number[], plan: Plan) {
    const jobs = byRelease.length;
    this.rough = rough;
    this.rollout = new Rollout(rough, byRelease);
    this.current = new Trace(jobs);
    this.rank = new Int32Array(jobs);
    this.availableAt = new Int32Array(jobs);
    this.fixed = new Uint8Array(jobs);
    this.rollout.onAvailable = (job) => {
      this.availableAt[job] = this.cutoffs.length;
    };
    this.load(plan);
  }

  get effort(): number {
    return this.rollout.effort;
  }

  get plan(): Plan {
    const { priority, rules } = this.rollout;
    return { priority: placesBy(priority.length, (a, b) => priority[a] - priority[b]), rules: rules.slice() };
  }

  /** Starts a new pass from a plan. */
  load(plan: Plan): void {
    this.rollout.priority.set(plan.priority);
    plan.rules.forEach((rule, job) => {
      this.rollout.rules[job] = rule;
    });
    this.isRecording = true;
    this.restart();
  }

  /** Takes one step. Returns whether that ended a pass, after which a plan must be loaded. */
  advance(): boolean {
    const { rollout, current, rough } = this;
    if (rollout.isOver) {
      if (!this.isRecording) return true;
      this.record(0, current.job.length);
      this.value = current.job.reduce(
        (total, job, rank) => total + rough.weight[job] * current.time[rank],
        0,
      );
      this.isRecording = false;
      this.restart();
      return false;
    }
    if (!this.isRecording) for (let trials = this.trialsHere(); trials > 0; trials--) this.tryMove();
    const before = rollout.completed;
    rollout.step();
    for (const job of rollout.running) this.fixed[job] = 1;
    if (rollout.lastInPlay >= 0) this.fixed[rollout.lastInPlay] = 1;
    this.cutoffs.push(rollout.lastInPlay < 0 ? Infinity : rollout.priority[rollout.lastInPlay]);
    this.retire(before);
    return false;
  }

  private restart(): void {
    this.availableAt.fill(-1);
    this.fixed.fill(0);
    this.cutoffs.length = 0;
    this.weightLeft = this.rough.weight.reduce((a, b) => a + b);
    this.rollout.restart();
    this.retire(0);
  }

  private retire(from: number): void {
    const { completed, trace } = this.rollout;
    for (let rank = from; rank < completed; rank++) {
      this.fixed[trace.job[rank]] = 1;
      this.weightLeft -= this.rough.weight[trace.job[rank]];
    }
  }

  /** Equal jobs lose time only where a machine idles, so the steps just before that get nearly all the trials. */
  private trialsHere(): number {
    if (!this.rough.isUniform) return TRIALS_PER_STEP;
    const { idle } = this.current;
    const { completed } = this.rollout;
    const ahead = Math.min(idle.length - 1, completed + (this.rough.machines << (1 + this.random(5))));
    return idle[ahead] > idle[Math.max(0, completed - 1)] ? TRIALS_PER_STEP : Number(this.random(16) === 0);
  }

  private tryMove(): void {
    const { rollout, current, random, moved } = this;
    const { priority, rules, completed } = rollout;
    const { machines, problem } = this.rough;
    const upcoming = (reach: number): number =>
      current.job[completed + random(Math.min(reach, current.job.length - completed))];
    rollout.effort += 2;
    const leader = upcoming(2);
    const rule = rules[leader];
    const kind = problem.preemptive ? random(6) : 2;
    if (kind > 0) {
      const near = upcoming(machines + 1);
      const far = upcoming(machines + (2 << random(REACH)));
      if (priority[far] > priority[near]) {
        if (random(2) === 0) this.carry(far, priority[near], -1, problem.predecessors);
        else this.carry(near, priority[far], 1, problem.successors);
      } else if (far !== near) this.carry(far, priority[near], 1, problem.successors);
    }
    if (kind === 0 || (kind === 1 && this.rough.isUniform))
      rules[leader] = SHARE_RULES[random(SHARE_RULES.length)];
    if ((moved.size > 0 || rules[leader] !== rule) && !rollout.tentatively(() => this.runTrial(leader))) {
      rules[leader] = rule;
      for (const [job, old] of moved) rollout.setPriority(job, old);
    }
    if (moved.size > 0) moved.clear();
  }

  /** Moves a job just past a priority, up (-1) or down (1) the list, with the relatives that it would overtake. */
  private carry(first: number, target: number, direction: 1 | -1, relatives: Adjacency): void {
    const { rollout, moved } = this;
    const { priority } = rollout;
    if (this.fixed[first] || (direction < 0 && this.changesPast(first, target))) return;
    const nudge = (direction * (1 + this.random(1000))) / 2003;
    moved.set(first, priority[first]);
    for (const [job, old] of moved) {
      // The moved jobs keep their order.
      rollout.setPriority(job, target + nudge + (1e-3 * Math.abs(nudge) * (old - target)) / priority.length);
      rollout.effort += relatives[job].length >> 3;
      for (const other of relatives[job]) {
        if (moved.size === MOST_MOVED) break;
        if (this.fixed[other] || moved.has(other) || (target - priority[other]) * direction < 0) continue;
        if (direction > 0 || !this.changesPast(other, target)) moved.set(other, priority[other]);
      }
    }
  }

  /** Whether a job would have had a part in an earlier step, had it been just ahead of this priority. */
  private changesPast(job: number, priority: number): boolean {
    const { cutoffs } = this;
    const since = this.availableAt[job];
    if (since < 0) return false;
    for (let step = Math.max(since, cutoffs.length - MEMORY); step < cutoffs.length; step++) {
      if (cutoffs[step] > priority - 0.5) return true;
    }
    return false;
  }

  /** Runs the changed plan, and makes its schedule the current one if it is good enough. */
  private runTrial(leader: number): boolean {
    const { rollout, current, moved } = this;
    const { trace, completed: from } = rollout;
    const { weight, machines } = this.rough;
    // Until every changed job has completed, the plans differ even if their states are alike.
    let changed = moved.size + Number(!moved.has(leader));
    let lastRank = this.rank[leader];
    for (const job of moved.keys()) lastRank = Math.max(lastRank, this.rank[job]);
    const allowed = this.tolerance > 0 ? (this.tolerance * this.random(1000)) / 1000 : 0;
    let [loss, weightLeft, weightAhead] = [0, this.weightLeft, 0];
    let verdictAt = lastRank + machines + (GRACE << this.random(3));

    for (let rank = from; !rollout.isOver; ) {
      rollout.step();
      if (rank === rollout.completed) continue;
      for (; rank < rollout.completed; rank++) {
        const job = trace.job[rank];
        const [ours, theirs] = [weight[job], weight[current.job[rank]]];
        loss += ours * trace.time[rank] - theirs * current.time[rank];
        weightLeft -= ours;
        weightAhead += ours - theirs;
        if (changed > 0 && (job === leader || moved.has(job))) changed--;
      }
      const last = rank - 1;
      const time = trace.time[last];
      const isAlike = time === current.time[last] && trace.fingerprint[last] === current.fingerprint[last];
      if (isAlike && changed === 0 && rank > lastRank && current.time[rank] !== time) break;
      if (rank < verdictAt) continue;
      // A guess at the final loss: weight that is behind completes now, and extra idle time delays all that is left.
      const outlook =
        loss - weightAhead * time + (weightLeft * (trace.idle[last] - current.idle[last])) / machines;
      if (outlook >= allowed && !rollout.isOver) return false;
      verdictAt = rank + ((rank - from) >> 1);
    }
    if (loss > allowed) return false;
    this.value += loss;
    this.record(from, rollout.completed);
    return true;
  }

  private record(from: number, to: number): void {
    const { trace } = this.rollout;
    const { current } = this;
    for (let rank = from; rank < to; rank++) {
      current.job[rank] = trace.job[rank];
      current.time[rank] = trace.time[rank];
      current.idle[rank] = trace.idle[rank];
      current.fingerprint[rank] = trace.fingerprint[rank];
      this.rank[trace.job[rank]] = rank;
    }
  }
}
