import { quote } from "../../model/input-error.ts";
import { counted, unicodeEscape } from "../../model/words.ts";
import type { Arrows, ParseOptions } from "../options.ts";
import { warnOfCosts } from "../task-graph.ts";
import type { Fields } from "./fields.ts";
import type { Graph } from "./graph.ts";
import { OBJECTIVE_WEIGHT } from "./names.ts";
import type { Step } from "./steps.ts";
import type { Tool } from "./tools/tool.ts";

const MEANINGS = { before: "a comes before b", after: "a comes after b" };

export function toolNotice(tool: Tool, arrows: Arrows, junctions: number, milestones: number): string {
  return [
    `read as a graph from ${tool.name}, where a -> b means that ${MEANINGS[tool.arrows]}`,
    ...(arrows === tool.arrows ? [] : [`but --arrows says that ${MEANINGS[arrows]}, and that counts`]),
    ...(junctions > 0 ? [`its ${tool.junctions} are no jobs (${counted(junctions, "node")})`] : []),
    ...(milestones > 0 ? [`${milestones} of those stay as jobs of duration 0, to spare arcs`] : []),
  ].join("; ");
}

export function warnOfDurations(
  steps: readonly Step[],
  fields: readonly Fields[],
  meansUnits: boolean,
  tool: Tool | undefined,
  { run, onWarning }: ParseOptions,
): void {
  if (!onWarning) return;
  const nodes = steps.filter(({ isJunction }) => !isJunction).map(({ node }) => node);
  const untimed = run === undefined ? nodes.filter(({ number }) => !fields[number].duration) : [];
  if (untimed.length > 0 && untimed.length < nodes.length) {
    onWarning(
      `gave duration 1 to ${counted(untimed.length, "node")} with none, such as ${quote(untimed[0].name)}`,
    );
  } else if (untimed.length > 0 && !meansUnits) {
    const source = tool?.record ?? "a table of starts and ends";
    onWarning(
      `the graph has no durations, so every job got duration 1; take them from ${source} with --run, or write [duration=5] after each node`,
    );
  }
  // In lower case it is also the name of the objective's weight in every other format.
  const weighted = fields.filter(({ duration }) => duration?.key === "weight").length;
  if (weighted > 0) {
    onWarning(
      `read the weight of ${counted(weighted, "node")} as a duration; a weight in the objective is written ${OBJECTIVE_WEIGHT}`,
    );
  }
}

/** Says where the text may not mean what its writer meant. */
export function warnOfText(graph: Graph, options: ParseOptions): void {
  const { onWarning = () => {} } = options;
  if (graph.unread.size > 0) {
    const names = [...graph.unread].slice(0, 5).map(quote).join(", ");
    onWarning(
      `left out ${counted(graph.unread.size, "numeric attribute")} of nodes: ${names}${graph.unread.size > 5 ? " and more" : ""}`,
    );
  }
  if (graph.idleLists > 0) {
    onWarning(
      `left out the attributes after ${counted(graph.idleLists, "subgraph")}, as Graphviz does; for its nodes, write node [...] first in it`,
    );
  }
  const { space, hyphen } = graph.doubts;
  if (space.size > 0) {
    const example = quote([...space][0]).replace(/[^\S ]/g, unicodeEscape);
    onWarning(
      `read an unusual space as a letter in ${counted(space.size, "name")}, such as ${example}, as Graphviz does`,
    );
  }
  if (hyphen.size > 0) {
    onWarning(
      `read ${quote([...hyphen][0])} as a node apart from the name before it, as Graphviz does; a name with a hyphen goes in double quotes`,
    );
  }
  warnOfCosts(graph.costlyArcs, options);
}
