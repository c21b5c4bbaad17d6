import { writeJson } from "../formats/write-json.ts";
import type { Instance } from "../model/instance.ts";
import type { Solution, UnverifiedSolution } from "../model/solution.ts";
import { problemOf } from "../model/validate.ts";
import { terminalSolution } from "../render/terminal/solution.ts";
import type { SolveOptions } from "../solver/options.ts";
import { solve } from "../solver/solve.ts";
import { type PreemptionGain, preemptionGain, solveBothWays } from "../study/pausing.ts";
import { noteLateJobs } from "./due-dates.ts";
import { type InputFlags, loadBoth, loadInstance } from "./input.ts";
import { tryEach } from "./output-file.ts";
import { type ProofFlags, prepareProof, reportRefusal } from "./proof.ts";
import { type OutputFlags, prepareSolutionFile } from "./solution-file.ts";
import { type LimitFlags, supervised } from "./supervise.ts";
import { terminalOf } from "./terminal.ts";

interface SolveFlags extends InputFlags, LimitFlags, OutputFlags, ProofFlags {
  readonly start?: string;
  readonly gap?: number;
  readonly preemption: boolean;
  readonly preemptionGain?: boolean;
  readonly json?: boolean;
}

interface Answer {
  readonly solution: Solution | UnverifiedSolution;
  readonly gain?: PreemptionGain;
  /** Of the proof for either problem. */
  readonly refusal?: UnverifiedSolution["refusal"];
}

export async function runSolve(file: string, flags: SolveFlags): Promise<void> {
  const save = await prepareSolutionFile(flags, { input: file });
  const proof = prepareProof(flags, { input: file, "--start": flags.start, "--output": flags.output });
  const { instance, solution: start } =
    flags.start === undefined
      ? { instance: await loadInstance(file, flags), solution: undefined }
      : await loadBoth(file, flags.start, flags);
  const { gap, preemption } = flags;
  const answer = flags.preemptionGain ? answerBoth : answerOne;
  const { solution, gain, refusal } = await supervised(instance, flags, (options) =>
    answer(instance, { ...options, ...proof.options, start, gap, preemption }),
  );
  if (refusal) reportRefusal(refusal, solution.verified === false ? "bound" : "gain");

  try {
    tryEach(() => save?.(instance, solution), proof.commit);
  } finally {
    process.stdout.write(
      flags.json
        ? writeJson({ ...solution, ...(gain && { preemptionGain: gain }) })
        : terminalSolution(problemOf(instance), solution, terminalOf(process.stdout), gain),
    );
    noteLateJobs(instance, solution.pieces);
  }
}

async function answerOne(instance: Instance, options: SolveOptions): Promise<Answer> {
  const solution = await solve(instance, { ...options, verify: options.verify });
  return { solution, refusal: solution.verified === false ? solution.refusal : undefined };
}

async function answerBoth(instance: Instance, options: SolveOptions): Promise<Answer> {
  const { paused, unbroken } = await solveBothWays(instance, options);
  const solution = options.preemption ? paused : unbroken;
  if (solution.verified === false) return { solution, refusal: solution.refusal };
  if (paused.verified === false) return { solution, refusal: paused.refusal };
  if (unbroken.verified === false) return { solution, refusal: unbroken.refusal };
  return { solution, gain: preemptionGain(paused, unbroken) };
}
