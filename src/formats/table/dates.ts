/** Dates as people and project tools write them. A time of day is passed over. */
import { type Day, dayOf, formatDate, weekdayOf } from "../../model/dates.ts";
import { quote } from "../../model/input-error.ts";
import { DATE_ORDERS } from "../options.ts";
import type { Sheet } from "./sheet.ts";
import { splitUnit } from "./units.ts";
import { keyOf } from "./vocabulary.ts";

type Order = (typeof DATE_ORDERS)[number];

/** What a cell means in each order. `weekdays` are those that a word before it may name. */
export type Readings = Record<Order, Day | undefined> & { readonly weekdays?: readonly number[] };

const LOCALES = "en de fr es pt it nl pl cs sv da nb tr ru id".split(" ");
const LONGEST_DATE = 60;
const YEAR_FIRST = /^\D{0,12}?(\d{4})\s?[-/.年년]\s?(\d\d?)\s?[-/.月월]\s?(\d\d?)(?!\d)/;
const YEAR_LAST = /^(\D{0,16}?)(\d\d?)([-/.])\s?(\d\d?)\3\s?(\d{4}|\d\d)(?![\d./-])/;
const TIME = /(?:T|\s)\d\d?:\d\d.*$/;

/** The numbers that each name can stand for, in any of the languages. It is built when it is first asked. */
function namesOf(part: "month" | "weekday", dates: readonly number[]): (word: string) => number[] {
  const numbers = new Map<string, number[]>();
  const learn = (locale: string, options: Intl.DateTimeFormatOptions): void => {
    const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC" });
    dates.forEach((date, number) => {
      const name = keyOf(format.formatToParts(date).find(({ type }) => type === part)?.value ?? "");
      for (const key of [name, name.slice(0, 3), name.slice(0, 2)])
        if (!numbers.get(key)?.includes(number)) numbers.set(key, [...(numbers.get(key) ?? []), number]);
    });
  };
  return (word) => {
    for (const locale of numbers.size === 0 ? LOCALES : [])
      for (const options of [
        { [part]: "short" },
        { [part]: "long" },
        { [part]: "long", day: "numeric" },
      ] as const)
        learn(locale, options);
    return numbers.get(keyOf(word)) ?? [];
  };
}

const monthsNamed = namesOf(
  "month",
  Array.from({ length: 12 }, (_, month) => Date.UTC(2001, month)),
);
const weekdaysNamed = namesOf(
  "weekday",
  Array.from({ length: 7 }, (_, day) => Date.UTC(2001, 0, 1 + day)),
);

const fullYear = (digits: string): number =>
  Number(digits) + (digits.length > 2 ? 0 : digits < "70" ? 2000 : 1900);
const either = (day: Day | undefined): Readings | undefined =>
  day === undefined ? undefined : { "day-first": day, "month-first": day };

/** Nothing if the cell is no date in either order. */
export function readingsOf(cell: string): Readings | undefined {
  if (cell.length > LONGEST_DATE || cell.length < 6) return undefined;
  const iso = YEAR_FIRST.exec(cell);
  if (iso) return either(dayOf(Number(iso[1]), Number(iso[2]), Number(iso[3])));
  const [found, word, a, mark, b, year] = YEAR_LAST.exec(cell) ?? [];
  if (!found) return either(spelledDate(cell));
  const dayFirst = dayOf(fullYear(year), Number(b), Number(a));
  const monthFirst = dayOf(fullYear(year), Number(a), Number(b));
  // No country that writes dates with points puts the month first.
  if (mark === "." || dayFirst === monthFirst) return either(dayFirst);
  return {
    "day-first": dayFirst,
    "month-first": monthFirst,
    weekdays: word ? weekdaysNamed(word) : undefined,
  };
}

/** `4 March 2027`, `Thu, Mar 4th, 2027` or `04-mars-27`. */
function spelledDate(cell: string): Day | undefined {
  const text = cell.replace(TIME, "");
  const numbers = text.match(/\d+/g) ?? [];
  const words = text.match(/[\p{L}\p{M}]{3,}/gu) ?? [];
  if (numbers.length !== 2 || words.length > 3) return undefined;
  // In some languages a weekday is spelt like a month, and it comes first.
  const [month] = words.map(monthsNamed).findLast((months) => months.length === 1) ?? [];
  const [date, year] = numbers[0].length === 4 ? numbers.toReversed() : numbers;
  if (month === undefined || (year.length !== 2 && year.length !== 4)) return undefined;
  return dayOf(fullYear(year), month + 1, Number(date));
}

/** Whether a duration in days fits so many calendar days, with or without weekends and the last day. */
function mayLast(duration: string, days: number): boolean {
  const { amount, unit = "days" } = splitUnit(duration);
  if (unit !== "days" || !/^[\d.]+$/.test(amount)) return true;
  return Number(amount) <= days && Number(amount) >= (5 * days) / 7 - 4;
}

/** The dates of some columns, all read in one order. */
export class Dates {
  private readonly readings = new Map<string, Readings | undefined>();
  private readonly sheet: Sheet;
  private readonly order: Order;
  /** Why the order cannot be told, if it matters. */
  readonly doubt?: { readonly row: number; readonly column: number; readonly message: string };

  /** `span` is the columns of starts, finishes and durations, whose agreement is evidence too. */
  constructor(sheet: Sheet, columns: readonly number[], span: readonly number[]) {
    this.sheet = sheet;
    for (const column of columns)
      for (const cell of sheet.cells(column))
        if (!this.readings.has(cell)) this.readings.set(cell, readingsOf(cell));
    const open = [...this.readings].filter(([, days]) => days && days["day-first"] !== days["month-first"]);
    const all = open.map(([, days]) => days as Readings);
    const valid = (order: Order): number => all.filter((days) => days[order] !== undefined).length;
    const named = (order: Order): boolean =>
      all.every((days) => !days.weekdays?.length || days.weekdays.includes(weekdayOf(days[order] ?? 0)));
    const forward = (order: Order): boolean =>
      sheet.rows.every(
        (_, row) => !((this.at(row, span[0], order) ?? 0) > (this.at(row, span[1], order) ?? Infinity)),
      );
    const lasting = (order: Order): boolean =>
      sheet.rows.every(({ cells }, row) => {
        const [start, finish] = [this.at(row, span[0], order), this.at(row, span[1], order)];
        return (
          start === undefined || finish === undefined || mayLast(cells[span[2]] ?? "", finish - start + 1)
        );
      });
    let orders: readonly Order[] = sheet.options.dates ? [sheet.options.dates] : DATE_ORDERS;
    for (const merit of open.length > 0 ? [valid, named, forward, lasting] : []) {
      const merits = orders.map((order) => Number(merit(order)));
      orders = orders.filter((_, at) => merits[at] === Math.max(...merits));
    }
    this.order = orders[0];
    const [cell, days] =
      open.find(([, days]) => DATE_ORDERS.every((order) => days?.[order] !== undefined)) ?? [];
    if (orders.length === 1 || !cell || !days) return;
    const ways = DATE_ORDERS.map((order) => `${formatDate(days[order] as Day)} with --dates ${order}`);
    const column = columns.find((column) => sheet.cells(column).includes(cell)) as number;
    const message = `${quote(cell)} is ambiguous: it is ${ways.join(", and ")}`;
    this.doubt = { row: sheet.cells(column).indexOf(cell), column, message };
  }

  at(row: number, column: number | undefined, order = this.order): Day | undefined {
    return column === undefined
      ? undefined
      : this.readings.get(this.sheet.rows[row].cells[column] ?? "")?.[order];
  }

  /** Whether the cell is a date only in the order that the table does not use. */
  isMisordered(row: number, column: number): boolean {
    return (
      this.at(row, column) === undefined &&
      this.readings.get(this.sheet.rows[row].cells[column]) !== undefined
    );
  }
}
