/** The views' slow work for every schedule. Only a worker imports these functions; the page imports their types. */
import type { Instance } from "../../src/model/instance.ts";
import type { SolutionPiece } from "../../src/model/solution.ts";
import { viewChart } from "../../src/render/gantt/view.ts";
import { layoutGraph } from "../../src/render/graph-layout.ts";
import { analyze } from "../../src/theory/analysis.ts";

export interface Scheduled {
  readonly instance: Instance;
  readonly pieces: readonly SolutionPiece[];
}

/** The page slows down with more in its graph. */
const MOST_ARCS = 10_000;

export const tasks = {
  analyze: ({ instance, pieces }: Scheduled) => analyze(instance, { pieces }),
  chart: viewChart,
  layout: (instance: Instance) => layoutGraph(instance, MOST_ARCS),
};
