/**
 * `cmake --graphviz`. Nodes are numbered, a label is a target's name above its aliases, and a shape is its kind.
 * The main file of a newer version has a legend.
 */
import type { Node } from "../graph.ts";
import { drawn, linesOf } from "../labels.ts";
import type { Tool } from "./tool.ts";

/** Interface libraries, and libraries from elsewhere in the newer and the older versions. */
const UNBUILT = ["pentagon", "septagon", "ellipse"];
const BUILT = ["egg", "octagon", "doubleoctagon", "tripleoctagon", "hexagon", "house", "diamond", "polygon"];
/** A custom target. */
const SHAPES = [...BUILT, ...UNBUILT, "box"];

const isLegend = ({ name }: Node): boolean => /^legendNode\d$/.test(name);
const shapeOf = (node: Node): string => drawn(node, "shape") ?? "";

const isTarget = (node: Node): boolean =>
  /^node\d+$/.test(node.name) &&
  drawn(node, "fontsize") === "12" &&
  /^\S+(?:\\n\(.*)?$/.test(drawn(node, "label") ?? "") &&
  SHAPES.includes(shapeOf(node));

export const cmake: Tool = {
  name: "CMake",
  arrows: "after",
  junctions: "interface and outside libraries",
  wrote: ({ name, nodes }) =>
    nodes.some((node) => isLegend(node) && drawn(node, "label") === "Executable") ||
    // A flow chart has boxes, ellipses and diamonds too.
    (name !== undefined &&
      nodes.every(isTarget) &&
      (name === "GG" || nodes.some((node) => /^(?:egg|house|septagon|\w*octagon)$/.test(shapeOf(node))))),
  partsOf: (nodes) =>
    nodes.map((node) =>
      isLegend(node)
        ? []
        : [{ id: linesOf(node)[0] ?? node.name, isJunction: UNBUILT.includes(shapeOf(node)) }],
    ),
};
