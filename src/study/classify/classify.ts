import type { InstanceInput } from "../../model/instance.ts";
import type { Problem } from "../../model/problem.ts";
import { problemOf } from "../../model/validate.ts";
import { counted } from "../../model/words.ts";
import { routeFor } from "../../solver/machines/routes/routes.ts";
import type { SolveOptions } from "../../solver/options.ts";
import { reduce } from "../../solver/resources/reduction.ts";
import { classOf } from "./class-of.ts";
import { type Verdict, verdictOn, verdictOnProject } from "./verdict.ts";

export type ClassifyOptions = Pick<SolveOptions, "preemption">;

/** What is known of an instance's problem. It says nothing of how hard the one instance is. */
export interface Classification extends Verdict {
  /** The same with the number of machines as part of the input. Present from three machines up. */
  readonly anyMachines?: Verdict;
  /** How the instance was rescaled or shifted to fit its name. */
  readonly notes: readonly string[];
  /** Whether `solve` takes the instance. It always does. */
  readonly solvable: boolean;
  /** The polynomial route that `solve` takes, by the name that a solution's `method` gives it. */
  readonly route: string | null;
}

/** Names the instance's problem in three-field notation, with what is known of its complexity. */
export function classify(instance: InstanceInput, { preemption }: ClassifyOptions = {}): Classification {
  const problem = { ...problemOf(instance), preemptive: preemption !== false };
  if (!problem.resources) return onMachines(problem);
  const { relaxed, isExact } = reduce(problem);
  if (!isExact) return withResources(problem);
  const { notes, ...rest } = onMachines(relaxed);
  const same = `The resources hold the jobs back just as ${counted(relaxed.machines, "identical machine")} would.`;
  return { ...rest, notes: [same, ...notes] };
}

function withResources(problem: Problem): Classification {
  const { problemClass, notes } = classOf(problem);
  const hasAbsences = problem.resources?.list.some(({ off }) => off.length > 0) ?? false;
  const key =
    "PS is project scheduling: the resources, their capacities and the jobs' needs are part of the input.";
  return {
    ...verdictOnProject(problemClass, hasAbsences),
    notes: [hasAbsences ? `${key} NC says that they are not continuously available.` : key, ...notes],
    solvable: true,
    route: null,
  };
}

function onMachines(problem: Problem): Classification {
  const { problemClass, notes } = classOf(problem);
  return {
    ...verdictOn(problemClass),
    ...(problem.machines > 2 && { anyMachines: verdictOn({ ...problemClass, machines: "P" }) }),
    notes,
    solvable: true,
    route: routeFor(problem)?.name ?? null,
  };
}
