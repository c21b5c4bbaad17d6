/** How much of a resource there is over time, in integers. */
import { commonDenominator, compareIntegers, larger, scaledDown, smaller } from "../../exact/integers.ts";
import { ZERO } from "../../exact/rational.ts";
import type { Instance, Resource } from "../instance.ts";

export class Supply {
  /** What each job holds of it. */
  readonly needs = new Map<number, bigint>();
  readonly capacity: bigint;
  /** Time 0 and both ends of each absence, whether or not the amount changes there. */
  readonly dates: readonly bigint[];
  /** There is `free[k]` from `time[k]` on. The first time is 0, and the last amount is the capacity. */
  readonly time: readonly bigint[];
  readonly free: readonly bigint[];

  /** Amounts count in their common denominator, and times in 1 / `unit`. `users` has the jobs that name the resource. */
  constructor(
    { jobs }: Instance,
    id: string,
    { capacity, off }: Resource,
    users: readonly number[],
    unit: bigint,
  ) {
    const amounts = users.map((job) => jobs[job].needs.get(id) ?? ZERO);
    const scale = commonDenominator([capacity, ...amounts, ...off.map(({ amount }) => amount)]);
    for (const [i, job] of users.entries()) this.needs.set(job, scaledDown(amounts[i], scale));
    const changes = new Map([[0n, 0n]]);
    for (const { start, end, amount } of off) {
      for (const [at, sign] of [
        [start, 1n],
        [end, -1n],
      ] as const) {
        const time = larger(0n, scaledDown(at, unit));
        changes.set(time, (changes.get(time) ?? 0n) + sign * scaledDown(amount, scale));
      }
    }
    this.capacity = scaledDown(capacity, scale);
    let left = this.capacity;
    this.dates = [...changes.keys()].sort(compareIntegers);
    const steps = this.dates
      .map((time) => {
        left -= changes.get(time) as bigint;
        return { time, free: larger(0n, left) };
      })
      // The rule `moments` rounds down once in each step, so a step that changes nothing would weaken it.
      .filter(({ free }, k, all) => free !== all[k - 1]?.free);
    this.time = steps.map(({ time }) => time);
    this.free = steps.map(({ free }) => free);
  }

  need(job: number): bigint {
    return this.needs.get(job) ?? 0n;
  }

  /** The step that holds a time of at least 0. */
  stepAt(time: bigint): number {
    let [low, high] = [0, this.time.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.time[middle] <= time) low = middle;
      else high = middle;
    }
    return low;
  }

  /** The amount times the time, from `from` until `to`. */
  givenIn(from: bigint, to: bigint): bigint {
    let sum = 0n;
    for (let step = this.stepAt(from); step < this.time.length && this.time[step] < to; step++)
      sum += this.free[step] * (smaller(to, this.time[step + 1] ?? to) - larger(from, this.time[step]));
    return sum;
  }

  /** The most that there is at any time from `from` on and before `to`. */
  mostIn(from: bigint, to: bigint): bigint {
    let step = this.stepAt(from);
    let most = this.free[step];
    while (++step < this.time.length && this.time[step] < to) most = larger(most, this.free[step]);
    return most;
  }
}
