/** XML as text, for workbooks and MS Project files. */
import { unicodeEscape } from "../model/words.ts";
import { FORBIDDEN } from "./xml-screen.ts";

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Controls become references, so that they survive. Those that XML cannot hold at all are spelt out. */
export const escapeXml = (text: string): string =>
  text
    .replace(FORBIDDEN, unicodeEscape)
    .replace(/[&<>"\p{Cc}\p{Bidi_Control}]/gu, (mark) => ENTITIES[mark] ?? `&#${mark.charCodeAt(0)};`);
