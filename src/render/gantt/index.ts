import type { Instance } from "../../model/instance.ts";
import type { SolutionPiece } from "../../model/solution.ts";
import type { Analysis } from "../../theory/analysis-data.ts";
import { ganttScene } from "./layout.ts";
import type { FigureOptions } from "./options.ts";
import type { Scene } from "./scene.ts";
import { structureOf } from "./structure.ts";
import { svgOf } from "./svg.ts";
import { spellForTex } from "./tex-text.ts";
import type { Spell } from "./text.ts";
import { mathNames, tikzOf } from "./tikz.ts";
import { drawView, type View, type ViewInput, viewChart } from "./view.ts";

export type { FigureOptions };

/** The Gantt chart of a checked schedule, as an SVG document. */
export function ganttSvg(
  instance: Instance,
  pieces: readonly SolutionPiece[],
  options?: FigureOptions,
): string {
  return svgOf(ganttScene(instance, pieces, options));
}

/** The same chart as a LaTeX document that holds one TikZ picture. */
export function ganttTikz(
  instance: Instance,
  pieces: readonly SolutionPiece[],
  options?: FigureOptions,
): string {
  return tikzOf(ganttScene(instance, pieces, options, spellForTex), mathNames(instance, options));
}

/** All that decides what a screen shows of a schedule. */
export interface Snapshot extends ViewInput, Pick<View, "range" | "width"> {
  readonly analysis?: Analysis;
}

function snapshotScene({ range, width, analysis, ...input }: Snapshot, spell?: Spell): Scene {
  const chart = viewChart(input, spell);
  const structure = analysis && structureOf(chart, analysis);
  return drawView(chart, { range, width: Math.round(width), structure, hasTitles: true }).scene;
}

export const snapshotSvg = (snapshot: Snapshot): string => svgOf(snapshotScene(snapshot));
export const snapshotTikz = (snapshot: Snapshot): string =>
  tikzOf(snapshotScene(snapshot, spellForTex), mathNames(snapshot.instance, snapshot));
