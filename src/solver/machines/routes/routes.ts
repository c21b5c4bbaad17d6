import { areEqual } from "../../../exact/rational.ts";
import { hasUnitJobs, type Problem } from "../../../model/problem.ts";
import { deadlineTightening } from "./deadline-tightening.ts";
import { earliestDueDate } from "./earliest-due-date.ts";
import { earliestHeadFirst } from "./earliest-head-first.ts";
import { latestHeadLast } from "./latest-head-last.ts";
import { mcNaughton } from "./mcnaughton.ts";
import { muntzCoffman } from "./muntz-coffman.ts";
import { outForestSlots } from "./out-forest-slots.ts";
import { pairsAndTriples } from "./pairs-and-triples.ts";
import type { Route } from "./route.ts";
import { shortestRemaining } from "./shortest-remaining.ts";
import { shortestFirst, smith } from "./sorted-lists.ts";
import { staircaseTrades } from "./staircase-trades.ts";

const SUM_ROUTES: readonly Route[] = [
  earliestHeadFirst,
  outForestSlots,
  pairsAndTriples,
  staircaseTrades,
  shortestFirst,
  smith,
  shortestRemaining,
];

const MIN_MAX_ROUTES: readonly Route[] = [mcNaughton, earliestDueDate, muntzCoffman];

const UNBROKEN_ROUTES: readonly Route[] = [
  { name: "latest-head-last", applies: ({ objective }) => objective !== "max-lateness", run: latestHeadLast },
  {
    name: "deadline-tightening",
    applies: ({ objective }) => objective === "max-lateness",
    run: deadlineTightening,
  },
];

/** The first polynomial route that applies, if any does. */
export function routeFor(problem: Problem): Route | undefined {
  const preemptive = problem.objective === "total-completion" ? SUM_ROUTES : MIN_MAX_ROUTES;
  if (!problem.preemptive && !hasUnitPairs(problem))
    return [shortestFirst, smith].find((route) => route.applies(problem));
  return (problem.preemptive ? preemptive : UNBROKEN_ROUTES).find((route) => route.applies(problem));
}

/** Whether it has unit jobs with whole release dates on two machines, and equal weights in a sum. */
export const hasUnitPairs = (problem: Problem): boolean =>
  !problem.resources &&
  problem.machines === 2 &&
  hasUnitJobs(problem) &&
  (problem.objective !== "total-completion" || areEqual(problem.weight));
