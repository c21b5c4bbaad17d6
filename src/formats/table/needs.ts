/** A table's column of needs or of owners, and the resources that it and the header name. */
import { quote } from "../../model/input-error.ts";
import type { ResourceInput } from "../../model/instance.ts";
import { MACHINES_ID } from "../../model/resources.ts";
import { counted } from "../../model/words.ts";
import { amountOf, readNeeds } from "../resource-lists.ts";
import type { Columns } from "./choice.ts";
import { meaningOf } from "./headings.ts";
import { isNumber, shareOf } from "./looks.ts";
import { rationalOf } from "./numbers.ts";
import { asLists, lookOf, People } from "./people.ts";
import type { Row, Sheet } from "./sheet.ts";
import { isNone, keyOf } from "./vocabulary.ts";

export interface Staffing {
  /** For each of the rows asked for. */
  readonly needs?: readonly Record<string, string>[];
  readonly resources: readonly ResourceInput[];
}

/** The needs of some rows, from the column of owners and those of pools. With neither, there are none to give. */
export function readStaffing(
  sheet: Sheet,
  columns: Columns,
  rows: readonly Row[],
  declared: readonly ResourceInput[],
): Staffing {
  const isPool = (column: number): boolean =>
    !meaningOf(sheet.header.cells[column])?.isPlain &&
    declared.length === 0 &&
    shareOf(sheet, column, isNumber) === 1;
  const pools = [...columns.pool, ...columns.needs.filter(isPool)];
  const owners = columns.needs.filter((column) => !pools.includes(column));
  if (owners.length === 0 && pools.length === 0) return { resources: declared };
  const { needs = rows.map((): Record<string, string> => ({})), resources } =
    owners.length === 0 ? { resources: declared } : readOwners(sheet, owners, rows, declared);
  const ids = pools.map((column) => readPool(sheet, column, rows, needs));
  const added = ids.filter((id) => !resources.some((resource) => resource.id === id));
  return { needs, resources: [...resources, ...added.map((id) => ({ id }))] };
}

/** Adds a column's amounts to the needs, and gives the pool's id. Only the user can know its size. */
function readPool(
  sheet: Sheet,
  column: number,
  rows: readonly Row[],
  needs: readonly Record<string, string>[],
): string {
  const heading = sheet.header.cells[column];
  const name = Object.keys(sheet.options.capacities ?? {}).find((name) => keyOf(name) === keyOf(heading));
  if (name === undefined) {
    const flag = `--capacity ${/^\w+$/.test(heading) ? heading : quote(heading)}=N`;
    sheet.fault(
      sheet.header,
      column,
      `${quote(heading)} holds amounts of a pool; give its size with ${flag}, or do without by --column needs=none`,
    );
    return heading;
  }
  const id = name.toLowerCase() === heading.toLowerCase() ? heading : name;
  rows.forEach(({ cells }, job) => {
    const cell = cells[column];
    if (cell && !isNone(cell) && !/^0(?:[.,]0+)?$/.test(cell)) needs[job][id] = amountOf(cell);
  });
  return id;
}

/**
 * In pmtn's own column each name must be among the `declared`. In any other, a new name is a person: a resource of capacity 1.
 * A row with an empty cell needs nothing.
 */
function readOwners(
  sheet: Sheet,
  columns: readonly number[],
  rows: readonly Row[],
  declared: readonly ResourceInput[],
): Staffing {
  const [column] = columns;
  const isOwn = keyOf(sheet.header.cells[column]) === "pmtnneeds";
  const people = new People(declared);
  const given = rows.flatMap(({ cells }) => columns.map((each) => cells[each] ?? ""));
  const lists = sheet.options.plan && !isOwn ? asLists(sheet, given) : given;
  const cells = rows.map((_, job) =>
    lists
      .slice(job * columns.length, (job + 1) * columns.length)
      .filter(Boolean)
      .join(","),
  );
  const needs = rows.map((row, job) => {
    const report = (message: string): void => sheet.fault(row, column, message);
    return readNeeds(cells[job], report, isOwn ? undefined : (name) => people.idOf(name, report));
  });
  people.report(sheet);
  const blanks = rows.filter((_, job) => !cells[job]);
  if (blanks.length > 0) {
    const count = counted(blanks.length, "job");
    sheet.warn(
      `took ${count} with an empty ${quote(sheet.header.cells[column])} to need nothing, first in row ${blanks[0].number}`,
    );
  }
  const sized = new Set(Object.keys(sheet.options.capacities ?? {}).map(lookOf));
  const unsized = new Set(people.found.filter((id) => sheet.options.plan && !sized.has(lookOf(id))));
  needs.forEach((need, job) => {
    for (const id in need) {
      if (!unsized.has(id) || !rationalOf(need[id])?.gt(1)) continue;
      sheet.fault(
        rows[job],
        column,
        `this needs more than one ${quote(id)}; say how many there are with --capacity ${quote(id)}=N`,
      );
      unsized.delete(id);
    }
  });
  return {
    needs,
    resources: isOwn ? asSpeltIn(needs, declared) : [...declared, ...people.found.map((id) => ({ id }))],
  };
}

/** A header's letter case may have been changed, and then the cells have the true spelling. */
function asSpeltIn(
  needs: readonly Record<string, string>[],
  declared: readonly ResourceInput[],
): ResourceInput[] {
  const ids = new Set(declared.map(({ id }) => id));
  const used = new Set(needs.flatMap(Object.keys));
  const strays = new Map(
    [...used].filter((id) => !ids.has(id) && id !== MACHINES_ID).map((id) => [lookOf(id), id]),
  );
  return declared.map((resource) =>
    used.has(resource.id) ? resource : { ...resource, id: strays.get(lookOf(resource.id)) ?? resource.id },
  );
}
