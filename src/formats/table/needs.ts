/** A table's column of needs or of owners, and the resources that it and the header name. */
import { quote } from "../../model/input-error.ts";
import type { ResourceInput } from "../../model/instance.ts";
import { MACHINES_ID } from "../../model/resources.ts";
import { counted } from "../../model/words.ts";
import { readNeeds } from "../resource-lists.ts";
import { meaningOf } from "./headings.ts";
import { listed, type Row, type Sheet } from "./sheet.ts";

export interface Staffing {
  /** For each of the rows asked for. */
  readonly needs: readonly Record<string, string>[];
  readonly resources: readonly ResourceInput[];
}

/** The same for names that differ only in letter case, spaces or the coding of accents. */
const lookOf = (name: string): string => name.normalize().replace(/\s+/g, " ").toLowerCase();

/** What people put between two names, where a list needs a comma. */
const CONJUNCTION = /[&/+]|\s(?:and|or)\s/i;

/**
 * In pmtn's own column each name must be among the `declared`. In any other, a new name is a person: a resource of capacity 1.
 * A row with an empty cell needs nothing.
 */
export function readStaffing(
  sheet: Sheet,
  column: number,
  rows: readonly Row[],
  declared: readonly ResourceInput[],
): Staffing {
  const isOwn = meaningOf(sheet.header.cells[column])?.role === "needs";
  const people = new People(declared);
  const needs = rows.map((row) => {
    const report = (message: string): void => sheet.fault(row, column, message);
    return readNeeds(
      row.cells[column] ?? "",
      report,
      isOwn ? undefined : (name) => people.idOf(name, report),
    );
  });
  people.report(sheet);
  const blanks = rows.filter(({ cells }) => !cells[column]);
  if (blanks.length > 0) {
    const count = counted(blanks.length, "job");
    sheet.warn(
      `took ${count} with an empty ${quote(sheet.header.cells[column])} to need nothing, first in row ${blanks[0].number}`,
    );
  }
  return { needs, resources: [...declared, ...people.found.map((id) => ({ id }))] };
}

class People {
  readonly found: string[] = [];
  private readonly known: Set<string>;
  private readonly byLook: Map<string, string>;
  private readonly respelt = new Map<string, string>();

  constructor(declared: readonly ResourceInput[]) {
    this.known = new Set([MACHINES_ID, ...declared.map(({ id }) => id)]);
    this.byLook = new Map(Array.from(this.known, (id) => [lookOf(id), id]));
  }

  idOf(name: string, report: (message: string) => void): string {
    if (this.known.has(name)) return name;
    const id = this.byLook.get(lookOf(name));
    if (id !== undefined) {
      this.respelt.set(name, id);
      return id;
    }
    if (/^[\d.%]+$/.test(name)) {
      const ways = `for that much of a pool write crew[${name}], and for a name, list it in a heading resources=${name}`;
      report(`${quote(name)} may be an amount or a name; ${ways}`);
    }
    this.known.add(name);
    this.byLook.set(lookOf(name), name);
    this.found.push(name);
    return name;
  }

  report(sheet: Sheet): void {
    const [first] = this.respelt;
    if (first) {
      const count = counted(this.respelt.size, "spelling");
      sheet.warn(`took ${count} for a name met before, such as ${quote(first[0])} for ${quote(first[1])}`);
    }
    const joined = this.found.filter((name) => CONJUNCTION.test(name));
    if (joined.length > 0)
      sheet.warn(
        `took each of ${listed(joined, 5)} for one person; to need several, put commas between them`,
      );
  }
}
