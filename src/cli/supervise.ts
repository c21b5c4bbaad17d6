import type { Instance } from "../model/instance.ts";
import type { SolveOptions } from "../solver/options.ts";
import { interruptSignal } from "./interrupt.ts";
import { progressLine } from "./progress.ts";

export interface LimitFlags {
  readonly timeLimit: number;
  readonly memoryLimit: number;
}

/** Runs work that may take long, with the user's limits, live progress, and Ctrl-C as its signal to stop. */
export function supervised<Result>(
  instance: Instance,
  { timeLimit, memoryLimit }: LimitFlags,
  work: (options: SolveOptions) => Promise<Result>,
): Promise<Result> {
  const signal = interruptSignal();
  const progress = progressLine(process.stderr, instance.objective);
  return work({ timeLimit, memoryLimit, signal, onProgress: progress?.update }).finally(progress?.clear);
}
