/** All but the last have the same widths. */
export const FONTS = "Helvetica, Arial, Arimo, 'Liberation Sans', sans-serif";

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};

/** Text that is safe in the content and the attributes of XML or HTML. What XML forbids becomes U+FFFD. */
export const escapeXml = (text: string): string =>
  text.replace(/[&<>"'\p{Cc}\p{Cs}\ufffe\uffff]/gu, (character) => ENTITIES[character] ?? "\ufffd");
