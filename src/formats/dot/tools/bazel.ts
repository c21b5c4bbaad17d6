/**
 * `bazel query` and `cquery` with `--output=graph`. A node's name is a target's label, which cquery follows with its
 * configuration. Targets with the same edges share a node, a line each, and a long list ends in a count of the rest.
 */
import { InputError, quote } from "../../../model/input-error.ts";
import { LIMITS } from "../../../model/limits.ts";
import { counted } from "../../../model/words.ts";
import { tooMany } from "../../task-graph.ts";
import type { Part, Tool } from "./tool.ts";

const TARGET = /^(?:@@?[^\s/]*)?\/\/[^:]*:./;
const CONFIGURATION = / \((?:[\da-f]{6,64}|null|HOST)\)$/;
const REST = /\\n\.\.\.and (\d+) more items$/;

export const bazel: Tool = {
  name: "Bazel",
  arrows: "after",
  junctions: "source files",
  wrote: ({ name, nodes }) => name === "mygraph" && nodes.every((node) => TARGET.test(node.name)),
  partsOf(nodes, warn) {
    let unnamed = 0;
    const parts = nodes.map(({ name }) => {
      const targets = name
        .replace(REST, "")
        .split(/\\n|\n/)
        .map(partOf);
      const rest = Number(REST.exec(name)?.[1] ?? 0);
      unnamed += rest;
      if (unnamed > LIMITS.jobs) throw new InputError(tooMany("jobs"));
      const { spareId, isJunction } = targets[targets.length - 1];
      return [
        ...targets,
        ...Array.from({ length: rest }, (_, i) => ({ id: `${spareId} +${i + 1}`, isJunction })),
      ];
    });
    if (unnamed > 0) {
      warn(
        `Bazel cut ${counted(unnamed, "target")} from long labels, which got ids that end like ${quote(" +1")}; for their names, query with --nograph:factored`,
      );
    }
    return parts;
  },
};

/** Only cquery tells a source file, which has no configuration. */
const partOf = (line: string): Part => ({
  id: line.replace(CONFIGURATION, ""),
  spareId: line,
  isJunction: line.endsWith(" (null)"),
});
