import { violations } from "../model/feasibility.ts";
import type { Problem } from "../model/problem.ts";
import type { Schedule } from "../model/schedule.ts";
import { Partition } from "./partition.ts";

/** What a transformation gives: a checked schedule, or the precondition that fails, in words that name jobs and blocks. */
export type Attempt = Partition | { readonly failed: string };

/** Checks a transformed schedule. */
export function attempt(problem: Problem, schedule: Schedule): Attempt {
  const [first] = violations(problem, schedule);
  return first ? { failed: `the result would be infeasible (${first})` } : new Partition(problem, schedule);
}
