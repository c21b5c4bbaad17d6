import { LIMITS } from "../../model/limits.ts";
import type { Node } from "./graph.ts";

const ENTITIES: Partial<Record<string, string>> = {
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  apos: "'",
  nbsp: " ",
};

/** The value of an attribute that only says how a node is drawn. */
export const drawn = ({ drawing }: Node, key: string): string | undefined =>
  drawing.find((attribute) => attribute.key === key)?.value;

/** The lines of a node's label as Graphviz shows them, without the blank ones. */
export function linesOf(node: Node): string[] {
  const label = node.drawing.find(({ key }) => key === "label");
  if (!label) return [];
  const text = label.isHtml
    ? label.value.replace(/\s+/g, " ").replace(/<(\/t[dr]|br)?[^<>]*>/gi, (_, ends) => (ends ? "\n" : ""))
    : label.value.replace(/\\(.)/gs, (_, mark) =>
        mark === "N" ? node.name : "nlr".includes(mark) ? "\n" : mark,
      );
  return text
    .replace(/&(?:#(\d{1,5})|([a-z]{2,4}));/g, (entity, code, name) =>
      code ? String.fromCodePoint(Number(code)) : (ENTITIES[name] ?? entity),
    )
    .split("\n")
    .filter((line) => line.trim() !== "");
}

/** The label on one line. Nothing if it starts with the node's name, as the labels that pmtn writes do. */
export function nameOf(node: Node, lines = linesOf(node)): string | undefined {
  if (lines.length === 0 || lines[0] === node.name || node.name.trim() === "") return undefined;
  return lines
    .map((line) => line.trim())
    .join(" ")
    .slice(0, LIMITS.idLength);
}
