/** Joins the check of a schedule to the check of a certificate. Nothing of the solver takes part. */
import { Checker, type CheckerOptions } from "./checker/checker.ts";
import { DEFAULT_CHECKER_MEMORY, Malformed, Rejected } from "./checker/format.ts";
import { compare, exact, formatRational, type Rational } from "./exact/rational.ts";
import { type Chunks, faultAt, type Line, readJsonLines } from "./formats/json-lines.ts";
import { type CheckResult, check, readClaims } from "./model/check.ts";
import { assertKnownOptions, assertLimit } from "./model/fields.ts";
import { escapeControls, InputError, quote } from "./model/input-error.ts";
import type { InstanceInput } from "./model/instance.ts";
import type { SolutionInput } from "./model/solution.ts";

export interface VerifyResult extends CheckResult {
  /** Whether the certificate is accepted, and proves all that the solution says of a bound. */
  readonly boundVerified: boolean;
  /** No schedule for the problem that `preemptive` names has a lower value. Present if the certificate is accepted. */
  readonly certifiedBound?: string;
  /** Whether the solution is valid and its value is the certified bound. It is then optimal for that problem. */
  readonly provedOptimal: boolean;
}

/** A reason may repeat part of the certificate, which can be of any length. */
const LONGEST_REASON = 300;

/**
 * Does all that `check` does, and verifies the solution's lower bound by a certificate, which it reads as a stream.
 * A step that does not follow is one of the `problems`. A malformed or truncated certificate rejects with an `InputError`.
 */
export async function verify(
  instance: InstanceInput,
  solution: SolutionInput,
  certificate: Chunks,
  options: {
    /** Megabytes that the checker may hold. Past that it refuses the certificate. Default 2048. */
    readonly memoryLimit?: number;
  } = {},
): Promise<VerifyResult> {
  assertKnownOptions(options, ["memoryLimit"]);
  const { memoryLimit = DEFAULT_CHECKER_MEMORY } = options;
  assertLimit("memoryLimit", memoryLimit);
  const checked = check(instance, solution);
  // A bound with preemption holds without it too, so either kind of certificate serves a solution that has none.
  const { preemptive } = checked;
  const { status, lowerBound } = readClaims({ ...solution, pieces: [] });
  const value = checked.value === undefined ? undefined : exact(checked.value);

  const faults: string[] = [];
  let bound: Rational | undefined;
  try {
    bound = await certifiedBound(instance, certificate, { preemptive, memoryLimit });
    const proves = `the certificate proves ${formatRational(bound)}`;
    if (lowerBound && compare(lowerBound, bound) > 0)
      faults.push(`lowerBound: the solution says ${formatRational(lowerBound)}, but ${proves} only`);
    else if (status === "optimal" && value && compare(value, bound) > 0)
      faults.push(`status: the solution says that ${checked.value} is optimal, but ${proves} only`);
    if (value && compare(bound, value) > 0)
      throw new Rejected(
        `it claims ${formatRational(bound)}, but the schedule has the value ${checked.value}`,
      );
  } catch (error) {
    if (!(error instanceof Rejected)) throw error;
    faults.push(`certificate: ${error.message}`);
    bound = undefined;
  }

  const valid = checked.valid && faults.length === 0;
  return {
    ...checked,
    valid,
    problems: [...checked.problems, ...faults],
    boundVerified: faults.length === 0,
    ...(bound && { certifiedBound: formatRational(bound) }),
    provedOptimal: valid && formatRational(bound as Rational) === checked.value,
  };
}

/** Throws `Rejected` or an `InputError`, with the line. */
async function certifiedBound(
  instance: InstanceInput,
  certificate: Chunks,
  options: CheckerOptions,
): Promise<Rational> {
  let checker: Checker | undefined;
  let last = 1;
  await readJsonLines(certificate, (line) => {
    last = line.number;
    try {
      if (checker) checker.step(line.value);
      else checker = new Checker(instance, line.value, options);
    } catch (error) {
      throw located(error, line, checker === undefined);
    }
  });
  if (!checker) throw faultAt(1, "the certificate is empty");
  if (!checker.claim) throw faultAt(last, "the certificate ends with no claim; it may have been cut short");
  return checker.claim;
}

function located(error: unknown, { number, text, value }: Line, isHeader: boolean): Rejected | InputError {
  if (text.includes("\ufffd")) return faultAt(number, "the text is not valid UTF-8; save it as UTF-8");
  const [kind] = Array.isArray(value) ? value : [];
  const step = isHeader ? "the header" : typeof kind === "string" ? `step ${quote(kind)}` : "the step";
  const { message } = error as Error;
  const reason = escapeControls(
    message.length > LONGEST_REASON ? `${message.slice(0, LONGEST_REASON)}...` : message,
  );
  if (error instanceof Rejected) return new Rejected(`line ${number}, ${step}: ${reason}`);
  // Any other error comes of arguments that no rule foresees, such as numbers too large to hold. It proves nothing.
  const why = error instanceof Malformed ? reason : `it cannot be checked (${reason})`;
  return new InputError([{ place: `line ${number}, ${step}`, message: why }]);
}
