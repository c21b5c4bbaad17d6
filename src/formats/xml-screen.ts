/** Prepares a whole XML text for the parser: refuses what would cost too much, and masks the faults that pmtn forgives. */
import { failAt } from "./text.ts";
import { LONGEST_RUN } from "./xml-walker.ts";

const MOST_ELEMENTS = 2_000_000;
const TOO_LONG = `a tag or a text is longer than the limit of ${LONGEST_RUN} characters`;
const LONGEST_INSTRUCTION = 4096;
/** Stands for `&`, so that the parser looks for no entities. It is a control character that XML allows. */
export const AMPERSAND = "\x7f";
/** The characters that XML does not allow, and half of a surrogate pair. */
export const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** White space that XML does not count as such, like the no-break space of text copied from a page. */
const ODD_SPACE = /[^\S \t\n\r]/;

const OPAQUE = [
  ["<!--", "-->", "comment"],
  ["<![CDATA[", "]]>", "CDATA section"],
  ["<?", "?>", "processing instruction"],
];

/** Checks the limits in one pass. Returns the text with the same offsets, without what the parser would stumble on. */
export function screen(original: string, kept?: ReadonlySet<string>): string {
  const text = kept ? withoutOtherFields(original, kept) : original;
  const tag = /<(?:[^<>"']|"[^<"]*"|'[^<']*'){0,20000}>/y;
  let source = "";
  let [elements, end] = [0, 0];
  for (let at = text.indexOf("<"); at >= 0; at = text.indexOf("<", end)) {
    const start = end;
    if (text[at + 1] !== "/" && ++elements > MOST_ELEMENTS) {
      failAt(original, at, `there are more elements and comments than the limit of ${MOST_ELEMENTS}`);
    }
    const opaque = OPAQUE.find(([opening]) => text.startsWith(opening, at));
    if (opaque) {
      const [opening, closing, what] = opaque;
      end = text.indexOf(closing, at + opening.length) + closing.length;
      if (end < closing.length) failAt(original, at, `invalid XML: the ${what} has no end`);
      if (opening === "<?" && end - at > LONGEST_INSTRUCTION) {
        failAt(original, at, `the ${what} is longer than the limit of ${LONGEST_INSTRUCTION} characters`);
      }
    } else {
      tag.lastIndex = at;
      const match = tag.exec(text)?.[0];
      if (text[at + 1] === "!" && !(match?.startsWith("<!DOCTYPE") && !match.includes("["))) {
        failAt(original, at, "entities and other XML declarations are not read; write their text in place");
      }
      if (!match) return failAt(original, at, "invalid XML: this tag, or a quote in it, is not closed");
      end = at + match.length;
    }
    if (end - start > LONGEST_RUN) failAt(original, start, TOO_LONG);
    if (text[at + 1] === "?" || (text[at + 1] === "!" && text[at + 2] !== "[")) {
      source += text.slice(source.length, at) + blank(end - at);
    } else if (!opaque && ODD_SPACE.test(text.slice(at, end))) {
      source += text.slice(source.length, at) + plainlySpaced(text.slice(at, end));
    }
  }
  if (text.length - end > LONGEST_RUN) failAt(original, end, TOO_LONG);
  return (source + text.slice(source.length))
    .replaceAll("&", AMPERSAND)
    .replace(FORBIDDEN, (character) => (ODD_SPACE.test(character) ? " " : "~"));
}

/** Spaces in place of the elements that hold only text and are not `kept`. This is far quicker than parsing them. */
function withoutOtherFields(text: string, kept: ReadonlySet<string>): string {
  const other = String.raw`<(?!(?:${[...kept].join("|")})>)(\w+)>[^<>]*</\1>\s*`;
  const run = new RegExp(String.raw`<!\[CDATA\[.*?(?:\]\]>|$)|(?:${other}){1,100}`, "gs");
  return text.replace(run, (found) => (found[1] === "!" ? found : " ".repeat(found.length)));
}

/** The tag with plain spaces only, and none before its name. */
const plainlySpaced = (tag: string): string =>
  tag.replace(/\s/g, " ").replace(/^(<\/?)( +)([^ />]+)/, "$1$3$2");

/** Markup of this length that means nothing. */
const blank = (length: number): string => (length < 5 ? " ".repeat(length) : `${"<?x".padEnd(length - 2)}?>`);
