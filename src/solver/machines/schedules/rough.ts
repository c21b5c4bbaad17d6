import { bitLength, commonDenominator, larger } from "../../../exact/integers.ts";
import type { Problem } from "../../../model/problem.ts";
import type { ScaledProblem } from "../../runtime/scaled.ts";
import { hasEqualJobs } from "../bounds/sum-bound.ts";

/** A problem in doubles, for guesses. Its times are whole numbers unless they are huge, so most sums are exact. */
export interface RoughProblem {
  readonly problem: Problem;
  readonly machines: number;
  readonly unit: number;
  readonly release: Float64Array;
  readonly duration: Float64Array;
  readonly weight: Float64Array;
  /** Whether all jobs have the same duration and weight. */
  readonly isUniform: boolean;
  /** Converts a scaled time, rounding down. */
  readonly timeOf: (time: bigint) => number;
}

export function roughProblem(scaled: ScaledProblem): RoughProblem {
  const { problem, machines, unit, release, duration, weight } = scaled;
  const tick = unit / commonDenominator(problem.release.concat(problem.duration));
  const timeOf = converter(larger(release.reduce(larger), duration.reduce(larger)), tick);
  return {
    problem,
    machines,
    unit: timeOf(unit),
    release: Float64Array.from(release.map(timeOf)),
    duration: Float64Array.from(duration.map(timeOf)),
    weight: Float64Array.from(weight.map(converter(weight.reduce(larger), 1n))),
    isUniform: hasEqualJobs(scaled),
    timeOf,
  };
}

/** Divides by `tick`, and by a power of 2 as well if `largest` would otherwise come near the end of the doubles. */
function converter(largest: bigint, tick: bigint): (value: bigint) => number {
  const divisor = tick << BigInt(Math.max(0, bitLength(largest / tick) - 200));
  return (value) => Number(value / divisor);
}
