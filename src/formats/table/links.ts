/** The rows' ids, and the cells that list them. */
import { quote } from "../../model/input-error.ts";
import { LIMITS } from "../../model/limits.ts";
import { suggest } from "../../model/suggest.ts";
import { NOTHING, unescapeCell } from "../cells.ts";
import type { Columns } from "./columns.ts";
import type { Sheet } from "./sheet.ts";

/** Row `before` ends before row `after` starts, as the cell at `row` and `column` says. Rows count from 0 here. */
export interface Link {
  readonly before: number;
  readonly after: number;
  readonly row: number;
  readonly column: number;
}

const ZERO_PLACES = /^(\d+)[.,]0+$/;
/** The end of `22FS`, `23SS` or `22FS+2h`: the kind of link, and its lag. */
const LINK_ENDING = /\s?(FS|SS|FF|SF|(?=\+))(?:\s?[+-]\s?(\d[\d.,]{0,11})\s?[a-z%?]{0,12})?$/i;
/** A list is split at the first of these that it has, and then so are the parts that are not ids. */
const SEPARATORS = [/[;\n]/, /,/, /\s+/];

/** The same for names that look alike, whatever their kinds of space and of accent. */
const lookOf = (name: string): string => name.normalize().replace(/\s+/g, " ");
const UNUSUAL = /[^ -~]| {2}/;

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

export function readLinks(sheet: Sheet, columns: Columns, ids: readonly string[]): Link[] {
  const index = new IdIndex(ids, sheet.cells(columns.id[0]));
  const links: Link[] = [];
  for (const role of ["after", "successor"] as const) {
    for (const column of columns[role]) {
      sheet.rows.forEach((line, row) => {
        const cell = line.cells[column];
        if (!cell) return;
        const fault = (message: string): void => sheet.fault(line, column, message);
        index.readList(cell, {
          fault,
          unknown: (name) => {
            const job = ids[row] ? `job ${quote(ids[row])}` : "the job";
            fault(
              `${job} comes ${role === "after" ? "after" : "before"} the unknown job ${quote(name)}${index.hint(name)}`,
            );
          },
          found: (other) => {
            const [before, after] = role === "after" ? [other, row] : [row, other];
            if (links.push({ before, after, row, column }) <= LIMITS.arcs) return;
            fault(`there are more arcs than the limit of ${LIMITS.arcs}`);
            sheet.throwIfFaulty();
          },
        });
      });
    }
  }
  return links;
}

interface Listener {
  found(row: number): void;
  unknown(name: string): void;
  fault(message: string): void;
}

class IdIndex {
  private readonly ids: readonly string[];
  private readonly rows = new Map<string, number>();
  /** Spaces separate ids only where no id holds one. */
  private readonly separators: readonly RegExp[];
  private readonly hasCommas: boolean;

  constructor(ids: readonly string[], cells: readonly string[]) {
    this.ids = ids;
    const add = (name: string, row: number): void => {
      if (name && !this.rows.has(name)) this.rows.set(name, row);
    };
    // A name as its own cell spells it comes first, so that no other spelling can hide a job.
    cells.forEach(add);
    ids.forEach((id, row) => {
      const other = id === cells[row] ? id.replace(ZERO_PLACES, "$1") : id;
      if (other !== cells[row]) add(other, row);
    });
    cells.forEach((cell, row) => {
      if (UNUSUAL.test(cell)) add(lookOf(cell), row);
    });
    this.separators = ids.some((id) => /\s/.test(id)) ? SEPARATORS.slice(0, -1) : SEPARATORS;
    this.hasCommas = ids.some((id) => id.includes(","));
  }

  readList(cell: string, listener: Listener): void {
    if (!this.isAmbiguous(cell)) {
      this.read(cell, listener);
      return;
    }
    const way = "put a semicolon after each id that is meant, or rename the job";
    listener.fault(`${quote(cell)} is both a job's id and a list of other ids; ${way}`);
  }

  hint(name: string): string {
    if (name.length > LIMITS.idLength) return "";
    const near = suggest(name, this.ids);
    if (near) return near;
    if (/^\d+$/.test(name) && !this.ids.some((id) => /^\d/.test(id))) {
      return "; if this is a row's number, add a column id that holds those numbers";
    }
    return /\s/.test(name) ? "; as some ids hold spaces, a list needs commas or semicolons" : "";
  }

  /** Whether the cell is one id and a list too, or a list with commas in which two neighbours make an id. */
  private isAmbiguous(cell: string): boolean {
    const isId = (text: string): boolean => this.rows.has(text.trim());
    if (!/[;,\s]/.test(cell) || cell.length > LIMITS.values) return false;
    if (!isId(cell) && (!this.hasCommas || SEPARATORS[0].test(cell))) return false;
    const parts = cell.split(SEPARATORS.find((separator) => separator.test(cell)) ?? ",").filter(Boolean);
    if (parts.length === 0 || !parts.every(isId)) return false;
    return isId(cell) || parts.some((part, i) => i > 0 && isId(`${parts[i - 1]},${part}`));
  }

  private find(name: string): number | undefined {
    const row = this.rows.get(name) ?? (UNUSUAL.test(name) ? this.rows.get(lookOf(name)) : undefined);
    if (row !== undefined) return row;
    // Where 0 is a job, `301,0` is a list.
    return name.includes(",") && this.rows.has("0")
      ? undefined
      : this.rows.get(name.replace(ZERO_PLACES, "$1"));
  }

  private read(text: string, listener: Listener): void {
    const row = this.find(text);
    if (row !== undefined) listener.found(row);
    else if (text && !NOTHING.test(text) && !this.readKind(text, listener)) this.split(text, listener);
  }

  private split(text: string, listener: Listener): void {
    // A script may have saved its list as ['a', 'b'].
    const list = /^\[[^[\]]*\]$/.test(text) ? text.slice(1, -1) : text;
    const separator = this.separators.find((separator) => separator.test(list));
    if (!separator && list === text) {
      listener.unknown(unescapeCell(text));
      return;
    }
    for (const part of separator ? list.split(separator, LIMITS.values) : [list]) {
      this.read(list === text ? part.trim() : part.trim().replace(/^(['"])(.*)\1$/, "$2"), listener);
    }
  }

  /** Reads a link as project tools write it, and tells whether it was one. */
  private readKind(text: string, listener: Listener): boolean {
    const ending = LINK_ENDING.exec(text);
    if (!ending) return false;
    const [name, kind, lag] = [text.slice(0, ending.index), ending[1].toUpperCase(), ending[2] ?? ""];
    const row = this.find(name);
    // In `staff`, the ending is part of a word.
    if (/\p{L}$/u.test(name) && kind !== ending[1]) return false;
    if (row === undefined && !/^[\d.]+$/.test(name)) return false;
    if (kind !== "" && kind !== "FS") {
      const way = `write ${quote(name)} if one job may wait for the other's end, or delete the link`;
      listener.fault(`${quote(text)} is not a finish-to-start link, the only kind in the model; ${way}`);
    } else if (/[1-9]/.test(lag)) {
      listener.fault(
        `${quote(text)} has a lag, which the model lacks; write ${quote(name)} to do without it`,
      );
    } else if (row === undefined) listener.unknown(name);
    else listener.found(row);
    return true;
  }
}
