/**
 * XML as a tree of elements that know their places. Workflows are often written by scripts that escape nothing, so it forgives
 * faults that leave the elements in no doubt: a bare `&`, an odd character, or anything in a comment or a declaration.
 */
import { escapeControls, quote } from "../model/input-error.ts";
import { LIMITS } from "../model/limits.ts";
import { failAt } from "./text.ts";
import { AMPERSAND, screen } from "./xml-screen.ts";
import { type Attributes, xmlWalker } from "./xml-walker.ts";

export interface XmlElement {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly offset: number;
  readonly attributes: Attributes;
  readonly children: XmlElement[];
  /** Its own text, trimmed, with entities left as they are written. */
  text: string;
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** The root element, with only the attributes that are named, and if `kept` is given, only those elements. */
export function readXml(text: string, wanted: readonly string[], kept?: ReadonlySet<string>): XmlElement {
  const top: XmlElement = { name: "", offset: 0, attributes: {}, children: [], text: "" };
  const path = [top];
  let [attributes, closed]: [Record<string, string>, XmlElement] = [{}, top];
  const tagStart = (): number => text.lastIndexOf("<", parser.position - 1);

  const parser = xmlWalker({
    open(name, _attributes, _parent, before) {
      const parent = path[path.length - 1];
      const element = { name, offset: tagStart(), attributes, children: [], text: "" };
      if (parent.text || /\S/.test(before)) parent.text += before;
      if (!kept || parent === top || kept.has(name)) parent.children.push(element);
      path.push(element);
      attributes = {};
    },
    close(_name, before) {
      closed = path.pop() as XmlElement;
      closed.text = (closed.text + before).trim().replaceAll(AMPERSAND, "&");
    },
    invalid(cause) {
      const at = Math.min(parser.position, text.length) - 1;
      if (isHarmless(cause, text, at)) return;
      if (cause === "unexpected close tag.") {
        const [expected, found] = [closed.offset, tagStart()].map((start) => quote(nameAt(text, start)));
        failAt(text, tagStart(), `invalid XML: expected the end of ${expected}, not of ${found}`);
      }
      if (cause.startsWith("unclosed tag")) {
        const { offset } = path[path.length - 1];
        failAt(text, offset, "invalid XML: this element is not closed; the file may have been cut short");
      }
      if (/one root|a root/.test(cause))
        failAt(text, Math.max(0, tagStart()), "invalid XML: there must be one root element");
      failAt(text, at, `invalid XML: ${escapeControls(cause.replace(/\.$/, "").slice(0, 200))}`);
    },
    tooDeep: () => failAt(text, tagStart(), `the nesting is deeper than the limit of ${LIMITS.nesting}`),
  });
  parser.on("attribute", ({ name }) => {
    const key = name.startsWith("xmlns:") ? name : name.slice(name.indexOf(":") + 1);
    if (!wanted.includes(key)) return;
    // The value is taken as it is written, since the parser turns its tabs and line breaks into spaces.
    const end = parser.position - 1;
    const value = text.slice(text.lastIndexOf(text[end], end - 1) + 1, end);
    attributes[key] = decode(text, tagStart(), value.trim().replace(/\r\n?/g, "\n"));
  });
  parser.write(screen(text, kept)).close();
  return top.children[0];
}

const nameAt = (text: string, tag: number): string => /[^\s</>]+/.exec(text.slice(tag))?.[0] ?? "";

/** Whether the parser, which has found this fault in the character at `at`, reads on as if there were none. */
function isHarmless(cause: string, text: string, at: number): boolean {
  switch (cause) {
    case 'the string "]]>" is disallowed in char data.':
      return true;
    case "disallowed character in attribute name.":
      return text[at] === "=";
    case "text data outside of root node.":
      return (
        text.endsWith("<![CDATA[", at + 1) ||
        !text.slice(text.lastIndexOf(">", at) + 1, at + 1).replace(/&#?\w*;?|[\s<]/g, "")
      );
    default:
      return false;
  }
}

/** Replaces XML's five entities and references to characters. Any other `&` stands for itself, unless it starts an entity. */
export function decode(text: string, offset: number, value: string): string {
  if (!value.includes("&")) return value;
  return value.replace(/&(?:#(\d+|x[\da-fA-F]+)|([\w.-]+));/g, (reference, digits?: string, name = "") => {
    const code = Number(`0${digits}`);
    if (code > 0 && code <= 0x10ffff) return String.fromCodePoint(code);
    return Object.hasOwn(ENTITIES, name)
      ? ENTITIES[name]
      : failAt(text, offset, `invalid XML: unknown entity ${quote(reference)}`);
  });
}
