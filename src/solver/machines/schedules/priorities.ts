import { larger, smaller } from "../../../exact/integers.ts";
import { compare } from "../../../exact/rational.ts";
import { sortedBy } from "../../../exact/sorting.ts";
import { flatArcs } from "../../../model/precedence.ts";
import type { Problem } from "../../../model/problem.ts";
import { completionTimes, piecesByJob, type Schedule } from "../../../model/schedule.ts";
import type { ScaledProblem } from "../../runtime/scaled.ts";
import type { Plan, ShareRule } from "./list-schedule.ts";

/** Each job's place in an order, with ties broken by job number. */
export function placesBy(jobs: number, order: (a: number, b: number) => number): Float64Array {
  const places = new Float64Array(jobs);
  Array.from(places.keys())
    .sort(order)
    .forEach((job, place) => {
      places[job] = place;
    });
  return places;
}

/** Each job's place in a schedule's order of completion. */
export function completionOrder(problem: Problem, schedule: Schedule): Float64Array {
  const completion = completionTimes(problem, schedule);
  return placesBy(completion.length, (a, b) => compare(completion[a], completion[b]));
}

/** Each job's place in the order in which a schedule starts them. */
export function startOrder(problem: Problem, schedule: Schedule): Float64Array {
  const pieces = piecesByJob(problem, schedule);
  return placesBy(pieces.length, (a, b) => compare(pieces[a][0].start, pieces[b][0].start));
}

export function planOf(priority: Float64Array, rule: ShareRule): Plan {
  return { priority, rules: new Array<ShareRule>(priority.length).fill(rule) };
}

/** For each job, the latest start that lets every job end by its own target. */
function latestStarts(scaled: ScaledProblem, target: (job: number) => bigint): bigint[] {
  const { order, successors } = scaled.problem;
  const { first, jobs } = flatArcs(successors);
  const start = scaled.duration.slice();
  for (const job of order.toReversed()) {
    let end = target(job);
    for (let arc = first[job]; arc < first[job + 1]; arc++) end = smaller(end, start[jobs[arc]]);
    start[job] = end - scaled.duration[job];
  }
  return start;
}

/** Plans to start from, the most promising first. */
export function* startingPlans(scaled: ScaledProblem, heads: readonly bigint[]): Generator<Plan> {
  const { duration, due, problem } = scaled;
  const latest = (times: readonly (bigint | undefined)[]): bigint =>
    times.reduce<bigint>((most, time) => larger(most, time ?? most), 0n);
  const never = latest(heads) + latest(due) + BigInt(heads.length) * latest(duration);
  const by = (first: readonly bigint[], second: readonly bigint[]): Plan => {
    const places = new Float64Array(heads.length);
    const order = sortedBy(sortedBy(Array.from(heads.keys()), second), first);
    for (let place = 0; place < order.length; place++) places[order[place]] = place;
    return planOf(places, "joining");
  };

  const criticalPath = latestStarts(scaled, (job) => due[job] ?? never);
  yield by(criticalPath, heads);
  // A job is needed when a descendant could otherwise start.
  const needed = latestStarts(scaled, (job) =>
    problem.successors[job].reduce((first, next) => smaller(first, heads[next]), never),
  );
  yield by(needed, heads);
  yield by(heads, criticalPath);
}
