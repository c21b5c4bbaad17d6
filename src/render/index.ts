/** The package entry `pmtn/render`. Each function validates what it is given, and returns the text of a file. */

import { formatRational } from "../exact/rational.ts";
import { validSchedule } from "../model/check.ts";
import { assertKnownOptions } from "../model/fields.ts";
import { InputError } from "../model/input-error.ts";
import type { Instance, InstanceInput } from "../model/instance.ts";
import { tidySchedule } from "../model/schedule.ts";
import { type SolutionInput, type SolutionPiece, solutionPieces } from "../model/solution.ts";
import { problemOf, validateInstance } from "../model/validate.ts";
import { eventsOf } from "../theory/blocks.ts";
import type { FigureOptions } from "./gantt/index.ts";
import * as gantt from "./gantt/index.ts";
import { assertOptions } from "./gantt/options.ts";
import * as graph from "./graph-svg.ts";
import * as graphTex from "./graph-tikz.ts";
import * as report from "./report.ts";
import * as trace from "./trace.ts";

export type { FigureOptions };

/** The Gantt chart, as an SVG document. */
export const ganttSvg = (instance: InstanceInput, solution: SolutionInput, options?: FigureOptions): string =>
  gantt.ganttSvg(...checked(instance, solution, options), options);

/** The Gantt chart, as a LaTeX document that holds one TikZ picture. */
export const ganttTikz = (
  instance: InstanceInput,
  solution: SolutionInput,
  options?: FigureOptions,
): string => gantt.ganttTikz(...checked(instance, solution, options), options);

/** The precedence graph, as an SVG document. */
export const graphSvg = (
  instance: InstanceInput,
  options?: Pick<FigureOptions, "colourBy" | "print">,
): string => graph.graphSvg(validateInstance(instance), known(["colourBy", "print"], options));

/** The precedence graph, as a LaTeX document that holds one TikZ picture. */
export const graphTikz = (
  instance: InstanceInput,
  options?: Pick<FigureOptions, "colourBy" | "math" | "print">,
): string => graphTex.graphTikz(validateInstance(instance), known(["colourBy", "math", "print"], options));

/** A page that needs no other file. */
export const reportHtml = (
  instance: InstanceInput,
  solution: SolutionInput,
  options?: FigureOptions,
): string => {
  const [valid, pieces] = checked(instance, solution, options);
  return report.reportHtml(valid, { ...solution, pieces }, options);
};

/** Trace events, which Perfetto opens. */
export const traceJson = (instance: InstanceInput, solution: SolutionInput): string =>
  trace.traceJson(...checked(instance, solution));

function known(names: readonly string[], options: FigureOptions = {}): FigureOptions {
  assertKnownOptions(options, names);
  assertOptions(options);
  return options;
}

function checked(
  input: InstanceInput,
  solution: SolutionInput,
  options?: FigureOptions,
): [Instance, SolutionPiece[]] {
  const { analysis } = known(
    ["analysis", "axis", "colourBy", "marked", "markedAs", "math", "print", "rows", "until", "width"],
    options,
  );
  const instance = validateInstance(input);
  const problem = problemOf(instance);
  const tidy = tidySchedule(problem, validSchedule(problem, solution));
  if (analysis !== undefined) {
    const isOwn =
      `${analysis?.events}` === `${eventsOf(problem, tidy).map(formatRational)}` &&
      JSON.stringify(analysis.jobs?.map(({ job }) => job).sort()) === JSON.stringify(problem.ids.toSorted());
    if (!isOwn) throw new InputError("analysis must be what analyze returns for this schedule");
  }
  return [instance, solutionPieces(problem, tidy)];
}
