/** Times as people type them: `9 days`, `2027-01-25`, or `2027-01-25..2027-01-29`. */
import { exact, formatRational, parseRational } from "../../src/exact/rational.ts";
import { amountOf, PERIOD, type Report } from "../../src/formats/resource-lists.ts";
import { readingsOf } from "../../src/formats/table/dates.ts";
import { daysIn, splitCompound, splitUnit, type Unit } from "../../src/formats/table/units.ts";
import type { WorkingDays } from "../../src/model/calendar.ts";
import { type Day, formatDate } from "../../src/model/dates.ts";
import { quote } from "../../src/model/input-error.ts";
import type { Resource } from "../../src/model/instance.ts";
import { LIMITS } from "../../src/model/limits.ts";

type Absence = NonNullable<Resource["off"]>[number];

const CLOCK_UNITS: readonly Unit[] = ["milliseconds", "seconds", "minutes", "hours"];
/** Working days. A later time has no date that anyone would type. */
const FARTHEST = 100_000;
/** A longer run of holidays is most likely a mistyped year. */
const LONGEST_HOLIDAY = 366;

/** Reads lengths of time into one unit. Without a `unit`, that is the first that a cell names. */
export function lengthReader(unit?: Unit, workdays?: number): (text: string, report: Report) => string {
  return (text, report) => {
    const parts = splitCompound(text) ?? [splitUnit(text)];
    let total = exact("0");
    for (const { amount, unit: own } of parts) {
      const value = own && parseRational(amountOf(amount.trim()), LIMITS.digits);
      if (!own || !value || typeof value === "string") return text;
      unit ??= own;
      if (!workdays && own !== unit && !(CLOCK_UNITS.includes(own) && CLOCK_UNITS.includes(unit)))
        report(`the other times are in ${unit}, and only a plan knows how many make ${quote(text)}`);
      total = total.add(value.mul(daysIn(own, workdays ?? 1)).div(daysIn(unit, workdays ?? 1)));
    }
    return formatRational(total);
  };
}

/** Nothing if the text is no date. */
export function dayIn(text: string, report: Report): Day | undefined {
  const { "day-first": first, "month-first": second } = readingsOf(text) ?? {};
  if (first !== undefined && second !== undefined && first !== second)
    report(`${quote(text)} is ambiguous; write ${formatDate(first)} or ${formatDate(second)}`);
  return first ?? second;
}

/** The first day of work that starts at a time, or the last of work that ends at it. Nothing if the time is within a day. */
export function dateAt(days: WorkingDays, time: string, edge: "start" | "end"): string | undefined {
  if (!/^-?\d+$/.test(time) || Math.abs(Number(time)) > FARTHEST) return undefined;
  return formatDate(days.dayAt(Number(time) - (edge === "end" ? 1 : 0)));
}

const itemsIn = (text: string): string[] =>
  text
    .split(/[,;]/)
    .map((item) => item.trim())
    .filter(Boolean);

function rangeIn(text: string, report: Report): [first: Day, last: Day] | undefined {
  const ends = text.split(/\.\.|–|\s(?:to|-)\s/i).map((end) => dayIn(end.trim(), report));
  const [first, last] = [ends[0], ends.at(-1)];
  if (first === undefined || last === undefined || ends.length > 2)
    report(`cannot read ${quote(text)}; write a date, or two as in 2027-01-25..2027-01-29`);
  else if (last < first) report(`${quote(text)} ends before it starts`);
  else return [first, last];
  return undefined;
}

export function readHolidays(text: string, report: Report): string[] {
  return itemsIn(text).flatMap((item) => {
    const [first, last] = rangeIn(item, report) ?? [1, 0];
    if (last - first < LONGEST_HOLIDAY)
      return Array.from({ length: last - first + 1 }, (_, i) => formatDate(first + i));
    report(`${quote(item)} is longer than a year`);
    return [];
  });
}

/** Times as in `5 to 7`, or dates if there are `days`. An amount may follow a colon. */
export function readAbsences(text: string, report: Report, days?: WorkingDays): Absence[] {
  return itemsIn(text).flatMap((item): Absence | [] => {
    const [span, part] = item.split(/\s*:\s*(.*)/);
    const amount = part ? amountOf(part) : undefined;
    const [, from, to] = PERIOD.exec(span) ?? [];
    if (from && !(days && readingsOf(from))) return { start: from, end: to, amount };
    if (!days) report(`cannot read ${quote(item)}; write times such as 5 to 7`);
    const range = days && rangeIn(span, report);
    if (!range) return [];
    const [start, end] = [Math.max(0, days.timeAt(range[0])), days.timeAt(range[1] + 1)];
    return start < end ? { start: `${start}`, end: `${end}`, amount } : [];
  });
}

export function writeAbsences(absences: readonly Absence[], days?: WorkingDays): string {
  const spanOf = ({ start, end }: Absence): string => {
    const [first, last] = days ? [dateAt(days, start, "start"), dateAt(days, end, "end")] : [];
    if (!first || !last) return `${start} to ${end}`;
    return first === last ? first : `${first}..${last}`;
  };
  return absences.map((off) => `${spanOf(off)}${off.amount ? `: ${off.amount}` : ""}`).join(", ");
}
