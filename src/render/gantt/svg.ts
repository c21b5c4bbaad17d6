import { escapeXml, FONTS } from "../markup.ts";
import {
  type Box,
  baseOf,
  HATCH_WEIGHT,
  hatchOf,
  type Label,
  type Line,
  type Paint,
  rounded,
  type Scene,
  WHITE,
} from "./scene.ts";

/** It uses no ids and no style sheet, so any number can be put in one page, under any Content-Security-Policy. */
export function svgOf({ width, height, description, shapes, labels }: Scene): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" aria-label="${escapeXml(description)}" font-family="${FONTS}">`,
    `<rect width="${width}" height="${height}" fill="${WHITE}"/>`,
    ...shapes.map(shape),
    ...labels.map(text),
    "</svg>\n",
  ].join("\n");
}

const paint = ({ fill = "none", stroke, weight = 1, dotted }: Paint): string =>
  `fill="${fill}"${stroke ? ` stroke="${stroke}" stroke-width="${weight}"` : ""}${dotted ? ' stroke-dasharray="1 3"' : ""}`;

function shape(item: Box | Line): string {
  if ("points" in item) {
    const points = item.points.map((point) => point.map(rounded).join(",")).join(" ");
    return `<${item.fill ? "polygon" : "polyline"} points="${points}" ${paint(item)}/>`;
  }
  const [x, y, width, height] = [item.x, item.y, item.width, item.height].map(rounded);
  const end = item.title ? `><title>${escapeXml(item.title)}</title></rect>` : "/>";
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" ${paint(item)}${end}${hatching(item)}`;
}

function hatching(box: Box): string {
  if (!box.hatch) return "";
  const lines = hatchOf(box).map((ends) => `M${ends.flat().map(rounded).join(" ")}`);
  return `<path d="${lines.join("")}" ${paint({ stroke: box.hatch, weight: HATCH_WEIGHT })}/>`;
}

function text(label: Label): string {
  const [x, y] = baseOf(label).map(rounded);
  const turn = label.turned ? ` transform="rotate(-90 ${x} ${y})"` : "";
  return `<text x="${x}" y="${y}"${turn}${label.bold ? ' font-weight="bold"' : ""} font-size="${label.size}" text-anchor="${label.anchor}" fill="${label.colour}" pointer-events="none">${escapeXml(label.text)}</text>`;
}
