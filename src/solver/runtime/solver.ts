import type { Incumbent } from "./incumbent.ts";
import type { Task } from "./task.ts";

/** What `solve` needs of a solver. It has a schedule and a bound as soon as it is made. */
export interface Solver {
  readonly incumbent: Incumbent;
  /** The solution's `method`, once the incumbent is proved. */
  readonly method: string;
  /** It ends when the incumbent is proved, or when the solver has nothing more to try. */
  run(): Task;
  /** Only looks for schedules, in its own way for each seed. A solver has this if more threads help it. */
  scout?(seed: number): Task;
}
