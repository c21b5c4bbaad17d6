import { exact, formatRational, parseRational, sum } from "../../exact/rational.ts";
import { quote } from "../../model/input-error.ts";
import { LIMITS } from "../../model/limits.ts";
import { counted } from "../../model/words.ts";
import type { Row, Sheet } from "./sheet.ts";
import { daysIn, type Unit } from "./units.ts";

/**
 * Brings a table's times to one unit. With a calendar that is the working day. Without one they must share a unit
 * already, since only the user knows whether a day has 8 hours or 24.
 */
export class Units {
  private readonly sheet: Sheet;
  private readonly workdays?: number;
  private readonly converted = new Set<Unit>();
  private first?: { unit: Unit; place: string };
  private bare = 0;

  constructor(sheet: Sheet, workdays?: number) {
    this.sheet = sheet;
    this.workdays = workdays;
  }

  get common(): Unit | undefined {
    return this.workdays ? "days" : this.first?.unit;
  }

  note(unit: Unit | undefined, row: Row, column: number): void {
    if (!unit) this.bare++;
    else if (!this.first) this.first = { unit, place: this.sheet.place(row, column) };
    else if (unit !== this.first.unit && !this.workdays) {
      const clash = `is in ${unit}, but ${this.first.place} is in ${this.first.unit}`;
      const way = "write all times in one unit, or use pmtn plan, where a day is 8 hours";
      this.sheet.fault(row, column, `${quote(row.cells[column])} ${clash}; ${way}`);
    }
  }

  /** `1h 30m` in hours. Without a calendar, `1d 4h` is left for the model to refuse. */
  total(parts: readonly { amount: string; unit: Unit }[]): { amount: string; unit?: Unit } {
    const isClock = parts.every(({ unit }) => ["hours", "minutes", "seconds"].includes(unit));
    if (!isClock && !this.workdays)
      return { amount: parts.map(({ amount, unit }) => `${amount} ${unit}`).join(" ") };
    const week = this.workdays ?? 5;
    const days = sum(parts.map(({ amount, unit }) => exact(amount).mul(daysIn(unit, week))));
    return { amount: formatRational(days.div(daysIn(parts[0].unit, week))), unit: parts[0].unit };
  }

  convert(amount: string | undefined, unit: Unit | undefined): string | undefined {
    if (!this.workdays || !amount || !unit || unit === "days") return amount;
    const value = parseRational(amount, LIMITS.digits);
    if (typeof value === "string") return amount;
    this.converted.add(unit);
    return formatRational(value.mul(daysIn(unit, this.workdays)));
  }

  report(): void {
    const { sheet, converted, workdays = 5 } = this;
    if (this.first && this.bare > 0 && (this.first.unit === this.common || converted.size > 0)) {
      const like = this.first.unit === this.common ? ", like the others" : "";
      sheet.warn(`took ${counted(this.bare, "time")} with no unit to be in ${this.common}${like}`);
    }
    if (converted.size === 0) return;
    const rates = [
      `8 hours a day and ${workdays} days a week`,
      ...(converted.has("months") ? ["4 weeks a month"] : []),
      ...([...converted].some((unit) => unit.startsWith("elapsed"))
        ? ["7 elapsed days a week, wherever the weekends fall"]
        : []),
    ];
    sheet.warn(`turned ${[...converted].join(" and ")} into working days, at ${rates.join(", and ")}`);
  }
}
