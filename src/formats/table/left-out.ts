/** Tells the user what was made of each column. */
import { quote } from "../../model/input-error.ts";
import { counted } from "../../model/words.ts";
import type { FileNotes } from "../located.ts";
import { COLUMN_ROLES } from "../options.ts";
import type { Choice } from "./choice.ts";
import type { Role } from "./headings.ts";
import { shareOf } from "./looks.ts";
import { SETTING } from "./settings.ts";
import { listed, type Row, type Sheet } from "./sheet.ts";
import { keyOf, STEMS } from "./vocabulary.ts";

const ROLE_WORDS: Partial<Record<Role, string>> = {
  wbs: "outline",
  type: "kind of row",
  linkKind: "kind of link",
  constraintDate: "constraint's date",
  from: "first event",
  to: "last event",
  period: "start and finish",
};

const nameOf = (choice: Choice, column: number): string => choice.heading(column) || `column ${column + 1}`;

/** Warns in one line, for a plan and wherever a column was guessed. */
export function reportTaken(choice: Choice): FileNotes["columns"] {
  const { sheet, columns } = choice;
  const firsts = COLUMN_ROLES.flatMap((role) =>
    columns[role].slice(0, 1).map((column) => [role, choice.heading(column)]),
  );
  const headings = sheet.header.cells.filter((cell) => cell && !SETTING.test(cell));
  const notes = { headings, taken: Object.fromEntries(firsts) };
  if (!choice.isGuessed && !sheet.options.plan) return notes;
  const roles = Object.entries(columns).flatMap(([role, found]) => {
    const names = [...new Set(found.map((column) => nameOf(choice, column)))];
    if (names.length === 0) return [];
    const text = `${listed(names, 4)} for ${ROLE_WORDS[role as Role] ?? role}`;
    return { text, isNoted: names.length === 1 && role in notes.taken };
  });
  const lacks = [
    ...(choice.links.length + columns.from.length === 0 ? [UNLINKED] : []),
    ...(isUntimed(choice) && choice.leftOut().length === 0 ? [UNTIMED] : []),
  ];
  const telling = (some: typeof roles): string[] => [
    ...(some.length > 0 ? [`took the columns ${some.map(({ text }) => text).join(", ")}`] : []),
    ...lacks,
  ];
  const text = [...telling(roles), "--column chooses others"].join("; ");
  sheet.warn(text);
  return { ...notes, warning: { text, rest: telling(roles.filter(({ isNoted }) => !isNoted)) } };
}

const UNLINKED = "no column gives links, so no task waits for another";
const UNTIMED = "no column gives durations, so each is 1";
const isUntimed = ({ columns }: Choice): boolean =>
  columns.duration.length + columns.period.length === 0 && columns.start.length * columns.finish.length === 0;

/** Warns once of the columns with no role. Cells that would change the meaning, or lost their heading, are faults. */
export function reportLeftOut(sheet: Sheet, choice: Choice): void {
  const { header, rows } = sheet;
  const width = header.cells.findLastIndex((cell) => cell && !SETTING.test(cell)) + 1;
  const filled = new Set<number>();
  const isHarmless = overflowTest(choice, width);
  for (const row of rows) {
    row.cells.forEach((cell, column) => {
      if (cell && (column < width || isHarmless(row))) filled.add(column);
      else if (cell)
        sheet.fault(row, column, `${quote(cell)} is under no heading; is a list missing its quotes?`);
    });
  }
  const others = choice.leftOut().filter((column) => filled.has(column) && column < width);
  for (const column of others.filter((column) => /^lead(?:days|hours)?$/.test(keyOf(header.cells[column])))) {
    const row = rows.find(({ cells }) => /^[\d.]*[1-9]/.test(cells[column] ?? ""));
    const message = "is a negative lag, which the model lacks; delete the column to do without";
    if (row) sheet.fault(row, column, `${quote(row.cells[column])} ${message}`);
  }
  const beyond = [...filled].filter((column) => column >= width).sort((a, b) => a - b);
  const names = [...others, ...beyond].map((column) => nameOf(choice, column));
  if (names.length > 0)
    sheet.warn(
      `left out ${counted(names.length, "column")}: ${listed(names, 30)}${isUntimed(choice) ? `; ${UNTIMED}` : ""}`,
    );
  if (sheet.options.plan) reportProgress(sheet, others);
}

/** A plan that is under way would otherwise seem to say when the rest of it ends. */
function reportProgress(sheet: Sheet, leftOut: readonly number[]): void {
  const isShare = (cell: string): boolean => /^[\d.,]+\s?%?$/.test(cell);
  const column = leftOut.find(
    (column) =>
      STEMS.progress.test(keyOf(sheet.header.cells[column])) && shareOf(sheet, column, isShare) === 1,
  );
  const begun = sheet.cells(column).filter((cell) => /[1-9]/.test(cell)).length;
  if (column === undefined || begun === 0) return;
  sheet.warn(
    `planned all the work, though ${quote(sheet.header.cells[column])} shows progress in ${counted(begun, "row")}; to plan the rest, give the durations that remain`,
  );
}

/**
 * Whether a row's cells past the last heading are a painted timeline or the rest of a remark. If not, a list may have
 * lost its quotes and pushed the cells after it along.
 */
function overflowTest(choice: Choice, width: number): (row: Row) => boolean {
  const { sheet, columns, links } = choice;
  let ids: Set<string> | undefined;
  const spills = ({ cells }: Row): boolean => {
    ids ??= new Set(sheet.cells(columns.id[0]));
    return links.some((column) => cells[column] && ids?.has(cells[column + 1] || "\0"));
  };
  const isList = [...links, ...columns.needs].includes(width - 1);
  const endsInRemarks =
    /^(?:notes?|comments?|remarks?)$/.test(keyOf(choice.heading(width - 1))) && columns.needs.length === 0;
  const hasSettings = sheet.header.cells.some((cell) => SETTING.test(cell));
  return (row) => {
    // A spreadsheet saves rows of one width, and quotes its lists.
    const isSaved = row.typed !== undefined || row.cells.length <= sheet.header.cells.length;
    if (hasSettings || (isList && columns.needs.includes(width - 1) && !row.typed)) return false;
    return isSaved ? !(isList && spills(row)) : endsInRemarks && !spills(row);
  };
}
