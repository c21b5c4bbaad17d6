/**
 * Exhaustive search over the schedules that switch jobs only at multiples of a step, in exact integers.
 * It shares only the reading of instances with pmtn.
 *
 * It leaves out only schedules that idle a machine while a job waits: moving that job's last slot into the gap
 * delays nothing. A job of duration 0 needs no machine, and completes as soon as it may.
 */
import { commonDenominator, scaledDown } from "../../src/exact/integers.ts";
import { exact, isPositive, type Rational, rational, ZERO } from "../../src/exact/rational.ts";
import type { InstanceInput } from "../../src/model/instance.ts";
import { problemOf } from "../../src/model/validate.ts";

/** In place of a job's remaining slots, of which a job of duration 0 has none even before it completes. */
const COMPLETE = -1;

/** Nothing, for the lateness of jobs that have no due date. */
type Cost = bigint | undefined;

/**
 * The best value on the grid of `step`, such as `"1/4"`: an upper bound on the optimum. Durations and release
 * dates off the grid are rounded up, which keeps it one. There are up to Π (duration / step + 1) states.
 */
export function gridOptimum(instance: InstanceInput, step: string | number): Rational {
  const problem = problemOf(instance);
  const slot = exact(`${step}`);
  if (!isPositive(slot)) throw new RangeError(`the step must be positive, not ${step}`);
  const slots = (length: Rational): number => Number(length.div(slot).ceil().n);
  const release = problem.release.map(slots);
  const lastRelease = Math.max(...release);

  // Costs are whole multiples of 1/scale. Makespan is lateness with every job due at 0.
  const isSum = problem.objective === "total-completion";
  const dates = problem.objective === "makespan" ? problem.ids.map(() => ZERO) : problem.due;
  const rates = problem.weight.map((weight) => weight.mul(slot));
  const scale = commonDenominator([slot, ...rates, ...dates.filter((date) => date !== undefined)]);
  const tick = scaledDown(slot, scale);
  const rate = rates.map((value) => scaledDown(value, scale));
  const due = dates.map((date) => date && scaledDown(date, scale));

  const isAvailable = (job: number, time: number, left: readonly number[]): boolean =>
    left[job] !== COMPLETE &&
    release[job] <= time &&
    problem.predecessors[job].every((other) => left[other] === COMPLETE);

  // A state's cost counts time from the state itself, so all times from the last release date on are alike.
  const memo = new Map<string, Cost>();
  function costFrom(time: number, left: number[]): Cost {
    const key = `${time} ${left}`;
    if (!memo.has(key)) memo.set(key, explore(time, left));
    return memo.get(key);
  }

  function explore(time: number, left: number[]): Cost {
    let lateness: Cost;
    for (const job of problem.order) {
      if (left[job] !== 0 || !isAvailable(job, time, left)) continue;
      left[job] = COMPLETE;
      const date = due[job];
      if (date !== undefined) lateness = larger(lateness, -date);
    }
    const open = problem.order.filter((job) => left[job] !== COMPLETE);
    if (open.length === 0) return isSum ? 0n : lateness;

    const available = open.filter((job) => isAvailable(job, time, left));
    let best: Cost;
    for (const running of subsets(available, Math.min(problem.machines, available.length))) {
      const next = left.slice();
      for (const job of running) next[job]--;
      const cost = costFrom(Math.min(time + 1, lastRelease), next);
      if (cost !== undefined && (best === undefined || cost < best)) best = cost;
    }
    if (best === undefined) return lateness;
    return isSum ? open.reduce((cost, job) => cost + rate[job], best) : larger(lateness, best + tick);
  }

  return rational(costFrom(0, problem.duration.map(slots)) as bigint, scale);
}

const larger = (a: Cost, b: bigint): bigint => (a !== undefined && a > b ? a : b);

function* subsets(items: readonly number[], size: number, from = 0): Generator<number[]> {
  if (size === 0) yield [];
  else {
    for (let i = from; i + size <= items.length; i++) {
      for (const rest of subsets(items, size - 1, i + 1)) yield [items[i], ...rest];
    }
  }
}
