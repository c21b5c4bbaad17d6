import type { Problem } from "../../../model/problem.ts";
import type { Incumbent } from "../../runtime/incumbent.ts";
import type { Task } from "../../runtime/task.ts";
import type { Root } from "../bounds/root.ts";

/**
 * A polynomial algorithm for a special case. It gives the incumbent a schedule, and a lower bound that meets it. The bound
 * comes from `bounds/`, so `optimal` never rests on the algorithm being right, or on its theorem.
 */
export interface Route {
  /** The solution's `method`. */
  readonly name: string;
  applies(problem: Problem): boolean;
  run(root: Root, incumbent: Incumbent): Task;
}

/** Whether a route has nothing to add: the incumbent is optimal, and has each job in one piece. */
export const isProvedUnbroken = (problem: Problem, incumbent: Incumbent): boolean =>
  incumbent.isProved && incumbent.schedule.length === problem.ids.length;
