/** Durations from starts and finishes that are numbers, as under `Start Week` and `End Week`. */
import { formatRational, isNegative, type Rational } from "../../exact/rational.ts";
import { quote } from "../../model/input-error.ts";
import type { Choice } from "./choice.ts";
import { meaningOf } from "./headings.ts";
import { shareOf } from "./looks.ts";
import { rationalOf } from "./numbers.ts";
import type { Row, Sheet } from "./sheet.ts";
import { countsLastDay } from "./spans.ts";
import { type Unit, unitOf } from "./units.ts";
import { isNone } from "./vocabulary.ts";

interface Point {
  readonly at: Rational;
  readonly unit?: Unit;
}

interface Period {
  readonly start: Rational;
  readonly finish: Rational;
  readonly unit?: Unit;
}

/** People number these, so that weeks 3 to 5 are three weeks. Hours 3 to 5 are two. */
const NUMBERED: readonly (Unit | undefined)[] = [undefined, "days", "weeks", "months", "years"];

/** Splits `Start Week`, `weekStart` or `Semaine de début` into what it means and its unit. */
function readHeading(heading: string): { role?: string; unit?: Unit } {
  const words = heading
    .slice(0, 100)
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
    .split(/[^\p{L}]+/u)
    .filter((word) => !/^(?:de|di|no|nr|number|)$/i.test(word));
  const rest = words.filter((word) => !unitOf(word));
  return { role: meaningOf(rest.join(" "))?.role, unit: words.map(unitOf).find(Boolean) };
}

export const namesMoment = (heading: string): boolean =>
  ["start", "finish"].includes(readHeading(heading).role ?? "");

/** Such as `3`, `W3` or `Week 3`. Three places may be thousands, and are not guessed at. */
function pointOf(cell: string): Point | undefined {
  const [, word, number] =
    /^(?:(\p{L}+)\.? ?)?(\d{1,15}(?:[.,](?:\d\d?|\d{4,15}))?(?:[eE][+-]?\d\d?)?)$/u.exec(
      cell.normalize("NFKC"),
    ) ?? [];
  const [at, unit] = [rationalOf(number?.replace(",", ".")), word ? unitOf(word) : undefined];
  return at && (unit || !word) ? { at, unit } : undefined;
}

/** Takes the one start and the one finish that hold numbers, if there are such. */
export function takePeriod(choice: Choice): boolean {
  const found = ["start", "finish"].map((role) =>
    choice
      .unknown()
      .filter((column) => readHeading(choice.heading(column)).role === role)
      .filter((column) => shareOf(choice.sheet, column, (cell) => pointOf(cell) !== undefined) >= 0.5),
  );
  if (found.some((columns) => columns.length !== 1)) return false;
  choice.take("period", found.flat());
  return true;
}

/** The sheet with each row's length in place of its finish. That column then holds the durations. */
export function withLengths({ sheet, columns }: Choice): Sheet {
  if (columns.period.length === 0) return sheet;
  const [, last] = columns.period;
  const periods = sheet.rows.map((row) => periodOf(sheet, row, columns.period));
  sheet.throwIfFaulty();
  const endCounts = countsEnd(periods);
  sheet.warn(
    `took the durations from the starts and finishes; the finish ${endCounts ? "counts, so 3 to 5 lasts 3" : "does not count, so 3 to 5 lasts 2"}`,
  );
  columns.duration = [last];
  return sheet.with(
    sheet.rows.map((row, at) => {
      const period = periods[at];
      const length = period && formatRational(period.finish.sub(period.start).add(Number(endCounts)));
      const text = period ? `${length} ${period.unit ?? ""}`.trimEnd() : "";
      return { ...row, cells: row.cells.map((cell, column) => (column === last ? text : cell)) };
    }),
  );
}

function periodOf(sheet: Sheet, row: Row, columns: readonly number[]): Period | undefined {
  const cells = columns.map((column) => row.cells[column] ?? "");
  if (cells.every((cell) => !cell || isNone(cell))) return undefined;
  const [start, finish] = columns.map((column, at) => {
    const point = pointOf(cells[at]);
    if (!point) return sheet.fault(row, column, `${quote(cells[at])} is no number such as 3 or 4.5`);
    return { at: point.at, unit: point.unit ?? readHeading(sheet.header.cells[column]).unit };
  });
  if (!start || !finish) return undefined;
  if (start.unit && finish.unit && start.unit !== finish.unit)
    return sheet.fault(row, columns[1], `the start is in ${start.unit}, but the finish in ${finish.unit}`);
  if (isNegative(finish.at.sub(start.at)))
    return sheet.fault(row, columns[1], `the task ends at ${cells[1]}, before it starts at ${cells[0]}`);
  return { start: start.at, finish: finish.at, unit: start.unit ?? finish.unit };
}

/** Numbered periods are whole and begin with 1. Other numbers are moments. */
function countsEnd(periods: readonly (Period | undefined)[]): boolean {
  const isNumbered = ({ start, finish, unit }: Period): boolean =>
    NUMBERED.includes(unit) && start.d === 1n && finish.d === 1n && start.n > 0n;
  const spans = periods.map((each) => each && { start: Number(each.start.n), finish: Number(each.finish.n) });
  return periods.every((each) => !each || isNumbered(each)) && countsLastDay(spans, [], () => false);
}
