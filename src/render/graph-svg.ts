import type { Instance, Job } from "../model/instance.ts";
import { counted } from "../model/words.ts";
import { impliedNote } from "./graph-arcs.ts";
import { banded } from "./graph-bands.ts";
import { DETAIL_SIZE, type GraphNode, layoutGraph, NAME_SIZE, nodeText, type Point } from "./graph-layout.ts";
import { escapeXml, FONTS } from "./markup.ts";
import { jobColour, jobGrey } from "./palette.ts";

const INK = "#59636e";
const LEGEND_HEIGHT = 20;
const LEGEND_WIDTH = 300;
const LEGEND = "r: release date, unless 0; p: duration, unless 1";

const round = (value: number): number => Math.round(value * 10) / 10;
const at = ({ x, y }: Point): string => `${round(x)} ${round(y)}`;

/** The precedence graph with release dates and durations. Jobs have the colours that they have in the chart. */
export function graphSvg(instance: Instance, { print = false }: { readonly print?: boolean } = {}): string {
  const layout = layoutGraph(instance);
  const { edges, implied } = layout;
  const { nodes, strokes, borders, ...size } = banded(layout);
  const texts = instance.jobs.map(nodeText);
  const legend = [
    ...(texts.some(({ detail }) => detail) ? [LEGEND] : []),
    ...(borders.length > 0 ? ["Each band goes on in the one below it."] : []),
    ...(implied > 0 ? [impliedNote(implied)] : []),
  ];
  const width = Math.max(size.width, legend.length > 0 ? LEGEND_WIDTH : 0);
  const height = size.height + legend.length * LEGEND_HEIGHT;
  const isDense = edges.length > 500;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="${FONTS}">`,
    `<title>Precedence graph of ${counted(nodes.length, "job")} and ${counted(edges.length + implied, "arc")}</title>`,
    `<rect width="${width}" height="${height}" fill="#ffffff"/>`,
    `<marker id="pmtn-arc" viewBox="0 0 8 6" refX="8" refY="3" markerWidth="8" markerHeight="6" markerUnits="userSpaceOnUse" orient="auto"><path d="M0 0L8 3L0 6z" fill="${INK}"/></marker>`,
    `<g fill="none" stroke="${INK}" stroke-opacity="${isDense ? 0.45 : 1}">`,
    ...borders.map((y) => `<path d="M0 ${y}H${width}" stroke-dasharray="2 6"/>`),
    ...strokes.map(
      ({ points, hasHead }) =>
        `<path d="${curveThrough(points)}"${hasHead ? ' marker-end="url(#pmtn-arc)"' : ""}/>`,
    ),
    `</g><g text-anchor="middle" font-size="${NAME_SIZE}">`,
    ...nodes.map((node, job) =>
      box(node, instance.jobs[job], texts[job], (print ? jobGrey : jobColour)(job)),
    ),
    "</g>",
    ...legend.map(
      (line, i) =>
        `<text x="12" y="${size.height + i * LEGEND_HEIGHT + 10}" font-size="${DETAIL_SIZE}" fill="${INK}">${line}</text>`,
    ),
    "</svg>\n",
  ].join("\n");
}

/** A line through the points, with each corner rounded from the middle of one leg to the middle of the next. */
function curveThrough(points: readonly Point[]): string {
  const middle = (a: Point, b: Point): string => at({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
  const corners = points
    .slice(1, -1)
    .map((point, i) => `L${middle(points[i], point)}Q${at(point)} ${middle(point, points[i + 2])}`);
  return `M${at(points[0])}${corners.join("")}L${at(points[points.length - 1])}`;
}

function box(
  { x, y, width, height }: GraphNode,
  job: Job,
  { name, detail }: ReturnType<typeof nodeText>,
  { fill, text }: ReturnType<typeof jobColour>,
): string {
  return [
    `<g transform="translate(${at({ x, y })})" fill="${text}"><title>${escapeXml(job.name ? `${job.name} (${job.id})` : job.id)}</title>`,
    `<rect x="${-width / 2}" y="${-height / 2}" width="${width}" height="${height}" rx="6" fill="${fill}" stroke="#000000" stroke-opacity="0.3"/>`,
    `<text y="${detail ? -3 : 4.5}">${escapeXml(name)}</text>`,
    detail && `<text y="12" font-size="${DETAIL_SIZE}">${escapeXml(detail)}</text>`,
    "</g>",
  ].join("");
}
