/** Breeds lists for the serial scheduler: two are crossed at two points, and the child is mutated, and packed right and left. */
import type { Rational } from "../../../exact/rational.ts";
import { assignMachines } from "../../../model/layout.ts";
import type { Improver } from "../../runtime/improver.ts";
import type { Incumbent } from "../../runtime/incumbent.ts";
import { type Random, seededRandom } from "../../runtime/random.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import { dispatched } from "./dispatch.ts";
import { listBy, startsOf, urgencies } from "./lists.ts";
import { type Member, Population } from "./population.ts";
import type { Plan, SerialScheduler } from "./serial.ts";

/** The farthest that a mutation moves a job in the list. */
const REACH = 30;
/** The first population. It grows by half whenever so many children for each member have brought nothing. */
const POPULATION = 30;
const STAGNATION = 150;
const LARGEST_POPULATION = 300;

const LONG_LIST = 300;
/** For each job squared. */
const PATIENCE = 2000;

export class Breeding implements Improver {
  /** The effort since the population's best last improved. */
  private idle = 0;
  private readonly population: Population;
  private readonly scheduler: SerialScheduler;
  private readonly random: Random;
  private readonly mayPause: boolean;
  private best = Infinity;
  private barren = 0;
  /** The incumbent's value when it was last looked at. */
  private known?: Rational;

  constructor(scheduler: SerialScheduler, mayPause: boolean, seed = 0) {
    [this.scheduler, this.mayPause, this.random] = [scheduler, mayPause, seededRandom(seed)];
    const size = Math.max(4, Math.min(POPULATION, Math.floor(20_000 / scheduler.duration.length)));
    this.population = new Population(size, this.random);
  }

  *improve(incumbent: Incumbent, effort: number): Task {
    const { scheduler, population, mayPause } = this;
    const until = scheduler.effort + effort;
    if (this.known && this.known !== incumbent.value)
      yield* this.admit(
        { list: listBy(scheduler.project.problem, startsOf(scheduler, incumbent.schedule)), mayPause },
        incumbent,
      );
    while (scheduler.effort < until && !incumbent.isProved) {
      if (++this.barren > STAGNATION * population.size && population.size < LARGEST_POPULATION)
        [this.barren, population.size] = [0, Math.ceil(1.5 * population.size)];
      yield* this.admit(population.isFull ? this.child() : this.sample(), incumbent);
    }
    this.known = incumbent.value;
  }

  /** Whether it has long found nothing. Where no search is complete, that ends the run. */
  get isSpent(): boolean {
    return this.idle > PATIENCE * this.scheduler.duration.length ** 2;
  }

  /** Packs a plan, offers its schedule, and keeps it if it is good enough. */
  *admit(plan: Plan, incumbent: Incumbent): Task<Member> {
    const { scheduler } = this;
    const { mayPause } = plan;
    const before = scheduler.effort;
    let score = this.score(plan, incumbent);
    let { list } = plan;
    // A long list gains from being packed again and again.
    for (let mayGain = !scheduler.project.isSum; mayGain && !incumbent.isProved; ) {
      const reversed = scheduler.byEnd(list);
      if (sliceIsOver()) yield;
      const packed = scheduler.packedRight({ list: reversed, mayPause }, score);
      if (sliceIsOver()) yield;
      const other = this.score({ list: packed, mayPause }, incumbent);
      mayGain = other < score && list.length > LONG_LIST;
      if (other <= score) [list, score] = [packed, other];
      else scheduler.score({ list, mayPause });
    }
    const member = { list: scheduler.byStart(list), mayPause, score, start: scheduler.start.slice() };
    this.population.add(member);
    this.idle += scheduler.effort - before;
    if (sliceIsOver()) yield;
    return member;
  }

  private score(plan: Plan, incumbent: Incumbent): number {
    const { scheduler } = this;
    const score = scheduler.score(plan);
    if (score < this.best) {
      [this.best, this.idle, this.barren] = [score, 0, 0];
      const { value, runs } = scheduler.timetable(plan);
      incumbent.offer(value, () => assignMachines(runs()));
    }
    return score;
  }

  private sample(): Plan {
    const { scheduler, random } = this;
    const { length } = this.population.members;
    const spread = Math.min(0.5, length / 60) * Math.min(1, 200 / scheduler.duration.length);
    const key = urgencies(scheduler, random(5) / 4).map(
      (urgency) => urgency + (spread * random(1000)) / 1000,
    );
    const list = length % 4 < 2 ? dispatched(scheduler, key) : listBy(scheduler.project.problem, key);
    return { list, mayPause: this.mayPause && length % 2 === 1 };
  }

  private child(): Plan {
    const { population, random } = this;
    const [mother, father] = [population.any(), population.any()];
    const jobs = mother.list.length;
    const [one, other] = [random(jobs + 1), random(jobs + 1)];
    const list = new Int32Array(jobs);
    const isTaken = new Uint8Array(jobs);
    let length = 0;
    const inherit = (parent: Int32Array, end: number): void => {
      for (let i = 0; length < end; i++) {
        if (!isTaken[parent[i]]) list[length++] = parent[i];
        isTaken[parent[i]] = 1;
      }
    };
    inherit(mother.list, Math.min(one, other));
    inherit(father.list, Math.max(one, other));
    inherit(mother.list, jobs);
    for (let moves = 1 + random(3); moves > 0; moves--) this.shift(list, random(jobs));
    return { list, mayPause: mother.mayPause };
  }

  /** Moves a job earlier or later, but past none that it has an arc with. */
  private shift(list: Int32Array, place: number): void {
    const { predecessors, successors } = this.scheduler.project.problem;
    const job = list[place];
    const [way, others] = this.random(2) ? [1, successors[job]] : [-1, predecessors[job]];
    const last = Math.max(0, Math.min(list.length - 1, place + way * (1 + this.random(REACH))));
    let at = place;
    for (; at !== last && !others.includes(list[at + way]); at += way) list[at] = list[at + way];
    list[at] = job;
  }
}
