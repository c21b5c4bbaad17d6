import { getHeapStatistics } from "node:v8";
import { DEFAULT_CHECKER_MEMORY } from "../checker/format.ts";
import { exact } from "../exact/rational.ts";
import { writeJson } from "../formats/write-json.ts";
import { check } from "../model/check.ts";
import { InputError } from "../model/input-error.ts";
import type { Instance } from "../model/instance.ts";
import type { SolutionInput } from "../model/solution.ts";
import { problemOf } from "../model/validate.ts";
import { hasDecimalData, withDecimal } from "../render/numbers.ts";
import type { VerifyResult } from "../verify.ts";
import { EXIT } from "./exit-status.ts";
import { type InputFlags, loadBoth, loadStream, STANDARD_INPUT } from "./input.ts";

interface CheckFlags extends InputFlags {
  readonly preemption: boolean;
  readonly certificate?: string;
  readonly memoryLimit?: number;
  readonly json?: boolean;
}

export async function runCheck(file: string, solutionFile: string, flags: CheckFlags): Promise<void> {
  const { certificate } = flags;
  if (certificate === STANDARD_INPUT && [file, solutionFile].includes(STANDARD_INPUT))
    throw new InputError("the certificate and another file cannot both come from standard input");
  const { instance, solution: given } = await loadBoth(file, solutionFile, flags);
  const solution: SolutionInput = flags.preemption ? given : { ...given, preemptive: false };
  const result: VerifyResult =
    certificate === undefined
      ? { ...check(instance, solution), boundVerified: false, provedOptimal: false }
      : await verifyFile(instance, solution, certificate, flags.memoryLimit);
  if (!result.valid) process.exitCode = EXIT.checkFailed;

  const manner = result.preemptive ? "" : " without preemption";
  const lines = result.valid
    ? [
        `Valid: the schedule is feasible${manner}, with ${instance.objective} ${shown(result.value as string, instance)}.`,
      ]
    : ["Not valid:", ...result.problems.map((problem) => `  ${problem}`)];
  if (!result.valid) {
    if ("staffing" in solution)
      lines.push(
        "A plan rests on its flags too, such as --holiday. Give check the instance that plan --save-instance writes.",
      );
    else if (result.problems.some((problem) => /^(?:objective|machines):/.test(problem)))
      lines.push("If solve was given --machines or --objective, give check the same.");
    if (result.problems.some((problem) => /^certificate:.* memory limit of/.test(problem)))
      lines.push("The certificate may still be right. Give check a higher --memory-limit.");
    if (
      result.problems.some((problem) =>
        /^certificate:.* it is for schedules without preemption$/.test(problem),
      )
    )
      lines.push("For a verdict without preemption, give check --no-preemption.");
  } else if (certificate === undefined) {
    lines.push("This verified feasibility and value only. A lower bound or optimality needs --certificate.");
  } else {
    const verdict = result.provedOptimal
      ? `The schedule is optimal${manner}.`
      : "That does not prove the schedule optimal.";
    lines.push(
      `Certified: no schedule${manner} is below ${shown(result.certifiedBound as string, instance)}. ${verdict}`,
    );
  }
  lines.push(`This verdict is for the problem ${result.preemptive ? "with" : "without"} preemption.`);
  process.stdout.write(flags.json ? writeJson(result) : `${lines.join("\n")}\n`);
}

const shown = (number: string, instance: Instance): string =>
  withDecimal(exact(number), hasDecimalData(problemOf(instance)));

/** On a small machine, Node's heap would give out before the usual limit. */
const defaultMemory = (): number =>
  Math.min(DEFAULT_CHECKER_MEMORY, Math.floor(getHeapStatistics().heap_size_limit / 2 ** 21));

async function verifyFile(
  instance: Instance,
  solution: SolutionInput,
  file: string,
  memoryLimit = defaultMemory(),
): Promise<VerifyResult> {
  const { verify } = await import("../verify.ts");
  return loadStream(file, (chunks) => verify(instance, solution, chunks, { memoryLimit }));
}
