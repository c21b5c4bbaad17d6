import { type Fault, InputError, MOST_FAULTS, quote } from "../../model/input-error.ts";
import type { ReadOptions } from "../options.ts";

/** A row that is not blank. Its cells are trimmed, and its number is the one that a spreadsheet shows. */
export interface Row {
  readonly number: number;
  readonly cells: readonly string[];
  /** By cell, what a workbook says that it holds. A number has a decimal point, and is never ambiguous. */
  readonly typed?: readonly ("number" | "date" | undefined)[];
  /** By cell, how far its text was indented, in spaces. */
  readonly indents?: readonly (number | undefined)[];
}

/** The first few of some texts, quoted. */
export const listed = (texts: readonly string[], most = 12): string =>
  texts.slice(0, most).map(quote).join(", ") + (texts.length > most ? ", ..." : "");

/** The width of the space that a text begins with. */
export function indentOf(text: string): number {
  const space = text.slice(0, text.length - text.trimStart().length);
  return space.length === text.length ? 0 : space.replace(/[\t\u3000]/g, "  ").length;
}

/** A header and the rows under it, with the faults found in them so far. */
export class Sheet {
  readonly header: Row;
  readonly rows: readonly Row[];
  readonly options: ReadOptions;
  readonly faults: Fault[] = [];

  constructor(header: Row, rows: readonly Row[], options: ReadOptions) {
    this.header = header;
    this.rows = rows;
    this.options = options;
  }

  /** The same sheet with other rows, and the faults so far. */
  with(rows: readonly Row[]): Sheet {
    const sheet = new Sheet(this.header, rows, this.options);
    sheet.faults.push(...this.faults);
    return sheet;
  }

  /** A column's cell in each row. They are all empty if there is no such column. */
  cells(column: number | undefined): string[] {
    return this.rows.map(({ cells }) => (column === undefined ? "" : (cells[column] ?? "")));
  }

  place({ number }: Row, column?: number): string {
    if (column === undefined) return `row ${number}`;
    const heading = this.header.cells[column]?.replace(/^(resources|off|calendar)\s*=.*/is, "$1");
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
