/** P|pmtn|C_max, by McNaughton's rule (1959). The longest job or the load of the whole window meets it, and both are in the first bound. */

import { isZero, max, sum, ZERO } from "../../../exact/rational.ts";
import { wrapSlices } from "../../../model/layout.ts";
import { sliceIsOver } from "../../runtime/task.ts";
import { offerRuns } from "../schedules/task-graph.ts";
import type { Route } from "./route.ts";

export const mcNaughton: Route = {
  name: "mcnaughton",
  applies: ({ objective, release, predecessors }) =>
    objective === "makespan" && release.every(isZero) && predecessors.every((list) => list.length === 0),
  *run({ problem }, incumbent) {
    const { duration, machines } = problem;
    const end = duration.reduce(max, sum(duration).div(machines));
    const runs = wrapSlices([{ start: ZERO, end, work: new Map(duration.entries()) }]);
    if (sliceIsOver()) yield;
    offerRuns(problem, runs, incumbent);
  },
};
