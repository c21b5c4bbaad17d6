/** What pausing is worth: the optimum without preemption, less the optimum with it. */
import { compare, exact, formatRational, max, min, type Rational, rational } from "../exact/rational.ts";
import { check, inspectSolution, validSchedule } from "../model/check.ts";
import type { InstanceInput } from "../model/instance.ts";
import type { Solution, SolutionInput, UnverifiedSolution } from "../model/solution.ts";
import { problemOf } from "../model/validate.ts";
import { checkedOptions, type SolveOptions } from "../solver/options.ts";
import { solve } from "../solver/solve.ts";

/** Exact ends, which are equal once the number is known. */
export interface Range {
  readonly lower: string;
  readonly upper: string;
}

/** Where each optimum lies, and so their difference. */
export interface PreemptionGain {
  readonly with: Range;
  readonly without: Range;
  readonly gain: Range;
}

type Answer = Pick<Solution, "value" | "lowerBound" | "preemptions">;

const range = (lower: Rational, upper: Rational): Range => ({
  lower: formatRational(lower),
  upper: formatRational(upper),
});

/** Each answer tightens the other: a bound with pauses holds without them, and a schedule with no pause serves both problems. */
export function preemptionGain(paused: Answer, unbroken: Answer): PreemptionGain {
  const lowerWith = exact(paused.lowerBound);
  const lowerWithout = max(exact(unbroken.lowerBound), lowerWith);
  const upperWith = min(exact(paused.value), exact(unbroken.value));
  const upperWithout = paused.preemptions === 0 ? upperWith : exact(unbroken.value);
  return {
    with: range(lowerWith, upperWith),
    without: range(lowerWithout, upperWithout),
    gain: range(max(lowerWithout.sub(upperWith), rational(0)), upperWithout.sub(lowerWith)),
  };
}

/**
 * Solves without preemption for up to half the time limit, and then with it, from that schedule, for the rest.
 * `start` and `onCertificate` are for the problem that `preemption` asks for.
 */
export async function solveBothWays(
  instance: InstanceInput,
  options: SolveOptions = {},
): Promise<Record<"paused" | "unbroken", Solution | UnverifiedSolution>> {
  const began = performance.now();
  const { timeLimit, preemption = true, start, onCertificate, ...shared } = checkedOptions(options);
  const given = start && { pieces: start.pieces };
  // A bad start is refused before any time is spent.
  if (given) validSchedule({ ...problemOf(instance), preemptive: preemption }, given);

  const unbroken = await solve(instance, {
    ...shared,
    timeLimit: timeLimit / 2,
    preemption: false,
    start: given && isUnbroken(instance, given) ? given : undefined,
    onCertificate: preemption ? undefined : onCertificate,
  });
  const paused = await solve(instance, {
    ...shared,
    start: given && isBelow(instance, given, unbroken.value) ? given : unbroken,
    onCertificate: preemption ? onCertificate : undefined,
    timeLimit: Math.max(0, timeLimit - (performance.now() - began) / 1000),
  });
  return { paused, unbroken };
}

/** With pauses if the solution was allowed none, and without if it was. One with no pause is a start for either. */
export const solveOtherWay = (
  instance: InstanceInput,
  { preemptive, preemptions, pieces }: Solution | UnverifiedSolution,
  limits: Omit<SolveOptions, "preemption" | "start">,
): Promise<Solution | UnverifiedSolution> =>
  solve(instance, {
    ...limits,
    preemption: preemptive === false,
    start: preemptions === 0 ? { pieces } : undefined,
  });

const isUnbroken = (instance: InstanceInput, { pieces }: SolutionInput): boolean =>
  inspectSolution(problemOf(instance), { pieces, preemptive: false }, { heedsDates: false }).problems
    .length === 0;

const isBelow = (instance: InstanceInput, feasible: SolutionInput, value: string): boolean =>
  compare(exact(check(instance, feasible).value as string), exact(value)) < 0;
