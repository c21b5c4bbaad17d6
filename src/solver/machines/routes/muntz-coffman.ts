/**
 * P2|pmtn,prec|C_max and P|pmtn,forest|C_max, by the level algorithm of Muntz and Coffman (1969, 1970), with longest paths as
 * levels. An out-forest is solved as the in-forest that it is in reverse.
 *
 * For a forest, a window that starts first or ends last meets it, and those are in the first bound. On two machines the
 * head of a dummy last job does, once the heads look back far enough.
 */

import { isZero, rational } from "../../../exact/rational.ts";
import { isInForest, isOutForest } from "../../../model/problem.ts";
import type { Task } from "../../runtime/task.ts";
import { raiseByHeads } from "../bounds/min-max-bound.ts";
import { mirrored, type SharedSchedule, shareByLevels } from "../schedules/level-sharing.ts";
import { layOutShared, listWithin } from "../schedules/stretches.ts";
import { offerRuns, reversed, type TaskGraph, taskGraphOf } from "../schedules/task-graph.ts";
import { isProvedUnbroken, type Route } from "./route.ts";

export const muntzCoffman: Route = {
  name: "muntz-coffman",
  applies: (problem) =>
    problem.objective === "makespan" &&
    problem.release.every(isZero) &&
    (problem.machines === 2 || isInForest(problem) || isOutForest(problem)),
  *run(root, incumbent) {
    const { problem } = root;
    if (isProvedUnbroken(problem, incumbent)) return;
    const graph = taskGraphOf(problem);
    let runs = yield* listWithin(graph, incumbent.lowerBound.mul(graph.unit));
    if (!runs) {
      const forwards = problem.machines === 2 || isInForest(problem);
      const shared = forwards ? yield* byLevels(graph) : mirrored(yield* byLevels(reversed(graph)), graph);
      runs = yield* layOutShared(graph, shared);
    }
    offerRuns(problem, runs, incumbent);
    yield* raiseByHeads(root, incumbent);
  },
};

function* byLevels(graph: TaskGraph): Task<SharedSchedule> {
  const priority = graph.tail.map((tail) => rational(tail));
  return (yield* shareByLevels(graph, priority)) as SharedSchedule;
}
