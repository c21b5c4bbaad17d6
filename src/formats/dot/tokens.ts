/** The words of a DOT file, by Graphviz's rules for quotes, comments and letters. */
import { quote } from "../../model/input-error.ts";
import { failAt } from "../text.ts";

export interface Token {
  /** `id`, a keyword in lower case, or the punctuation itself. */
  readonly kind: string;
  /** An id's value, without its quotes. */
  readonly text: string;
  readonly offset: number;
  /** Present if Graphviz reads this unquoted name otherwise than a person may. */
  readonly doubt?: "space" | "hyphen";
}

const KEYWORD = /^(?:strict|graph|digraph|subgraph|node|edge)$/i;
const BARE_ID = /^(?:-?(?:\.\d+|\d+(?:\.\d*)?)|[^\d.-][^.]*)$/;

const opensString = (character: string): boolean => character === '"' || character === "<";

export function* tokensOf(text: string): Generator<Token, undefined> {
  // A word ends at an ASCII space, or at ASCII punctuation other than `_` and `.`. All beyond ASCII is a letter.
  const word = /(->|--|[{}[\]=;,:])|-?[^\t-\r -\-/:-@[-^`{-~]+/y;
  for (let at = skip(text, 0); at < text.length; at = skip(text, at)) {
    const offset = at;
    if (opensString(text[at])) {
      let value = "";
      for (let start = at; opensString(text[start]); ) {
        const isHtml = text[start] === "<";
        at = isHtml ? endOfHtml(text, start) : endOfString(text, start);
        const body = text.slice(start + 1, at - 1).replace(/\r\n?/g, "\n");
        value += isHtml ? body : unquote(body);
        const next = skip(text, at);
        start = text[next] === "+" ? skip(text, next + 1) : text.length;
      }
      yield { kind: "id", text: value, offset };
    } else {
      word.lastIndex = at;
      const [found, punctuation] = word.exec(text) ?? [];
      if (!found)
        return failAt(
          text,
          at,
          `invalid DOT: unexpected ${quote(text[at])}; a name or value with it goes in double quotes`,
        );
      // Graphviz would split `22FS` into two nodes.
      if (!punctuation && !BARE_ID.test(found))
        failAt(text, at, `invalid DOT: ${quote(found)} must be in double quotes`);
      at += found.length;
      const kind = punctuation ?? (KEYWORD.test(found) ? found.toLowerCase() : "id");
      const isSplit = found[0] === "-" && /[\w\x80-\uffff]/.test(text.charAt(offset - 1));
      yield { kind, text: found, offset, doubt: /\s/.test(found) ? "space" : isSplit ? "hyphen" : undefined };
    }
  }
}

/** A byte-order mark counts as a space unless it is part of a word. */
const BLANK = /[\t-\r ]+|(?:#|\/\/)[^\r\n]*|\ufeff(?![\w\x80-\uffff])/y;

/** The next offset that is in no space and no comment. */
function skip(text: string, from: number): number {
  for (let at = from; ; ) {
    BLANK.lastIndex = at;
    if (BLANK.test(text)) at = BLANK.lastIndex;
    else if (text.startsWith("/*", at)) {
      const end = text.indexOf("*/", at + 2);
      at = end < 0 ? failAt(text, at, "invalid DOT: the comment has no end") : end + 2;
    } else return at;
  }
}

function endOfString(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at += text[at] === "\\" ? 2 : 1) {
    if (text[at] === '"') return at + 1;
  }
  return failAt(text, start, "invalid DOT: the quote is not closed");
}

/** Only a quote and a line's end can be escaped. Every other backslash stays, and so does a pair of them. */
const unquote = (body: string): string =>
  body.replace(/\\["\n\\]/g, (pair) => (pair[1] === '"' ? '"' : pair[1] === "\n" ? "" : pair));

function endOfHtml(text: string, start: number): number {
  for (let [at, depth] = [start, 0]; at < text.length; at++) {
    if (text[at] === "<") depth++;
    else if (text[at] === ">" && --depth === 0) return at + 1;
  }
  return failAt(text, start, "invalid DOT: the < is not closed");
}
