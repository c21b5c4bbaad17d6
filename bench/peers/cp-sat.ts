import { rational } from "../../src/exact/rational.ts";
import { assignMachines } from "../../src/model/layout.ts";
import { solutionPieces } from "../../src/model/solution.ts";
import { problemOf } from "../../src/model/validate.ts";
import { gridModel } from "./grid-model.ts";
import { importCpSat } from "./or-tools.ts";
import { slotted } from "./prepare.ts";
import { countdown, type Solver } from "./solver.ts";

/** One worker runs one strategy. Here the best is the full relaxation with its scheduling cuts, and a short presolve. */
const PARAMETERS = {
  numWorkers: 1,
  linearizationLevel: 2,
  addLpConstraintsLazily: false,
  rootLpIterations: 100_000,
  maxPresolveIterations: 1,
  cpModelProbingLevel: 0,
  symmetryLevel: 0,
};

export async function loadCpSat(): Promise<Solver> {
  const cpSat = await importCpSat();
  return async ({ instance, slots, formulation, limit }) => {
    const left = countdown(limit);
    const problem = problemOf(instance);
    const grid = gridModel(slotted(problem, slots), formulation);
    const model = await cpSat.createModel(grid.proto);
    const { response } = await cpSat.solve(model, { ...PARAMETERS, maxTimeInSeconds: left() });
    const { status, solution, bestObjectiveBound } = response;
    if (status === "UNKNOWN") return { optimal: false };
    if (status !== "OPTIMAL" && status !== "FEASIBLE") throw new Error(`CP-SAT ended with status ${status}`);
    const runs = grid.slots.flatMap((variables, job) =>
      variables.map((x) => ({
        job,
        start: rational(solution[x], slots),
        end: rational(solution[x] + 1, slots),
      })),
    );
    const pieces = solutionPieces(problem, assignMachines(runs));
    return { optimal: status === "OPTIMAL", bound: bestObjectiveBound / slots, pieces };
  };
}
