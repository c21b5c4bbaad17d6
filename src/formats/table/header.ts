/** Which row is the header, and which rows belong to it. */
import { InputError, quote } from "../../model/input-error.ts";
import { counted } from "../../model/words.ts";
import { calendarIn } from "../calendar-setting.ts";
import { COLUMN_ROLES, type ParseOptions, type ReadOptions } from "../options.ts";
import { PIECES } from "../plan/pieces.ts";
import { meaningOf, type Role } from "./headings.ts";
import { listed, type Row, Sheet } from "./sheet.ts";
import { keyOf } from "./vocabulary.ts";

/** Rows that may stand above the header, and the header. */
export const HEADER_ROWS = 50;
/** Far more than a table of jobs has, and few enough to go through for each row. */
const MAX_COLUMNS = 1_000;
/** Roles whose names are seldom anything but headings. */
const TELLING: readonly Role[] = ["id", "after", "successor", "duration", "release", "weight", "due", "wbs"];

/** Where a row is in a list, and how many roles its cells name. */
export interface Header {
  readonly index: number;
  readonly roles: number;
}

const filled = ({ cells }: Row): string[] => cells.slice(0, MAX_COLUMNS).filter(Boolean);
const isValue = (cell: string): boolean => /^[\d(-]/.test(cell) && !meaningOf(cell);

/**
 * The first row that names the most roles. If none names two, it is the widest that names an id, as a title may too,
 * unless that is one of the tasks under a row of unknown words.
 */
export function findHeader(rows: readonly Row[], { columns }: ParseOptions): Header | undefined {
  const given = new Map(
    COLUMN_ROLES.flatMap((role) =>
      columns?.[role] && role !== "name" ? [[keyOf(columns[role]), role]] : [],
    ),
  );
  given.delete("");
  given.delete("none");
  const top = rows.slice(0, HEADER_ROWS);
  let best: (Header & { merit: number }) | undefined;
  for (const [index, row] of top.entries()) {
    const headings = filled(row);
    const roles = new Set(headings.map((cell) => given.get(keyOf(cell)) ?? meaningOf(cell)?.role));
    roles.delete(undefined);
    const hasId = roles.has("id") || roles.has("wbs");
    const telling = TELLING.filter((role) => roles.has(role)).length;
    // A task may be called `Start` or `Phase`, but then it has numbers beside it.
    const count = headings.slice(0, roles.size + 2).some(isValue) && index > 0 ? telling : roles.size;
    if (!hasId && count < 2) continue;
    const width = headings.length + (headings.some((cell) => keyOf(cell) === "id") ? 0.5 : 0);
    const merit = count > 1 ? MAX_COLUMNS + count + telling + Number(hasId) : width;
    if (!best || merit > best.merit) best = { index, roles: count, merit };
  }
  if (best && best.roles > 1) return best;
  const worded = rowOfWords(top);
  if (worded < 0) return best;
  const named = best ? filled(top[best.index]) : [];
  const isTask = best && worded < best.index && named.some(isValue);
  const isTitle = best && worded > best.index && named.length === 1 && top[worded + 1].cells.some(isValue);
  return !best || isTask || isTitle ? { index: worded, roles: 0 } : best;
}

/** The first row that is about as wide as any, if it holds only words, each once. */
function rowOfWords(rows: readonly Row[]): number {
  const widths = rows.map((row) => filled(row).length);
  const least = Math.max(2, 0.6 * Math.max(...widths));
  const index = widths.findIndex((width) => width >= least);
  if (index < 0 || index === rows.length - 1) return -1;
  const words = filled(rows[index]);
  return words.some(isValue) || new Set(words).size < words.length ? -1 : index;
}

/** The table under its header. Where there is none but the rows are wide, the columns are headed by their numbers. */
export function sheetOf(rows: readonly Row[], options: ReadOptions): Sheet {
  if (rows.length === 0) throw new InputError("the table is empty");
  const index = findHeader(rows, options)?.index;
  const { number, cells } = rows[index ?? 0];
  const width = Math.max(...rows.slice(0, HEADER_ROWS).map(({ cells }) => cells.findLastIndex(Boolean) + 1));
  if (index === undefined && (width < 3 || width > MAX_COLUMNS || rows.length < 3))
    throw noHeader(rows[0], options);
  if (index === undefined) {
    const headings = Array.from({ length: width }, (_, column) => `column ${column + 1}`);
    return new Sheet({ number: 0, cells: headings }, rows, options);
  }
  if (cells.findLastIndex(Boolean) >= MAX_COLUMNS) {
    const message = `there are more columns than the limit of ${MAX_COLUMNS}`;
    throw new InputError([{ place: `row ${number}`, message }]);
  }
  if (index > 0)
    options.onWarning?.(`left out ${counted(index, "row")} above the header, which is row ${number}`);
  const header = { ...rows[index], cells: cells.slice(0, MAX_COLUMNS) };
  // A plan that pmtn wrote is one for every command.
  const start = header.cells.some((cell) => cell.toLowerCase() === PIECES) && calendarIn(header.cells)?.start;
  const plan = options.plan ?? (start ? { calendar: {}, defaultStart: start } : undefined);
  return new Sheet(header, bodyOf(header, rows.slice(index + 1), options), { ...options, plan });
}

export function noHeader({ number, cells }: Row, { columns }: ParseOptions): InputError {
  const id = columns?.id ? quote(columns.id) : "id, task or name, or be given by --column id=HEADING";
  const message = `a table needs a row that names its columns, and one must be ${id}; this row has ${listed(cells, 8)}`;
  return new InputError([{ place: `row ${number}`, message }]);
}

/** The rows without the header's repeats and a rule under it, up to any second table, such as one of people. */
function bodyOf(header: Row, rows: readonly Row[], { onWarning }: ParseOptions): readonly Row[] {
  const roles = header.cells.map((cell) => meaningOf(cell)?.role);
  const first = roles.findIndex(Boolean);
  const agreeing = ({ cells }: Row): number =>
    roles.filter((role, column) => role && meaningOf(cells[column] ?? "")?.role === role).length;
  const body: Row[] = [];
  for (const [at, row] of rows.entries()) {
    const followsBlank = at > 0 && row.number > rows[at - 1].number + 1;
    const mayBeHeader = at === 0 || followsBlank || row.cells[first] === header.cells[first];
    if (at === 0 && filled(row).length > 1 && filled(row).every((cell) => /^:?-{3,}:?$/.test(cell))) continue;
    if (mayBeHeader && agreeing(row) >= Math.max(3, roles.filter(Boolean).length - 2)) {
      onWarning?.(`left out row ${row.number}, which heads the columns again`);
    } else if (followsBlank && headsOtherTable(row, header)) {
      onWarning?.(`left out a second table, from row ${row.number}: ${listed(filled(row), 4)}`);
      break;
    } else body.push(row);
  }
  return body;
}

function headsOtherTable(row: Row, header: Row): boolean {
  const cells = filled(row);
  if (cells.length < 2 || cells.some(isValue)) return false;
  const roles = cells.map((cell) => meaningOf(cell)?.role);
  const startsAlike = keyOf(cells[0]) === keyOf(filled(header)[0]) && roles[0] === "id" && cells.length > 2;
  const listsPeople =
    roles[0] === "needs" && cells.some((cell) => /capacit|availab|units|rate|mail/i.test(cell));
  return listsPeople || (startsAlike && roles.filter(Boolean).length >= 2);
}
