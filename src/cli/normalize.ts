import { writeJson } from "../formats/write-json.ts";
import { isInForest, type Problem } from "../model/problem.ts";
import { type SolutionInput, scheduleOf } from "../model/solution.ts";
import { problemOf } from "../model/validate.ts";
import { counted } from "../model/words.ts";
import { terminalGantt } from "../render/terminal/gantt.ts";
import { STOPS, terminalSolution } from "../render/terminal/solution.ts";
import { fieldWriter, joinSections, type Terminal } from "../render/terminal/text.ts";
import { type Normalization, type NormalizationStep, normalize } from "../study/normalize/normalize.ts";
import { noteLateJobs } from "./due-dates.ts";
import { EXIT } from "./exit-status.ts";
import { type InputFlags, loadBoth } from "./input.ts";
import { type OutputFlags, prepareSolutionFile } from "./solution-file.ts";
import { type LimitFlags, supervised } from "./supervise.ts";
import { terminalOf } from "./terminal.ts";

interface NormalizeFlags extends InputFlags, LimitFlags, OutputFlags {
  readonly steps?: boolean;
  readonly json?: boolean;
}

export async function runNormalize(file: string, solutionFile: string, flags: NormalizeFlags): Promise<void> {
  const save = await prepareSolutionFile(flags, { input: file });
  const { instance, solution } = await loadBoth(file, solutionFile, flags);
  const problem = problemOf(instance);
  const result = await supervised(instance, flags, (options) => normalize(instance, solution, options));
  if (result.outcome !== "normal") {
    process.exitCode ??= EXIT.checkFailed;
    process.stderr.write(`error: ${whyNot(result, solution)}\n`);
    if (flags.json) process.stdout.write(writeJson(result));
    return;
  }

  const { steps } = result;
  const data = flags.steps ? { ...result.solution, steps } : result.solution;
  const terminal = terminalOf(process.stdout);
  const found =
    steps.length === 0
      ? "The schedule is normal already."
      : `Found a normal schedule in ${counted(steps.length, "step")}.`;
  const scope = isInForest(problem)
    ? []
    : ["The graph is not an in-forest, so Theorem 3 did not promise one."];
  const story = [
    ...(flags.steps ? steps.map((step, i) => stepLines(problem, step, i, terminal)) : []),
    [found, ...scope],
  ];
  try {
    save?.(instance, data);
  } finally {
    process.stdout.write(
      flags.json
        ? writeJson(data)
        : `${joinSections(story)}\n${terminalSolution(problem, result.solution, terminal)}`,
    );
    noteLateJobs(instance, data.pieces);
  }
}

function whyNot(result: Exclude<Normalization, { outcome: "normal" }>, given: SolutionInput): string {
  if (result.outcome === "not-optimal") {
    const { status, value } = result.better;
    const fact = status === "optimal" ? `the optimum is ${value}` : `another one has the value ${value}`;
    const scope = given.preemptive === false ? " once preemption is allowed" : "";
    return `the schedule is not optimal${scope}: ${fact}. "pmtn analyze" may show why.`;
  }
  if (result.stopped) return `no normal schedule was found before ${STOPS[result.stopped]}`;
  return "the search ended with no normal schedule of this value and at most 2n - 1 preemptions. Whether such an instance exists was an open question: please keep it.";
}

function stepLines(problem: Problem, step: NormalizationStep, index: number, terminal: Terminal): string[] {
  const effect = step.abnormalityPoint
    ? `The abnormality point is then ${step.abnormalityPoint}.`
    : "The schedule is then normal.";
  return [
    ...fieldWriter(terminal, 9)(`Step ${index + 1}`, `${step.explanation} ${effect}`),
    "",
    ...terminalGantt(problem, scheduleOf(problem, step.pieces), terminal),
  ];
}
