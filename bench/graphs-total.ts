import { GRAPHS, taskGraphs } from "./fresh.ts";
import type { Run } from "./measure.ts";
import { gapRow, overrunRow } from "./rows.ts";
import type { Suite } from "./suite.ts";

/** The total completion time of task graphs. Most runs last to their limit, so each number of machines is a suite. */
export const graphsTotal = (machines: number): Suite =>
  async function* () {
    const runs: Run[] = [];
    const work = `${GRAPHS}, total completion time on ${machines} machines`;
    yield await gapRow(
      work,
      taskGraphs("total-completion", machines),
      { timeLimit: 10, gap: 0.001, of: "median", worst: 0.015 },
      runs,
    );
    yield overrunRow(runs);
  };
