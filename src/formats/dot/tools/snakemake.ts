/**
 * `snakemake --dag`, `--rulegraph` and `--filegraph`. A label is a rule's name above its wildcards, or in the last
 * above a table of files. A wildcard is shown only at the job that brings it in, so later jobs of a rule look alike.
 */
import { reverseArcs, topologicalOrder } from "../../../model/precedence.ts";
import type { Node } from "../graph.ts";
import { drawn, linesOf, nameOf } from "../labels.ts";
import type { Tool } from "./tool.ts";

/** The line that shows each wildcard, such as `sample: A`, or null where it has several values. */
type Wildcards = Map<string, string | null>;

const MOST_WILDCARDS = 16;

export const snakemake: Tool = {
  name: "Snakemake",
  arrows: "before",
  wrote: ({ name }) => name === "snakemake_dag",
  partsOf(nodes) {
    const labels = nodes.map((node) =>
      linesOf(node).slice(0, drawn(node, "shape") === "none" ? 1 : undefined),
    );
    const wildcards = wildcardsOf(nodes, labels);
    const ofAlike = new Map<string, Wildcards>();
    labels.forEach((lines, i) => {
      const label = lines.join("\n");
      ofAlike.set(label, merge(ofAlike.get(label) ?? new Map(), wildcards[i]));
    });
    return nodes.map((node, i) => {
      const shared = ofAlike.get(labels[i].join("\n"));
      const telling = [...wildcards[i]].flatMap(([key, line]) => (line && !shared?.get(key) ? [line] : []));
      return [{ id: node.name, name: nameOf(node, [...labels[i], ...telling]) }];
    });
  },
};

/** Those of each job and of the jobs before it. A job on or after a cycle has none. */
function wildcardsOf(nodes: readonly Node[], labels: readonly string[][]): Wildcards[] {
  const wildcards = nodes.map((): Wildcards => new Map());
  const before = nodes.map(({ arcs }) => Array.from(arcs.keys(), ({ number }) => number));
  for (const number of topologicalOrder(before, reverseArcs(before))) {
    for (const other of before[number]) merge(wildcards[number], wildcards[other]);
    for (const line of labels[number].slice(1, MOST_WILDCARDS))
      wildcards[number].set(line.split(":")[0], line);
  }
  return wildcards;
}

function merge(into: Wildcards, more: Wildcards): Wildcards {
  for (const [key, line] of more) {
    if (into.has(key)) into.set(key, into.get(key) === line ? line : null);
    else if (into.size < MOST_WILDCARDS) into.set(key, line);
  }
  return into;
}
