import { InputError } from "../../model/input-error.ts";
import type { Instance } from "../../model/instance.ts";
import {
  type Box,
  baseOf,
  HATCH_WEIGHT,
  hatchOf,
  type Label,
  type Line,
  rounded,
  type Scene,
} from "./scene.ts";
import { texWithMath } from "./tex-text.ts";
import { textWidth } from "./text.ts";

const POINTS_PER_PIXEL = 2 / 3;
/** In pixels. TeX reads no length past 16,383. */
const LONGEST_SIDE = 16_000;
const ANCHORS = { start: "base west", middle: "base", end: "base east" };

const points = (pixels: number): string => `${rounded(pixels * POINTS_PER_PIXEL)}pt`;
const at = (x: number, y: number): string => `(${rounded(x)},${rounded(y)})`;
const colour = (hex: string): string => `pmtn${hex.slice(1)}`;

/** `\pmtnText{size}{width}{text}` shrinks a text that is wider than its room, so labels stay apart in any font. */
const TEXT_MACRO = String.raw`\def\pmtnText#1#2#3{\sffamily\fontsize{#1}{#1}\selectfont\sbox0{#3}%
  \ifdim\wd0>#2\relax\resizebox{#2}{!}{#3}\else#3\fi}`;

/** The names to set as mathematics. */
export const mathNames = ({ jobs }: Instance, { math }: { readonly math?: boolean } = {}): Set<string> =>
  new Set(math ? jobs.map(({ id, name = id }) => name) : []);

/** A document of one page, the size of the picture. All that the picture needs but TikZ is defined inside it. */
export function tikzOf(
  { width, height, description, shapes, labels }: Scene,
  math: ReadonlySet<string>,
): string {
  if (Math.max(width, height) > LONGEST_SIDE)
    throw new InputError("the figure is too large for a page in TeX. Write .svg instead.");
  const colours = new Set([
    ...shapes.flatMap(({ fill, stroke, hatch }: Partial<Box>) =>
      [fill ?? [], stroke ?? [], hatch ?? []].flat(),
    ),
    ...labels.map((label) => label.colour),
  ]);
  const unit = POINTS_PER_PIXEL.toFixed(5);
  return [
    `% ${description}. Compile it with pdflatex, or copy the`,
    "% picture into a document that has \\usepackage{tikz}.",
    "\\documentclass{article}",
    `\\usepackage[papersize={${points(width + 3)},${points(height + 3)}},margin=0pt]{geometry}`,
    "\\usepackage{tikz}",
    "\\pagestyle{empty}",
    "\\begin{document}",
    "\\noindent",
    `\\begin{tikzpicture}[x=${unit}pt,y=-${unit}pt,inner sep=0pt,outer sep=0pt]`,
    TEXT_MACRO,
    ...Array.from(colours, (hex) => `\\definecolor{${colour(hex)}}{HTML}{${hex.slice(1).toUpperCase()}}`),
    `\\useasboundingbox (0,0) rectangle ${at(width, height)};`,
    ...shapes.map(path),
    ...labels.map((label) => node(label, math)),
    "\\end{tikzpicture}",
    "\\end{document}\n",
  ].join("\n");
}

function path(shape: Box | Line): string {
  const { fill, stroke, weight = 1, dotted } = shape;
  const style = [
    fill && `fill=${colour(fill)}`,
    stroke && `draw=${colour(stroke)},line width=${points(weight)}`,
    dotted && `dash pattern=on ${points(1)} off ${points(3)}`,
  ];
  const route =
    "points" in shape
      ? [...shape.points.map(([x, y]) => at(x, y)), ...(fill ? ["cycle"] : [])].join(" -- ")
      : `${at(shape.x, shape.y)} rectangle ${at(shape.x + shape.width, shape.y + shape.height)}`;
  return `\\path[${style.filter(Boolean).join(",")}] ${route};${"points" in shape ? "" : hatching(shape)}`;
}

function hatching(box: Box): string {
  if (!box.hatch) return "";
  const lines = hatchOf(box).map(([from, to]) => `${at(...from)} -- ${at(...to)}`);
  return `\n\\path[draw=${colour(box.hatch)},line width=${points(HATCH_WEIGHT)}] ${lines.join(" ")};`;
}

function node(label: Label, math: ReadonlySet<string>): string {
  const text = `\\pmtnText{${points(label.size)}}{${points(textWidth(label.text, label.size))}}{${label.bold ? "\\bfseries " : ""}${texWithMath(label.text, math)}}`;
  return `\\node[anchor=${ANCHORS[label.anchor]},text=${colour(label.colour)}${label.turned ? ",rotate=90" : ""}] at ${at(...baseOf(label))} {${text}};`;
}
