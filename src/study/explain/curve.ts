/**
 * What is known of the least makespan for each number of machines.
 *
 * A schedule that fits on m machines fits on more. So a bound for m holds for fewer, and neither values nor bounds ever rise with m.
 */
import { compare, max, min, type Rational, ZERO } from "../../exact/rational.ts";
import type { InstanceInput } from "../../model/instance.ts";
import { onMachines } from "../../model/lanes.ts";
import type { Run } from "../../model/layout.ts";
import type { Problem } from "../../model/problem.ts";
import type { Schedule } from "../../model/schedule.ts";
import { type StopReason, scheduleOf, solutionPieces } from "../../model/solution.ts";
import type { Limits } from "./limits.ts";
import { machinesFor } from "./machines.ts";
import type { Attempt, Bracket, Session } from "./session.ts";

interface Find {
  /** The fewest that it fits on. */
  readonly machines: number;
  readonly value: Rational;
  readonly runs: readonly Run[];
}

export class Curve {
  readonly problem: Problem;
  private readonly instance: InstanceInput;
  private readonly limits: Limits;
  private readonly session: Session;
  /** By rising number of machines, and so by falling value. */
  private finds: Find[] = [];
  private readonly bounds = new Map<number, Rational>();
  /** What `boundAt` has been asked, kept up to date. */
  private readonly known = new Map<number, Rational>();
  private solving?: { readonly machines: number; readonly bracket: Bracket };

  constructor(instance: InstanceInput, problem: Problem, limits: Limits, session: Session) {
    [this.instance, this.problem, this.limits, this.session] = [instance, problem, limits, session];
  }

  hasSchedule(machines: number): boolean {
    return this.findFor(machines) !== undefined;
  }

  /** There must be a schedule for so many machines. */
  at(machines: number): Bracket {
    return { value: (this.findFor(machines) as Find).value, bound: this.boundAt(machines) };
  }

  /** The same, but with the progress of a solve that is under way. */
  progressAt(machines: number): Bracket {
    return this.solving?.machines === machines ? this.solving.bracket : this.at(machines);
  }

  scheduleAt(machines: number): Schedule {
    return onMachines(this.problem, (this.findFor(machines) as Find).runs);
  }

  /** Takes runs that keep to all but the number of machines. */
  offer(runs: readonly Run[]): void {
    const machines = machinesFor(this.problem, runs);
    const value = runs.reduce((last, { end }) => max(last, end), ZERO);
    const rival = this.findFor(machines);
    if (rival && compare(rival.value, value) <= 0) return;
    this.finds = [
      ...this.finds.filter((find) => find.machines < machines),
      { machines, value, runs },
      ...this.finds.filter((find) => find.machines > machines && compare(find.value, value) < 0),
    ];
  }

  /** Solves for one number of machines. `isEnough` hears of all that is known for it. */
  async improve(machines: number, { seconds, isEnough }: Attempt): Promise<StopReason | undefined> {
    const { instance, problem, session } = this;
    const [find, bound] = [this.findFor(machines), this.boundAt(machines)];
    // The solver's own first schedule is nearly always better than one from a real run or from fewer machines.
    const isStart = find && this.bounds.has(machines);
    const outcome = await session.solve(
      machines === instance.machines ? instance : { ...instance, machines },
      {
        seconds,
        start: isStart ? solutionPieces(problem, this.scheduleAt(machines)) : undefined,
        isEnough: (own, elapsed) => {
          const both = { value: min(own.value, find?.value ?? own.value), bound: max(own.bound, bound) };
          this.solving = { machines, bracket: both };
          return isEnough(both, elapsed) || both.value.equals(both.bound);
        },
      },
    );
    this.solving = undefined;
    this.offer(scheduleOf(problem, outcome.pieces));
    this.bounds.set(machines, max(outcome.bound, this.bounds.get(machines) ?? ZERO));
    for (const [fewer, other] of this.known)
      if (fewer <= machines) this.known.set(fewer, max(other, outcome.bound));
    return outcome.stopped;
  }

  boundAt(machines: number): Rational {
    let best = this.known.get(machines);
    if (best) return best;
    // The limits do not go through the checker. The solver finds them too, with a proof that does.
    best = this.session.isVerifying ? ZERO : this.limits.boundOn(machines);
    for (const [more, bound] of this.bounds) if (more >= machines) best = max(best, bound);
    this.known.set(machines, best);
    return best;
  }

  private findFor(machines: number): Find | undefined {
    return this.finds.findLast((find) => find.machines <= machines);
  }
}
