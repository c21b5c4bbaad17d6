import type { FieldReader } from "../../model/fields.ts";
import { quote } from "../../model/input-error.ts";
import { agree } from "../task-graph.ts";
import { FIELDS } from "./graph.ts";
import { OBJECTIVE_WEIGHT } from "./names.ts";
import type { Attribute } from "./syntax.ts";

export type Fields = Partial<Record<string, Attribute>>;

/** What the attributes of a node give, or with no `node` those of the graph. */
export function fieldsOf(
  node: string | undefined,
  attributes: Iterable<Attribute>,
  faults: FieldReader,
): Fields {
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
