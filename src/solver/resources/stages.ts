/**
 * The solver for resources in outline. docs/how-it-works/resources.md explains each stage.
 *
 * 1. Get a list schedule, and bounds from the paths and from each resource alone.
 * 2. Breed lists for better schedules.
 * 3. For makespan and lateness, take turns: improve the best schedule by the linear program, and search by cases for a proof.
 * 4. Take a schedule with no pauses if one is at hand that is as good.
 */
import { assignMachines } from "../../model/layout.ts";
import type { Problem } from "../../model/problem.ts";
import { Budget } from "../runtime/budget.ts";
import { Incumbent } from "../runtime/incumbent.ts";
import type { Solver } from "../runtime/solver.ts";
import type { Task } from "../runtime/task.ts";
import { Bounds } from "./bounds/bounds.ts";
import { earliestBound, earliestOf } from "./bounds/earliest.ts";
import { projectOf } from "./project.ts";
import type { Reduction } from "./reduction.ts";
import { Breeding } from "./schedules/breeding.ts";
import { listBy, startsOf, urgencies } from "./schedules/lists.ts";
import { SerialScheduler } from "./schedules/serial.ts";
import { SetSearch } from "./sets/search.ts";

const LONGEST_TURN = 300_000;
/** Where there is no search, the run ends after so many lists for each job have brought nothing. */
const PATIENCE = 2000;

export class ResourceStages implements Solver {
  readonly incumbent: Incumbent;
  method = "bound";
  private readonly scheduler: SerialScheduler;
  private readonly bounds: Bounds;
  private readonly budget: Budget;

  constructor(problem: Problem, { kept, relaxed }: Reduction, memoryBytes: number) {
    const project = projectOf(problem, kept);
    const earliest = earliestOf(project);
    this.scheduler = new SerialScheduler(project);
    this.bounds = new Bounds(project, earliest, relaxed);
    this.budget = new Budget(memoryBytes);
    const { value, runs } = this.scheduler.timetable({
      list: listBy(problem, urgencies(this.scheduler, 1)),
      mayPause: false,
    });
    this.incumbent = new Incumbent(value, () => assignMachines(runs()), ...earliestBound(project, earliest));
  }

  *run(): Task {
    const { scheduler, incumbent, bounds } = this;
    const { problem } = scheduler.project;
    const jobs = problem.ids.length;
    const breeding = new Breeding(scheduler);
    const search = new SetSearch(scheduler, incumbent, this.budget);
    yield* bounds.begin(incumbent);
    yield* breeding.improve(incumbent, Math.min(10 * jobs ** 2, LONGEST_TURN));
    for (let effort = 5 * jobs ** 2; !incumbent.isProved; effort *= 1.5) {
      effort = Math.min(effort, LONGEST_TURN);
      if (search.applies) {
        this.method = "search";
        yield* search.improve(effort / 2);
        yield* search.prove(effort);
        yield* breeding.improve(incumbent, 0.15 * effort);
      } else {
        if (breeding.idle > PATIENCE * jobs ** 2) break;
        yield* bounds.improve(incumbent, effort / 4);
        yield* breeding.improve(incumbent, effort);
      }
    }
    const { value, runs } = scheduler.timetable({
      list: listBy(problem, startsOf(scheduler, incumbent.schedule)),
      mayPause: false,
    });
    incumbent.adopt(value, () => assignMachines(runs()));
  }
}
