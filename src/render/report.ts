import { exact, isZero } from "../exact/rational.ts";
import type { Instance } from "../model/instance.ts";
import { countInterruptions, scheduleValue } from "../model/schedule.ts";
import type { SolutionInput, SolutionPiece } from "../model/solution.ts";
import { problemOf } from "../model/validate.ts";
import { ganttSvg } from "./gantt/index.ts";
import type { FigureOptions } from "./gantt/options.ts";
import { GraphTooLarge } from "./graph-arcs.ts";
import { graphSvg } from "./graph-svg.ts";
import { briefly, hasDecimalData, relativeGap, withDecimal } from "./numbers.ts";
import { analysisSections } from "./report/analysis.ts";
import { GRAPH_HEIGHT, PAGE_WIDTH, page, section } from "./report/page.ts";
import { facts, figure, LONG, paragraph, scrolling } from "./report/parts.ts";
import { planReport } from "./report/plan.ts";
import { jobTable, resourceTable } from "./report/tables.ts";
import { shownSchedule } from "./times.ts";
import { sizeOf } from "./words.ts";

/**
 * One page with no scripts and no outside requests: the summary, the chart, the graph, the jobs and any analysis.
 * The solution must have passed `check`. The lower bound is shown as the solution states it.
 */
export function reportHtml(
  instance: Instance,
  solution: SolutionInput & { readonly pieces: readonly SolutionPiece[] },
  options: FigureOptions = {},
): string {
  const { width = PAGE_WIDTH, analysis } = options;
  if (instance.calendar && instance.objective === "makespan" && !analysis)
    return planReport(instance, solution, { ...options, width });
  const problem = problemOf(instance);
  const decimal = hasDecimalData(problem);
  const schedule = shownSchedule(problem, solution.pieces);
  const value = solution.value === undefined ? scheduleValue(problem, schedule) : exact(`${solution.value}`);
  const lowerBound = solution.lowerBound === undefined ? undefined : exact(`${solution.lowerBound}`);
  const { preemptions, migrations } = countInterruptions(problem, schedule);
  const valueText = (value.d < LONG ? withDecimal : briefly)(value, decimal);
  const gap = lowerBound && value.sub(lowerBound);
  const percent = lowerBound && relativeGap(instance.objective, value, lowerBound);
  const title = `Schedule of ${sizeOf(problem)}${solution.preemptive === false ? ", without preemption" : ""}`;
  const summary = [
    facts({
      Status: gap && isZero(gap) ? "optimal" : "feasible",
      Objective: instance.objective,
      Value: valueText,
      "Lower bound": lowerBound && (lowerBound.equals(value) ? valueText : briefly(lowerBound, decimal)),
      Gap: gap && !isZero(gap) ? `${briefly(gap, decimal)}${percent ? ` (${percent})` : ""}` : undefined,
      Preemptions: preemptions,
      Migrations: migrations,
    }),
    `<p>The schedule and its value are checked.${lowerBound ? " The bound is as the solution states it: this page holds no certificate." : ""}</p>`,
  ];
  return page(title, summary, [
    section("Chart", figure(ganttSvg(instance, solution.pieces, { ...options, width }))),
    section("Precedence graph", graphPart(instance, options)),
    section("Jobs", jobTable(instance, problem, schedule, decimal)),
    ...(instance.resources ? [section("Resources", resourceTable(instance, decimal))] : []),
    ...(analysis ? analysisSections(analysis, decimal) : []),
  ]);
}

function graphPart(instance: Instance, options: FigureOptions): string {
  try {
    const svg = graphSvg(instance, options);
    // The corner of a tall graph may be empty, so it is first shown whole.
    const isTall = Number(/ height="(\d+)/.exec(svg)?.[1]) > 2 * GRAPH_HEIGHT;
    const toggle = isTall ? '<input type="checkbox" id="full"> <label for="full">Full size</label>' : "";
    return toggle + scrolling(svg, "graph");
  } catch (error) {
    if (error instanceof GraphTooLarge) return paragraph(`Left out, as ${error.message}.`);
    throw error;
  }
}
