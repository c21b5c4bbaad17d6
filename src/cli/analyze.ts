import { writeJson } from "../formats/write-json.ts";
import type { Instance } from "../model/instance.ts";
import { type Solution, solutionPieces } from "../model/solution.ts";
import { terminalAnalysis } from "../render/terminal/analysis.ts";
import { STOPS } from "../render/terminal/solution.ts";
import { solve } from "../solver/solve.ts";
import { analysisOf } from "../theory/analysis.ts";
import { partitionOf } from "../theory/partition.ts";
import { problemOnMachines } from "../theory/scope.ts";
import { noteLateJobs } from "./due-dates.ts";
import { type InputFlags, loadBoth, loadInstance } from "./input.ts";
import { type OutputFlags, prepareSolutionFile } from "./solution-file.ts";
import { type LimitFlags, supervised } from "./supervise.ts";
import { terminalOf } from "./terminal.ts";

interface AnalyzeFlags extends InputFlags, LimitFlags, OutputFlags {
  readonly json?: boolean;
}

const UNBROKEN_NOTE =
  "The solution is for the problem without preemption, but is judged here with preemption allowed. A violated condition does not refute its own status.";

export async function runAnalyze(
  file: string,
  solutionFile: string | undefined,
  flags: AnalyzeFlags,
): Promise<void> {
  const save = await prepareSolutionFile(flags, { input: file, solution: solutionFile });
  const { instance, solution } =
    solutionFile === undefined ? await solved(file, flags) : await loadBoth(file, solutionFile, flags);
  const partition = partitionOf(instance, solution);
  const found = analysisOf(partition);
  const analysis =
    solution.preemptive === false ? { ...found, notes: [UNBROKEN_NOTE, ...found.notes] } : found;
  const { problem, schedule } = partition;
  try {
    save?.(instance, { ...solution, pieces: solutionPieces(problem, schedule) }, analysis);
  } finally {
    process.stdout.write(
      flags.json
        ? writeJson(analysis)
        : terminalAnalysis(problem, schedule, analysis, terminalOf(process.stdout)),
    );
  }
}

async function solved(
  file: string,
  flags: AnalyzeFlags,
): Promise<{ instance: Instance; solution: Solution }> {
  const instance = await loadInstance(file, flags);
  // What cannot be analysed is refused before any time is spent on solving it.
  problemOnMachines(instance);
  const solution = await supervised(instance, flags, (options) => solve(instance, options), {
    isAnalyzed: true,
  });
  if (solution.stopped && solution.status !== "optimal") {
    process.stderr.write(
      `warning: this schedule is not proved optimal, because ${STOPS[solution.stopped]}\n`,
    );
  }
  noteLateJobs(instance, solution.pieces);
  return { instance, solution };
}
