/** The views' slow work. Only the worker imports these functions; the page imports their types. */
import { readSolution } from "../../src/formats/parse.ts";
import type { Instance } from "../../src/model/instance.ts";
import type { Solution, SolutionPiece } from "../../src/model/solution.ts";
import { viewChart } from "../../src/render/gantt/view.ts";
import { layoutGraph } from "../../src/render/graph-layout.ts";
import { solve } from "../../src/solver/solve.ts";
import { normalize } from "../../src/study/normalize/normalize.ts";
import { analyze } from "../../src/theory/analysis.ts";
import { partitionOf, scheduleData } from "../../src/theory/partition.ts";

export interface Scheduled {
  readonly instance: Instance;
  readonly pieces: readonly SolutionPiece[];
}

/** The page slows down with more in its graph. */
const MOST_ARCS = 10_000;
const LIMITS = { timeLimit: 20, memoryLimit: 256 };

export const tasks = {
  analyze: ({ instance, pieces }: Scheduled) => analyze(instance, { pieces }),
  normalize: ({ instance, pieces }: Scheduled) => normalize(instance, { pieces }, LIMITS),
  chart: viewChart,
  layout: (instance: Instance) => layoutGraph(instance, MOST_ARCS),
  /** With pauses if the solution was allowed none, and without if it was. One with no pause is a start for either. */
  solveOtherWay: ({ instance, solution }: { instance: Instance; solution: Solution }) =>
    solve(instance, {
      ...LIMITS,
      preemption: solution.preemptive === false,
      start: solution.preemptions === 0 ? { pieces: solution.pieces } : undefined,
    }),
  async readSchedule({ instance, source }: { instance: Instance; source: File | string }) {
    const warnings: string[] = [];
    const onWarning = (message: string) => void warnings.push(message);
    const solution = await (typeof source === "string"
      ? readSolution(source, { onWarning })
      : readSolution(new Uint8Array(await source.arrayBuffer()), { name: source.name, onWarning }));
    return { ...scheduleData(partitionOf(instance, solution)), warnings };
  },
};

export type TaskName = keyof typeof tasks;
export type Input<Name extends TaskName> = Parameters<(typeof tasks)[Name]>[0];
export type Output<Name extends TaskName> = Awaited<ReturnType<(typeof tasks)[Name]>>;
export type Reply<T> = { result: T; problems?: undefined } | { result?: undefined; problems: string[] };
