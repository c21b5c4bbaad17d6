import type { Instance } from "../model/instance.ts";
import { problemOf } from "../model/validate.ts";
import type { SolveOptions } from "../solver/options.ts";
import { finishingSeconds } from "../solver/runtime/finishing.ts";
import { interruptSignal } from "./interrupt.ts";
import { progressLine } from "./progress.ts";

export interface LimitFlags {
  readonly timeLimit: number;
  readonly memoryLimit: number;
}

/** The time that is kept back for what follows the work, in units of `finishingSeconds`. */
const AFTERWARDS = { printing: 0.5, file: 2, analysis: 8 };

/**
 * Runs work that may take long, with the user's limits, live progress, and Ctrl-C as its signal to stop. The time limit is for the
 * whole process, so the work gets what is left after starting and reading, less the time for the output.
 */
export function supervised<Result>(
  instance: Instance,
  { timeLimit, memoryLimit, output }: LimitFlags & { readonly output?: unknown },
  work: (options: SolveOptions) => Promise<Result>,
  { isAnalyzed = false } = {},
): Promise<Result> {
  const signal = interruptSignal();
  const progress = progressLine(process.stderr, instance.objective);
  const { printing, file, analysis } = AFTERWARDS;
  const units = printing + file * [output ?? []].flat().length + (isAnalyzed ? analysis : 0);
  const left = Math.max(0, timeLimit - units * finishingSeconds(problemOf(instance)) - process.uptime());
  return work({ timeLimit: left, memoryLimit, signal, onProgress: progress?.update }).finally(
    progress?.clear,
  );
}
