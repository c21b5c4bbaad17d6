import { type Model, type Pair, usersOf } from "./learning/model.ts";

const MOST_PAIRS = 20_000;

/** The jobs that cannot run together though neither precedes the other. None if there are too many. */
export function pairsOf(model: Model, precedes: (a: number, b: number) => boolean): Pair[] {
  const { time, free } = model.available;
  const pairs = new Map<number, Pair>();
  for (const [supply, users] of usersOf(model).entries()) {
    const capacity = free[(free.length / time.length) * (time.length - 1) + supply];
    for (const [i, { job, amount }] of users.entries()) {
      for (let k = i + 1; k < users.length && amount + users[k].amount > capacity; k++) {
        const [a, b] = [Math.min(job, users[k].job), Math.max(job, users[k].job)];
        if (!precedes(a, b) && !precedes(b, a)) pairs.set(a * model.duration.length + b, [a, b, supply]);
      }
      if (pairs.size > MOST_PAIRS) return [];
    }
  }
  return [...pairs.values()];
}
