import Papa from "papaparse";
import { InputError } from "../model/input-error.ts";
import { LIMITS } from "../model/limits.ts";
import type { Located } from "./located.ts";
import type { ParseOptions, ReadOptions } from "./options.ts";
import { findHeader, HEADER_ROWS } from "./table/header.ts";
import { indentOf } from "./table/sheet.ts";
import { type Row, readTable } from "./table.ts";

const DELIMITERS = [",", ";", "\t", "|"];
/** Excel's way to name the delimiter. It does not show the line as a row. */
const SEP_LINE = /^\s*"?sep=([^\n"\p{L}\p{N}])"?[,;\t ]*\n/iu;
/** Characters that are looked at to find the delimiter. */
const SAMPLE = 2 ** 16;

/** Reads a table whose cells are separated by commas, semicolons, tabs or bars, whichever its header uses. */
export function readCsv(text: string, options: ReadOptions = {}): Located {
  const { rows, delimiter } = split(text, options);
  return readTable(rows, options, delimiter === ";");
}

/** The rows that are not blank. */
export const csvRows = (text: string, options: ParseOptions = {}): Row[] => split(text, options).rows;

function split(text: string, options: ParseOptions): { rows: Row[]; delimiter: string } {
  const lines = text.replace(/\r\n?/g, "\n");
  const [sepLine = "", named] = SEP_LINE.exec(lines.slice(0, 100)) ?? [];
  const body = lines.slice(sepLine.length);
  const delimiter =
    options.format === "tsv" ? "\t" : (named ?? findDelimiter(body.slice(0, SAMPLE), options));
  assertCellCount(body, delimiter);
  const { rows, unclosed } = parse(body, delimiter, LIMITS.jobs + HEADER_ROWS + 1);
  if (unclosed) fail(unclosed, 'a quoted cell is not closed properly; inside one, write " as ""');
  if (rows.length > LIMITS.jobs + HEADER_ROWS) {
    fail(rows[rows.length - 1].number, `there are more jobs than the limit of ${LIMITS.jobs}`);
  }
  return { rows, delimiter };
}

/** The delimiter that gives the best header, or where none gives one, the most rows of one width. */
function findDelimiter(sample: string, options: ParseOptions): string {
  const trials = DELIMITERS.map((delimiter) => {
    const { rows } = parse(sample, delimiter, HEADER_ROWS);
    const header = findHeader(rows, options);
    const widths = rows.map(({ cells }) => cells.length);
    const evenness = (width: number): number =>
      width > 1 ? widths.filter((other) => other === width).length : 0;
    const shape = header ? widths[header.index] : Math.max(0, ...widths.map(evenness));
    return { delimiter, roles: header?.roles ?? 0, shape };
  });
  return trials.sort((a, b) => b.roles - a.roles || b.shape - a.shape)[0].delimiter;
}

/** Up to `most` rows. It stops early at a row with a broken quote, and gives its number. */
function parse(text: string, delimiter: string, most: number): { rows: Row[]; unclosed?: number } {
  const rows: Row[] = [];
  let number = 0;
  let unclosed: number | undefined;
  Papa.parse<string[]>(tidyQuotes(text, delimiter), {
    delimiter,
    newline: "\n",
    // The fast mode splits the whole text into lines first, which takes more memory and no less time.
    fastMode: false,
    step: ({ data, errors }, parser) => {
      number++;
      const cells = data.map((cell) => cell.trim());
      if (errors.length > 0) unclosed ??= number;
      else if (cells.some(Boolean)) rows.push(rowOf(number, cells, data));
      if (unclosed || rows.length >= most) parser.abort();
    },
  });
  return { rows, unclosed };
}

function rowOf(number: number, cells: string[], untrimmed: readonly string[]): Row {
  const isIndented = cells.some((cell, column) => cell && cell[0] !== untrimmed[column][0]);
  return isIndented ? { number, cells, indents: untrimmed.map(indentOf) } : { number, cells };
}

/**
 * Drops the spaces before a cell's opening quote, which would make the parser take the quote for text. The text is
 * cut at a quote that ends no cell, as the parser would go on to keep a record of every later one.
 */
function tidyQuotes(text: string, delimiter: string): string {
  const endsCell = (at: number): boolean =>
    at < 0 || at >= text.length || text[at] === delimiter || text[at] === "\n";
  const isSpace = (at: number): boolean => !endsCell(at) && /\s/.test(text[at]);
  const kept: string[] = [];
  let from = 0;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
    let start = at;
    while (isSpace(start - 1)) start--;
    if (!endsCell(start - 1)) continue;
    if (start < at) {
      kept.push(text.slice(from, start));
      from = at;
    }
    at = text.indexOf('"', at + 1);
    while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
    if (at < 0) break;
    let end = at + 1;
    while (isSpace(end)) end++;
    if (!endsCell(end)) return kept.join("") + text.slice(from, end + 1);
  }
  return `${kept.join("")}${text.slice(from)}\n`;
}

function fail(row: number, message: string): never {
  throw new InputError([{ place: `row ${row}`, message }]);
}

function assertCellCount(text: string, delimiter: string): void {
  if (text.length <= LIMITS.values) return;
  let cells = 0;
  for (let i = 0; i < text.length; i++) {
    if ((text[i] === delimiter || text[i] === "\n") && ++cells > LIMITS.values) {
      throw new InputError(`there are more cells than the limit of ${LIMITS.values}`);
    }
  }
}
