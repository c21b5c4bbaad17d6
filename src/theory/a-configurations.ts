import { compare, formatRational, isZero, min, type Rational } from "../exact/rational.ts";
import { lastResumption, runsOf } from "./job-runs.ts";
import type { Partition } from "./partition.ts";

/**
 * Section 4. Job `a` completes at `time`, after a last run of `length`. Job `b` ran before that run, waits during it,
 * and then runs from `time` to its own completion. Nothing that runs beside that last part of `b` depends on `a`.
 */
export interface AConfiguration {
  readonly a: number;
  readonly b: number;
  readonly time: Rational;
  readonly length: Rational;
}

/** All A-configurations, in order of time. Each `b` has at most one for each machine. */
export function aConfigurations(partition: Partition): AConfiguration[] {
  const { problem, completion } = partition;
  const completing = new Map<string, { a: number; from: Rational }[]>();
  completion.forEach((time, a) => {
    if (isZero(problem.duration[a])) return;
    const key = formatRational(time);
    const list = completing.get(key) ?? [];
    list.push({ a, from: lastResumption(partition, a) });
    completing.set(key, list);
  });

  const neededAt = firstSuccessorStarts(partition);
  const found: AConfiguration[] = [];
  for (let b = 0; b < completion.length; b++) {
    const [previous, last] = runsOf(partition, b).slice(-2);
    if (!last) continue;
    for (const { a, from } of completing.get(formatRational(last.start)) ?? []) {
      const needed = neededAt[a];
      if (compare(previous.end, from) > 0 || (needed && compare(needed, last.end) < 0)) continue;
      found.push({ a, b, time: last.start, length: last.start.sub(from) });
    }
  }
  return found.sort((x, y) => compare(x.time, y.time) || x.a - y.a || x.b - y.b);
}

/** The A-configuration in which `a` completes first and `b` second, if they form one. */
export const aConfigurationOf = (partition: Partition, a: number, b: number): AConfiguration | undefined =>
  aConfigurations(partition).find((found) => found.a === a && found.b === b);

/** For each job, the first time at which a job that depends on it gets any work. */
function firstSuccessorStarts({ problem, start }: Partition): (Rational | undefined)[] {
  const first = new Array<Rational | undefined>(start.length).fill(undefined);
  for (const job of problem.order.toReversed()) {
    for (const next of problem.successors[job]) {
      const [known, time] = [first[job], isZero(problem.duration[next]) ? first[next] : start[next]];
      if (time) first[job] = known ? min(known, time) : time;
    }
  }
  return first;
}
