/** Reads a worksheet into the rows of a table. */
import { InputError, quote } from "../../model/input-error.ts";
import { LIMITS } from "../../model/limits.ts";
import { indentOf, type Row } from "../table/sheet.ts";
import type { Attributes } from "../xml-walker.ts";
import { damaged } from "./archive.ts";
import { type Book, isTrue, type SheetEntry } from "./book.ts";
import { walkPart } from "./part.ts";
import { dateText, elapsedText, typedDecimal, typedFraction, typedText } from "./values.ts";

/** A cell with no value to read. It matters only if its column is used. */
export interface BadCell {
  readonly row: number;
  /** Counts from 0. */
  readonly column: number;
  readonly message: string;
}

export interface Worksheet {
  readonly name: string;
  readonly rows: readonly Row[];
  readonly badCells: readonly BadCell[];
  readonly hiddenRows: number;
  /** Ranges of merged cells that span several rows. */
  readonly tallMerges: number;
}

interface Cell {
  readonly text: string;
  readonly type?: "number" | "date";
  readonly fault?: string;
}

const [MAX_ROWS, MAX_COLUMNS] = [2 ** 20, 2 ** 14];
/** A row is held with its gaps, which take no room in the file. So they are limited, by the cells that are filled. */
const GAPS = { free: 2 ** 22, perCell: 16 };

/** A cell's name in a spreadsheet, such as `AB12`. */
export function cellName(row: number, column: number): string {
  let letters = "";
  for (let rest = column + 1; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  }
  return `${letters}${row}`;
}

function columnOf(name: string): number {
  let column = 0;
  for (let i = 0; name.charCodeAt(i) >= 65; i++) column = column * 26 + (name.charCodeAt(i) & 31);
  return column - 1;
}

export function readWorksheet(book: Book, { name, part }: SheetEntry): Worksheet {
  const rows: Row[] = [];
  const badCells: BadCell[] = [];
  let row = { number: 0, cells: [] as string[], typed: [] as Cell["type"][], indents: [] as number[] };
  let [column, isHidden, hiddenRows, tallMerges] = [-1, false, 0, 0];
  let { filled, gaps, characters } = book.tally;
  let cell: Attributes = {};
  let stored: string | undefined;
  let hasFormula = false;
  /** The row's place in the sheet's own outline, which counts as an indent. */
  let depth = 0;
  /** By column, the last row that an array formula fills. */
  const arrayEnds: number[] = [];

  const refuse = (message: string): never => {
    throw new InputError([{ place: `sheet ${quote(name)}, row ${row.number}`, message }]);
  };
  const add = ({ text, type, fault }: Cell): void => {
    if (text === "") return;
    filled++;
    gaps += column - row.cells.length;
    characters += text.length;
    if (filled + gaps > LIMITS.values) refuse(`there are more cells than the limit of ${LIMITS.values}`);
    if (characters > LIMITS.fileBytes)
      refuse(`there is more text than the limit of ${LIMITS.fileBytes} characters`);
    if (gaps > GAPS.free + GAPS.perCell * filled) {
      refuse(
        `the sheet is huge and nearly empty; delete the cells far to the right, such as ${cellName(row.number, column)}`,
      );
    }
    while (row.cells.length < column) row.cells.push("");
    row.cells.push(text);
    const space = cell.t === "s" ? book.indents.strings[Number(stored)] : indentOf(stored ?? "");
    const indent = (space ?? 0) + (book.indents.styles[Number(cell.s)] || depth);
    if (indent > 0) row.indents[column] = indent;
    if (type) row.typed[column] = type;
    if (fault && badCells.push({ row: row.number, column, message: fault }) > MAX_ROWS) refuse(fault);
  };

  walkPart(book.archive, part, {
    open(tag, attributes, parent) {
      if (tag === "c" && parent === "row") {
        const next = attributes.r === undefined ? column + 1 : columnOf(attributes.r);
        if (next <= column)
          throw damaged(`the cells of row ${row.number} in sheet ${quote(name)} are out of order`);
        if (next >= MAX_COLUMNS) refuse(`there are more columns than the limit of ${MAX_COLUMNS}`);
        column = next;
        cell = attributes;
        stored = undefined;
        hasFormula = row.number <= arrayEnds[column];
      } else if (tag === "row" && parent === "sheetData") {
        const number = attributes.r === undefined ? row.number + 1 : Number(attributes.r);
        if (!Number.isInteger(number) || number <= row.number)
          throw damaged(`the rows of sheet ${quote(name)} are out of order`);
        row = { number, cells: [], typed: [], indents: [] };
        depth = 2 * Number(attributes.outlineLevel) || 0;
        if (number > MAX_ROWS) refuse(`there are more rows than the limit of ${MAX_ROWS}`);
        column = -1;
        isHidden = isTrue(attributes.hidden);
      } else if (tag === "f") {
        hasFormula = true;
        const [, last, end] =
          (attributes.t === "array" && /:([A-Z]{1,3})(\d+)$/.exec(attributes.ref ?? "")) || [];
        for (let at = column; last && at <= columnOf(last); at++) arrayEnds[at] = Number(end);
      } else if (tag === "mergeCell" && /^[A-Z]+(\d+):[A-Z]+(?!\1$)\d+$/.test(attributes.ref ?? ""))
        tallMerges++;
    },
    close(tag, text, parent) {
      if (tag === "v") stored = text;
      else if (tag === "t" && parent !== "rPh") stored = (stored ?? "") + text;
      else if (tag === "c" && parent === "row") add(cellOf(book, cell, stored, hasFormula));
      else if (tag === "row" && parent === "sheetData" && row.cells.length > 0) {
        rows.push(row);
        if (isHidden) hiddenRows++;
      }
    },
  });
  book.tally = { filled, gaps, characters };
  return { name, rows, badCells, hiddenRows, tallMerges };
}

const UNCALCULATED: Cell = {
  text: "#FORMULA",
  fault:
    "the formula has no saved value; recalculate the workbook in a spreadsheet program and save it, or type the value",
};

function cellOf(
  book: Book,
  { t: kind = "n", s: style = "0" }: Attributes,
  stored: string | undefined,
  hasFormula: boolean,
): Cell {
  if (stored === undefined) return hasFormula ? UNCALCULATED : { text: "" };
  if (kind === "str" || kind === "inlineStr") return { text: typedText(stored) };
  const value = stored.trim();
  if (hasFormula && (value === "" || (value === "0" && book.needsCalculation))) return UNCALCULATED;
  if (value === "") return { text: "" };
  if (kind === "b") return { text: isTrue(value) ? "TRUE" : "FALSE" };
  if (kind === "d") return { text: value, type: "date" };
  if (kind === "e")
    return {
      text: value,
      fault: `the cell holds the error ${quote(value)}; mend its formula, or type the value`,
    };

  const text = kind === "s" ? book.strings[Number(value)] : typedDecimal(value);
  if (text === undefined) return { text: value, fault: "the cell is damaged; type its value again" };
  if (kind === "s") return { text };
  const display = book.displays[Number(style)];
  if (display === "date") return { text: dateText(text, book.startsIn1904), type: "date" };
  if (display === "elapsed") return { text: elapsedText(text) };
  if (typeof display === "object") return { text: `${text} ${display.unit}`, type: "number" };
  const fraction = display === "fraction" && typedFraction(text);
  return fraction ? { text: fraction } : { text, type: "number" };
}
