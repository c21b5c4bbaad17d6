/** Time t is t working days from the start. Weekends and holidays are no part of time, so no solver sees them. */
import { isPositive, isWhole, type Rational } from "../exact/rational.ts";
import { type Day, formatDate, parseDate, weekdayOf } from "./dates.ts";
import type { FieldReader, Path } from "./fields.ts";
import { quote } from "./input-error.ts";
import { type Calendar, WEEKDAYS, type Weekday } from "./instance.ts";

export const DEFAULT_WORKDAYS: readonly Weekday[] = WEEKDAYS.slice(0, 5);

/** Converts between dates and time. Working days are numbered from 0, the first on or after the start. */
export class WorkingDays {
  private readonly start: Day;
  /** How far each workday of the first week is from the start. */
  private readonly offsets: readonly number[];
  /** In order, and only those that fall on a workday. */
  private readonly holidays: readonly Day[];

  constructor({ start, workdays, holidays }: Calendar) {
    const isWorkday = (day: Day): boolean => workdays.includes(WEEKDAYS[weekdayOf(day)]);
    this.start = parseDate(start) as Day;
    this.offsets = [0, 1, 2, 3, 4, 5, 6].filter((offset) => isWorkday(this.start + offset));
    this.holidays = holidays.map((holiday) => parseDate(holiday) as Day).filter(isWorkday);
  }

  /** The time at which a day begins: the working days from the start up to it. Negative before the start. */
  timeAt(day: Day): number {
    const weeks = Math.floor((day - this.start) / 7);
    const rest = day - this.start - 7 * weeks;
    const workdays = weeks * this.offsets.length + this.offsets.filter((offset) => offset < rest).length;
    return workdays - (this.holidaysBefore(day) - this.holidaysBefore(this.start));
  }

  isWorking(day: Day): boolean {
    return this.timeAt(day + 1) > this.timeAt(day);
  }

  /** The date of a working day, by its number. */
  dayAt(time: number): Day {
    const reach = 7 * (Math.abs(time) + this.holidays.length + 1);
    return firstWhere(this.start - reach, this.start + reach, (day) => this.timeAt(day + 1) > time);
  }

  /** The day on which work that starts at this time begins. */
  startDate(time: Rational): string {
    return formatDate(this.dayAt(time.floor().valueOf()));
  }

  /** The last day of work that ends at this time. Nothing ends before the first day. */
  endDate(time: Rational): string {
    return formatDate(this.dayAt(Math.max(0, time.ceil().valueOf() - 1)));
  }

  /** A milestone falls at the end of the day that it closes, unless it was held back until this time: see `heldUntil`. */
  datesOf(start: Rational, end: Rational, held: Rational): { startDate: string; endDate: string } {
    if (!start.equals(end)) return { startDate: this.startDate(start), endDate: this.endDate(end) };
    const date = opensDay(start, end, held) ? this.startDate(start) : this.endDate(end);
    return { startDate: date, endDate: date };
  }

  private holidaysBefore(day: Day): number {
    return firstWhere(0, this.holidays.length, (place) => this.holidays[place] >= day);
  }
}

/**
 * By how many working days a job's last piece misses its deadline, if it does. A milestone that falls on the morning of a day is
 * late for a deadline of the evening before, though no working time lies between the two.
 */
export function daysLate(
  { start, end }: { readonly start: Rational; readonly end: Rational },
  held: Rational,
  due: Rational,
): Rational | undefined {
  const by = opensDay(start, end, held) ? end.add(1).sub(due.ceil()) : end.sub(due);
  return isPositive(by) ? by : undefined;
}

/** Whether it is a milestone that falls on the day that begins at its time, and not on the one that ends then. */
const opensDay = (start: Rational, end: Rational, held: Rational): boolean =>
  start.equals(end) && isWhole(start) && start.equals(held);

/** The least whole number below `high` from which on a test holds, or else `high`. */
function firstWhere(low: number, high: number, holds: (at: number) => boolean): number {
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Validates an instance's `calendar`, and puts its lists in order. */
export function readCalendar(reader: FieldReader, data: unknown): Calendar | undefined {
  const fields = reader.object(data, ["calendar"], "the calendar", ["start", "workdays", "holidays"]);
  if (!fields) return undefined;
  const entries = <T>(field: string, fallback: readonly T[], read: (value: unknown, path: Path) => T): T[] =>
    Array.from(reader.list(fields[field] ?? fallback, ["calendar", field]) ?? fallback, (value, i) =>
      read(value, ["calendar", field, i]),
    );
  const start = readDate(reader, fields.start, ["calendar", "start"]);
  const workdays = entries("workdays", DEFAULT_WORKDAYS, (day, path) => reader.choice(day, path, WEEKDAYS));
  if (workdays.length === 0) reader.fault(["calendar", "workdays"], "a week needs at least one workday");
  const holidays = entries("holidays", [], (date, path) => readDate(reader, date, path));
  return Object.freeze({
    start: start as string,
    workdays: Object.freeze(WEEKDAYS.filter((day) => workdays.includes(day))),
    holidays: Object.freeze([...new Set(holidays as string[])].sort()),
  });
}

export function readDate(reader: FieldReader, value: unknown, path: Path): string | undefined {
  if (typeof value === "string" && /^\d/.test(value) && parseDate(value) !== undefined) return value;
  const given = value === undefined ? "but there is none" : `not ${quote(String(value))}`;
  return reader.fault(path, `this must be a date such as 2027-01-04, ${given}`);
}
