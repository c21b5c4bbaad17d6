import { compare, isPositive, min, type Rational, ZERO } from "../../exact/rational.ts";
import type { Resource } from "../../model/resources.ts";
import { placer } from "../times.ts";
import type { Away } from "./row.ts";

/** Gives the function that tells an amount's share of a capacity. It is 1 only for the whole, however close a part comes. */
export function sharesOf(capacity: Rational): (amount: Rational) => number {
  const shareOf = placer(ZERO, capacity);
  return (amount) => (compare(amount, capacity) >= 0 ? 1 : Math.min(1 - Number.EPSILON, shareOf(amount)));
}

/** How much of a resource is away, in order of time and up to `last`. Absences that overlap add up, to at most all. */
export function awayTimes({ off, capacity }: Resource, last: Rational): Away[] {
  const changes = off
    .flatMap(({ start, end, amount }) => [
      { time: min(start, last), by: amount },
      { time: min(end, last), by: amount.neg() },
    ])
    .sort((a, b) => compare(a.time, b.time));
  const shareOf = sharesOf(capacity);
  const times: Away[] = [];
  let total = ZERO;
  changes.forEach(({ time: start, by }, i) => {
    total = total.add(by);
    const end = changes[i + 1]?.time ?? start;
    if (compare(start, end) === 0 || !isPositive(total)) return;
    const [share, before] = [shareOf(total), times.at(-1)];
    if (before?.share === share && compare(before.end, start) === 0)
      times[times.length - 1] = { ...before, end };
    else times.push({ start, end, share, track: 0, depth: 1 });
  });
  return times;
}
