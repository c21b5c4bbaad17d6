import { larger, smaller } from "../../../exact/integers.ts";
import { max, type Rational, rational } from "../../../exact/rational.ts";
import { assignMachines, type Run } from "../../../model/layout.ts";
import type { Adjacency } from "../../../model/precedence.ts";
import type { Problem } from "../../../model/problem.ts";
import { objectiveValue } from "../../../model/schedule.ts";
import type { Incumbent } from "../../runtime/incumbent.ts";
import { scaleProblem } from "../../runtime/scaled.ts";
import { pathTails } from "../bounds/tails.ts";

/**
 * Makespan or lateness in a form that reads the same in both directions of time: start each job no earlier than its head, and
 * make the largest completion + tail least. Numbers are whole, on the coarsest scale that allows it.
 */
export interface TaskGraph {
  readonly machines: number;
  /** What one unit of time is scaled to. */
  readonly unit: bigint;
  readonly head: readonly bigint[];
  readonly duration: readonly bigint[];
  readonly tail: readonly bigint[];
  /** Whether some job cannot be late, and has a tail so low that it never counts. */
  readonly hasFreeJobs: boolean;
  readonly predecessors: Adjacency;
  readonly successors: Adjacency;
  /** A topological order. */
  readonly order: readonly number[];
}

export function taskGraphOf(problem: Problem): TaskGraph {
  const scaled = scaleProblem(problem);
  const { machines, unit, duration } = scaled;
  const { predecessors, successors, order } = problem;
  const head = scaled.release.slice();
  for (const job of order) {
    for (const next of successors[job]) head[next] = larger(head[next], head[job] + duration[job]);
  }
  const tails = pathTails(scaled);
  const horizon = duration.reduce((total, work) => total + work, head.reduce(larger));
  const never = tails.filter((tail) => tail !== undefined).reduce(smaller) - horizon;
  const tail = tails.map((known) => known ?? never);
  const hasFreeJobs = tails.includes(undefined);
  return { machines, unit, head, duration, tail, hasFreeJobs, predecessors, successors, order };
}

/** A schedule of value L for either graph becomes one for the other when each time t is read as L − t. */
export const reversed = (graph: TaskGraph): TaskGraph => ({
  ...graph,
  head: graph.tail,
  tail: graph.head,
  predecessors: graph.successors,
  successors: graph.predecessors,
  order: graph.order.toReversed(),
});

/** Offers runs that are in the problem's own units. At an equal value, the schedule with fewer pieces stays. */
export function offerRuns(problem: Problem, runs: readonly Run[], incumbent: Incumbent): void {
  const completion = new Array<Rational>(problem.ids.length).fill(rational(0n));
  for (const { job, end } of runs) completion[job] = max(completion[job], end);
  const value = objectiveValue(problem, completion);
  if (!value.equals(incumbent.value)) incumbent.offer(value, () => assignMachines(runs));
  else if (runs.length < incumbent.schedule.length) incumbent.replace(() => assignMachines(runs));
}
