/** A run as a table: a row for each job, with its start, and its end or its duration. */
import { compare, max, rational } from "../../exact/rational.ts";
import { InputError, quote } from "../../model/input-error.ts";
import { unescapeCell } from "../cells.ts";
import { type Meaning, meaningOf } from "../table/headings.ts";
import { listed, type Row, Sheet } from "../table/sheet.ts";
import { Clock } from "./clock.ts";
import type { Entry, Log, Warn } from "./log.ts";
import { DAY } from "./times.ts";

const WHEN = "(?:time|timestamp|ts|at|on|date|datetime|utc)*(?:ms|s|sec|seconds|min|minutes|h|hours)?";
/** Each matches a heading's letters in lower case. */
const HEADINGS = {
  id: /^(?:(?:job|task|step|node|activity)?id|key)$/,
  name: /^(?:(?:job|task|step|node|activity|target|rule|process)(?:name)?|name|output|label|title)$/,
  start: new RegExp(`^(?:actual)?(?:start(?:ed)?|beg[ia]n|from)${WHEN}$`),
  end: new RegExp(`^(?:actual)?(?:end(?:ed)?|finish(?:ed)?|stop(?:ped)?|complet(?:ed?|ion)|to)${WHEN}$`),
  duration: /^(?:duration|elapsed|runtime)(?:ms|s|sec|seconds|min|minutes|h|hours)?$/,
};

function columnsOf({ cells }: Row, role: keyof typeof HEADINGS): number[] {
  const keys = cells.map((cell) => cell.toLowerCase().replace(/[([].*|[^a-z]/g, ""));
  const english = keys.flatMap((key, column) => (HEADINGS[role].test(key) ? [column] : []));
  if (english.length > 0 || role === "name") return english;
  const wanted = role === "end" ? "finish" : role;
  // The lower ranks of times are planned ones and estimates.
  const fits = (meaning?: Meaning): boolean =>
    meaning?.role === wanted && (role === "id" || meaning.rank < 1);
  return cells.flatMap((cell, column) => (fits(meaningOf(cell)) ? [column] : []));
}

/** The header's place among the rows and the columns that are read, if the rows are a run. */
export function runLayout(rows: readonly Row[]): { index: number; columns: number[] } | undefined {
  const index = rows.findIndex(
    (row) =>
      columnsOf(row, "start").length > 0 &&
      columnsOf(row, "end").length + columnsOf(row, "duration").length > 0,
  );
  const roles = Object.keys(HEADINGS) as (keyof typeof HEADINGS)[];
  return index < 0 ? undefined : { index, columns: roles.flatMap((role) => columnsOf(rows[index], role)) };
}

export function readRunTable(rows: readonly Row[], warn: Warn): Log {
  const at = runLayout(rows)?.index;
  if (at === undefined) {
    throw new InputError(
      `a run must be a .ninja_log, or a table with the columns id, start and end; its first row has ${listed(rows[0]?.cells ?? [], 6)}`,
    );
  }
  const header = rows[at];
  const [[start], [end], [duration]] = (["start", "end", "duration"] as const).map((role) =>
    columnsOf(header, role),
  );
  const named = [...new Set([...columnsOf(header, "id"), ...columnsOf(header, "name")])];
  if (named.length === 0) named.push(header.cells.findIndex((_, i) => ![start, end, duration].includes(i)));
  const sheet = new Sheet(header, rows.slice(at + 1), {});
  if (named[0] < 0) sheet.fault(header, undefined, "the table has no column of ids");
  sheet.throwIfFaulty();

  const clock = new Clock(sheet, [start, end], warn);
  const entries = sheet.rows.flatMap((row): Entry | [] => {
    const names = named.map((column) => unescapeCell(row.cells[column] ?? "")).filter(Boolean);
    // A job that never ran has no times, and neither has a note under the table.
    if (isBlank(row.cells[start]) || row.cells[start] === header.cells[start]) return [];
    if (names.length === 0) return sheet.fault(row, named[0], "the row has times, but names no job") ?? [];
    if (isBlank(row.cells[end ?? duration])) {
      warn(
        `left out ${quote(names[0])} in row ${row.number} of the run, which has no end; is the file cut short?`,
      );
      return [];
    }
    const from = clock.moment(row, start);
    const to = from && (end === undefined ? clock.after(from, row, duration, start) : clock.moment(row, end));
    if (!from || !to) return [];
    if (to.gte(from)) return { names, start: from, end: to };
    if (clock.kind === "clock time" && from.sub(to).gt(DAY / 2))
      return { names, start: from, end: to.add(DAY) };
    return sheet.fault(row, end ?? duration, `${quote(names[0])} ends before it starts`) ?? [];
  });
  sheet.throwIfFaulty();
  if (entries.length === 0) throw new InputError("the table has no row with a start and an end");
  return {
    entries: clock.kind === "clock time" ? overMidnight(entries, warn) : entries,
    inSeconds: clock.kind !== "number",
  };
}

const isBlank = (cell = ""): boolean => /^(?:-*|n\/?a|none|null|nan|nat|unknown)$/i.test(cell);

/** Clock times name no day. If over half a day passes with nothing running, the run began after that pause. */
function overMidnight(entries: readonly Entry[], warn: Warn): readonly Entry[] {
  const byStart = entries.toSorted((a, b) => compare(a.start, b.start));
  if (byStart[byStart.length - 1].start.gte(DAY)) return entries;
  let busyUntil = byStart[0].end;
  for (const { start, end } of byStart) {
    if (start.sub(busyUntil).gt(DAY / 2)) {
      warn("took the run's clock times to pass midnight");
      const day = rational(DAY);
      return entries.map((entry) =>
        entry.start.lt(start) ? { ...entry, start: entry.start.add(day), end: entry.end.add(day) } : entry,
      );
    }
    busyUntil = max(busyUntil, end);
  }
  return entries;
}
