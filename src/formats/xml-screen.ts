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
export function screen(text: string): string {
  const tag = /<(?:[^<>"']|"[^<"]*"|'[^<']*'){0,20000}>/y;
  const bareTag = /<\/?\w{1,100}>/y;
  let source = "";
  let [elements, end] = [0, 0];
  for (let at = text.indexOf("<"); at >= 0; at = text.indexOf("<", end)) {
    const start = end;
    if (text[at + 1] !== "/" && ++elements > MOST_ELEMENTS) {
      failAt(text, at, `there are more elements and comments than the limit of ${MOST_ELEMENTS}`);
    }
    // Nearly all the tags of some formats are bare names, which need no closer look.
    bareTag.lastIndex = at;
    if (bareTag.test(text) && bareTag.lastIndex - start <= LONGEST_RUN) {
      end = bareTag.lastIndex;
      continue;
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
    }
    if (end - start > LONGEST_RUN) failAt(text, start, TOO_LONG);
    if (text[at + 1] === "?" || (text[at + 1] === "!" && text[at + 2] !== "[")) {
      source += text.slice(source.length, at) + blank(end - at);
    } else if (!opaque && ODD_SPACE.test(text.slice(at, end))) {
      source += text.slice(source.length, at) + plainlySpaced(text.slice(at, end));
    }
  }
  if (text.length - end > LONGEST_RUN) failAt(text, end, TOO_LONG);
  return (source + text.slice(source.length))
    .replaceAll("&", AMPERSAND)
    .replace(FORBIDDEN, (character) => (ODD_SPACE.test(character) ? " " : "~"));
}

/** The tag with plain spaces only, and none before its name. */
const plainlySpaced = (tag: string): string =>
  tag.replace(/\s/g, " ").replace(/^(<\/?)( +)([^ />]+)/, "$1$3$2");

/** Markup of this length that means nothing. */
const blank = (length: number): string => (length < 5 ? " ".repeat(length) : `${"<?x".padEnd(length - 2)}?>`);
