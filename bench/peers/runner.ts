import { check } from "pmtn";
import { GRACE, SolverProcess } from "../solver-process.ts";
import type { Family } from "./families.ts";
import { caseName, type Result } from "./results.ts";
import type { Answer, SolverName, Task } from "./solver.ts";

type Timed = { readonly result: Answer; readonly seconds: number };

/** One solver in a process of its own, one run at a time. */
export class Runner {
  private readonly solver: SolverName;
  private readonly process: SolverProcess<Task, Timed>;

  constructor(solver: SolverName) {
    this.solver = solver;
    this.process = new SolverProcess(new URL("child.ts", import.meta.url), [solver]);
  }

  /** The result's value is that of the solver's schedule, by `check`. An infeasible schedule throws. */
  async run(
    { slots, formulation, make, name }: Family,
    jobs: number,
    seed: number,
    limit: number,
  ): Promise<Result> {
    const { solver } = this;
    const key = { family: name, jobs, seed, solver };
    const instance = make({ jobs, seed });
    const timed = await this.process.answer({ instance, slots, formulation, limit }).catch((cause) => {
      throw new Error(`${solver} failed on ${caseName(key)}`, { cause });
    });
    if (!timed) return { ...key, proved: false, seconds: limit + GRACE, killed: true };

    const { result, seconds } = timed;
    const checked = result.pieces && check(instance, { pieces: result.pieces });
    if (checked && !checked.valid) {
      throw new Error(
        `${solver}'s schedule for ${caseName(key)} is infeasible: ${checked.problems.join("; ")}`,
      );
    }
    return {
      ...key,
      proved: result.optimal && seconds <= limit,
      seconds,
      value: checked?.value,
      bound: result.bound,
    };
  }

  close(): void {
    this.process.close();
  }
}
