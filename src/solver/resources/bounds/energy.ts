/**
 * A bound on makespan and lateness from one resource.
 *
 * Job j does at most (a − head)⁺ of its work before a, and at most (b − tail)⁺ in the last b of the length. The rest lies between, and
 * takes so much of the resource. So the length is at least b after the time by which the resource, from a on, has given that much.
 */
import { compareIntegers, larger, smaller } from "../../../exact/integers.ts";
import { rational } from "../../../exact/rational.ts";
import { type ProvedBound, written } from "../../runtime/proof.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import { type Project, placeOf, type Supply, type User, valueOfLength } from "../project.ts";
import type { Earliest } from "./earliest.ts";

interface Span {
  readonly head: bigint;
  readonly duration: bigint;
  readonly tail: bigint;
  readonly amount: bigint;
}

/** The window that holds all the work, in linear time. Nothing if no job with a tail uses the supply. */
export function loadBound(project: Project, { head }: Earliest, supply: Supply): ProvedBound | undefined {
  const { tail, duration } = project;
  const users = supply.users.filter(({ job }) => tail[job] !== undefined);
  if (users.length === 0) return undefined;
  const a = users.map(({ job }) => head[job]).reduce(smaller);
  const b = users.map(({ job }) => tail[job] as bigint).reduce(smaller);
  const work = users.reduce((sum, { job, amount }) => sum + amount * duration[job], 0n);
  const length = rational(...reachOf(supply)(a, work)).add(b);
  return [valueOfLength(project, length), () => [["energy", supply.id, written(a), written(b)]]];
}

/** The best window that turns between its two ends lead to. Nothing if no job with a tail uses the supply. */
export function* energyBound(
  project: Project,
  { head }: Earliest,
  supply: Supply,
  turns: number,
): Task<ProvedBound | undefined> {
  const spans = supply.users.flatMap(({ job, amount }: User): Span[] => {
    const tail = project.tail[job];
    return tail === undefined ? [] : [{ head: head[job], duration: project.duration[job], tail, amount }];
  });
  if (spans.length === 0) return undefined;
  const mirrored = spans.map((span) => ({ ...span, head: span.tail, tail: span.head }));
  const reach = reachOf(supply);
  let [a, b] = [0n, spans.map(({ tail }) => tail).reduce(smaller)];
  let best = rational(-1);
  for (let turn = 0; turn < turns; turn++) {
    if (sliceIsOver()) yield;
    const windows =
      turn % 2 === 0
        ? workAfter(spans, b).map(([at, work]) => [at, b, work])
        : workAfter(mirrored, a).map(([at, work]) => [a, at, work]);
    for (const [from, back, work] of windows) {
      const [numerator, denominator] = reach(from, work);
      if ((numerator + back * denominator) * best.d <= best.s * best.n * denominator) continue;
      [a, b, best] = [from, back, rational(numerator + back * denominator, denominator)];
    }
  }
  return [valueOfLength(project, best), () => [["energy", supply.id, written(a), written(b)]]];
}

/** For each head, what is needed after it, without the last b of the length. */
function workAfter(spans: readonly Span[], b: bigint): [head: bigint, work: bigint][] {
  const events = spans.flatMap(({ head, duration, tail, amount }) => {
    const work = duration - larger(0n, b - tail);
    return work > 0n
      ? [
          [head, -amount],
          [head + work, amount],
        ]
      : [];
  });
  events.sort((x, y) => compareIntegers(y[0], x[0]));
  const result: [bigint, bigint][] = [];
  let [work, rate, later] = [0n, 0n, 0n];
  for (const [time, change] of events) {
    work += rate * (later - time);
    [rate, later] = [rate + change, time];
    if (change < 0n && result.at(-1)?.[0] !== time) result.push([time, work]);
  }
  return result;
}

/** The time, as a fraction, by which the supply has given some positive amount from a time on. */
function reachOf({ time, free }: Supply): (from: bigint, work: bigint) => [bigint, bigint] {
  const given = [0n];
  for (let step = 1; step < time.length; step++)
    given.push(given[step - 1] + free[step - 1] * (time[step] - time[step - 1]));
  return (from, work) => {
    const first = placeOf(time, from);
    const total = given[first] + free[first] * (from - time[first]) + work;
    const last = placeOf(given, total - 1n);
    return [time[last] * free[last] + total - given[last], free[last]];
  };
}
