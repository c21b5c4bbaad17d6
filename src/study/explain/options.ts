import { InputError } from "../../model/input-error.ts";
import { LIMITS } from "../../model/limits.ts";
import type { Problem } from "../../model/problem.ts";
import { counted } from "../../model/words.ts";
import { LIMIT_OPTIONS, type SolveOptions } from "../../solver/options.ts";
import { fewestMachines } from "./machines.ts";
import type { RunInput } from "./run.ts";

export interface ExplainOptions
  extends Pick<SolveOptions, "memoryLimit" | "threads" | "signal" | "onProgress"> {
  /** Seconds for all of it. Default 10; with `Infinity`, everything is proved. */
  readonly timeLimit?: number;
  /** If true, jobs may be paused. Default false. */
  readonly preemption?: boolean;
  /** The least and the greatest number of machines to try. */
  readonly sweep?: readonly [number, number];
  /** What really happened. An instance that gives no `machines` takes the run's. */
  readonly run?: RunInput;
  /** Uses a lower bound only if the checker accepts its proof. */
  readonly verify?: boolean;
}

export const DEFAULT_EXPLAIN_SECONDS = 10;
const MOST_SWEPT = 10_000;

export const EXPLAIN_OPTIONS = [...LIMIT_OPTIONS, "threads", "preemption", "sweep", "run", "verify"];

/** The numbers of a sweep, without those that are too few for some job. */
export function countsOf(problem: Problem, sweep: readonly [number, number]): number[] {
  const isCount = (count: number): boolean =>
    Number.isInteger(count) && count >= 1 && count <= LIMITS.machines;
  if (!Array.isArray(sweep) || sweep.length !== 2 || !sweep.every(isCount) || sweep[0] > sweep[1])
    throw new InputError(`a sweep must be two whole numbers from 1 to ${LIMITS.machines}, the lesser first`);
  const [first, last] = [Math.max(sweep[0], fewestMachines(problem)), sweep[1]];
  if (first > last)
    throw new InputError(`the sweep ends at ${counted(last, "machine")}, but a job needs ${first} at once`);
  if (last - first >= MOST_SWEPT)
    throw new InputError(
      `the sweep has ${last - first + 1} numbers of machines, and the limit is ${MOST_SWEPT}`,
    );
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}
