/** Numbers as people type them, rewritten as text that the model reads. No value passes through a double. */
import { formatRational, parseRational, type Rational } from "../../exact/rational.ts";
import { quote } from "../../model/input-error.ts";
import { LIMITS } from "../../model/limits.ts";
import { counted } from "../../model/words.ts";
import type { Columns } from "./choice.ts";
import { splitHeading } from "./headings.ts";
import { Units } from "./one-unit.ts";
import type { Row, Sheet } from "./sheet.ts";
import { splitCompound, splitUnit, type Unit } from "./units.ts";
import { isNone, keyOf } from "./vocabulary.ts";

const NUMBER_ROLES = ["duration", "release", "weight", "due"] as const;

type NumberRole = (typeof NUMBER_ROLES)[number];

/** For each role, each row's number, if it has one. */
export type Numbers = Record<NumberRole, (string | undefined)[]> & {
  /** The unit of all the times, if the table names one. */
  readonly unit?: Unit;
};

type NumberColumns = Pick<Columns, NumberRole>;

type Mark = "point" | "comma";

/** Most numbers are so, and need no more thought unless the decimal mark is said to be a comma. */
const PLAIN = { point: /^\d+(?:\.\d{1,2}|\.\d{4,})?$/, comma: /^\d+$/ };
const LONGEST = 2 * LIMITS.digits;
const CALENDAR =
  /\b\d{1,4}([-/])\d{1,2}\1\d{1,4}(?!\d)|^\d{1,4}\.\d{1,2}\.\d{1,4}\b|\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\b/i;
const FORMS: Record<Mark, RegExp> = {
  point: /^[+-]?(?:[1-9]\d{0,2}(?:[,\s'’]\d{3})+|\d*)(?:\.\d*)?(?:e[+-]?\d+)?$/i,
  comma: /^[+-]?(?:[1-9]\d{0,2}(?:[.\s'’]\d{3})+|\d*)(?:,\d+)?(?:e[+-]?\d+)?$/i,
};

/** What an amount means if the decimal mark is this one. */
function readAs(mark: Mark, amount: string): string | undefined {
  if (amount.length > LONGEST || !FORMS[mark].test(amount) || !/\d/.test(amount)) return undefined;
  return mark === "point" ? amount.replace(/[,\s'’]/g, "") : amount.replace(/[.\s'’]/g, "").replace(",", ".");
}

export function rationalOf(text: string | undefined): Rational | undefined {
  const value = text === undefined ? "malformed" : parseRational(text, LIMITS.digits);
  return typeof value === "string" ? undefined : value;
}

/**
 * Reads the columns of numbers. Text that is no number is passed on, for the model to refuse. Where semicolons
 * separate the cells, the file may come from a country that writes 1.500 for 1500, so `pointInDoubt` is set.
 * Given the `workdays` of a week, times become working days.
 */
export function readNumbers(
  sheet: Sheet,
  columns: NumberColumns,
  pointInDoubt: boolean,
  workdays?: number,
): Numbers {
  const marks = new DecimalMarks(sheet, columns, pointInDoubt);
  const plain = PLAIN[sheet.options.decimal ?? "point"];
  const units = new Units(sheet, workdays);
  const read = (role: NumberRole): (string | undefined)[] => {
    const [column] = columns[role];
    if (column === undefined) return [];
    const isDate = role === "release" || role === "due";
    const heading = sheet.header.cells[column];
    const headed =
      role === "weight" ? undefined : (splitHeading(heading).unit ?? impliedUnit(sheet, heading));
    if (headed) units.note(headed, sheet.header, column);
    return sheet.rows.map((row) => {
      const cell = row.cells[column];
      if (!cell || (isDate && isNone(cell))) return undefined;
      const type = row.typed?.[column];
      const isPlain = (type === "number" && !cell.includes(" ")) || plain.test(cell);
      if (type === "date" || (!isPlain && CALENDAR.test(cell))) {
        const number = isDate ? "the time since the start, in the durations' unit" : "a number";
        const way = `write ${number}, or leave the column out with --column ${role}=none`;
        return sheet.fault(
          row,
          column,
          `${quote(cell)} is a calendar date; ${way}${isDate ? ". pmtn plan reads dates" : ""}`,
        );
      }
      const parts = isPlain || role === "weight" ? undefined : splitCompound(cell);
      const { amount, unit } = parts
        ? units.total(parts)
        : isPlain || (role === "weight" && !type)
          ? { amount: cell }
          : splitUnit(cell);
      // Zero is the same in every unit.
      if (role !== "weight" && /[1-9]/.test(amount) && (unit || !headed)) units.note(unit, row, column);
      const number =
        isPlain || parts || type
          ? amount
          : marks.read(
              amount.replace("−", "-").replace(/[！-～]/g, (wide) => wide.normalize("NFKC")),
              row,
              column,
            );
      return role === "weight" ? number : units.convert(number, unit ?? headed);
    });
  };
  const numbers = {
    duration: read("duration"),
    release: read("release"),
    weight: read("weight"),
    due: read("due"),
    unit: units.common,
  };
  marks.report();
  units.report();
  return numbers;
}

/** Jira exports its estimates with no word of their unit. */
function impliedUnit({ header, options }: Sheet, heading: string): Unit | undefined {
  const keys = options.plan ? header.cells.map(keyOf) : [];
  return keys.includes("issuekey") && /(?:original|remaining)estimate$/.test(keyOf(heading))
    ? "seconds"
    : undefined;
}

/** Settles whether `1,500` is 3/2 or 1500: by the option, or else by the table's numbers that leave no doubt. */
class DecimalMarks {
  private readonly sheet: Sheet;
  private readonly pointInDoubt: boolean;
  private readonly shown = new Set<Mark>();
  private readonly inferred: string[] = [];

  constructor(sheet: Sheet, columns: NumberColumns, pointInDoubt: boolean) {
    this.sheet = sheet;
    this.pointInDoubt = pointInDoubt;
    for (const column of NUMBER_ROLES.flatMap((role) => columns[role])) {
      for (const { cells, typed } of sheet.rows) {
        if (typed?.[column] || !/[.,]/.test(cells[column] ?? "")) continue;
        if (this.shown.has("point") && PLAIN.point.test(cells[column])) continue;
        const { amount } = splitUnit(cells[column]);
        const [point, comma] = [readAs("point", amount), readAs("comma", amount)];
        if (!point !== !comma) this.shown.add(point ? "point" : "comma");
      }
    }
  }

  read(amount: string, row: Row, column: number): string | undefined {
    const [point, comma] = [readAs("point", amount), readAs("comma", amount)];
    if (point === comma) return point ?? mixedFraction(amount) ?? amount;
    const { decimal } = this.sheet.options;
    if (decimal) {
      const value = decimal === "point" ? point : comma;
      return (
        value ??
        this.sheet.fault(
          row,
          column,
          `${quote(amount)} is not a number with a decimal ${decimal}, as --decimal asks`,
        )
      );
    }
    if (!point || !comma) return point ?? comma;
    if (point === amount && !this.pointInDoubt && !this.shown.has("comma")) return point;
    if (this.shown.size === 1) {
      const value = this.shown.has("point") ? point : comma;
      if (!value.includes(".")) this.inferred.push(`${quote(amount)} is ${value}`);
      return value;
    }
    const ways = `it is ${point} with --decimal point, and ${comma} with --decimal comma`;
    return this.sheet.fault(row, column, `${quote(amount)} is ambiguous: ${ways}`);
  }

  report(): void {
    if (this.inferred.length === 0) return;
    const count = counted(this.inferred.length, "number");
    const reason = `as others have a decimal ${[...this.shown][0]}`;
    this.sheet.warn(`took the mark in ${count} to separate thousands, ${reason}: ${this.inferred[0]}`);
  }
}

/** `1 1/2`, which is how a spreadsheet shows 3/2. */
function mixedFraction(amount: string): string | undefined {
  const [, whole, part] = /^(\d+) (\d+\/\d+)$/.exec(amount) ?? [];
  const [a, b] = [rationalOf(whole), rationalOf(part)];
  return a && b && formatRational(a.add(b));
}
