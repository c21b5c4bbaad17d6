/** Breeds lists for the serial scheduler: a small population, crossed at two points, mutated, and packed right and left. */
import type { Rational } from "../../../exact/rational.ts";
import { assignMachines } from "../../../model/layout.ts";
import type { Improver } from "../../runtime/improver.ts";
import type { Incumbent } from "../../runtime/incumbent.ts";
import { type Random, seededRandom } from "../../runtime/random.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import { dispatched } from "./dispatch.ts";
import { listBy, startsOf, urgencies } from "./lists.ts";
import type { Plan, SerialScheduler } from "./serial.ts";

interface Member extends Plan {
  readonly score: number;
  /** Equal for equal schedules, and seldom for others. */
  readonly mark: number;
}

/** The farthest that a mutation moves a job in the list. */
const REACH = 30;

export class Breeding implements Improver {
  /** The effort since the population's best last improved. */
  idle = 0;
  private readonly members: Member[] = [];
  private readonly size: number;
  private readonly scheduler: SerialScheduler;
  private readonly random: Random;
  private best = Infinity;
  /** The incumbent's value when it was last looked at. */
  private known?: Rational;

  constructor(scheduler: SerialScheduler, seed = 0) {
    [this.scheduler, this.random] = [scheduler, seededRandom(seed)];
    this.size = Math.max(4, Math.min(40, Math.floor(20_000 / scheduler.duration.length)));
  }

  *improve(incumbent: Incumbent, effort: number): Task {
    const { scheduler, members } = this;
    const { problem } = scheduler.project;
    const until = scheduler.effort + effort;
    if (this.known && this.known !== incumbent.value)
      yield* this.admit(
        { list: listBy(problem, startsOf(scheduler, incumbent.schedule)), mayPause: problem.preemptive },
        incumbent,
      );
    while (scheduler.effort < until && !incumbent.isProved)
      yield* this.admit(members.length < this.size ? this.sample() : this.child(), incumbent);
    this.known = incumbent.value;
  }

  /** Packs a plan, offers its schedule, and keeps it if it is better than the worst. */
  *admit(plan: Plan, incumbent: Incumbent): Task<Plan> {
    const { scheduler, members, size } = this;
    const before = scheduler.effort;
    let member = this.scored(plan, incumbent);
    if (!scheduler.project.isSum) {
      const reversed = scheduler.byEnd(plan.list);
      if (sliceIsOver()) yield;
      const list = scheduler.packedRight({ ...plan, list: reversed });
      if (sliceIsOver()) yield;
      const packed = this.scored({ ...plan, list }, incumbent);
      if (packed.score <= member.score) member = packed;
    }
    if (members.length < size) members.push(member);
    else if (!members.some((other) => other.mark === member.mark)) {
      const worst = members.reduce(
        (at, other, i) => (other.score > members[at].score ? i : at),
        this.random(size),
      );
      if (member.score <= members[worst].score) members[worst] = member;
    }
    this.idle += scheduler.effort - before;
    if (sliceIsOver()) yield;
    return member;
  }

  private scored(plan: Plan, incumbent: Incumbent): Member {
    const { scheduler } = this;
    const score = scheduler.score(plan);
    const mark = scheduler.end.reduce((sum, end, job) => sum + end * (1 + (job % 17)), 0);
    const member = { list: scheduler.byStart(plan.list), mayPause: plan.mayPause, score, mark };
    if (score < this.best) {
      [this.best, this.idle] = [score, 0];
      const { value, runs } = scheduler.timetable(plan);
      incumbent.offer(value, () => assignMachines(runs()));
    }
    return member;
  }

  private sample(): Plan {
    const { scheduler, random, members } = this;
    const { problem } = scheduler.project;
    const spread = (0.5 * members.length) / 40;
    const key = urgencies(scheduler, random(5) / 4).map(
      (urgency) => urgency + (spread * random(1000)) / 1000,
    );
    return {
      list: members.length % 4 < 2 ? dispatched(scheduler, key) : listBy(problem, key),
      mayPause: problem.preemptive && members.length % 2 === 1,
    };
  }

  private child(): Plan {
    const { members, random } = this;
    const [mother, father] = [members[random(members.length)], members[random(members.length)]];
    const jobs = mother.list.length;
    const [from, to] = [random(jobs + 1), random(jobs + 1)].sort((a, b) => a - b);
    const list = new Int32Array(jobs);
    const isTaken = new Uint8Array(jobs);
    let length = 0;
    for (const [parent, end] of [
      [mother, from],
      [father, to],
      [mother, jobs],
    ] as const) {
      for (let i = 0; length < end; i++) {
        const job = parent.list[i];
        if (!isTaken[job]) list[length++] = job;
        isTaken[job] = 1;
      }
    }
    for (let moves = 1 + random(3); moves > 0; moves--) this.shift(list, random(jobs));
    return { list, mayPause: mother.mayPause };
  }

  /** Moves a job earlier or later, but past none that it has an arc with. */
  private shift(list: Int32Array, place: number): void {
    const { predecessors, successors } = this.scheduler.project.problem;
    const job = list[place];
    const [way, others] = this.random(2) ? [1, successors[job]] : [-1, predecessors[job]];
    const last = Math.max(0, Math.min(list.length - 1, place + way * (1 + this.random(REACH))));
    for (let at = place; at !== last && !others.includes(list[at + way]); at += way)
      [list[at], list[at + way]] = [list[at + way], job];
  }
}
