/** What the searches over one network share: its program, and the way from a solution of that to the incumbent. */
import { compare, type Rational, rational } from "../../../exact/rational.ts";
import { assignMachines } from "../../../model/layout.ts";
import type { Incumbent } from "../../runtime/incumbent.ts";
import type { Random } from "../../runtime/random.ts";
import { lengthOf } from "../project.ts";
import type { SerialScheduler, Timetable } from "../schedules/serial.ts";
import { Arrows, type Cycle } from "./arrows.ts";
import { History } from "./history.ts";
import type { Network } from "./network.ts";
import { Order } from "./order.ts";
import { Program, type Share } from "./program.ts";
import { type Guide, guideOf, timetableOf, trimmed } from "./timing.ts";

export class Workshop {
  readonly network: Network;
  readonly program: Program;
  readonly history: History;
  readonly arrows: Arrows;
  readonly random: Random;
  /** The network's own arcs. */
  readonly order: Order;
  /** The length of the schedule to beat, or the network's ceiling if that is lower. */
  cutoff: Rational;
  guide!: Guide;
  /** The schedule to beat. */
  timetable!: Timetable;
  private readonly scheduler: SerialScheduler;
  private readonly incumbent: Incumbent;
  private overhead = 0;

  constructor(network: Network, scheduler: SerialScheduler, incumbent: Incumbent, random: Random) {
    [this.network, this.scheduler, this.incumbent, this.random] = [network, scheduler, incumbent, random];
    this.program = new Program(network, random);
    this.history = new History(network);
    this.arrows = new Arrows(network.size);
    this.order = Order.of(network);
    this.cutoff =
      network.ceiling === undefined ? lengthOf(network.project, incumbent.value) : rational(network.ceiling);
    this.followIncumbent();
  }

  /** The work so far, in the units of an `Improver`. */
  get effort(): number {
    return this.program.effort + this.overhead;
  }

  /** Whether the network can say no more. */
  get isDone(): boolean {
    return this.incumbent.isProved || compare(this.cutoff, rational(this.network.cuts.floor)) <= 0;
  }

  /** Only shorter schedules count from now on. */
  limitTo(length: Rational): void {
    if (compare(length, this.cutoff) < 0) this.cutoff = length;
  }

  /** Takes up the incumbent's schedule, if that was improved elsewhere. */
  catchUp(): void {
    if (compare(this.incumbent.value, this.timetable.value) < 0) this.followIncumbent();
  }

  private followIncumbent(): void {
    const { value, schedule } = this.incumbent;
    this.follow({ value, runs: () => schedule.slice() });
  }

  /** Takes a schedule as the one to beat, and puts its sets on offer. */
  private follow(timetable: Timetable): void {
    const { network, program } = this;
    const length = lengthOf(network.project, timetable.value);
    this.limitTo(length);
    this.timetable = timetable;
    this.guide = guideOf(network, timetable.runs(), program.inTicks(length));
    for (const set of this.guide.sets) program.add(set);
    this.overhead += network.size ** 2 / 10;
  }

  /** Adds the arcs that hold below the cutoff. False if no schedule is that short. */
  narrow(order: Order): boolean {
    const { cutoff, network } = this;
    this.overhead += network.size ** 2 / 40;
    return order.narrow(network.ticks.up(cutoff.ceil().n));
  }

  /** The cycles of the program's solution in a case. If the network's own arcs make none, it is a schedule, and is taken if it is better. */
  cyclesOf(order: Order): Cycle[] {
    const { arrows, network, program } = this;
    const solution = program.solution();
    const shares = trimmed(network, solution, this.guide);
    this.overhead += network.size ** 2 / 20;
    const own = arrows.draw(this.order, shares).cycles();
    if (own.length === 0) {
      const found = this.timetableOf(solution, shares);
      if (found && compare(found.value, this.timetable.value) < 0) this.take(found);
    }
    const all = arrows.draw(order, shares, this.history.activity).cycles();
    // Splitting by two real jobs gains more than splitting by a mark.
    const real = all.filter(({ jobs }) => jobs.every((job) => job < network.project.duration.length));
    return real.length > 0 ? real : all;
  }

  take(timetable: Timetable): void {
    this.follow(timetable);
    this.incumbent.offer(timetable.value, () => assignMachines(timetable.runs()));
  }

  /** The exact solution, trimmed as the one in doubles was. */
  timetableOf(solution: readonly Share[], shares: readonly Share[]): Timetable | undefined {
    const exact = this.program.exactSolution();
    if (!exact) return undefined;
    const kept = new Map(solution.map(({ jobs }, k) => [jobs, shares[k].jobs]));
    const sets = exact.shares.map(({ jobs, length }) => ({ jobs: kept.get(jobs) ?? jobs, length }));
    const ends = this.arrows
      .draw(
        this.order,
        sets.map(({ jobs }) => ({ jobs, length: 1 })),
      )
      .sorted(this.guide.end);
    this.overhead += this.network.size ** 2 / 10;
    return ends && timetableOf(this.network, this.scheduler, sets, exact.denominator, ends);
  }
}
