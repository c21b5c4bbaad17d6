// A user's program, compiled and run against the installed package.
import {
  check,
  classify,
  type ExplainOptions,
  explain,
  type InstanceInput,
  type ParseOptions,
  type PlanOptions,
  parseInstance,
  parseSolution,
  plan,
  type Solution,
  type SolveOptions,
  solve,
  writePlan,
} from "pmtn";
import {
  type climbed,
  type forcedPreemptions,
  halving,
  halvingSchedule,
  type layered,
  type weighted,
  type workflow,
} from "pmtn/families";
import { type HuntOptions, hunt } from "pmtn/hunt";
import { type FigureOptions, ganttSvg, graphSvg, reportHtml } from "pmtn/render";
import { analyze, type exchangeChains, type normalize } from "pmtn/structure";

async function expectOptimum(instance: InstanceInput, value: string): Promise<void> {
  const solution: Solution = await solve(instance, { timeLimit: 10 });
  const { valid } = check(instance, parseSolution(JSON.stringify(solution)));
  if (!valid || solution.status !== "optimal" || solution.value !== value) {
    throw new Error(`expected the optimum ${value}, not ${JSON.stringify(solution)}`);
  }
}

await expectOptimum(halving(2), "363/8");
await expectOptimum(parseInstance("id,after\na,\nb,\nc,\nd,a b c"), "13/2");

const instance = halving(1);
const solution = await solve(instance);
const analysis = analyze(instance, solution);
const pictures = [
  ganttSvg(instance, solution, { analysis }),
  graphSvg(instance),
  reportHtml(instance, solution, { analysis }),
];
if (analysis.value !== solution.value || !pictures.every((text) => text.includes("</svg>"))) {
  throw new Error("expected the solution's analysis and three pictures");
}

const table = "ID,Task,Days,After,Owner\n1,Design,3,,Kim\n2,Write,2,,Kim\n3,Build,4,1,Lee\n";
const dated = await plan(table, { startDate: "2027-01-04" });
const chart = await writePlan(dated.instance, dated, "mermaid");
if (dated.finishDate !== "2027-01-12" || !String(chart).includes("Build"))
  throw new Error("expected a dated plan");
if ((await explain(table)).criticalPath.join() !== "1,3") throw new Error("expected the critical path");

const hunted = await hunt("preemption-gain", { jobs: 4 });
if (hunted.finds.length === 0) throw new Error("expected four jobs that gain by preemption");

// A library built on pmtn can export results without naming their types.
export const results = {
  solution,
  analysis,
  hunted,
  sizes: hunted.sizes,
  known: classify(instance),
  schedule: halvingSchedule(1),
};

// @ts-expect-error The types must be real ones, and not `any`.
export const misspelt: InstanceInput = { objective: "makspan", jobs: [] };

/** The options that stay for good. This fails to compile if one is removed or renamed. */
export type Options = [
  Pick<
    SolveOptions,
    | "timeLimit"
    | "memoryLimit"
    | "gap"
    | "start"
    | "preemption"
    | "signal"
    | "onCertificate"
    | "verify"
    | "onProgress"
  >,
  Pick<
    ParseOptions,
    "format" | "name" | "machines" | "objective" | "columns" | "sheet" | "decimal" | "encoding" | "onWarning"
  >,
  Pick<
    PlanOptions,
    "startDate" | "workdays" | "holidays" | "off" | "machines" | "split" | "timeLimit" | "columns"
  >,
  Pick<ExplainOptions, "timeLimit" | "preemption" | "sweep" | "run" | "threads" | "verify">,
  Pick<ParseOptions, "dates" | "dropLinks" | "capacities" | "run" | "arrows" | "needs">,
  Pick<FigureOptions, "analysis" | "axis" | "print" | "width">,
  Pick<
    HuntOptions,
    | "jobs"
    | "space"
    | "graph"
    | "k"
    | "count"
    | "seed"
    | "timeLimit"
    | "keep"
    | "shard"
    | "output"
    | "signal"
    | "onProgress"
  >,
  Pick<Argument<typeof parseSolution, 1>, "name" | "sheet" | "decimal" | "encoding" | "onWarning">,
  Pick<Argument<typeof classify, 1>, "preemption">,
  Pick<Argument<typeof normalize, 2>, "timeLimit" | "memoryLimit" | "signal" | "onProgress">,
  Pick<Argument<typeof exchangeChains, 2>, "earlier" | "later" | "start" | "displaced" | "epsilon">,
  Pick<Argument<typeof forcedPreemptions, 1>, "tail">,
  Pick<Argument<typeof climbed, 0>, "jobs" | "seed" | "graph" | "steps">,
  Pick<Argument<typeof layered, 0>, "jobs" | "seed" | "degree">,
  Pick<Argument<typeof workflow, 0>, "jobs" | "seed" | "shape">,
  Pick<Argument<typeof weighted, 0>, "jobs" | "seed" | "density">,
];

type Argument<F extends (...args: never[]) => unknown, Index extends number> = NonNullable<
  Parameters<F>[Index]
>;
