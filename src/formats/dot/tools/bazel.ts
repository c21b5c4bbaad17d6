/**
 * `bazel query` and `cquery` with `--output=graph`. A node's name is a target's label, which cquery follows with its
 * configuration. Targets with the same edges share a node, a line each, and a long list ends in a count of the rest.
 */
import { InputError, quote } from "../../../model/input-error.ts";
import { LIMITS } from "../../../model/limits.ts";
import { counted } from "../../../model/words.ts";
import { listed } from "../../table/sheet.ts";
import { tooMany } from "../../task-graph.ts";
import type { Part, Tool } from "./tool.ts";

const TARGET = /^(?:@@?[^\s/]*)?\/\/[^:]*:./;
const CONFIGURATION = / \((?:[\da-f]{6,64}|null|HOST)\)$/;
const FILE = /\.[A-Za-z][\w+]*$|[:/](?:[A-Z]{4,}|Makefile|Dockerfile)$/;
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
    warnOfFiles(parts.flat(), warn);
    return parts;
  },
};

/** A rule may be named like a file, as one that makes `server.jar` often is, so a name is no ground to drop a job. */
function warnOfFiles(parts: readonly Part[], warn: (message: string) => void): void {
  const files = parts.filter(({ id, isJunction }) => !isJunction && FILE.test(id)).map(({ id }) => id);
  if (files.length === 0) return;
  // The same filter in cquery loses the order that passes through generated files.
  warn(
    `kept ${counted(files.length, "target")} named like a file as ${files.length === 1 ? "a job" : "jobs"}, since Bazel draws files like rules: ${listed(files, 3)}; for the rules alone, use bazel query 'kind(rule, deps(TARGET))', and not cquery`,
  );
}

/** Only cquery tells a source file, which has no configuration. */
const partOf = (line: string): Part => ({
  id: line.replace(CONFIGURATION, ""),
  spareId: line,
  isJunction: line.endsWith(" (null)"),
});
