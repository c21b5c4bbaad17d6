import { assertKnownOptions, assertLimit } from "../model/fields.ts";
import { InputError } from "../model/input-error.ts";
import type { SolutionInput } from "../model/solution.ts";

/** The search's state as it improves. Numbers are exact, in lowest terms. */
export interface Progress {
  readonly value: string;
  readonly lowerBound: string;
  readonly seconds: number;
}

export interface SolveOptions {
  /** Seconds, after which the best schedule so far is returned. Default 60; `Infinity` for none. */
  readonly timeLimit?: number;
  /** Megabytes that the search may hold, after which it ends in the same way. Default 1024. */
  readonly memoryLimit?: number;
  /** Stop once value − bound is at most this share of the value's size, such as 0.01. Default 0. */
  readonly gap?: number;
  /** A feasible schedule to begin from. The result is never worse. */
  readonly start?: SolutionInput;
  /** If false, each job runs in one piece. */
  readonly preemption?: boolean;
  /**
   * The most threads to use, in Node. Default 1. The others start after a second and look for schedules, if the instance has
   * resources or no preemption. Two runs may then give different schedules.
   */
  readonly threads?: number;
  /** Stops the run. The promise still resolves, with the best schedule so far. */
  readonly signal?: AbortSignal;
  /** Takes a proof of the solution's `lowerBound`, in pieces of text as the run goes. */
  readonly onCertificate?: (text: string) => void;
  /**
   * Runs the checker on the run's own certificate. The solution then has `verified: true`. If the checker refuses, which is a bug
   * in pmtn unless it is out of memory, the result is an `UnverifiedSolution`.
   */
  readonly verify?: boolean;
  /** Called whenever the value or the bound improves, and several times a second in between. */
  readonly onProgress?: (progress: Progress) => void;
}

export const DEFAULT_TIME_LIMIT = 60;
export const DEFAULT_MEMORY_LIMIT = 1024;

export const LIMIT_OPTIONS = ["timeLimit", "memoryLimit", "signal", "onProgress"] as const;
const ALL_OPTIONS = [...LIMIT_OPTIONS, "gap", "start", "preemption", "onCertificate", "verify", "threads"];

/** The options with their defaults filled in. */
export function checkedOptions(
  options: SolveOptions,
  known: readonly string[] = ALL_OPTIONS,
): SolveOptions & { timeLimit: number; memoryLimit: number } {
  assertKnownOptions(options, known);
  const { timeLimit = DEFAULT_TIME_LIMIT, memoryLimit = DEFAULT_MEMORY_LIMIT } = options;
  for (const [name, value] of Object.entries({ timeLimit, memoryLimit, gap: options.gap ?? 0 }))
    assertLimit(name, value);
  const { threads = 1 } = options;
  if (!Number.isInteger(threads) || threads < 1)
    throw new InputError(`threads must be a whole number of at least 1, not ${String(threads)}`);
  return { ...options, timeLimit, memoryLimit };
}
