/**
 * Whole times for unit jobs that are never preempted, small enough for doubles to hold exactly.
 *
 * Rounding every start down keeps such a schedule feasible: two jobs that start in one unit of time both run at its end.
 * So does moving jobs into an earlier slot in which nothing runs, unless a release date lies between. Some optimal schedule
 * therefore fills whole slots, each less than n after a release date. The timeline keeps those slots and shortens the
 * stretches between them, which leaves the same schedules.
 */
import { compareIntegers, smaller } from "../../../exact/integers.ts";
import type { Problem } from "../../../model/problem.ts";

export class Timeline {
  /** By job. The earliest is 0. */
  readonly release: Float64Array;
  /** Later than any job need end. */
  readonly horizon: number;
  /** The distinct release dates in order, and where each lies on the timeline. */
  private readonly dates: readonly bigint[];
  private readonly places: readonly number[];
  /** The longest stretch that is kept whole. No inference moves a date by more than n, so none reaches across a cut. */
  private readonly stretch: bigint;

  constructor(problem: Problem) {
    const release = problem.release.map((date) => date.n);
    const dates = [...new Set(release)].sort(compareIntegers);
    const places = [0];
    this.stretch = BigInt(2 * release.length + 2);
    for (let k = 1; k < dates.length; k++) {
      places.push(places[k - 1] + Number(smaller(dates[k] - dates[k - 1], this.stretch)));
    }
    this.dates = dates;
    this.places = places;
    this.horizon = places[places.length - 1] + Number(this.stretch);
    this.release = Float64Array.from(release, (date) => this.placeOf(date));
  }

  /** Where a deadline lies. It admits the same slots there as it does in real time. */
  placeOf(time: bigint): number {
    const k = lastAtMost(this.dates, time);
    return k < 0 ? 0 : this.places[k] + Number(smaller(time - this.dates[k], this.stretch - 1n));
  }

  /** The real time of a slot, or of a place before the first. */
  timeAt(place: number): bigint {
    const k = Math.max(0, lastAtMost(this.places, place));
    return this.dates[k] + BigInt(place - this.places[k]);
  }
}

/** The index of the last entry that is at most `value`, or −1. */
function lastAtMost<T extends number | bigint>(sorted: readonly T[], value: T): number {
  let [low, high] = [-1, sorted.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (sorted[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
