/** All that a figure of the precedence graph shows, for SVG and TikZ alike. */
import type { Instance } from "../model/instance.ts";
import { problemOf } from "../model/validate.ts";
import { counted } from "../model/words.ts";
import { type ColourOptions, colouringOf } from "./colouring.ts";
import { fitted, textWidth } from "./gantt/text.ts";
import { impliedNote } from "./graph-arcs.ts";
import { type Banded, banded } from "./graph-bands.ts";
import { layoutGraph, type Point } from "./graph-layout.ts";
import { DETAIL_SIZE, type NodeText, nodeTexts } from "./graph-texts.ts";
import type { Colour } from "./palette.ts";

export const ARC_COLOUR = "#59636e";
export const SWATCH = { width: 18, height: 10 };
const LINE = 20;
const MARGIN = 12;
const LEGEND_WIDTH = 300;
const LEGEND = "r: release date, unless 0; p: duration, unless 1";

export type GraphOptions = Pick<ColourOptions, "colourBy" | "print">;

/** Words of the legend, from `x` on and around `y`, perhaps after a swatch. */
export interface Caption extends Point {
  readonly text: string;
  readonly swatch?: Point & { readonly fill: string };
}

export interface GraphPicture extends Banded {
  readonly description: string;
  /** By job. */
  readonly texts: readonly NodeText[];
  readonly colours: readonly Colour[];
  readonly captions: readonly Caption[];
  readonly isDense: boolean;
}

export function graphPicture(instance: Instance, options: GraphOptions): GraphPicture {
  const layout = layoutGraph(instance);
  const { edges, implied } = layout;
  const bands = banded(layout);
  const texts = nodeTexts(instance);
  const { colours, legend } = colouringOf(problemOf(instance), options);
  const notes = [
    ...(!instance.calendar && texts.some(({ detail }) => detail) ? [LEGEND] : []),
    ...(bands.borders.length > 0 ? ["Each band goes on in the one below it."] : []),
    ...(implied > 0 ? [impliedNote(implied)] : []),
  ];
  const width = Math.max(bands.width, notes.length + legend.length > 0 ? LEGEND_WIDTH : 0);
  let [x, y] = [Infinity, bands.height + 6 - LINE];
  const keys = legend.map(({ name, colour }): Caption => {
    const text = fitted(name, DETAIL_SIZE, LEGEND_WIDTH - 60) ?? "";
    const room = SWATCH.width + 5 + textWidth(text, DETAIL_SIZE) + MARGIN;
    if (x + room > width) [x, y] = [MARGIN, y + LINE];
    const swatch = { x, y: y - SWATCH.height / 2, fill: colour.fill };
    x += room;
    return { text, x: swatch.x + SWATCH.width + 5, y, swatch };
  });
  return {
    ...{ ...bands, width, texts, colours },
    height: y + (notes.length + 1) * LINE - 6,
    description: `Precedence graph of ${counted(texts.length, "job")} and ${counted(edges.length + implied, "arc")}`,
    captions: [...keys, ...notes.map((text, i) => ({ text, x: MARGIN, y: y + (i + 1) * LINE }))],
    isDense: edges.length > 500,
  };
}

const middle = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

/** An arc's corners. Each is rounded from the middle of one leg to the middle of the next. */
export const cornersOf = (points: readonly Point[]): [from: Point, corner: Point, to: Point][] =>
  points.slice(1, -1).map((point, i) => [middle(points[i], point), point, middle(point, points[i + 2])]);
