/** Excel workbooks: picks the sheet, and reads its rows as a table. */
import { InputError, quote } from "../model/input-error.ts";
import { suggest } from "../model/suggest.ts";
import { counted } from "../model/words.ts";
import type { Located } from "./located.ts";
import type { ParseOptions, ReadOptions } from "./options.ts";
import { planHeader } from "./plan/pieces.ts";
import type { Log, Warn } from "./runs/log.ts";
import { readRunTable, runLayout } from "./runs/table.ts";
import { holdsSchedule, layoutOf, readSchedule } from "./solution-csv.ts";
import { assignColumns } from "./table/columns.ts";
import { findHeader } from "./table/header.ts";
import { isLink, meaningOf } from "./table/headings.ts";
import { listed, type Row, Sheet } from "./table/sheet.ts";
import { readTable } from "./table.ts";
import { type Book, openBook } from "./workbook/book.ts";
import { cellName, readWorksheet, type Worksheet } from "./workbook/worksheet.ts";

const TIMED: readonly unknown[] = ["duration", "release", "weight", "due", "wbs"];

/** A kind of table that a sheet can hold. */
interface TableKind<Table> {
  readonly name: string;
  /** 0 if the rows are no such table, and higher for a likelier one. */
  merit(rows: readonly Row[]): number;
  /** The header's place among the rows, and the columns that are read. */
  layout(rows: readonly Row[]): { index: number; columns: readonly number[] } | undefined;
  read(rows: readonly Row[]): Table;
  /** How to choose among several sheets, if not by `--sheet`. */
  readonly way?: string;
}

export async function readXlsx(bytes: Uint8Array, options: ReadOptions = {}): Promise<Located> {
  return readWorkbook(bytes, options, {
    name: "a table of tasks",
    merit(rows) {
      const header = findHeader(rows, options);
      if (!header || header.index === rows.length - 1) return 0;
      // A list of people has names too, and a schedule has jobs.
      if (header.roles === 0 || holdsSchedule(rows)) return header.roles === 0 ? 0.5 : 1;
      const roles = rows[header.index].cells.map((cell) => meaningOf(cell)?.role);
      const isTimed =
        roles.some((role) => isLink(role) || TIMED.includes(role)) || options.columns !== undefined;
      return header.roles > 1 && isTimed ? 2 : roles.includes("finish") ? 1.5 : 1;
    },
    layout(rows) {
      const index = findHeader(rows, options)?.index;
      if (index === undefined) return undefined;
      const { columns } = assignColumns(
        new Sheet(rows[index], rows.slice(index + 1), { ...options, onWarning: undefined }),
      );
      return { index, columns: Object.values(columns).flat() };
    },
    read: (rows) => readTable(rows, options),
  });
}

/** Gives data in the shape of a solution. */
export async function readSolutionXlsx(bytes: Uint8Array, options: ParseOptions = {}): Promise<Located> {
  return readWorkbook(bytes, options, {
    name: "a schedule",
    merit: (rows) => Number(holdsSchedule(rows) || planHeader(rows) >= 0),
    layout: (rows) => (planHeader(rows) >= 0 ? undefined : layoutOf(rows)),
    read: (rows) => readSchedule(rows, options),
  });
}

export function readRunXlsx(bytes: Uint8Array, onWarning: Warn): Log {
  const { table } = readSheet(
    bytes,
    { onWarning: (message) => onWarning(`in the run, ${message}`) },
    {
      name: "a run",
      merit: (rows) => Number(runLayout(rows) !== undefined),
      layout: runLayout,
      read: (rows) => readRunTable(rows, onWarning),
      way: "save the one that is meant by itself",
    },
  );
  return table;
}

function readWorkbook(bytes: Uint8Array, options: ParseOptions, kind: TableKind<Located>): Located {
  const { table, within } = readSheet(bytes, options, kind);
  return { ...table, locate: (path) => within(table.locate(path)) };
}

function readSheet<Table>(
  bytes: Uint8Array,
  options: ParseOptions,
  kind: TableKind<Table>,
): { table: Table; within(place: string | undefined): string } {
  const book = openBook(bytes);
  const sheet =
    options.sheet === undefined ? likeliestSheet(book, options, kind) : sheetNamed(book, options.sheet);
  const within = (place: string | undefined): string =>
    `sheet ${quote(sheet.name)}${place ? `, ${place}` : ""}`;
  if (sheet.hiddenRows > 0)
    options.onWarning?.(`read ${counted(sheet.hiddenRows, "hidden row")} like the others`);
  if (sheet.tallMerges > 0) {
    options.onWarning?.(`gave the value of ${counted(sheet.tallMerges, "merged cell")} to its top row only`);
  }
  try {
    refuseBadCells(sheet, kind);
    return { table: kind.read(sheet.rows), within };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.faults.map(({ place, message }) => ({ place: within(place), message })));
  }
}

function refuseBadCells({ rows, badCells }: Worksheet, kind: TableKind<unknown>): void {
  const layout = badCells.length > 0 && kind.layout(rows);
  if (!layout) return;
  const header = rows[layout.index].number;
  const faults = badCells
    .filter(({ row, column }) => row === header || (row > header && layout.columns.includes(column)))
    .slice(0, 100)
    .map(({ row, column, message }) => ({ place: `cell ${cellName(row, column)}`, message }));
  if (faults.length > 0) throw new InputError(faults);
}

function sheetNamed(book: Book, name: string): Worksheet {
  const loose = (text: string): string => text.trim().toLowerCase();
  const entry =
    book.sheets.find((sheet) => sheet.name === name) ??
    book.sheets.find((sheet) => loose(sheet.name) === loose(name));
  if (entry) return readWorksheet(book, entry);
  const names = book.sheets.map((sheet) => sheet.name);
  throw new InputError(
    `there is no sheet ${quote(name)}${suggest(name, names) || `; the sheets are ${listed(names)}`}`,
  );
}

/** Hidden sheets are not looked at. If only one sheet has cells, it is taken, so that its own faults are reported. */
function likeliestSheet(book: Book, options: ParseOptions, kind: TableKind<unknown>): Worksheet {
  const filled: { name: string; merit: number }[] = [];
  let best: Worksheet | undefined;
  let bestMerit = -1;
  for (const entry of book.sheets.filter(({ isHidden }) => !isHidden)) {
    const sheet = readWorksheet(book, entry);
    if (sheet.rows.length === 0) continue;
    const merit = kind.merit(sheet.rows);
    filled.push({ name: sheet.name, merit });
    if (merit > bestMerit) [best, bestMerit] = [sheet, merit];
  }
  const hidden = book.sheets.filter(({ isHidden }) => isHidden).map(({ name }) => name);
  const tied = filled.filter(({ merit }) => merit === bestMerit).map(({ name }) => name);
  const { way = "choose one with --sheet NAME" } = kind;
  if (!best && hidden.length === 0) throw new InputError("the workbook is empty");
  if (!best)
    throw new InputError(`all the sheets are empty or hidden; the hidden ones are ${listed(hidden)}; ${way}`);
  if (tied.length > 1) {
    const doubt =
      bestMerit > 0 ? `several sheets hold ${kind.name}:` : `no sheet has the header of ${kind.name} among`;
    throw new InputError(`${doubt} ${listed(tied)}; ${way}`);
  }
  const others = [...filled.filter(({ merit }) => merit < bestMerit).map(({ name }) => name), ...hidden];
  if (others.length > 0) {
    options.onWarning?.(
      `read the sheet ${quote(best.name)}, and left out ${counted(others.length, "other")} (${listed(others)})${kind.way ? "" : "; --sheet NAME chooses"}`,
    );
  }
  return best;
}
