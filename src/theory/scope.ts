import { InputError } from "../model/input-error.ts";
import type { InstanceInput } from "../model/instance.ts";
import type { Problem } from "../model/problem.ts";
import { problemOf } from "../model/validate.ts";

/** The paper's moves swap jobs as if any could take another's place, which with resources would make infeasible schedules. */
export function problemOnMachines(instance: InstanceInput): Problem {
  const problem = problemOf(instance);
  if (!problem.resources) return problem;
  throw new InputError(
    "the paper's theory does not apply to an instance with resources, needs or absences: it is about jobs that each take one of some identical machines",
  );
}
