/** The words of a DOT file, by Graphviz's rules for quotes, comments and letters. */
import { quote } from "../../model/input-error.ts";
import { failAt } from "../text.ts";

export interface Token {
  /** `id`, a keyword in lower case, or the punctuation itself. */
  readonly kind: string;
  /** An id's value, without its quotes. */
  readonly text: string;
  readonly offset: number;
  readonly isHtml?: boolean;
  /** Present if Graphviz reads this unquoted name otherwise than a person may. */
  readonly doubt?: "space" | "hyphen";
}

const KEYWORD = /^(?:strict|graph|digraph|subgraph|node|edge)$/i;
const BARE_ID = /^(?:-?(?:\.\d+|\d+(?:\.\d*)?)|[^\d.-][^.]*)$/;

const opensString = (character: string): boolean => character === '"' || character === "<";

/** The kind of the token after the last. */
export const END = "";

/** A word ends at an ASCII space, or at ASCII punctuation other than `_` and `.`. All beyond ASCII is a letter. */
const WORD = /-?[^\t-\r -\-/:-@[-^`{-~]+/y;

export class Tokens {
  private readonly text: string;
  private at: number;

  constructor(text: string) {
    this.text = text;
    this.at = skip(text, 0);
  }

  next(): Token {
    const { text, at } = this;
    if (at >= text.length) return { kind: END, text: "", offset: text.trimEnd().length };
    const first = text[at];
    if (opensString(first)) return this.string();
    const isArrow = first === "-" && (text[at + 1] === ">" || text[at + 1] === "-");
    if (!isArrow && !"{}[]=;,:".includes(first)) return this.word();
    const mark = isArrow ? (text[at + 1] === ">" ? "->" : "--") : first;
    this.at = skip(text, at + mark.length);
    return { kind: mark, text: mark, offset: at };
  }

  /** With those that `+` joins to it. */
  private string(): Token {
    const { text, at: offset } = this;
    let value = "";
    for (let start = offset; opensString(text[start]); ) {
      const isHtml = text[start] === "<";
      const end = isHtml ? endOfHtml(text, start) : endOfString(text, start);
      const body = text.slice(start + 1, end - 1);
      const lines = body.includes("\r") ? body.replace(/\r\n?/g, "\n") : body;
      value += isHtml || !lines.includes("\\") ? lines : unquote(lines);
      this.at = skip(text, end);
      if (text[this.at] !== "+") break;
      start = skip(text, this.at + 1);
    }
    return { kind: "id", text: value, offset, isHtml: text[offset] === "<" };
  }

  private word(): Token {
    const { text, at: offset } = this;
    WORD.lastIndex = offset;
    if (!WORD.test(text)) {
      const hint = "a name or value with it goes in double quotes";
      failAt(text, offset, `invalid DOT: unexpected ${quote(text[offset])}; ${hint}`);
    }
    const found = text.slice(offset, WORD.lastIndex);
    // Graphviz would split `22FS` into two nodes.
    if (!BARE_ID.test(found)) failAt(text, offset, `invalid DOT: ${quote(found)} must be in double quotes`);
    this.at = skip(text, offset + found.length);
    const kind = KEYWORD.test(found) ? found.toLowerCase() : "id";
    const isSplit = found[0] === "-" && /[\w\x80-\uffff]/.test(text.charAt(offset - 1));
    return { kind, text: found, offset, doubt: /\s/.test(found) ? "space" : isSplit ? "hyphen" : undefined };
  }
}

/** A byte-order mark counts as a space unless it is part of a word. */
const BLANK = /[\t-\r ]+|(?:#|\/\/)[^\r\n]*|\ufeff(?![\w\x80-\uffff])/y;

/** The next offset that is in no space and no comment. */
function skip(text: string, from: number): number {
  for (let at = from; ; ) {
    while (text[at] === " " || text[at] === "\n") at++;
    if (text[at] > " " && !"#/\ufeff".includes(text[at])) return at;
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
