/** The rows' ids, and the cells that list them. */
import { quote } from "../../model/input-error.ts";
import { LIMITS } from "../../model/limits.ts";
import { unescapeCell } from "../cells.ts";
import { lackingLink, linkRefusal } from "../lags.ts";
import type { Columns } from "./choice.ts";
import { splitHeading } from "./headings.ts";
import { type IdIndex, ZERO_PLACES } from "./id-index.ts";
import { kindOf, type Lag, type LinkTerms, lagOf } from "./link-kinds.ts";
import { listed, type Row, type Sheet } from "./sheet.ts";
import { isNone } from "./vocabulary.ts";

/** Row `before` ends before row `after` starts, as the cell at `row` and `column` says. Rows count from 0 here. */
export interface Link {
  readonly before: number;
  readonly after: number;
  readonly row: number;
  readonly column: number;
  /** Above 0. */
  readonly lag?: Lag;
}

/** Each row's id. `301.0` is a spreadsheet's 301, unless the ids are codes like `3.1` or 301 is there too. */
export function readIds(sheet: Sheet, column: number): string[] {
  const cells = sheet.cells(column);
  for (const row of sheet.rows) {
    if (row.typed?.[column] !== "date") continue;
    sheet.fault(
      row,
      column,
      `the id ${quote(row.cells[column])} is a date; format the column as text and type it again`,
    );
  }
  if (!cells.some((cell) => ZERO_PLACES.test(cell)) || cells.some((cell) => /^\d+[.,]0*[1-9]/.test(cell))) {
    return cells.map(unescapeCell);
  }
  const all = new Set(cells);
  return cells.map((cell) => {
    const whole = cell.replace(ZERO_PLACES, "$1");
    return unescapeCell(all.has(whole) ? cell : whole);
  });
}

/** The finish-to-start links. Any other is a fault, or with `dropLinks` is added to `dropped`. */
export function readLinks(
  sheet: Sheet,
  columns: Columns,
  ids: readonly string[],
  index: IdIndex,
  dropped: string[],
): Link[] {
  const links: Link[] = [];
  const add = (link: Link): void => {
    if (links.push(link) <= LIMITS.arcs) return;
    sheet.fault(sheet.rows[link.row], link.column, `there are more arcs than the limit of ${LIMITS.arcs}`);
    sheet.throwIfFaulty();
  };
  const guesses = new Guesses(ids);
  const qualified = columns.after.length > 0 ? "after" : "successor";
  for (const role of ["after", "successor"] as const) {
    for (const column of columns[role]) {
      sheet.rows.forEach((line, row) => {
        const cell = line.cells[column];
        if (!cell) return;
        const fault = (message: string): void => sheet.fault(line, column, message);
        let count = 0;
        index.readList(cell, {
          fault,
          guessed: (text, rows) => guesses.add(text, rows, line),
          unknown(name) {
            const job = ids[row] ? `job ${quote(ids[row])}` : "the job";
            fault(
              `${job} comes ${role === "after" ? "after" : "before"} the unknown job ${quote(name)}${index.hint(name)}`,
            );
          },
          found(other, own, text) {
            const [before, after] = role === "after" ? [other, row] : [row, other];
            const beside = role === qualified ? termsBeside(sheet, columns, line, count++) : undefined;
            const given = own?.lag ?? beside?.lag;
            const lag = given && /[1-9]/.test(given.amount) ? given : undefined;
            const lacking = lackingLink(own?.kind ?? beside?.kind ?? "FS", lag?.amount[0] === "-");
            if (!lacking) return add({ before, after, row, column, lag });
            const ends = `${quote(ids[before])} to ${quote(ids[after])}`;
            if (sheet.options.dropLinks) dropped.push(`${ends}, ${lacking} (row ${line.number})`);
            else fault(linkRefusal(text ? quote(text) : `the link from ${ends}`, lacking));
          },
        });
      });
    }
  }
  guesses.report(sheet);
  if (columns.from.length > 0) linksByEvents(sheet, columns, add);
  return links;
}

/** Links that could have meant something else. The first of each kind is told, with the number of the others. */
class Guesses {
  private readonly ids: readonly string[];
  private readonly kinds = new Map<"none" | "list", { first: string; others: number }>();

  constructor(ids: readonly string[]) {
    this.ids = ids;
  }

  add(text: string, rows: readonly number[], { number }: Row): void {
    const kind = rows.length === 0 ? "none" : "list";
    const known = this.kinds.get(kind);
    if (known) known.others++;
    else {
      const meaning = kind === "none" ? "no link" : `the links ${listed(rows.map((row) => this.ids[row]))}`;
      const first = `took ${quote(text)} in row ${number} for ${meaning}, as no job has that id`;
      this.kinds.set(kind, { first, others: 0 });
    }
  }

  report(sheet: Sheet): void {
    for (const { first, others } of this.kinds.values())
      sheet.warn(others > 0 ? `${first}, and ${others} more likewise` : first);
  }
}

/** The kind and the lag that other columns give to a row's link. They hold one entry for all its links, or one for each. */
function termsBeside(sheet: Sheet, columns: Columns, row: Row, place: number): LinkTerms | undefined {
  if (columns.linkKind.length + columns.lag.length === 0) return undefined;
  const entry = <T>(
    [column]: number[],
    what: string,
    read: (text: string) => T | undefined,
  ): T | undefined => {
    const cell = row.cells[column];
    if (!cell || isNone(cell)) return undefined;
    const value = read(cell) ?? read(cell.split(/[;,]/)[place]?.trim() ?? "");
    return (
      value ?? sheet.fault(row, column, `${quote(cell)} does not give the ${what} of each link in this row`)
    );
  };
  const lag = entry(columns.lag, "lag", lagOf);
  return {
    kind: entry(columns.linkKind, "kind", kindOf),
    lag: lag && { ...lag, unit: lag.unit ?? splitHeading(sheet.header.cells[columns.lag[0]]).unit },
  };
}

/** In an arrow diagram, a task comes after all that end at the event where it starts. */
function linksByEvents(
  sheet: Sheet,
  { from: [column], to: [last] }: Columns,
  add: (link: Link) => void,
): void {
  const events = (at: number, end: number): string[] =>
    sheet.cells(at).map((cell) => (column === last ? (cell.split(/\s?[-–→]\s?/)[end] ?? "") : cell));
  const ending = new Map<string, number[]>();
  events(last, 1).forEach((event, row) => {
    if (event && !ending.get(event)?.push(row)) ending.set(event, [row]);
  });
  events(column, 0).forEach((event, row) => {
    for (const before of ending.get(event) ?? []) add({ before, after: row, row, column });
  });
}
