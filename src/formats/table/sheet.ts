import { type Fault, InputError, MOST_FAULTS, quote } from "../../model/input-error.ts";
import type { ParseOptions } from "../options.ts";

/** A row that is not blank. Its cells are trimmed, and its number is the one that a spreadsheet shows. */
export interface Row {
  readonly number: number;
  readonly cells: readonly string[];
  /** By cell, what a workbook says that it holds. A number has a decimal point, and is never ambiguous. */
  readonly typed?: readonly ("number" | "date" | undefined)[];
}

/** The first few of some texts, quoted. */
export const listed = (texts: readonly string[], most = 12): string =>
  texts.slice(0, most).map(quote).join(", ") + (texts.length > most ? ", ..." : "");

/** A header and the rows under it, with the faults found in them so far. */
export class Sheet {
  readonly header: Row;
  readonly rows: readonly Row[];
  readonly options: ParseOptions;
  readonly faults: Fault[] = [];

  constructor(header: Row, rows: readonly Row[], options: ParseOptions) {
    this.header = header;
    this.rows = rows;
    this.options = options;
  }

  /** A column's cell in each row. They are all empty if there is no such column. */
  cells(column: number | undefined): string[] {
    return this.rows.map(({ cells }) => (column === undefined ? "" : (cells[column] ?? "")));
  }

  place({ number }: Row, column?: number): string {
    if (column === undefined) return `row ${number}`;
    const heading = this.header.cells[column]?.replace(/^(resources|off)\s*=.*/is, "$1");
    return `row ${number}, column ${column + 1}${heading ? ` (${quote(heading).slice(1, -1)})` : ""}`;
  }

  fault(row: Row, column: number | undefined, message: string): undefined {
    this.faults.push({ place: this.place(row, column), message });
    if (this.faults.length >= MOST_FAULTS) this.throwIfFaulty();
    return undefined;
  }

  /** Throws the faults in the order of their rows. */
  throwIfFaulty(): void {
    if (this.faults.length === 0) return;
    const rowOf = ({ place }: Fault): number => Number(/\d+/.exec(place ?? "") ?? 0);
    throw new InputError(this.faults.toSorted((a, b) => rowOf(a) - rowOf(b)));
  }

  warn(message: string): void {
    this.options.onWarning?.(message);
  }
}
