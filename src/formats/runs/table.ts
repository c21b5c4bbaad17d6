/** A run as a table: a row for each job, with its start, and its end or its duration. */
import { compare, max, type Rational, rational } from "../../exact/rational.ts";
import { InputError, quote } from "../../model/input-error.ts";
import { unescapeCell } from "../cells.ts";
import { listed, type Row, Sheet } from "../table/sheet.ts";
import type { Entry, Log, Warn } from "./log.ts";
import { DAY, type DateOrder, lengthOf, type Moment, momentOf, numberOf } from "./times.ts";

const WHEN = "(?:time|timestamp|ts|at|on|date|datetime|utc)*(?:ms|s|sec|seconds|min|minutes|h|hours)?";
/** Each matches a heading's letters in lower case. */
const HEADINGS = {
  id: /^(?:(?:job|task|step|node|activity)?id|key)$/,
  name: /^(?:(?:job|task|step|node|activity|target|rule|process)(?:name)?|name|output|label|title)$/,
  start: new RegExp(`^(?:actual)?(?:start(?:ed)?|beg[ia]n|from)${WHEN}$`),
  end: new RegExp(`^(?:actual)?(?:end(?:ed)?|finish(?:ed)?|stop(?:ped)?|complet(?:ed?|ion)|to)${WHEN}$`),
  duration: /^(?:duration|elapsed|runtime)(?:s|sec|seconds)?$/,
};

function columnsOf({ cells }: Row, role: keyof typeof HEADINGS): number[] {
  const keys = cells.map((cell) => cell.toLowerCase().replace(/[([].*|[^a-z]/g, ""));
  return keys.flatMap((key, column) => (HEADINGS[role].test(key) ? [column] : []));
}

export function readRunTable(rows: readonly Row[], warn: Warn): Log {
  const at = rows.findIndex(
    (row) =>
      columnsOf(row, "start").length > 0 &&
      columnsOf(row, "end").length + columnsOf(row, "duration").length > 0,
  );
  if (at < 0) {
    throw new InputError(
      `a run must be a .ninja_log, or a table with the columns id, start and end; its first row has ${listed(rows[0]?.cells ?? [], 6)}`,
    );
  }
  const header = rows[at];
  const [[start], [end], [duration]] = (["start", "end", "duration"] as const).map((role) =>
    columnsOf(header, role),
  );
  const named = [...columnsOf(header, "id"), ...columnsOf(header, "name")];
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
    const to = from && (end === undefined ? clock.after(from, row, duration) : clock.moment(row, end));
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

/** Reads the times of one table, which must all be of one kind. */
class Clock {
  kind: Moment["kind"] | undefined;
  private readonly sheet: Sheet;
  private readonly order: DateOrder;
  private readonly warn: Warn;
  /** Whether some number shows that commas only group digits. */
  private readonly hasPoints: boolean;
  private toldOfComma = false;

  constructor(sheet: Sheet, columns: readonly number[], warn: Warn) {
    this.sheet = sheet;
    this.warn = warn;
    const cells = columns.flatMap((column) => sheet.cells(column));
    this.order = dateOrderOf(cells);
    this.hasPoints = cells.some((cell) => /^[\d,]+\.\d+$|^\d+,\d{3},[\d,]+$/.test(cell));
  }

  moment(row: Row, column: number): Rational | undefined {
    const cell = row.cells[column];
    const moment = momentOf(this.withPoint(cell), this.order);
    this.kind ??= moment?.kind;
    if (moment && moment.kind === this.kind) return moment.value;
    const message = moment
      ? `${quote(cell)} is a ${moment.kind}, but the first start is a ${this.kind}`
      : `${quote(cell)} is no time; write it like 12.5, 14:03:20 or 2027-01-04T14:03:20Z`;
    return this.sheet.fault(row, column, message);
  }

  after(start: Rational, row: Row, column: number): Rational | undefined {
    const cell = row.cells[column];
    const length = numberOf(this.withPoint(cell)) ?? (this.kind === "number" ? undefined : lengthOf(cell));
    return length ? start.add(length) : this.sheet.fault(row, column, `${quote(cell)} is no duration`);
  }

  private withPoint(cell: string): string {
    if (this.hasPoints && /^\d{1,3}(?:,\d{3})+(?:\.\d+)?$/.test(cell)) return cell.replaceAll(",", "");
    if (!/^-?\d+,\d+$/.test(cell)) return cell;
    if (/^[1-9]\d{0,2},\d{3}$/.test(cell) && !this.toldOfComma) {
      this.toldOfComma = true;
      this.warn(`read the comma of ${quote(cell)} in the run as a decimal mark`);
    }
    return cell.replace(",", ".");
  }
}

/** Where a date has its year last. The order makes no difference to a run within one day. */
function dateOrderOf(cells: readonly string[]): DateOrder {
  const dates = cells
    .map((cell) => /^(\d\d?)([-/.])(\d\d?)\2\d{4}/.exec(cell))
    .filter((date) => date !== null);
  if (dates.some(([, first, mark]) => Number(first) > 12 || mark === ".")) return "day first";
  const other = dates.find(([date]) => date !== dates[0][0]);
  if (!other || dates.some(([, , , second]) => Number(second) > 12)) return "month first";
  throw new InputError(
    `in ${quote(dates[0][0])} and ${quote(other[0])}, the day or the month may come first; write dates like 2027-01-04`,
  );
}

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
