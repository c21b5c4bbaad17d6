import { bitLength, commonDenominator, larger, scaledDown } from "../../exact/integers.ts";
import { type Rational, rational, ZERO } from "../../exact/rational.ts";
import type { Problem } from "../../model/problem.ts";

/** A problem with its numbers multiplied out to integers, which are far cheaper than fractions. */
export interface ScaledProblem {
  readonly problem: Problem;
  /** No more than there are jobs. */
  readonly machines: number;
  /** Whether the objective is Σ weight × completion. If not, it is the largest completion − due. */
  readonly isSum: boolean;
  /** What one unit of time is scaled to. */
  readonly unit: bigint;
  /** How many times finer that is than the instance needs. */
  readonly refinement: bigint;
  /** What one unit of the objective is scaled to. */
  readonly valueUnit: bigint;
  readonly release: readonly bigint[];
  readonly duration: readonly bigint[];
  /** All 0 unless the objective is a sum. */
  readonly weight: readonly bigint[];
  /** All absent if the objective is a sum, and all 0 for makespan. */
  readonly due: readonly (bigint | undefined)[];
}

/** A job running without a break, in scaled time. */
export interface ScaledRun {
  readonly job: number;
  readonly start: bigint;
  readonly end: bigint;
}

/** Scales times by their common denominator times `refinement`, which leaves room to divide them further. */
export function scaleProblem(problem: Problem, refinement = 1n): ScaledProblem {
  const isSum = problem.objective === "total-completion";
  const due = problem.due.map((date) => (isSum ? undefined : problem.objective === "makespan" ? ZERO : date));
  const dates = due.filter((date) => date !== undefined);
  const unit = commonDenominator(problem.release.concat(problem.duration, dates)) * refinement;
  const weightUnit = isSum ? commonDenominator(problem.weight) : 1n;
  return {
    problem,
    machines: Math.min(problem.machines, problem.ids.length),
    isSum,
    unit,
    refinement,
    valueUnit: unit * weightUnit,
    release: problem.release.map(scaling(unit)),
    duration: problem.duration.map(scaling(unit)),
    weight: problem.weight.map(isSum ? scaling(weightUnit) : () => 0n),
    due: due.map((date) => date && scaledDown(date, unit)),
  };
}

/** Columns mostly repeat a few values, which then share one integer. */
function scaling(unit: bigint): (value: Rational) => bigint {
  const known = new Map<Rational, bigint>();
  return (value) => {
    let result = known.get(value);
    if (result === undefined) {
      result = scaledDown(value, unit);
      if (known.size < 256) known.set(value, result);
    }
    return result;
  };
}

/** The scaled objective, given each job's scaled completion time. */
export function scaledValue(
  { isSum, weight, due }: Pick<ScaledProblem, "isSum" | "weight" | "due">,
  completion: readonly bigint[],
): bigint {
  let value = isSum ? 0n : undefined;
  for (let job = 0; job < completion.length; job++) {
    const date = due[job];
    if (isSum)
      value = (value as bigint) + (weight[job] === 1n ? completion[job] : weight[job] * completion[job]);
    else if (date !== undefined && (value === undefined || completion[job] - date > value)) {
      value = completion[job] - date;
    }
  }
  return value as bigint;
}

export const unscaledValue = (scaledProblem: ScaledProblem, value: bigint): Rational =>
  rational(value, scaledProblem.valueUnit);

/** About how many times slower than usual arithmetic is, if the instance's common denominator is long. */
export const lengthFactor = ({ unit, refinement }: Pick<ScaledProblem, "unit" | "refinement">): number =>
  Math.max(1, bitLength(unit / refinement) / 256);

/** The last release date plus all the work. A schedule that never leaves all machines idle while a job could run ends by then. */
export const horizonOf = ({ release, duration }: Pick<ScaledProblem, "release" | "duration">): bigint =>
  duration.reduce((total, work) => total + work, release.reduce(larger, 0n));
