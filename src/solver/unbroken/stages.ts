/**
 * The solver without preemption in outline. docs/how-it-works/unbroken.md explains each stage.
 *
 * 1. Get a list schedule, and the bounds that hold with pauses, rounded up to the grid.
 * 2. Take turns: raise the bound with pauses, search the whole while learning from each conflict, breed lists, and search windows
 *    of the best schedule. A sum on identical machines gets sweeps too.
 */
import type { Problem } from "../../model/problem.ts";
import { pricing } from "../prices/prices.ts";
import { Costs } from "../resources/costs.ts";
import { projectOf } from "../resources/project.ts";
import type { Reduction } from "../resources/reduction.ts";
import { roundBounds } from "../resources/rounding.ts";
import { firstTimetable } from "../resources/schedules/dispatch.ts";
import { SerialScheduler } from "../resources/schedules/serial.ts";
import { Budget } from "../runtime/budget.ts";
import type { Improver } from "../runtime/improver.ts";
import { Incumbent } from "../runtime/incumbent.ts";
import type { WriteStep } from "../runtime/proof.ts";
import { type Activity, Rota } from "../runtime/rota.ts";
import type { Solver } from "../runtime/solver.ts";
import type { Task } from "../runtime/task.ts";
import { Relaxation } from "./relaxation.ts";
import { Searches } from "./searches.ts";
import { unbrokenSweeps } from "./sweeps.ts";

/** Beside a share of 1 for the search of the whole. Scouts take over most of the looking for schedules. */
const BOUND_SHARE = 0.06;
const SCHEDULE_SHARE = 0.3;
const SCOUTED_SHARE = 0.1;
/** For a sum on identical machines. */
const SWEEP_SHARE = 0.6;
const SUM_BOUND_SHARE = 0.4;

export class UnbrokenStages implements Solver {
  readonly incumbent: Incumbent;
  private readonly scheduler: SerialScheduler;
  private readonly costs: Costs;
  private readonly relaxation: Relaxation;
  private readonly budget: Budget;
  private readonly write?: WriteStep;
  /** The same problem on identical machines, if those are all that it has. */
  private readonly identical?: Problem;
  private searches?: Searches;

  constructor(
    problem: Problem,
    { kept, relaxed, isExact }: Reduction,
    memoryBytes: number,
    write?: WriteStep,
  ) {
    const project = projectOf(problem, kept);
    [this.scheduler, this.costs] = [new SerialScheduler(project), new Costs(project)];
    [this.budget, this.write] = [new Budget(memoryBytes), write];
    this.incumbent = new Incumbent(...firstTimetable(this.scheduler), this.costs.valueAt(-1n), () => []);
    this.identical = isExact ? relaxed : undefined;
    roundBounds(this.incumbent, this.costs);
    this.relaxation = new Relaxation(this.scheduler, relaxed, this.costs, this.incumbent, this.budget);
  }

  get method(): string {
    return this.searches?.hasSearched || this.relaxation.hasSearched ? "search" : "bound";
  }

  *run(): Task {
    const { scheduler, incumbent, relaxation } = this;
    yield* relaxation.begin();
    if (incumbent.isProved) return;
    const searches = new Searches(scheduler, this.costs, incumbent);
    this.searches = searches;
    // Most easy instances end with the first crowds or the first breeding.
    const effort = Math.min(3 * scheduler.duration.length ** 2, 50_000);
    const crowding = searches.crowding(SCHEDULE_SHARE);
    if (this.identical && crowding.share() > 0) yield* crowding.work(effort);
    yield* searches.breeding.improve(incumbent, effort);
    const isOver = (): boolean => !searches.isComplete && searches.breeding.isSpent;
    const isSwept = this.identical !== undefined && scheduler.project.isSum;
    const activities = [
      ...relaxation.activities(() => (isOver() ? 0 : isSwept ? SUM_BOUND_SHARE : BOUND_SHARE)),
      this.sweeping(() => (isSwept && !isOver() ? SWEEP_SHARE : 0)),
      crowding,
      pricing(scheduler.project.problem, incumbent),
      searches.proving(() => 1, this.budget, this.write),
      ...searches.improving(() => (isOver() ? 0 : incumbent.collect ? SCOUTED_SHARE : SCHEDULE_SHARE)),
    ];
    yield* new Rota(activities, effort).run(incumbent);
  }

  private sweeping(share: () => number): Activity {
    const { identical, scheduler, incumbent } = this;
    let sweeps: Improver | undefined;
    return {
      share,
      *work(effort) {
        sweeps ??= unbrokenSweeps(identical as Problem, scheduler);
        yield* sweeps.improve(incumbent, effort);
        return effort;
      },
    };
  }

  *scout(seed: number): Task {
    const { scheduler, costs, incumbent } = this;
    yield* new Rota(
      new Searches(scheduler, costs, incumbent, seed).improving(() => 1),
      Infinity,
    ).run(incumbent);
  }
}
