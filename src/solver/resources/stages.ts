/**
 * The solver for resources in outline. docs/how-it-works/resources.md explains each stage.
 *
 * 1. Get a list schedule, and bounds from the paths and from each resource alone.
 * 2. Take turns: breed lists, and borrow the searches without pauses. For makespan and lateness, also improve the best schedule by
 *    the linear program, and search by cases for a proof.
 * 3. Take a schedule with no pauses if one is at hand that is as good.
 */
import { assignMachines } from "../../model/layout.ts";
import type { Problem } from "../../model/problem.ts";
import { pricing } from "../prices/prices.ts";
import { Budget } from "../runtime/budget.ts";
import { Incumbent } from "../runtime/incumbent.ts";
import { type Activity, metered, Rota } from "../runtime/rota.ts";
import type { Solver } from "../runtime/solver.ts";
import type { Task } from "../runtime/task.ts";
import { lentSearches } from "../unbroken/lending.ts";
import { Bounds } from "./bounds/bounds.ts";
import { projectOf } from "./project.ts";
import type { Reduction } from "./reduction.ts";
import { Breeding } from "./schedules/breeding.ts";
import { firstTimetable } from "./schedules/dispatch.ts";
import { listBy, startsOf } from "./schedules/lists.ts";
import { SerialScheduler } from "./schedules/serial.ts";
import { SetSearch } from "./sets/search.ts";

/** Beside a share of 1 for the proof. */
const NEAR_SHARE = 0.4;
const BREEDING_SHARE = 0.12;
const LENT_SHARE = 0.12;

export class ResourceStages implements Solver {
  readonly incumbent: Incumbent;
  private readonly scheduler: SerialScheduler;
  private readonly bounds: Bounds;
  private readonly budget: Budget;
  private readonly search: SetSearch;

  constructor(problem: Problem, { kept, relaxed }: Reduction, memoryBytes: number) {
    const project = projectOf(problem, kept);
    this.scheduler = new SerialScheduler(project);
    this.bounds = new Bounds(project, relaxed);
    this.budget = new Budget(memoryBytes);
    this.incumbent = new Incumbent(...firstTimetable(this.scheduler), ...this.bounds.first);
    this.search = new SetSearch(this.scheduler, this.incumbent, this.budget);
  }

  get method(): string {
    return this.search.effort > 0 ? "search" : "bound";
  }

  *run(): Task {
    const { scheduler, incumbent, bounds, search } = this;
    const breeding = new Breeding(scheduler, true);
    const effort = Math.min(5 * scheduler.duration.length ** 2, 50_000);
    yield* bounds.begin(incumbent);
    yield* breeding.improve(incumbent, effort);
    if (!incumbent.isProved) {
      const isOver = (): boolean => !search.applies && breeding.isSpent;
      const activities: Activity[] = [
        ...this.improving(breeding, () => (isOver() ? 0 : incumbent.collect ? 0.4 : 1)),
        {
          share: () => (search.applies ? 1 : 0),
          work: metered(
            () => search.effort,
            (effort) => search.prove(effort),
          ),
        },
        pricing(scheduler.project.problem, incumbent),
        bounds.activity(incumbent, () => (search.applies || isOver() ? 0 : 0.1)),
      ];
      yield* new Rota(activities, effort).run(incumbent);
    }
    const list = listBy(scheduler.project.problem, startsOf(scheduler, incumbent.schedule));
    const { value, runs } = scheduler.timetable({ list, mayPause: false });
    incumbent.adopt(value, () => assignMachines(runs()));
  }

  *scout(seed: number): Task {
    this.search.reseed(seed);
    yield* this.bounds.begin(this.incumbent);
    yield* new Rota(
      this.improving(new Breeding(this.scheduler, true, seed), () => 1, seed),
      Infinity,
    ).run(this.incumbent);
  }

  private improving(breeding: Breeding, share: () => number, seed = 0): Activity[] {
    const { scheduler, incumbent, search, budget } = this;
    return [
      {
        share: () => (search.applies ? NEAR_SHARE * share() : 0),
        work: metered(
          () => search.effort,
          (effort) => search.improve(effort),
        ),
      },
      ...lentSearches(scheduler, incumbent, () => LENT_SHARE * share(), budget, seed),
      {
        share: () => BREEDING_SHARE * share(),
        work: metered(
          () => scheduler.effort,
          (effort) => breeding.improve(incumbent, effort),
        ),
      },
    ];
  }
}
