import { formatDate } from "../../model/dates.ts";
import { meaningOf } from "./headings.ts";
import { shareOf } from "./looks.ts";
import { listed, type Sheet } from "./sheet.ts";

/** What a spreadsheet calls 1 January 1970. */
const EPOCH = 25_569;
const DATE_ROLES: readonly unknown[] = ["start", "finish", "release", "due", "constraintDate"];

/** From 1995 to 2063. No plan runs for that many working days. */
const isSerial = (cell: string): boolean => /^(?:3[5-9]|[45]\d)\d{3}(?:[.,]\d+)?$/.test(cell);

/** A plan whose dates lost their format, and show as a spreadsheet's count of days, with the dates put back. */
export function withSerialDates(sheet: Sheet): Sheet {
  const headings = sheet.header.cells;
  const columns = Array.from(headings.keys()).filter((column) =>
    DATE_ROLES.includes(meaningOf(headings[column])?.role),
  );
  const serial = sheet.options.plan ? columns.filter((column) => shareOf(sheet, column, isSerial) === 1) : [];
  if (serial.length === 0) return sheet;
  sheet.warn(
    `took the numbers in ${listed(serial.map((column) => headings[column]))} for a spreadsheet's dates`,
  );
  const dated = (cell: string, column: number): string =>
    serial.includes(column) && isSerial(cell) ? formatDate(Number.parseInt(cell, 10) - EPOCH) : cell;
  return sheet.with(sheet.rows.map((row) => ({ ...row, cells: row.cells.map(dated) })));
}
