/** Total completion time with no arcs or release dates, where one sorted list is best. */
import { compareIntegers } from "../../../exact/integers.ts";
import { compare, isPositive } from "../../../exact/rational.ts";
import type { Problem } from "../../../model/problem.ts";
import { hasFreeJobs } from "../../prices/sequences/shop.ts";
import { type ScaledProblem, type ScaledRun, scaledValue } from "../../runtime/scaled.ts";
import { sliceIsOver } from "../../runtime/task.ts";
import { byRule } from "../bounds/facts.ts";
import { busyTimeBound } from "../bounds/fast-machine.ts";
import { offerScaledRuns } from "./equal-jobs.ts";
import type { Route } from "./route.ts";

/** The shortest first, and of equal ones the heaviest. */
const byDuration = ({ duration, weight, order }: Problem): number[] =>
  order.toSorted((a, b) => compare(duration[a], duration[b]) || compare(weight[b], weight[a]));

/** By job. The jobs go round the machines in turn. */
function dealt({ duration, machines }: ScaledProblem, list: readonly number[]): ScaledRun[] {
  const runs = new Array<ScaledRun>(list.length);
  for (const [place, job] of list.entries()) {
    const start = place < machines ? 0n : runs[list[place - machines]].end;
    runs[job] = { job, start, end: start + duration[job] };
  }
  return runs;
}

/** No job is heavier than a shorter one with work. Then the list is best for each of its beginnings, and the weights add those up. */
export const shortestFirst: Route = {
  name: "shortest-first",
  applies(problem) {
    if (!hasFreeJobs(problem)) return false;
    const weights = byDuration(problem).flatMap((job) =>
      isPositive(problem.duration[job]) ? problem.weight[job] : [],
    );
    return weights.every((weight, place) => place === 0 || compare(weight, weights[place - 1]) <= 0);
  },
  *run({ problem, scaled }, incumbent) {
    const runs = dealt(scaled, byDuration(problem));
    if (sliceIsOver()) yield;
    offerScaledRuns(scaled, runs, incumbent);
    incumbent.raise(
      ...byRule(
        { scaled },
        scaledValue(
          scaled,
          runs.map(({ end }) => end),
        ),
        () => ["agreeable"],
      ),
    );
  },
};

/** One machine: the most weight for the duration first (Smith 1956). No job pauses, so the mean busy times meet it. */
export const smith: Route = {
  name: "smith",
  applies: (problem) => problem.machines === 1 && hasFreeJobs(problem),
  *run({ problem, scaled, heads }, incumbent) {
    const { duration: p, weight: w } = scaled;
    const list = problem.order.toSorted(
      (a, b) => Number(p[a] > 0n) - Number(p[b] > 0n) || compareIntegers(w[b] * p[a], w[a] * p[b]),
    );
    offerScaledRuns(scaled, dealt(scaled, list), incumbent);
    incumbent.raise(...byRule({ scaled }, yield* busyTimeBound(scaled, heads, w), () => ["busy", 1, []]));
  },
};
