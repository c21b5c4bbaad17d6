/** The tools whose graphs are known. Those that take only a few lines are described here. */
import type { Node } from "../graph.ts";
import { drawn } from "../labels.ts";
import { bazel } from "./bazel.ts";
import { cmake } from "./cmake.ts";
import { nextflow } from "./nextflow.ts";
import { ninja } from "./ninja.ts";
import { snakemake } from "./snakemake.ts";
import type { Drawing, Part, Tool } from "./tool.ts";

const byName = (nodes: readonly Node[]): Part[][] => nodes.map(({ name }) => [{ id: name }]);

/** `bitbake -g`: tasks, or in the older versions also recipes, whose labels end in their files. */
const bitbake: Tool = {
  name: "BitBake",
  arrows: "after",
  wrote: ({ name, nodes }) =>
    name === "depends" &&
    (nodes.every((node) => /.\.do_[\w+.-]+$/.test(node.name)) ||
      nodes.some((node) => /\\n.*\.bb$/.test(drawn(node, "label")?.slice(-1000) ?? ""))),
  partsOf: byName,
};

/** `buck query --dot`, and the same of Buck2. */
const buck: Tool = {
  name: "Buck",
  arrows: "after",
  wrote: ({ name, nodes }) =>
    name === "result_graph" && nodes.every((node) => /^[\w.-]*\/\/[^:]*:./.test(node.name)),
  partsOf: byName,
};

/** Turborepo took this prefix over from Terraform. */
const ROOT = "[root] ";
const areRooted = (nodes: readonly Node[]): boolean => nodes.every(({ name }) => name.startsWith(ROOT));

/** `turbo run TASK --graph`. A task that needs nothing points to a root. */
const turborepo: Tool = {
  name: "Turborepo",
  arrows: "after",
  junctions: "roots",
  wrote: ({ nodes }) => areRooted(nodes) && nodes.some(({ name }) => name.includes("___ROOT___")),
  partsOf: (nodes) =>
    nodes.map(({ name }) => [{ id: name.slice(ROOT.length), isJunction: name.includes("___ROOT___") }]),
};

const isResource = (node: Node): boolean =>
  drawn(node, "shape") === "rect" &&
  drawn(node, "fontname") === "sans-serif" &&
  /^[\w-]+\.[\w-]/.test(node.name) &&
  node.name.endsWith(drawn(node, "label") ?? " ");

/** `terraform graph`: resources alone, or in its full form as boxes among all else that it evaluates. */
const terraform: Tool = {
  name: "Terraform",
  arrows: "after",
  junctions: "providers, variables and outputs",
  wrote: ({ name, rankdir, nodes }) =>
    areRooted(nodes)
      ? nodes.some((node) => /^\[root\] (?:root$|provider[.[])/.test(node.name))
      : name === "G" && rankdir === "RL" && nodes.every(isResource),
  partsOf: (nodes) =>
    nodes.map((node) => {
      if (!node.name.startsWith(ROOT)) return [{ id: node.name }];
      const spareId = node.name.slice(ROOT.length);
      return [
        { id: spareId.replace(/ \(expand\)$/, ""), spareId, isJunction: drawn(node, "shape") !== "box" },
      ];
    }),
};

const TOOLS = [ninja, bazel, buck, bitbake, turborepo, terraform, cmake, nextflow, snakemake];

export const toolOf = (drawing: Drawing): Tool | undefined =>
  drawing.nodes.length > 0 ? TOOLS.find((tool) => tool.wrote(drawing)) : undefined;
