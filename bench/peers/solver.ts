import type { InstanceInput, SolutionInput } from "pmtn";

export const SOLVERS = ["pmtn", "milp", "cp-sat"] as const;
export type SolverName = (typeof SOLVERS)[number];
export const TITLES: Record<SolverName, string> = { pmtn: "pmtn", milp: "MILP", "cp-sat": "CP-SAT" };

export interface Task {
  readonly instance: InstanceInput;
  /** The peers' slots in a unit of time. */
  readonly slots: number;
  /** How CP-SAT is told where pieces of work lie. */
  readonly formulation: "intervals" | "booleans";
  /** Seconds, which include building the model. */
  readonly limit: number;
}

/** What a solver claims. CP-SAT's claims hold only on its grid. */
export interface Answer {
  readonly optimal: boolean;
  /** pmtn's is exact. */
  readonly bound?: number | string;
  readonly pieces?: SolutionInput["pieces"];
}

export type Solver = (task: Task) => Promise<Answer>;

/** A function that gives the seconds left of `limit`, from now. */
export function countdown(limit: number): () => number {
  const end = performance.now() + 1000 * limit;
  return () => Math.max(0, end - performance.now()) / 1000;
}
