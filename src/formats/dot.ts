/** Graphviz DOT: a node is a job, and `a -> b` puts b after a. */
import type { FieldReader, Locate } from "../model/fields.ts";
import { quote } from "../model/input-error.ts";
import { counted, unicodeEscape } from "../model/words.ts";
import { FIELDS, Graph, type Node } from "./dot/graph.ts";
import { ESCAPED, OBJECTIVE_WEIGHT, unescapeName } from "./dot/names.ts";
import { type Attribute, statementsOf } from "./dot/syntax.ts";
import type { Located } from "./located.ts";
import type { ParseOptions } from "./options.ts";
import { readNeeds, readResourceLists } from "./resource-lists.ts";
import { agree, assertLength, faultsIn, jobLocator, warnOfCosts } from "./task-graph.ts";
import { lineAndColumn } from "./text.ts";

const LONGEST_FILE = 2 ** 25;

export function readDot(text: string, options: ParseOptions = {}): Located {
  assertLength(text, "DOT", LONGEST_FILE);
  const faults = faultsIn(text);
  const graph = new Graph(faults);
  graph.read(statementsOf(text));

  const nodes = [...graph.nodes.values()];
  const fields = nodes.map((node) => fieldsOf(node.name, node.attributes, faults));
  const settings = fieldsOf(undefined, graph.settings.values(), faults);
  const resources = readResourceLists(
    { resources: settings.resources?.value, off: settings.off?.value },
    (list, message) => faults.fault([settings[list]?.offset ?? 0], message),
  );
  const needs = fields.map(
    ({ needs }) => needs && readNeeds(needs.value, (message) => faults.fault([needs.offset], message)),
  );
  faults.throwIfFaulty();
  const ids = new Map(
    nodes.map((node, i) => [
      node,
      fields[i][ESCAPED]?.value === "true" ? unescapeName(node.name) : node.name,
    ]),
  );
  const jobs = nodes.map((node, i) => ({
    id: ids.get(node),
    name: fields[i].name && unescapeName(fields[i].name.value),
    duration: fields[i].duration?.value,
    release: fields[i].release?.value,
    weight: fields[i].weight?.value,
    due: fields[i].due?.value,
    after: Array.from(node.arcs.keys(), (other) => ids.get(other)),
    needs: needs[i],
  }));
  warn(graph, nodes, fields, options);

  const locateJob = jobLocator(text, (job, field, entry) =>
    field === "after" ? [...nodes[job].arcs.values()][entry] : (fields[job][field] ?? nodes[job]).offset,
  );
  const locate: Locate = (path) => {
    const setting = settings[path[0] === "resources" && path[2] === "off" ? "off" : path[0]];
    return setting ? lineAndColumn(text, setting.offset) : locateJob(path);
  };
  const [machines, objective] = [settings.machines?.value, settings.objective?.value];
  return { data: { machines, objective, ...(resources.length > 0 && { resources }), jobs }, locate };
}

type Fields = Partial<Record<string, Attribute>>;

/** What the attributes of a node give, or with no `node` those of the graph. */
function fieldsOf(node: string | undefined, attributes: Iterable<Attribute>, faults: FieldReader): Fields {
  const fields: Fields = {};
  for (const attribute of attributes) {
    // Graphviz writes an empty value for one that is not set.
    if (attribute.value.trim() === "") continue;
    const field = FIELDS.get(attribute.key.toLowerCase()) ?? attribute.key.toLowerCase();
    const other = fields[field];
    if (!other) fields[field] = attribute;
    else if (!agree(other.value, attribute.value)) {
      const both = [other, attribute].map(({ key, value }) => `${key}=${quote(value)}`).join(" and ");
      const hint = field === "duration" ? `; a weight in the objective is written ${OBJECTIVE_WEIGHT}` : "";
      faults.fault(
        [attribute.offset],
        `${both} both give the ${field} of ${node === undefined ? "the graph" : quote(node)}; keep one${hint}`,
      );
    }
  }
  return fields;
}

function warn(graph: Graph, nodes: readonly Node[], fields: readonly Fields[], options: ParseOptions): void {
  const { onWarning = () => {} } = options;
  const untimed = nodes.filter((_, i) => !fields[i].duration);
  if (untimed.length > 0 && untimed.length < nodes.length) {
    onWarning(
      `gave duration 1 to ${counted(untimed.length, "node")} with none, such as ${quote(untimed[0].name)}`,
    );
  }
  // In lower case it is also the name of the objective's weight in every other format.
  const weighted = fields.filter(({ duration }) => duration?.key === "weight").length;
  if (weighted > 0) {
    onWarning(
      `read the weight of ${counted(weighted, "node")} as a duration; a weight in the objective is written ${OBJECTIVE_WEIGHT}`,
    );
  }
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
  if (graph.hiddenArcs > 0) onWarning(`read ${counted(graph.hiddenArcs, "invisible edge")} as precedence`);
}
