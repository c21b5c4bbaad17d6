/** XML as text, for workbooks and MS Project files. */
import { unicodeEscape } from "../model/words.ts";
import { FORBIDDEN } from "./xml-screen.ts";

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Controls and outer spaces become references, so that they survive. What XML cannot hold at all is spelt out. */
export const escapeXml = (text: string): string =>
  text
    .replace(FORBIDDEN, unicodeEscape)
    .replace(
      /[&<>"\p{Cc}\p{Bidi_Control}]|^\s|\s$/gu,
      (mark) => ENTITIES[mark] ?? `&#${mark.charCodeAt(0)};`,
    );

/** Elements by name, in order. A list repeats its element. */
export interface Fields {
  readonly [name: string]: string | number | undefined | Fields | readonly Fields[];
}

/** One element a line. Those with nothing in them are left out. */
export function elementsOf(fields: Fields, indent = "\t"): string {
  let xml = "";
  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    if (typeof value !== "object") xml += `${indent}<${name}>${escapeXml(`${value}`)}</${name}>\n`;
    else {
      for (const each of [value].flat()) {
        const inner = elementsOf(each, `${indent}\t`);
        if (inner) xml += `${indent}<${name}>\n${inner}${indent}</${name}>\n`;
      }
    }
  }
  return xml;
}
