/** An instance with its numbers multiplied out to integers. */
import { commonDenominator, scaledDown } from "../exact/integers.ts";
import { type Rational, rational, ZERO } from "../exact/rational.ts";
import type { Instance } from "./instance.ts";

export interface Scaled {
  readonly instance: Instance;
  /** No more than there are jobs. */
  readonly machines: number;
  /** Whether the objective is Σ weight × completion. If not, it is the largest completion − due. */
  readonly isSum: boolean;
  /** What one unit of time, and one of the objective, are scaled to. */
  readonly unit: bigint;
  readonly valueUnit: bigint;
  readonly release: readonly bigint[];
  readonly duration: readonly bigint[];
  /** All 0 unless the objective is a sum. */
  readonly weight: readonly bigint[];
  /** All absent if the objective is a sum, and all 0 for makespan. */
  readonly due: readonly (bigint | undefined)[];
}

/** Times count in their common denominator, made finer by `refinement`. Nothing is rounded. */
export function scale(instance: Instance, refinement = 1n): Scaled {
  const { jobs, objective } = instance;
  const isSum = objective === "total-completion";
  const [release, duration] = [jobs.map((job) => job.release), jobs.map((job) => job.duration)];
  const due = jobs.map((job) => (isSum ? undefined : objective === "makespan" ? ZERO : job.due));
  const weight = jobs.map((job) => (isSum ? job.weight : ZERO));
  const dates = due.filter((date) => date !== undefined);
  const unit = commonDenominator(release.concat(duration, dates)) * refinement;
  const weightUnit = commonDenominator(weight);
  return {
    instance,
    machines: Math.min(instance.machines, jobs.length),
    isSum,
    unit,
    valueUnit: unit * weightUnit,
    release: release.map((date) => scaledDown(date, unit)),
    duration: duration.map((work) => scaledDown(work, unit)),
    weight: weight.map((each) => scaledDown(each, weightUnit)),
    due: due.map((date) => date && scaledDown(date, unit)),
  };
}

export const unscaled = ({ valueUnit }: Scaled, value: bigint): Rational => rational(value, valueUnit);
