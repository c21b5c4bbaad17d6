import type { Problem } from "../model/problem.ts";
import { ALL_RULES } from "./machines/labels/rules.ts";
import { routeFor } from "./machines/routes/routes.ts";
import { Stages } from "./machines/stages.ts";
import { reduce } from "./resources/reduction.ts";
import { ResourceStages } from "./resources/stages.ts";
import type { WriteStep } from "./runtime/proof.ts";
import type { Solver } from "./runtime/solver.ts";
import { UnbrokenStages } from "./unbroken/stages.ts";

/** The solver for identical machines has polynomial routes for a few problems without preemption too. */
const suitsMachines = (problem: Problem): boolean =>
  !problem.resources && (problem.preemptive || routeFor(problem) !== undefined);

/** One of the three solvers, with its first schedule and bound. Resources that can never bind are dropped first. */
export function solverFor(problem: Problem, memoryBytes: number, write?: WriteStep): Solver {
  if (suitsMachines(problem)) return new Stages(problem, memoryBytes, write);
  const reduction = reduce(problem);
  if (reduction.isExact && suitsMachines(reduction.relaxed))
    return new Stages(reduction.relaxed, memoryBytes, write, ALL_RULES, problem);
  return problem.preemptive
    ? new ResourceStages(problem, reduction, memoryBytes)
    : new UnbrokenStages(problem, reduction, memoryBytes, write);
}
