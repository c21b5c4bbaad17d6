/**
 * The solver without preemption in outline. docs/how-it-works/unbroken.md explains each stage.
 *
 * 1. Get a list schedule, and the bounds that hold with pauses, rounded up to the grid.
 * 2. Take turns: raise the bound with pauses, search the whole while learning from each conflict, breed lists, and search windows
 *    of the best schedule.
 */
import { assignMachines } from "../../model/layout.ts";
import type { Problem } from "../../model/problem.ts";
import { projectOf } from "../resources/project.ts";
import type { Reduction } from "../resources/reduction.ts";
import { Breeding } from "../resources/schedules/breeding.ts";
import { dispatched } from "../resources/schedules/dispatch.ts";
import { urgencies } from "../resources/schedules/lists.ts";
import { SerialScheduler } from "../resources/schedules/serial.ts";
import { Budget } from "../runtime/budget.ts";
import { Incumbent } from "../runtime/incumbent.ts";
import type { WriteStep } from "../runtime/proof.ts";
import type { Solver } from "../runtime/solver.ts";
import type { Task } from "../runtime/task.ts";
import { Costs } from "./costs.ts";
import { Relaxation } from "./relaxation.ts";
import { LearningSearch } from "./search.ts";
import { modelOf } from "./whole-model.ts";
import { Windows } from "./windows.ts";

const LONGEST_TURN = 300_000;
const GA0 = 5;
const LCG = 1;
const LP = 0.05;
const GA = 0.2;
const WIN = 0.1;

export class UnbrokenStages implements Solver {
  readonly incumbent: Incumbent;
  method = "bound";
  private readonly scheduler: SerialScheduler;
  private readonly costs: Costs;
  private readonly relaxation: Relaxation;
  private readonly budget: Budget;
  private readonly write?: WriteStep;

  constructor(problem: Problem, { kept, relaxed }: Reduction, memoryBytes: number, write?: WriteStep) {
    const project = projectOf(problem, kept);
    [this.scheduler, this.costs, this.budget, this.write] = [
      new SerialScheduler(project),
      new Costs(project),
      new Budget(memoryBytes),
      write,
    ];
    const { value, runs } = this.scheduler.timetable({
      list: dispatched(this.scheduler, urgencies(this.scheduler, 0)),
      mayPause: false,
    });
    this.incumbent = new Incumbent(
      value,
      () => assignMachines(runs()),
      this.costs.valueAt(-1n),
      () => [],
    );
    this.relaxation = new Relaxation(this.scheduler, relaxed, this.costs, this.incumbent, this.budget);
  }

  *run(): Task {
    const { scheduler, incumbent, relaxation, costs } = this;
    const jobs = scheduler.duration.length;
    const breeding = new Breeding(scheduler);
    yield* relaxation.begin();
    yield* breeding.improve(incumbent, Math.min(GA0 * jobs ** 2, LONGEST_TURN));
    const model = modelOf(scheduler, costs);
    const windows = model && new Windows({ scheduler, costs, model, breeding, incumbent });
    let search: LearningSearch | undefined;
    for (let effort = 5 * jobs ** 2; !incumbent.isProved; effort *= 1.5) {
      effort = Math.min(effort, LONGEST_TURN);
      incumbent.collect?.();
      yield* relaxation.improve(effort / 20);
      if (incumbent.isProved) break;
      this.method = "search";
      if (model && LCG) {
        search ??= new LearningSearch(
          { scheduler, costs, model, breeding, incumbent },
          this.budget,
          this.write,
        );
        yield* search.work(effort * LCG);
      }
      if (windows && WIN) yield* windows.improve(WIN * effort);
      if (LP) yield* relaxation.prove(LP * effort);
      yield* breeding.improve(incumbent, GA * effort);
    }
  }
}
