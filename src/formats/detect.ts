import { InputError } from "../model/input-error.ts";
import { looksLikeJson } from "./json.ts";
import type { InstanceFormat } from "./options.ts";
import type { Content } from "./text.ts";

/** The extension of a file's name, in lower case and with its dot. */
export const extensionOf = (name = ""): string => /\.[^./\\]+$/.exec(name)?.[0].toLowerCase() ?? "";

const BY_EXTENSION = new Map<string, InstanceFormat>([
  [".json", "json"],
  [".tsv", "tsv"],
  [".dot", "dot"],
  [".gv", "dot"],
  [".stg", "stg"],
  [".sm", "psplib"],
  [".mm", "psplib"],
  [".rcp", "patterson"],
  [".dax", "dax"],
  [".xml", "dax"],
]);

const ZIP = [0x50, 0x4b, 0x03, 0x04];
/** The container of old and of encrypted workbooks, which the xlsx reader refuses by name. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

export const isWorkbook = (content: Content): boolean =>
  content instanceof Uint8Array &&
  [ZIP, COMPOUND_FILE].some((magic) => magic.every((byte, i) => content[i] === byte));

/** The text from its first character that is no space and no comment. */
function withoutPreamble(text: string): string {
  const skip = /\s+|(?:#|\/\/)[^\r\n]*|\/\*[\s\S]*?\*\//y;
  let at = 0;
  while (skip.test(text)) at = skip.lastIndex;
  return text.slice(at, at + 4096);
}

/** Formats that pmtn does not read, with what to do in their place. */
const UNREAD: readonly (readonly [look: RegExp, name: string, way: string])[] = [
  [
    /^(?:<[?!][^>]*>\s*)*<project\s[^>]*>[\s\S]*<(?:tasks|view|calendars)[\s>]/,
    "a GanttProject file",
    "export it as CSV or as MS Project XML",
  ],
  [
    /^(?:<[?!][^>]*>\s*)*<APIBusinessObjects|^ERMHDR\t/,
    "a Primavera file",
    "export it as MS Project XML or as a spreadsheet",
  ],
  [
    /^(?:```mermaid\s+)?(?:---\s[\s\S]*?\s---\s+)?(?:%%.*\s+)*gantt[ \t]*[\r\n]\s*[^,;\t\r\n]*(?:[\r\n]|:)/,
    "a Mermaid Gantt chart",
    "export its tasks as CSV, with the columns ID, Name, Duration and Predecessors",
  ],
];

/** The content decides where it is plain, and else the extension does. Anything else is taken for a table. */
export function formatOf(text: string, name?: string): InstanceFormat {
  const start = withoutPreamble(text);
  const extension = extensionOf(name);
  const unread = UNREAD.find(([look]) => look.test(start));
  if (unread) throw new InputError(`this is ${unread[1]}, which pmtn does not read; ${unread[2]}`);
  if (/^(?:strict\s+)?(?:di)?graph\b\s*(?:"(?:[^"\\]|\\.)*"|[^\s,;{"]*)\s*(?:\{|\/[*/])/i.test(start))
    return "dot";
  if (/^(?:<[?!][^>]*>\s*)*<(?:\w+:)?Project[\s>]/.test(start.replace(/<!--[\s\S]*?-->/g, "").trimStart()))
    return "msproject";
  if (/^<(?:\?xml|!--|!DOCTYPE|(?:\w+:)?adag\b)/.test(start)) return "dax";
  if (/^\d+[ \t]*[\r\n]\s*\d+[ \t]+[\d.]+[ \t]+\d+\s/.test(start)) return "stg";
  if (/^[ \t]*jobs[ \t]*\(incl\. supersource/im.test(start)) return "psplib";
  // A table's title may begin with a bracket.
  const isTable = extension === ".csv" || extension === ".tsv";
  if (isTable ? /^\{\s*"/.test(start) : looksLikeJson(text)) return "json";
  const isNumbers = !isTable && /^\d+[ \t]+\d+[ \t]*[\r\n]\s*\d[\d\s]*$/.test(start);
  return BY_EXTENSION.get(extension) ?? (isNumbers ? "patterson" : "csv");
}
