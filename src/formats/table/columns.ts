/** Gives each column its role, and refuses to guess where leaving one out could change the instance. */
import { quote } from "../../model/input-error.ts";
import { suggest } from "../../model/suggest.ts";
import { counted } from "../../model/words.ts";
import { COLUMN_ROLES, type ColumnRole } from "../options.ts";
import { isLink, keyOf, type Meaning, meaningOf, nearMiss, type Role } from "./headings.ts";
import { listed, type Sheet } from "./sheet.ts";
import { splitUnit } from "./units.ts";

/** Each role's columns. Only `after` and `successor` can have several. */
export type Columns = Record<Role, number[]>;

/** A heading such as `machines=3`, with nothing under it. */
export const SETTING = /^(machines|objective|resources|off)\s*=\s*(.*)$/is;

/** A heading with one of these may well hold the role, though it is not a name for it. */
const HINTS: Partial<Record<ColumnRole, RegExp>> = {
  after: /predec|preced|depend|prereq|^parent(?:id)?$/,
  successor: /successor|^child(?:ren)?$/,
  duration: /duration|optimistic|likely|pessimistic|estimate|effort|hours|days/,
  release: /^(?:release|earlieststart)/,
};

/** Numbers that are surely not durations. */
const NOT_TIME = /slack|float|cost|priority|cores|cpus|machine|memory|complete|progress|level|index|unnamed/;
/** Rows that are looked at to tell what a column holds. */
const SAMPLE = 200;

export function assignColumns(sheet: Sheet): Columns {
  const { header, options } = sheet;
  const columns = givenColumns(sheet);
  // The names may serve as the ids too.
  const isId = (column: number): boolean => meaningOf(header.cells[column])?.role === "id";
  const taken = new Set(
    Object.values({ ...columns, name: columns.name.filter((each) => !isId(each)) }).flat(),
  );
  const meanings = header.cells.map((cell, column) => (taken.has(column) ? undefined : meaningOf(cell)));
  const named = (role: Role): number[] =>
    meanings.flatMap((meaning, i) => (meaning?.role === role ? [i] : []));
  const isOpen = (role: Role): boolean => role === "level" || role === "wbs" || !options.columns?.[role];

  for (const role of Object.keys(columns) as Role[]) {
    if (role !== "id" && isOpen(role)) columns[role] = best(sheet, role, named(role), meanings);
  }
  if (isOpen("id")) {
    const rank = (column: number): number => (meanings[column]?.role === "id" ? meanings[column].rank : 1.5);
    const candidates = [...named("id"), ...columns.wbs].sort((a, b) => rank(a) - rank(b));
    refuseRepeats(
      sheet,
      "id",
      candidates.filter((column) => rank(column) === rank(candidates[0])),
    );
    columns.id = chooseId(sheet, candidates, [...columns.after, ...columns.successor]);
  } else if (meaningOf(header.cells[columns.id[0]] ?? "")?.role === "wbs") columns.wbs = columns.id;
  if (columns.id.length === 0 && sheet.faults.length === 0) {
    sheet.fault(header, undefined, "no column holds the ids; name one with --column id=HEADING");
  }

  const unknown = leftOut(sheet, columns).filter((column) => !meanings[column]);
  for (const role of COLUMN_ROLES) {
    if (role !== "id" && isOpen(role) && columns[role].length === 0)
      refuseLikely(sheet, role, unknown, columns);
  }
  sheet.throwIfFaulty();
  return columns;
}

/** Warns once of the columns with no role. Cells that would change the meaning, or lost their heading, are faults. */
export function reportLeftOut(sheet: Sheet, columns: Columns): void {
  const { header, rows } = sheet;
  const width = header.cells.findLastIndex((cell) => cell && !SETTING.test(cell)) + 1;
  const filled = new Set<number>();
  for (const row of rows) {
    row.cells.forEach((cell, column) => {
      if (cell && column < width) filled.add(column);
      else if (cell)
        sheet.fault(row, column, `${quote(cell)} is under no heading; is a list missing its quotes?`);
    });
  }
  const others = leftOut(sheet, columns).filter((column) => filled.has(column));
  for (const column of others) {
    const key = keyOf(header.cells[column]);
    const lacking = /^(?:lag|lead)(?:days|hours)?$|^lagtime$/.test(key)
      ? /[1-9]/
      : /^(?:link|dependency|relation|relationship)type$/.test(key) && /\b(?:SS|FF|SF)\b|^start|finish$/i;
    const row = lacking && rows.find(({ cells }) => lacking.test(cells[column] ?? ""));
    if (!row) continue;
    const message = "the model has only finish-to-start links with no lag; delete the column to do without";
    sheet.fault(row, column, `${quote(row.cells[column])} cannot be kept: ${message}`);
  }
  if (others.length === 0) return;
  const names = listed(
    others.map((column) => header.cells[column] || `column ${column + 1}`),
    30,
  );
  const unit = columns.duration.length === 0 ? "; no column gives durations, so each is 1" : "";
  sheet.warn(`left out ${counted(others.length, "column")}: ${names}${unit}`);
}

function leftOut({ header }: Sheet, columns: Columns): number[] {
  const used = new Set(Object.values(columns).flat());
  return header.cells.flatMap((cell, column) => (used.has(column) || SETTING.test(cell) ? [] : [column]));
}

function givenColumns(sheet: Sheet): Columns {
  const { header, options } = sheet;
  const columns: Columns = {
    id: [],
    after: [],
    successor: [],
    duration: [],
    release: [],
    weight: [],
    due: [],
    name: [],
    needs: [],
    level: [],
    wbs: [],
  };
  const where = (matches: (cell: string) => boolean): number[] =>
    header.cells.flatMap((cell, column) => (cell && matches(cell) ? [column] : []));
  for (const role of COLUMN_ROLES) {
    const heading = options.columns?.[role]?.trim();
    if (!heading || heading === "none") continue;
    const same = where((cell) => cell === heading);
    const found = same.length > 0 ? same : where((cell) => keyOf(cell) === keyOf(heading));
    const other = COLUMN_ROLES.find((other) => found.length > 0 && columns[other][0] === found[0]);
    if (found.length === 0) {
      const hint =
        suggest(heading, header.cells) || `; the headings are ${listed(header.cells.filter(Boolean))}`;
      sheet.fault(header, undefined, `there is no column ${quote(heading)} for ${role}${hint}`);
    } else if (found.length > 1) sheet.fault(header, found[1], "the heading is repeated; rename one of them");
    else if (other && !(other === "id" && role === "name"))
      sheet.fault(header, found[0], `one column cannot be both ${other} and ${role}`);
    columns[role] = found.slice(0, 1);
  }
  return columns;
}

/** The columns whose names fit a role best. Links may fill several, as in `Predecessor 1` and `Predecessor 2`. */
function best(sheet: Sheet, role: Role, found: number[], meanings: (Meaning | undefined)[]): number[] {
  const own = found.filter((column) => meanings[column]?.rank === 0);
  const tied = own.length > 0 ? own : found;
  if (tied.length < 2 || role === "level" || role === "wbs") return tied.slice(0, 1);
  const headings = tied.map((column) => sheet.header.cells[column]);
  if (refuseRepeats(sheet, role, tied)) return tied;
  if (isLink(role) && headings.filter((heading) => !/\d$/.test(heading)).length <= 1) return tied;
  refuseUnclear(sheet, role, tied);
  return tied;
}

function refuseRepeats(sheet: Sheet, role: Role, columns: readonly number[]): boolean {
  const keys = columns.map((column) => keyOf(sheet.header.cells[column]));
  const again = keys.findIndex((key, i) => keys.indexOf(key) < i);
  if (again >= 0)
    sheet.fault(sheet.header, columns[again], `the column ${role} is repeated; delete or rename one`);
  return again >= 0;
}

function refuseUnclear(sheet: Sheet, role: Role, columns: readonly number[]): void {
  const headings = listed(columns.map((column) => sheet.header.cells[column]));
  const other = role === "after" ? " (or successor=HEADING, if it lists later jobs)" : "";
  const way = `choose with --column ${role}=HEADING${other}, or do without by --column ${role}=none`;
  const doubt =
    columns.length > 1
      ? `there is no clear ${role} column among ${headings}`
      : `${headings} may be the ${role} column`;
  sheet.fault(sheet.header, columns.length > 1 ? undefined : columns[0], `${doubt}; ${way}`);
}

/** For a role with no column, refuses the unknown columns that were probably meant for it. */
function refuseLikely(sheet: Sheet, role: ColumnRole, unknown: readonly number[], columns: Columns): void {
  const headings = sheet.header.cells;
  for (const column of unknown) {
    const near = nearMiss(headings[column], role);
    if (!near) continue;
    const hint = `did you mean ${quote(near)}? If not, add --column ${role}=none`;
    sheet.fault(sheet.header, column, `unknown column ${quote(headings[column])}; ${hint}`);
    return;
  }
  if (isLink(role) && columns.after.length + columns.successor.length > 0) return;
  const sample = (column: number): string[] => sampleOf(sheet, column);
  let likely = unknown.filter(
    (column) => HINTS[role]?.test(keyOf(headings[column])) && sample(column).length > 0,
  );
  if (role === "duration") {
    const numeric = unknown.filter((column) => {
      if (!headings[column] || NOT_TIME.test(keyOf(headings[column]))) return false;
      const amounts = sample(column).map((cell) => splitUnit(cell).amount);
      return amounts.length > 0 && amounts.every((amount) => /^\d+(?:[.,/]\d+)?$/.test(amount));
    });
    const timed = numeric.filter((column) => sample(column).some((cell) => splitUnit(cell).unit));
    likely = [...new Set([...likely, ...(numeric.length > 1 ? numeric : timed)])];
  }
  if (likely.length > 0) refuseUnclear(sheet, role, likely);
}

function sampleOf({ rows }: Sheet, column: number): string[] {
  const sample: string[] = [];
  for (const { cells } of rows) if (cells[column] && sample.push(cells[column]) === SAMPLE) break;
  return sample;
}

/** The first candidate, unless the links plainly name the jobs by another: a few slips must not change the column. */
function chooseId(sheet: Sheet, candidates: readonly number[], links: readonly number[]): number[] {
  const filled = candidates.filter((column) => sheet.rows.some(({ cells }) => cells[column]));
  if (filled.length < 2) return [...filled, ...candidates].slice(0, 1);
  const bare = (text: string): string => text.trim().replace(/(?<=\d)(?:\.0|FS)$/, "");
  const parts = (cell: string): string[] => [
    cell,
    ...cell.split(/[;,\n]/, SAMPLE),
    ...cell.split(" ", SAMPLE),
  ];
  const names = new Set(
    links.slice(0, 8).flatMap((column) => sampleOf(sheet, column).flatMap(parts).map(bare)),
  );
  names.delete("");
  const hits = filled
    .slice(0, 8)
    .map((column) => sheet.cells(column).filter((cell) => names.has(bare(cell))).length);
  const most = Math.max(...hits);
  return [filled[hits.findIndex((count) => 2 * count >= most)]];
}
