import type { StopReason } from "../../model/solution.ts";

/**
 * Long computations are generators that yield when their time slice is over. Whoever runs one can then
 * let the event loop turn, and can stop it by never resuming it. No decision inside a task depends on
 * the time, so a task that runs to its end gives the same result on every run.
 */
export type Task<Result = void> = Generator<undefined, Result, void>;

/** Thrown inside a task to end the run, as when going on would pass the memory budget. */
export class Stop extends Error {
  readonly reason: StopReason;

  constructor(reason: StopReason) {
    super(reason);
    this.reason = reason;
  }
}

const SLICE_MILLISECONDS = 40;

let sliceEnd = 0;

/** Whether the running task should yield. Cheap enough for inner loops. */
export const sliceIsOver = (): boolean => performance.now() >= sliceEnd;

/** Runs a task to its end without a pause. Within another task, it does not lengthen that one's slice. */
export function finish<Result>(task: Task<Result>): Result {
  const outer = sliceEnd;
  try {
    for (;;) {
      sliceEnd = performance.now() + SLICE_MILLISECONDS;
      const step = task.next();
      if (step.done) return step.value;
    }
  } finally {
    sliceEnd = outer;
  }
}

export interface RunLimits {
  /** On the clock of `performance.now()`. */
  readonly deadline: number;
  readonly signal?: AbortSignal;
  /** Called between slices. */
  readonly onPause?: () => void;
}

export type RunOutcome<Result> = { readonly result: Result } | { readonly stopped: StopReason };

/** Runs a task in slices until it ends or a limit stops it. */
export async function run<Result>(task: Task<Result>, limits: RunLimits): Promise<RunOutcome<Result>> {
  for (;;) {
    const now = performance.now();
    if (limits.signal?.aborted) return { stopped: "interrupted" };
    if (now >= limits.deadline) return { stopped: "time-limit" };
    sliceEnd = Math.min(now + SLICE_MILLISECONDS, limits.deadline);
    try {
      const step = task.next();
      if (step.done) return { result: step.value };
    } catch (error) {
      if (error instanceof Stop) return { stopped: error.reason };
      throw error;
    }
    limits.onPause?.();
    await new Promise((resume) => setTimeout(resume, 0));
  }
}
