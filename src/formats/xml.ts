/** XML as a tree of elements, with guards for what would cost its parser too much. */
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { escapeControls, InputError, quote } from "../model/input-error.ts";
import { LIMITS } from "../model/limits.ts";
import { failAt } from "./text.ts";

export interface XmlElement {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly offset: number;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly XmlElement[];
  readonly text: string;
}

/** The parser's form of an element or a text: one key for its name, one for its attributes, one for its place. */
type Parsed = Record<string | symbol, unknown>;

const MOST_ELEMENTS = 2_000_000;
/** The parser builds a tag or a text a character at a time, at tens of bytes for each. */
const LONGEST_RUN = 2 ** 20;
const TOO_LONG = `a tag or a text is longer than the limit of ${LONGEST_RUN} characters`;
const LONGEST_INSTRUCTION = 4096;
const PLACE = XMLParser.getMetaDataSymbol() as symbol;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** The root element, with only the attributes that are named. */
export function readXml(text: string, attributes: readonly string[]): XmlElement {
  const source = screen(text);
  const verdict = XMLValidator.validate(source);
  if (verdict !== true) {
    const { line, col = 1, msg } = verdict.err;
    const message = `invalid XML: ${escapeControls(msg.slice(0, 200))}`;
    throw new InputError([{ place: `line ${line}, column ${col}`, message }]);
  }
  const roots = parse(source, attributes).flatMap((node) => elementOf(text, node) ?? []);
  if (roots.length !== 1) failAt(text, roots[1]?.offset ?? 0, "invalid XML: there must be one root element");
  return roots[0];
}

function parse(source: string, attributes: readonly string[]): Parsed[] {
  const parser = new XMLParser({
    preserveOrder: true,
    captureMetaData: true,
    removeNSPrefix: true,
    ignoreAttributes: (name) => !attributes.includes(name),
    attributeNamePrefix: "",
    parseTagValue: false,
    processEntities: false,
    ignorePiTags: true,
    jPath: false,
  });
  try {
    return parser.parse(source);
  } catch (error) {
    throw new InputError(`invalid XML: ${escapeControls((error as Error).message.slice(0, 200))}`);
  }
}

const OPAQUE = [
  ["<!--", "-->", "comment"],
  ["<![CDATA[", "]]>", "CDATA section"],
  ["<?", "?>", "processing instruction"],
];

/** Checks the limits in one pass. Returns the text with the same offsets, ready for the parser. */
function screen(text: string): string {
  const tag = /<(?:[^<>"']|"[^<"]*"|'[^<']*'){0,20000}>/y;
  const open: { at: number; name: string }[] = [];
  let [elements, end] = [0, 0];
  for (let at = text.indexOf("<"); at >= 0; at = text.indexOf("<", end)) {
    const start = end;
    if (text[at + 1] !== "/" && ++elements > MOST_ELEMENTS) {
      failAt(text, at, `there are more elements and comments than the limit of ${MOST_ELEMENTS}`);
    }
    const opaque = OPAQUE.find(([opening]) => text.startsWith(opening, at));
    if (opaque) {
      const [opening, closing, what] = opaque;
      end = text.indexOf(closing, at + opening.length) + closing.length;
      if (end < closing.length) failAt(text, at, `invalid XML: the ${what} has no end`);
      if (opening === "<?" && end - at > LONGEST_INSTRUCTION) {
        failAt(text, at, `the ${what} is longer than the limit of ${LONGEST_INSTRUCTION} characters`);
      }
    } else {
      tag.lastIndex = at;
      const match = tag.exec(text)?.[0];
      if (text[at + 1] === "!" && !(match?.startsWith("<!DOCTYPE") && !match.includes("["))) {
        failAt(text, at, "entities and other XML declarations are not read; write their text in place");
      }
      if (!match) return failAt(text, at, "invalid XML: this tag, or a quote in it, is not closed");
      end = at + match.length;
      const name = /[^\s</>]+/.exec(match)?.[0] ?? "";
      if (match[1] === "/") {
        const expected = open.pop()?.name;
        if (expected !== undefined && expected !== name) {
          failAt(text, at, `invalid XML: expected the end of ${quote(expected)}, not of ${quote(name)}`);
        }
      } else if (match[1] !== "!") {
        if (!match.endsWith("/>") && open.push({ at, name }) > LIMITS.nesting) {
          failAt(text, at, `the nesting is deeper than the limit of ${LIMITS.nesting}`);
        }
      }
    }
    if (end - start > LONGEST_RUN) failAt(text, start, TOO_LONG);
  }
  if (text.length - end > LONGEST_RUN) failAt(text, end, TOO_LONG);
  if (open.length > 0) {
    failAt(
      text,
      open[open.length - 1].at,
      "invalid XML: this element is not closed; the file may have been cut short",
    );
  }
  // The validator counts lines by line feeds, and wants nothing before the declaration.
  return text.replace(/\r(?!\n)/g, "\n").replace(/^(\s+<\?)xml/, "$1XML");
}

function elementOf(text: string, node: Parsed): XmlElement | undefined {
  const name = Object.keys(node).find((key) => key !== ":@");
  if (name === undefined || name === "#text" || name[0] === "?") return undefined;
  const offset = (node[PLACE] as { startIndex: number } | undefined)?.startIndex ?? 0;
  const content = node[name] as Parsed[];
  const attributes = (node[":@"] ?? {}) as Record<string, string>;
  for (const key of Object.keys(attributes)) attributes[key] = decode(text, offset, attributes[key]);
  return {
    name,
    offset,
    attributes,
    children: content.flatMap((child) => elementOf(text, child) ?? []),
    text: content.map((child) => child["#text"] ?? "").join(""),
  };
}

/** Replaces XML's five entities and references to characters. The parser would pass over any other in silence. */
function decode(text: string, offset: number, value: string): string {
  return value.replace(/&(?:#(\d+|x[\da-fA-F]+)|([\w.-]+));/g, (reference, digits?: string, name = "") => {
    const code = Number(`0${digits}`);
    if (code > 0 && code <= 0x10ffff) return String.fromCodePoint(code);
    return Object.hasOwn(ENTITIES, name)
      ? ENTITIES[name]
      : failAt(text, offset, `invalid XML: unknown entity ${quote(reference)}`);
  });
}
