/**
 * What lets a plan's table stand for a solution: a column with the exact times, which dates cannot give, and a heading with
 * the calendar. A cell is a list such as `7[0 to 3: M1], 7[5 to 6: M2]`, and also has the lags before its task.
 */
import { formatRational } from "../../exact/rational.ts";
import { quote } from "../../model/input-error.ts";
import { calendarIn } from "../calendar-setting.ts";
import type { Located } from "../located.ts";
import type { ParseOptions } from "../options.ts";
import { itemsOf, PERIOD, textOf } from "../resource-lists.ts";
import { type Row, Sheet } from "../table/sheet.ts";
import type { DatedJob } from "./dated-plan.ts";

export const PIECES = "pmtn_pieces";

export function writePieces(jobs: readonly DatedJob[]): string {
  const items = jobs.flatMap(({ job, pieces }) =>
    pieces.map(({ start, end, machine, machines = [machine] }) => {
      const place = machine > 0 ? `: ${machines.map((each) => `M${each}`).join(" ")}` : "";
      return { id: job.id, detail: `${formatRational(start)} to ${formatRational(end)}${place}` };
    }),
  );
  return textOf(items);
}

const columnOf = ({ cells }: Row): number => cells.findIndex((cell) => cell.toLowerCase() === PIECES);

/** The place of a plan's header among the first rows, or -1. */
export const planHeader = (rows: readonly Row[]): number =>
  rows.slice(0, 50).findIndex((row) => columnOf(row) >= 0);

/** Gives data in the shape of a solution. */
export function readPieces(rows: readonly Row[], options: ParseOptions): Located {
  const index = planHeader(rows);
  const sheet = new Sheet(rows[index], rows.slice(index + 1), options);
  const column = columnOf(sheet.header);
  const found = sheet.rows.flatMap((row) => {
    const report = (message: string): void => sheet.fault(row, column, message);
    return itemsOf(row.cells[column] ?? "", report).map(({ id, detail = "" }) => {
      const [, start, end, place = "0"] = PERIOD.exec(detail) ?? [];
      if (!start) report(`a piece must be like [5 to 7] or [5 to 7: M1], not ${quote(detail)}`);
      const machines = place.split(/\s+/).map((machine) => machine.replace(/^M/i, ""));
      return {
        row,
        piece: { job: id, machine: machines[0], ...(machines.length > 1 && { machines }), start, end },
      };
    });
  });
  const calendar = calendarIn(sheet.header.cells);
  sheet.throwIfFaulty();
  sheet.warn(`took the times from the column ${PIECES}; a change to a date or a person has no effect`);
  return {
    data: { pieces: found.map(({ piece }) => piece) },
    locate: ([, i]) => (typeof i === "number" ? sheet.place(found[i].row, column) : undefined),
    notes: { calendar },
  };
}
