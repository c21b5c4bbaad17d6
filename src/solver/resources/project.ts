/** A problem with resources, with its numbers multiplied out to integers. */
import { commonDenominator, compareIntegers, gcd, larger, scaledDown } from "../../exact/integers.ts";
import { type Rational, rational } from "../../exact/rational.ts";
import { allResources, type Problem } from "../../model/problem.ts";
import type { Resource } from "../../model/resources.ts";
import { horizonOf, type ScaledProblem, scaleProblem } from "../runtime/scaled.ts";

export interface User {
  readonly job: number;
  readonly amount: bigint;
}

/** How much of a resource there is: `free[k]` from `time[k]` on. The first time is 0, and the last amount is the capacity. */
export interface Supply {
  readonly id: string;
  /** The jobs with work that need it. */
  readonly users: readonly User[];
  readonly capacity: bigint;
  readonly time: readonly bigint[];
  readonly free: readonly bigint[];
}

export interface Use {
  /** A place in the project's supplies. */
  readonly supply: number;
  readonly amount: bigint;
}

export interface Project extends Omit<ScaledProblem, "machines" | "refinement"> {
  /** Only the resources that can hold a job back. Each has a scale of its own. */
  readonly supplies: readonly Supply[];
  readonly uses: readonly (readonly Use[])[];
  /** The latest due date, or 0. A lateness plus this is a time, the schedule's *length*. */
  readonly latest: bigint;
  /**
   * For makespan and lateness, a job completes at least this long before the length, by the due dates of it and its descendants.
   * A job with none of those may be put off for ever, and has no tail.
   */
  readonly tail: readonly (bigint | undefined)[];
  /** The longest time that divides all durations, release dates, absences' ends and differences of due dates. */
  readonly grid: bigint;
  /** The last release date or end of an absence, plus all the work. Some optimal schedule is over by then. */
  readonly horizon: bigint;
}

/** `kept` lists the resources to keep, by their place in the problem's list. With `parts`, the grid is so many times finer. */
export function projectOf(problem: Problem, kept: readonly number[], parts = 1n): Project {
  const { list, needs } = allResources(problem);
  const { unit: coarse } = scaleProblem(problem);
  const absences = list.flatMap(({ off }) => off.flatMap(({ start, end }) => [start, end]));
  const absent = commonDenominator(absences);
  const scaled = scaleProblem(problem, (parts * absent) / gcd(absent, coarse));
  const amounts = list.map(({ capacity, off }): Rational[] => [capacity, ...off.map(({ amount }) => amount)]);
  for (const own of needs) for (const { resource, amount } of own) amounts[resource].push(amount);
  const scales = amounts.map(commonDenominator);
  const places = new Map(kept.map((resource, place) => [resource, place]));
  const uses = needs.map((own, job) =>
    own.flatMap(({ resource, amount }): Use[] => {
      const supply = places.get(resource);
      return supply === undefined || scaled.duration[job] === 0n
        ? []
        : [{ supply, amount: scaledDown(amount, scales[resource]) }];
    }),
  );
  const users = kept.map((): User[] => []);
  for (const [job, own] of uses.entries())
    for (const { supply, amount } of own) users[supply].push({ job, amount });
  const dates = scaled.due.filter((date) => date !== undefined);
  const latest = dates.length > 0 ? dates.reduce(larger) : 0n;
  const events = scaled.release.concat(absences.map((time) => scaledDown(time, scaled.unit)));
  return {
    ...scaled,
    grid:
      events
        .concat(
          scaled.duration,
          dates.map((date) => latest - date),
        )
        .reduce(gcd, 0n) / parts || 1n,
    horizon: horizonOf({ release: events, duration: scaled.duration }),
    supplies: kept.map((resource, place) =>
      supplyOf(list[resource], users[place], scaled.unit, scales[resource]),
    ),
    uses,
    latest,
    tail: tailsOf(scaled, latest),
  };
}

function supplyOf(
  { id, capacity, off }: Resource,
  users: readonly User[],
  unit: bigint,
  scale: bigint,
): Supply {
  const whole = scaledDown(capacity, scale);
  const changes = new Map([[0n, 0n]]);
  const change = (at: Rational, amount: bigint): void => {
    const time = larger(0n, scaledDown(at, unit));
    changes.set(time, (changes.get(time) ?? 0n) + amount);
  };
  for (const { start, end, amount } of off) {
    change(start, scaledDown(amount, scale));
    change(end, -scaledDown(amount, scale));
  }
  const [time, free]: bigint[][] = [[], []];
  let away = 0n;
  for (const at of [...changes.keys()].sort(compareIntegers)) {
    away += changes.get(at) as bigint;
    const left = larger(0n, whole - away);
    if (left === free.at(-1)) continue;
    time.push(at);
    free.push(left);
  }
  return { id, users, capacity: whole, time, free };
}

function tailsOf({ problem, due, duration }: ScaledProblem, latest: bigint): (bigint | undefined)[] {
  const tails = due.map((date) => (date === undefined ? undefined : latest - date));
  for (const job of problem.order.toReversed()) {
    const tail = tails[job];
    if (tail === undefined) continue;
    for (const other of problem.predecessors[job])
      tails[other] = larger(tails[other] ?? 0n, tail + duration[job]);
  }
  return tails;
}

/** The place of the last of some rising values that is at most `value`, or -1. */
export function placeOf<T extends bigint | number>(values: ArrayLike<T>, value: T): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** A makespan or lateness as a scaled length, and back. */
export const lengthOf = ({ unit, latest }: Project, value: Rational): Rational => value.mul(unit).add(latest);
export const valueOfLength = ({ unit, latest }: Project, length: Rational): Rational =>
  length.sub(latest).div(rational(unit));
