import { ONE, type Rational, rational } from "../../exact/rational.ts";
import { InputError, quote } from "../../model/input-error.ts";
import { splitHeading } from "../table/headings.ts";
import type { Row, Sheet } from "../table/sheet.ts";
import type { Unit } from "../table/units.ts";
import type { Warn } from "./log.ts";
import { DAY, type DateOrder, lengthOf, type Moment, momentOf, numberOf } from "./times.ts";

const MILLISECONDS_IN: Partial<Record<Unit, number>> = {
  milliseconds: 1,
  seconds: 1000,
  minutes: 60_000,
  hours: 3_600_000,
  days: DAY * 1000,
};

/** Reads the times of one table, which must all be of one kind. */
export class Clock {
  kind: Moment["kind"] | undefined;
  private readonly sheet: Sheet;
  private readonly order: DateOrder;
  private readonly warn: Warn;
  /** Whether some number shows that commas only group digits. */
  private readonly hasPoints: boolean;
  private toldOfComma = false;
  private scale?: Rational;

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

  after(start: Rational, row: Row, column: number, startColumn: number): Rational | undefined {
    const cell = row.cells[column];
    this.scale ??= this.scaleOf(column, startColumn);
    const length =
      numberOf(this.withPoint(cell))?.mul(this.scale) ??
      (this.kind === "number" ? undefined : lengthOf(cell));
    return length ? start.add(length) : this.sheet.fault(row, column, `${quote(cell)} is no duration`);
  }

  /** What turns a duration in the unit of its heading into that of the starts. */
  private scaleOf(duration: number, start: number): Rational {
    const [own, theirs] = [duration, start].map((column) => {
      const { unit } = splitHeading(this.sheet.header.cells[column]);
      return unit && MILLISECONDS_IN[unit];
    });
    const common = this.kind === "number" ? theirs : MILLISECONDS_IN.seconds;
    return own && common ? rational(own, common) : ONE;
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
