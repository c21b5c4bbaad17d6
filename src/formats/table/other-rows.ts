/** Rows among the tasks that are no jobs: headings, summaries and tasks that are switched off. */
import { quote } from "../../model/input-error.ts";
import { LIMITS } from "../../model/limits.ts";
import { counted } from "../../model/words.ts";
import { TOTAL, unescapeCell } from "../cells.ts";
import type { Choice, Columns } from "./choice.ts";
import { NONE, type Outline } from "./outline.ts";
import { listed, type Row, type Sheet } from "./sheet.ts";
import { isNo, keyOf } from "./vocabulary.ts";

/** Takes out the rows with no id that only head others or belong to a painted timeline. Each task gets its heading. */
export function withoutHeadings(
  sheet: Sheet,
  { columns, labels, links }: Choice,
): { sheet: Sheet; sections: Map<Row, string> } {
  const sections = new Map<Row, string>();
  const [id] = columns.id;
  // A project tool numbers its blank rows too.
  const numbersBlanks = labels[0] !== id && (sheet.options.plan !== undefined || columns.level.length > 0);
  const isBlank = ({ cells }: Row): boolean =>
    numbersBlanks && !cells[labels[0]] && cells.filter(Boolean).length === 1 && /^\d+$/.test(cells[id]);
  if (sheet.rows.every((row) => row.cells[id] && !isBlank(row))) return { sheet, sections };
  const textOf = ({ cells }: Row): string | undefined => cells[labels[0]] || cells[columns.group[0]];
  // Where a plan opens with such a row, its headings may sum up their tasks.
  const own =
    sheet.options.plan && !sheet.rows[0].cells[id] && textOf(sheet.rows[0])
      ? []
      : [...columns.duration, ...columns.release, ...columns.weight, ...columns.due];
  const data = [id, ...links, ...columns.needs, ...own];
  const headings: string[] = [];
  const rows = sheet.rows.filter((row) => {
    if (isBlank(row)) return false;
    const isTask = data.some((column) => row.cells[column]) || row.cells.some((cell) => TOTAL.test(cell));
    const text = isTask ? undefined : textOf(row);
    if (text) headings.push(text);
    if (isTask && headings.length > 0) sections.set(row, headings[headings.length - 1]);
    return isTask;
  });
  if (headings.length > 0)
    sheet.warn(`left out ${counted(headings.length, "heading")} with no id: ${listed(headings, 5)}`);
  return { sheet: sheet.with(rows), sections };
}

export function inactiveRows(
  sheet: Sheet,
  columns: Columns,
  ids: readonly string[],
  outline: Outline,
): Set<number> {
  const rows = new Set<number>();
  for (const row of columns.active.length > 0 ? outline.order : [])
    if (isNo(sheet.rows[row].cells[columns.active[0]] ?? "") || rows.has(outline.parents[row])) rows.add(row);
  if (rows.size === 0) return rows;
  const names = listed(
    Array.from(rows, (row) => ids[row]),
    5,
  );
  sheet.warn(
    `left out ${counted(rows.size, "inactive row")} (${names}); a task after one waits for what that one waited for`,
  );
  return rows;
}

/** For a row, the names of what it lies under: its summaries, or else its cell in a column of groups or its heading. */
export function grouping(
  sheet: Sheet,
  { columns, labels }: Choice,
  outline: Outline,
  sections: ReadonlyMap<Row, string>,
): (row: number) => string[] | undefined {
  const [column] = columns.group;
  const cellOf = (row: number, at: number): string => sheet.rows[row].cells[at] ?? "";
  if (keyOf(sheet.header.cells[column] ?? "") === "pmtngroup")
    return (row) =>
      cellOf(row, column)
        .split(";")
        .map((name) => name.trim())
        .filter(Boolean)
        .map((name) => (name === "''" ? "" : unescapeCell(name)));
  if (!sheet.options.plan) return () => undefined;
  return (row) => {
    const names: string[] = [];
    for (
      let at = outline.parents[row];
      at !== NONE && names.length < LIMITS.nesting;
      at = outline.parents[at]
    )
      names.unshift(unescapeCell(cellOf(at, labels[0]) || cellOf(at, columns.id[0])));
    const section = cellOf(row, column) || sections.get(sheet.rows[row]);
    return names.length === 0 && section ? [section] : names;
  };
}

export function reportSummaries(
  sheet: Sheet,
  column: number,
  ids: readonly string[],
  outline: Outline,
): void {
  const summaries = Array.from(ids.keys()).filter((row) => outline.isSummary(row));
  if (summaries.length === 0) return;
  const rows = new Map(summaries.map((row) => [ids[row], row]));
  ids.forEach((id, row) => {
    const other = rows.get(id) ?? row;
    if (id === "" || other === row) return;
    const message = `the id ${quote(id)} is repeated; it is also the summary in row ${sheet.rows[other].number}`;
    sheet.fault(sheet.rows[row], column, message);
  });
  const names = listed(
    summaries.map((row) => ids[row]),
    5,
  );
  sheet.warn(
    `left out ${counted(summaries.length, "summary row")} (${names}); a summary's links apply to all its tasks`,
  );
}

export function reportSummaryNeeds(sheet: Sheet, column: number | undefined, outline: Outline): void {
  const rows =
    column === undefined
      ? []
      : sheet.rows.filter(({ cells }, row) => cells[column] && outline.isSummary(row));
  if (rows.length === 0) return;
  sheet.warn(
    `left out the needs of ${counted(rows.length, "summary row")}, first row ${rows[0].number}; give them to its tasks`,
  );
}
