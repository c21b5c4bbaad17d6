import type { InstanceInput } from "../../model/instance.ts";
import { problemOf } from "../../model/validate.ts";
import { routeFor, unmetNeed } from "../../solver/machines/routes/routes.ts";
import type { SolveOptions } from "../../solver/options.ts";
import { classOf } from "./class-of.ts";
import { type Verdict, verdictOn } from "./verdict.ts";

export type ClassifyOptions = Pick<SolveOptions, "preemption">;

/** What is known of an instance's problem. It says nothing of how hard the one instance is. */
export interface Classification extends Verdict {
  /** The same with the number of machines as part of the input. Present from three machines up. */
  readonly anyMachines?: Verdict;
  /** How the instance was rescaled or shifted to fit its name. */
  readonly notes: readonly string[];
  /** Whether `solve` takes the instance. With preemption it always does. */
  readonly solvable: boolean;
  /** The polynomial route that `solve` takes, by the name that a solution's `method` gives it. */
  readonly route: string | null;
}

/** Names the instance's problem in three-field notation, with what is known of its complexity. */
export function classify(instance: InstanceInput, { preemption }: ClassifyOptions = {}): Classification {
  const problem = { ...problemOf(instance), preemptive: preemption !== false };
  const { problemClass, notes } = classOf(problem);
  const solvable = problem.preemptive || !unmetNeed(problem);
  return {
    ...verdictOn(problemClass),
    ...(problem.machines > 2 && { anyMachines: verdictOn({ ...problemClass, machines: "P" }) }),
    notes,
    solvable,
    route: (solvable && routeFor(problem)?.name) || null,
  };
}
