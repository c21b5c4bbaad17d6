import type { Instance, Job } from "../model/instance.ts";
import type { GraphNode, Point } from "./graph-layout.ts";
import {
  ARC_COLOUR,
  type Caption,
  cornersOf,
  type GraphOptions,
  graphPicture,
  SWATCH,
} from "./graph-picture.ts";
import { DETAIL_SIZE, NAME_SIZE, type NodeText } from "./graph-texts.ts";
import { escapeXml, FONTS } from "./markup.ts";
import type { Colour } from "./palette.ts";

const OUTLINE = 'stroke="#000000" stroke-opacity="0.3"';

const round = (value: number): number => Math.round(value * 10) / 10;
const at = ({ x, y }: Point): string => `${round(x)} ${round(y)}`;

/** The precedence graph with release dates and durations. Jobs have the colours that they have in the chart. */
export function graphSvg(instance: Instance, options: GraphOptions = {}): string {
  const picture = graphPicture(instance, options);
  const { width, height, nodes, strokes, borders, texts, colours, isDense } = picture;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="${FONTS}">`,
    `<title>${picture.description}</title>`,
    `<rect width="${width}" height="${height}" fill="#ffffff"/>`,
    `<marker id="pmtn-arc" viewBox="0 0 8 6" refX="8" refY="3" markerWidth="8" markerHeight="6" markerUnits="userSpaceOnUse" orient="auto"><path d="M0 0L8 3L0 6z" fill="${ARC_COLOUR}"/></marker>`,
    `<g fill="none" stroke="${ARC_COLOUR}" stroke-opacity="${isDense ? 0.45 : 1}">`,
    ...borders.map((y) => `<path d="M0 ${y}H${width}" stroke-dasharray="2 6"/>`),
    ...strokes.map(
      ({ points, hasHead }) =>
        `<path d="${curveThrough(points)}"${hasHead ? ' marker-end="url(#pmtn-arc)"' : ""}/>`,
    ),
    `</g><g text-anchor="middle" font-size="${NAME_SIZE}">`,
    ...nodes.map((node, job) => box(node, instance.jobs[job], texts[job], colours[job])),
    "</g>",
    ...picture.captions.map(caption),
    "</svg>\n",
  ].join("\n");
}

function caption({ text, x, y, swatch }: Caption): string {
  const key = swatch
    ? `<rect x="${round(swatch.x)}" y="${swatch.y}" width="${SWATCH.width}" height="${SWATCH.height}" fill="${swatch.fill}" ${OUTLINE}/>`
    : "";
  return `${key}<text x="${round(x)}" y="${y + 4}" font-size="${DETAIL_SIZE}" fill="${ARC_COLOUR}">${escapeXml(text)}</text>`;
}

function curveThrough(points: readonly Point[]): string {
  const corners = cornersOf(points).map(([from, corner, to]) => `L${at(from)}Q${at(corner)} ${at(to)}`);
  return `M${at(points[0])}${corners.join("")}L${at(points[points.length - 1])}`;
}

function box(
  { x, y, width, height }: GraphNode,
  job: Job,
  { name, detail }: NodeText,
  { fill, text }: Colour,
): string {
  return [
    `<g transform="translate(${at({ x, y })})" fill="${text}"><title>${escapeXml(job.name ? `${job.name} (${job.id})` : job.id)}</title>`,
    `<rect x="${-width / 2}" y="${-height / 2}" width="${width}" height="${height}" rx="6" fill="${fill}" ${OUTLINE}/>`,
    `<text y="${detail ? -3 : 4.5}">${escapeXml(name)}</text>`,
    detail && `<text y="12" font-size="${DETAIL_SIZE}">${escapeXml(detail)}</text>`,
    "</g>",
  ].join("");
}
