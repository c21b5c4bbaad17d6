import { escapeControls } from "../model/input-error.ts";

/** All but the last have the same widths. */
export const FONTS = "Helvetica, Arial, Arimo, 'Liberation Sans', sans-serif";

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** Text that is safe in the content and the attributes of XML or HTML. A control character is shown as its escape. */
export const escapeXml = (text: string): string =>
  escapeControls(text).replace(/[&<>"']/g, (character) => ENTITIES[character]);
