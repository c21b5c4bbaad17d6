/** What people write under a table: notes and totals. A row that a link names is always a job. */
import { sum, ZERO } from "../../exact/rational.ts";
import { quote } from "../../model/input-error.ts";
import { counted } from "../../model/words.ts";
import { NOTE, STARTS_WITH_TOTAL, TOTAL } from "../cells.ts";
import type { Columns } from "./choice.ts";
import type { Link } from "./links.ts";
import { type Numbers, rationalOf } from "./numbers.ts";
import type { Outline } from "./outline.ts";
import { listed, type Row, type Sheet } from "./sheet.ts";

/** Rows at the end that are looked at. */
const FOOTER_ROWS = 50;

const textOf = ({ cells }: Row): string => cells.find(Boolean) ?? "";
const isLone = ({ cells }: Row): boolean => cells.filter(Boolean).length === 1;
const isPhrase = (text: string): boolean => /\s/.test(text);

/**
 * The sheet without the notes at its end. A job may have an id and nothing else, so a lone cell is a note only if
 * something more says so: its first words, a total above it, or that it is unlike every task.
 */
export function withoutNotes(sheet: Sheet, columns: Columns): Sheet {
  const { rows } = sheet;
  const idOf = ({ cells }: Row): string => cells[columns.id[0]] ?? "";
  const durationOf = ({ cells }: Row): string => cells[columns.duration[0]] ?? "";
  const linkColumns = [...columns.after, ...columns.successor];
  const isLinked = (row: Row): boolean =>
    linkColumns.some((column) =>
      rows.some((other) => other !== row && other.cells[column]?.includes(textOf(row))),
    );
  const hasLinks = ({ cells }: Row): boolean => linkColumns.some((column) => cells[column]);
  /** A note with commas spills into the next cells. A task fills its links and not the duration. */
  const isTask = (row: Row): boolean => hasLinks(row) && !durationOf(row);
  const isMarked = (row: Row): boolean =>
    NOTE.test(textOf(row)) && !/^[\d.,]/.test(durationOf(row)) && !isTask(row);
  const isLoose = (row: Row): boolean =>
    (isMarked(row) || (isLone(row) && !TOTAL.test(textOf(row)) && /\p{L}/u.test(textOf(row)))) &&
    !isLinked(row);
  let body = rows.length;
  while (body > Math.max(1, rows.length - FOOTER_ROWS) && isLoose(rows[body - 1])) body--;
  if (body === rows.length) return sheet;

  const tasks = rows.slice(0, body);
  const above = rows[body - 1];
  const isUnderTotal = body > 1 && TOTAL.test(textOf(above)) && !hasLinks(above) && !isLinked(above);
  const areTimed =
    columns.duration.length > 0 && tasks.every((row) => durationOf(row) || (row === above && isUnderTotal));
  const areWords = !tasks.some((row) => isPhrase(idOf(row)));
  const followsBlank = (at: number): boolean => rows[at].number > rows[at - 1].number + 1;
  const areUnbroken = !tasks.some((_, at) => at > 0 && followsBlank(at));
  const isApart = (at: number): boolean => rows[at].number - above.number > at - body + 1;
  const isUnlikeTasks = (at: number): boolean =>
    isUnderTotal || (isPhrase(textOf(rows[at])) && (areWords || (areUnbroken && isApart(at))));
  const areAllNotes = rows
    .slice(body)
    .every((row, i) => isMarked(row) || (areTimed && isUnlikeTasks(body + i)));
  const first = areAllNotes ? body : rows.findLastIndex((row, at) => at < body || !isMarked(row)) + 1;
  if (first === rows.length) return sheet;

  const notes = rows.slice(first);
  sheet.warn(
    `left out ${counted(notes.length, "note")} under the table, from row ${notes[0].number}: ${listed(notes.map(textOf), 3)}; to keep a row as a job, give it a duration`,
  );
  return sheet.with(rows.slice(0, first));
}

/** The sheet without the sums that a row of totals has under links or ids, where those are numbers. */
export function withoutSummedLinks(sheet: Sheet, columns: Columns): Sheet {
  const last = sheet.rows.at(-1);
  if (!last?.cells.some((cell) => STARTS_WITH_TOTAL.test(cell))) return sheet;
  const above = sheet.rows.slice(0, -1);
  const isSum = (column: number): boolean => {
    const total = above.reduce((total, { cells }) => total + (Number(cells[column]) || 0), 0);
    return (
      last.cells[column] !== "" && Math.abs(Number(last.cells[column]?.replace(",", ".")) - total) < 1e-6
    );
  };
  // A job may be called Total, but then its duration is its own.
  const isTotal = columns.duration.every((column) => !last.cells[column] || isSum(column));
  const summed = isTotal
    ? [...columns.after, ...columns.successor, ...columns.id, ...columns.level].filter(isSum)
    : [];
  if (summed.length === 0) return sheet;
  return sheet.with([
    ...above,
    { ...last, cells: last.cells.map((cell, column) => (summed.includes(column) ? "" : cell)) },
  ]);
}

/** The last row, if it holds totals. One that is named so and has another duration is a fault, as it might be a job. */
export function totalRow(
  sheet: Sheet,
  columns: Columns,
  numbers: Numbers,
  links: readonly Link[],
  outline: Outline,
): number | undefined {
  const last = sheet.rows.length - 1;
  if (last < 1) return undefined;
  const { cells, number } = sheet.rows[last];
  const id = cells[columns.id[0]];
  if (!(id ? STARTS_WITH_TOTAL.test(id) : cells.some((cell) => TOTAL.test(cell)))) return undefined;
  if (
    (id && outline.parents[last] !== -1) ||
    links.some(({ before, after }) => before === last || after === last)
  )
    return undefined;
  const total = rationalOf(numbers.duration[last]);
  // Bounded denominators keep the sum quick, and a spreadsheet's own sum is of decimals.
  const work = numbers.duration
    .slice(0, last)
    .map((text) => (/\/\d{4}/.test(text ?? "") ? ZERO : (rationalOf(text) ?? ZERO)));
  const sums = [sum(work), sum(work.filter((_, row) => !outline.isSummary(row)))];
  const isEmpty =
    columns.duration.length > 0 && !cells[columns.duration[0]] && (TOTAL.test(id) || id?.endsWith(":"));
  if (!id || isEmpty || sums.some((value) => total?.equals(value)))
    sheet.warn(`left out 1 row of totals, row ${number}`);
  else if (TOTAL.test(id)) {
    const message = "this looks like a summary row; delete it, or move it up if it is a job";
    sheet.fault(sheet.rows[last], columns.id[0], message);
  } else return undefined;
  return last;
}

/** Warns of the jobs that may be no jobs: subtotals with no link, and rows with no duration. */
export function reportDoubtfulJobs(
  sheet: Sheet,
  columns: Columns,
  numbers: Numbers,
  links: readonly Link[],
  jobRows: readonly number[],
): void {
  if (sheet.faults.length > 0) return;
  const ids = sheet.cells(columns.id[0]);
  const firstOf = ([row]: number[]): string => `first ${quote(ids[row])} in row ${sheet.rows[row].number}`;

  const named = new Set(jobRows.filter((row) => TOTAL.test(ids[row])));
  for (const { before, after } of named.size > 0 ? links : [])
    for (const row of [before, after]) named.delete(row);
  if (named.size > 0)
    sheet.warn(
      `read ${counted(named.size, "job")} named like a total, ${firstOf([...named])}; delete any row that only adds up others`,
    );

  const blanks = numbers.duration.length > 0 ? jobRows.filter((row) => !numbers.duration[row]) : [];
  if (blanks.length === 0) return;
  const hint = blanks.some((row) => isLone(sheet.rows[row]))
    ? "; delete any row that is a note or a heading"
    : "";
  sheet.warn(
    `took 1 for the duration of ${counted(blanks.length, "job")} with none, ${firstOf(blanks)}${hint}`,
  );
}
