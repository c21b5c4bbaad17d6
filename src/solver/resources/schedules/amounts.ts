/** What the jobs need and what there is, in flat arrays of whole ticks. */
import type { Project } from "../project.ts";
import type { Ticks } from "../ticks.ts";

/** Each job's uses, end to end: those of job j are at the places from `first[j]` up to `first[j + 1]`. */
export interface Uses {
  readonly first: Int32Array;
  readonly supply: Int32Array;
  readonly amount: Float64Array;
}

export function usesOf({ uses }: Project, ticks: Ticks): Uses {
  const first = new Int32Array(uses.length + 1);
  for (const [job, own] of uses.entries()) first[job + 1] = first[job] + own.length;
  const all = uses.flat();
  return {
    first,
    supply: Int32Array.from(all, ({ supply }) => supply),
    amount: Float64Array.from(all, ({ supply, amount }) => ticks.needed(supply, amount)),
  };
}

/** With nothing placed: from `time[k]` on there is `free[k * supplies + r]` of supply r. */
export interface Availability {
  readonly time: Float64Array;
  readonly free: Float64Array;
}

/** A tick in which the amount changes gets the least of its amounts. */
export function availabilityOf({ supplies }: Project, ticks: Ticks): Availability {
  const changes = supplies.flatMap(({ time }) => time.flatMap((at) => [ticks.down(at), ticks.up(at)]));
  const time = Float64Array.from(new Set([0, ...changes])).sort();
  const free = new Float64Array(time.length * supplies.length).fill(Infinity);
  for (const [r, supply] of supplies.entries()) {
    let k = 0;
    for (const [step, amount] of supply.free.entries()) {
      const from = ticks.down(supply.time[step]);
      const to = step + 1 < supply.time.length ? ticks.up(supply.time[step + 1]) : Infinity;
      const left = ticks.free(r, amount);
      while (k === time.length || time[k] > from) k--;
      for (; k < time.length && time[k] < to; k++)
        free[k * supplies.length + r] = Math.min(free[k * supplies.length + r], left);
    }
  }
  return { time, free };
}
