/** A schedule as a table: a header, and then one piece a row. */
import { InputError, quote } from "../model/input-error.ts";
import type { Solution } from "../model/solution.ts";
import { counted } from "../model/words.ts";
import { escapeCell, numberCell, TOTAL } from "./cells.ts";
import { csvRows } from "./csv.ts";
import { csvText } from "./csv-text.ts";
import type { Located } from "./located.ts";
import type { ParseOptions } from "./options.ts";
import { planHeader, readPieces } from "./plan/pieces.ts";
import { HEADER_ROWS } from "./table/header.ts";
import { splitHeading } from "./table/headings.ts";
import { readIds } from "./table/links.ts";
import { readNumbers } from "./table/numbers.ts";
import { listed, type Row, Sheet } from "./table/sheet.ts";
import { splitUnit } from "./table/units.ts";

const FIELDS = ["job", "machine", "start", "end"] as const;

type Field = (typeof FIELDS)[number];

/** Each field's headings, best first, with no spaces or capitals. */
const NAMES: Record<Field, readonly string[]> = {
  job: "job jobid taskid activityid id task activity jobname taskname name".split(" "),
  machine: "machine machineid machineno machinenumber machine# processor proc cpu core worker resource".split(
    " ",
  ),
  start: "start starttime starts begin begintime from".split(" "),
  end: "end endtime ends finish finishtime stop stoptime completion completiontime to until".split(" "),
};

const MACHINE = /^(?:m|machine|p|proc|processor|cpu|core|worker)?[ _#-]{0,2}(\d+)(?:[.,]0+)?$/i;
/** What spreadsheets make of 1/2: `2-Jan`, `01. Feb`, `Jan-32`, `1/2/2025`, `01.02.2025` or `1月2日`. */
const DATE =
  /^\d{1,2}[-./ ]{1,2}\p{L}{3}|^\p{L}{3,9}[-./ ]{1,2}\d|^\d{1,4}([-/])\d{1,2}\1\d|^\d{1,4}\.\d{1,2}\.|^\d+[月월]/u;

/** The heading of the column that lists the machines of a piece with several. */
const SEVERAL = "machines";

export function writeSolutionCsv({ pieces }: Pick<Solution, "pieces">): string {
  const hasSeveral = pieces.some(({ machines }) => machines);
  return csvText([
    [...FIELDS, ...(hasSeveral ? [SEVERAL] : [])],
    ...pieces.map(({ job, machine, machines = [], start, end }) => [
      escapeCell(job),
      `${machine}`,
      numberCell(start),
      numberCell(end),
      // A spreadsheet would take 1,2 or 1 234 for one number.
      ...(hasSeveral ? [machines.map((each) => `M${each}`).join(" ")] : []),
    ]),
  ]);
}

const machineOf = (text: string): string | undefined => MACHINE.exec(text)?.[1] ?? (text || undefined);

const machinesOf = (cell = ""): (string | undefined)[] | undefined =>
  cell.match(/(?:\p{L}+ (?=\d))?[^\s,;+]+/gu)?.map(machineOf);

/** Gives data in the shape of a solution. */
export function readSolutionCsv(text: string, options: ParseOptions = {}): Located {
  // Under our own header the delimiter is known, whatever the ids hold.
  const delimited = text.startsWith(FIELDS.join(",")) ? `sep=,\n${text}` : text;
  const hasSemicolons = /;.*;.*;/.test(text.slice(0, 4096));
  return readSchedule(
    csvRows(delimited, { columns: { release: "start", due: "end" } }),
    options,
    hasSemicolons,
  );
}

/** For each field, the columns that have the best of its headings. */
function columnsOf({ cells }: Row): number[][] {
  const names = cells.slice(0, 1000).map((cell) => splitHeading(cell).name);
  return FIELDS.map((field) => {
    const best = NAMES[field].find((name) => names.includes(name));
    return names.flatMap((name, column) => (name === best ? [column] : []));
  });
}

/** How many fields each of the first rows names. */
const headerMerits = (rows: readonly Row[]): number[] =>
  rows.slice(0, HEADER_ROWS).map((row) => columnsOf(row).filter((found) => found.length > 0).length);

export const holdsSchedule = (rows: readonly Row[]): boolean => headerMerits(rows).includes(FIELDS.length);

/** Finds the header, and each field's column. */
export function layoutOf(rows: readonly Row[]): { index: number; columns: number[] } {
  if (rows.length === 0) throw new InputError("the table is empty");
  const merits = headerMerits(rows);
  const index = merits.indexOf(Math.max(...merits));
  const found = columnsOf(rows[index]);
  const sheet = new Sheet(rows[index], [], {});
  const missing = FIELDS.filter((_, i) => found[i].length === 0);
  if (missing.length > 0) {
    const needs = `a solution is JSON, or a table with the columns ${FIELDS.join(", ")}`;
    sheet.fault(
      sheet.header,
      undefined,
      `${needs}; this row has ${listed(sheet.header.cells, 8)}, and lacks ${missing.join(", ")}`,
    );
  }
  found.forEach(([, again], i) => {
    if (again) sheet.fault(sheet.header, again, `the column ${FIELDS[i]} is repeated; delete or rename one`);
  });
  sheet.throwIfFaulty();
  return { index, columns: found.map(([column]) => column) };
}

export function readSchedule(all: readonly Row[], options: ParseOptions, pointInDoubt = false): Located {
  if (planHeader(all) >= 0) return readPieces(all, options);
  const { index, columns } = layoutOf(all);
  const [job, machine, start, end] = columns;
  const rows = all.slice(index + 1);
  const last = rows.at(-1);
  const saysTotal = last && TOTAL.test(last.cells[job] ?? "");
  const hasTotal = saysTotal && !last.cells[machine];
  const sheet = new Sheet(all[index], hasTotal ? rows.slice(0, -1) : rows, options);
  if (index > 0)
    sheet.warn(`left out ${counted(index, "row")} above the header, which is row ${sheet.header.number}`);
  if (hasTotal) sheet.warn(`left out 1 row of totals, row ${last.number}`);
  else if (saysTotal)
    sheet.warn(`took row ${last.number} for a piece, as it has a machine; if it holds totals, delete it`);
  const several = sheet.header.cells.findIndex((cell) => cell.toLowerCase() === SEVERAL);
  reportLeftOut(sheet, [...columns, several]);
  refuseDates(sheet, [start, end]);
  const ids = readIds(sheet, job);
  sheet.throwIfFaulty();

  // Starts and ends are points in time, which are read as an instance's releases and due dates are.
  const times = readNumbers(sheet, { duration: [], weight: [], release: [start], due: [end] }, pointInDoubt);
  sheet.throwIfFaulty();
  const pieces = sheet.cells(machine).map((cell, row) => ({
    job: ids[row] || undefined,
    machine: machineOf(cell),
    ...(sheet.rows[row].cells[several] && { machines: machinesOf(sheet.rows[row].cells[several]) }),
    start: times.release[row],
    end: times.due[row],
  }));
  return {
    data: { pieces },
    locate: ([, row, field]) =>
      typeof row === "number"
        ? sheet.place(sheet.rows[row], field === SEVERAL ? several : columns[FIELDS.indexOf(field as Field)])
        : undefined,
  };
}

function reportLeftOut(sheet: Sheet, used: readonly number[]): void {
  const headings = sheet.header.cells;
  const width = headings.findLastIndex(Boolean) + 1;
  const others = new Set<number>();
  for (const row of sheet.rows) {
    row.cells.forEach((cell, column) => {
      if (!cell || used.includes(column)) return;
      if (column < width) others.add(column);
      else
        sheet.fault(
          row,
          column,
          `${quote(cell)} is under no heading; is a cell with a comma missing its quotes?`,
        );
    });
  }
  const names = [...others].map((column) => headings[column] || `column ${column + 1}`);
  if (names.length > 0) sheet.warn(`left out ${counted(names.length, "column")}: ${listed(names)}`);
}

function refuseDates(sheet: Sheet, columns: readonly number[]): void {
  const way = "if it was typed as a fraction, format the column as text and type it again, or type a decimal";
  for (const row of sheet.rows) {
    for (const column of columns) {
      const cell = row.cells[column] ?? "";
      if (
        row.typed?.[column] === "date" ||
        (DATE.test(cell) && (!splitUnit(cell).unit || cell.includes("月")))
      ) {
        sheet.fault(row, column, `${quote(cell)} looks like a date, not a time since the start; ${way}`);
      }
    }
  }
}
