import { areEqual } from "../../../exact/rational.ts";
import type { ScaledRun } from "../../runtime/scaled.ts";
import { runShortestFirst } from "../bounds/fast-machine.ts";
import { offerScaledRuns } from "./equal-jobs.ts";
import type { Route } from "./route.ts";

/** One machine, equal weights and no arcs: the least work left first (Schrage 1968). The first bound's fast machine does just that. */
export const shortestRemaining: Route = {
  name: "shortest-remaining",
  applies: ({ machines, weight, predecessors }) =>
    machines === 1 && areEqual(weight) && predecessors.every((before) => before.length === 0),
  *run({ scaled, heads }, incumbent) {
    const runs: ScaledRun[] = [];
    yield* runShortestFirst(scaled, heads, (job, start, end) => runs.push({ job, start, end }));
    offerScaledRuns(scaled, runs, incumbent);
  },
};
