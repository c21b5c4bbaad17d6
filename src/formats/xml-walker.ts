/** Walks the elements of XML, for DAX, MS Project and workbooks. Names lose their prefixes, which differ between writers. */
import { SaxesParser } from "saxes";
import { LIMITS } from "../model/limits.ts";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** `text` is what stands between this tag and the one before it. */
export interface Visitor {
  readonly open?: (name: string, attributes: Attributes, parent: string | undefined, text: string) => void;
  readonly close?: (name: string, text: string, parent: string | undefined) => void;
}

interface Faults {
  /** Takes the parser's own words. The walk goes on if it returns. */
  readonly invalid: (cause: string) => void;
  readonly tooDeep: () => never;
}

/** Characters from one tag to the next, which the parser must hold. A spreadsheet's cell has at most 32,767. */
export const LONGEST_RUN = 2 ** 20;

/** A parser to write the text to, whole or in pieces, and then to close. */
export function xmlWalker({ open, close, invalid, tooDeep }: Visitor & Faults): SaxesParser {
  const parser = new SaxesParser({ position: false, xmlns: false });
  const parents: string[] = [];
  let text = "";
  const addText = (more: string): void => {
    text += more;
  };
  parser.on("error", ({ message }) => invalid(message));
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentag", ({ name, attributes, isSelfClosing }) => {
    const local = name.slice(name.indexOf(":") + 1);
    open?.(local, attributes, parents.at(-1), text);
    if (parents.push(local) > LIMITS.nesting && !isSelfClosing) tooDeep();
    text = "";
  });
  parser.on("closetag", () => {
    const local = parents.pop() as string;
    close?.(local, text, parents.at(-1));
    text = "";
  });
  return parser;
}
