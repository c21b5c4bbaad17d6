/** `nextflow run -with-dag FILE.dot`. A process has a label, a channel's end is a point, and an operator a circle. */
import type { Node } from "../graph.ts";
import { drawn } from "../labels.ts";
import type { Tool } from "./tool.ts";

const isProcess = (node: Node): boolean => drawn(node, "shape") === undefined;

const isVertex = (node: Node): boolean =>
  /^[pv]\d+$/.test(node.name) &&
  (isProcess(node) ? Boolean(drawn(node, "label")) : drawn(node, "shape") === "point" || isSmall(node));

const isSmall = (node: Node): boolean =>
  drawn(node, "label") === "" && drawn(node, "fixedsize") === "true" && drawn(node, "width") === "0.1";

export const nextflow: Tool = {
  name: "Nextflow",
  arrows: "before",
  junctions: "channels and operators",
  record: "the file of -with-trace",
  // The graph bears its file's name. Where no process has an input, only the usual name tells.
  wrote: ({ name = "", nodes }) =>
    nodes.every(isVertex) &&
    nodes.some(isProcess) &&
    (nodes.some(isSmall) || (/^(?:pipeline_?)?dag/.test(name) && !nodes.every(isProcess))),
  partsOf: (nodes) =>
    nodes.map((node) => [{ id: drawn(node, "label") || node.name, isJunction: !isProcess(node) }]),
};
