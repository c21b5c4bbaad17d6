import { compare, formatRational, isPositive, max, type Rational, ZERO } from "../exact/rational.ts";
import { quote } from "./input-error.ts";
import type { Problem } from "./problem.ts";
import type { Resource, Resources } from "./resources.ts";
import type { Schedule } from "./schedule.ts";

const MOST_NAMED = 5;

/** From `time` on, a job holds `amount` more. With no job, that much more is away. */
interface Change {
  readonly time: Rational;
  readonly amount: Rational;
  readonly job?: number;
}

/** Each stretch of time in which the running jobs hold more of a resource than there is, as `resource: what happens`. */
export function overloads(problem: Problem, { list, needs }: Resources, schedule: Schedule): string[] {
  const changes = list.map(({ off }) =>
    off.flatMap(({ start, end, amount }): Change[] => [
      { time: start, amount },
      { time: end, amount: amount.neg() },
    ]),
  );
  for (const { job, start, end } of schedule) {
    if (compare(start, end) >= 0) continue;
    for (const { resource, amount } of needs[job])
      changes[resource].push({ time: start, amount, job }, { time: end, amount: amount.neg(), job });
  }
  return list.flatMap((resource, number) => sweep(problem, resource, changes[number]));
}

function sweep({ ids }: Problem, { id, capacity }: Resource, changes: Change[]): string[] {
  const found: string[] = [];
  /** How many pieces of each job are running. */
  const running = new Map<number, number>();
  let [held, away, wasOver] = [ZERO, ZERO, false];
  changes.sort((a, b) => compare(a.time, b.time));
  for (const [i, { time, amount, job }] of changes.entries()) {
    if (job === undefined) away = away.add(amount);
    else {
      held = held.add(amount);
      running.set(job, (running.get(job) ?? 0) + (isPositive(amount) ? 1 : -1));
      if (running.get(job) === 0) running.delete(job);
    }
    const next = changes.at(i + 1)?.time;
    if (!next || compare(next, time) === 0) continue;
    const free = isPositive(away) ? max(ZERO, capacity.sub(away)) : capacity;
    const isOver = compare(held, free) > 0;
    if (isOver && !wasOver) {
      const names = [...running.keys()].slice(0, MOST_NAMED).map((each) => quote(ids[each]));
      if (running.size > MOST_NAMED) names.push(`${running.size - MOST_NAMED} more`);
      const who = running.size === 1 ? `job ${names[0]} holds` : `jobs ${names.join(", ")} hold`;
      const limit = isPositive(away)
        ? `an absence leaves ${formatRational(free)}`
        : `its capacity is ${formatRational(capacity)}`;
      found.push(
        `resource: at ${formatRational(time)}, ${who} ${formatRational(held)} of ${quote(id)}, but ${limit}`,
      );
    }
    wasOver = isOver;
  }
  return found;
}
