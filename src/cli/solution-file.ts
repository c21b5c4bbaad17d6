import { extensionOf } from "../formats/detect.ts";
import { writeSolutionCsv } from "../formats/solution-csv.ts";
import { writeJson } from "../formats/write-json.ts";
import type { Instance } from "../model/instance.ts";
import type { Solution, SolutionInput } from "../model/solution.ts";
import type { FigureOptions } from "../render/gantt/index.ts";
import { type FigureFlags, figureOptions } from "./figure-flags.ts";
import { type KeptFiles, prepareOutput, tryEach } from "./output-file.ts";

export interface OutputFlags extends FigureFlags {
  readonly output?: readonly string[];
}

type Checked = SolutionInput & Pick<Solution, "pieces">;
type Writer = (instance: Instance, solution: Checked, options: FigureOptions) => string | Uint8Array;

export const FIGURES = [".svg", ".png", ".tex", ".html"];
const EXTENSIONS = [".json", ".csv", ...FIGURES];

/**
 * Tries the destinations of `-o`, if there are any, and returns the function that writes a solution to them all. None
 * may be one of `kept`.
 */
export async function prepareSolutionFile(
  flags: OutputFlags,
  kept: KeptFiles,
): Promise<
  ((instance: Instance, solution: Checked, analysis?: FigureOptions["analysis"]) => void) | undefined
> {
  const { output = [] } = flags;
  const saves = output.map((file) => prepareOutput(file, EXTENSIONS, kept));
  const options = figureOptions(flags, output, FIGURES);
  if (output.length === 0) return undefined;
  const writers = await Promise.all(output.map(writerFor));
  return (instance, solution, analysis) =>
    tryEach(
      ...writers.map((write, i) => () => saves[i](write(instance, solution, { ...options, analysis }))),
    );
}

async function writerFor(file: string): Promise<Writer> {
  const extension = extensionOf(file);
  if (/\.trace\.json$/i.test(file)) {
    const { traceJson } = await import("../render/trace.ts");
    return (instance, { pieces }) => traceJson(instance, pieces);
  }
  if (extension === ".json") return (_, solution, { analysis }) => writeJson(analysis ?? solution);
  if (extension === ".csv") return (_, solution) => writeSolutionCsv(solution);
  if (extension === ".html") return (await import("../render/report.ts")).reportHtml;

  const { ganttSvg, ganttTikz } = await import("../render/gantt/index.ts");
  const draw = extension === ".tex" ? ganttTikz : ganttSvg;
  const finish = extension === ".png" ? await (await import("./png.ts")).loadPng() : (text: string) => text;
  return (instance, { pieces }, options) => finish(draw(instance, pieces, options));
}
