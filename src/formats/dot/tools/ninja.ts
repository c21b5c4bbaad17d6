/**
 * `ninja -t graph`. A node is named by its address in memory. A file is a box with its path as label, and a command
 * is an ellipse with its rule as label. A command with one input and one output is only the label of an edge.
 */
import type { Node } from "../graph.ts";
import { drawn } from "../labels.ts";
import type { Part, Tool } from "./tool.ts";

const isCommand = (node: Node): boolean => drawn(node, "shape") === "ellipse";

export const ninja: Tool = {
  name: "ninja",
  arrows: "before",
  junctions: "files and phony targets",
  record: "the build's .ninja_log",
  wrote: ({ name, nodes }) =>
    name === "ninja" && nodes.every((node) => /^(?:0x[\da-f]+|[\da-f]{8,16})$/i.test(node.name)),
  partsOf(nodes) {
    const outputs = firstOutputs(nodes);
    return nodes.map((node): Part[] => {
      const label = drawn(node, "label");
      const [path, rule] = isCommand(node)
        ? [outputs.get(node)?.path, label]
        : [label, node.edgeLabel?.trim()];
      return [{ id: path ?? node.name, isJunction: rule === undefined || rule === "phony" }];
    });
  },
};

/** The edges to a command's outputs come in their order. An output that no target needs has no label. */
function firstOutputs(nodes: readonly Node[]): Map<Node, { path: string; offset: number }> {
  const outputs = new Map<Node, { path: string; offset: number }>();
  for (const file of nodes) {
    const path = drawn(file, "label");
    if (path === undefined || isCommand(file) || file.edgeLabel) continue;
    for (const [command, offset] of file.arcs) {
      if (offset < (outputs.get(command)?.offset ?? Infinity)) outputs.set(command, { path, offset });
    }
  }
  return outputs;
}
