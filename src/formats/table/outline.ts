/** Summary rows. A summary is no job: it stands for all the tasks under it, however deep. */
import { compare, ZERO } from "../../exact/rational.ts";
import { quote } from "../../model/input-error.ts";

import { TOTAL } from "../cells.ts";
import type { Columns } from "./columns.ts";
import type { Link } from "./links.ts";
import { type Numbers, rationalOf } from "./numbers.ts";
import type { Sheet } from "./sheet.ts";

const NONE = -1;
const LONGEST_CODE = 100;

/** A forest on the rows, which count from 0. */
export class Outline {
  /** Each row's summary, or -1. */
  readonly parents: readonly number[];
  /** The rows, each summary before what is under it. */
  readonly order: number[] = [];
  private readonly summaries: Uint8Array;
  /** The tasks in that order. Those of one row are the `count` from its `start` on. */
  private readonly tasks: number[] = [];
  private readonly start: Int32Array;
  readonly count: Int32Array;

  constructor(parents: readonly number[]) {
    this.parents = parents;
    this.summaries = new Uint8Array(parents.length);
    this.start = new Int32Array(parents.length);
    this.count = new Int32Array(parents.length);
    const stack: number[] = [];
    const children: (number[] | undefined)[] = new Array(parents.length);
    for (let row = parents.length - 1; row >= 0; row--) {
      if (parents[row] === NONE) stack.push(row);
      else if (children[parents[row]]?.push(row) === undefined) children[parents[row]] = [row];
    }
    for (let row = stack.pop(); row !== undefined; row = stack.pop()) {
      this.order.push(row);
      this.start[row] = this.tasks.length;
      if (children[row]) this.summaries[row] = 1;
      else this.tasks.push(row);
      for (const child of children[row] ?? []) stack.push(child);
    }
    for (const row of this.order.toReversed()) {
      if (!this.isSummary(row)) this.count[row] = 1;
      if (parents[row] !== NONE) this.count[parents[row]] += this.count[row];
    }
  }

  isSummary(row: number): boolean {
    return this.summaries[row] === 1;
  }

  tasksOf(row: number): number[] {
    return this.tasks.slice(this.start[row], this.start[row] + this.count[row]);
  }

  /** Whether one of two different rows is under the other. */
  areNested(a: number, b: number): boolean {
    const { start, count } = this;
    return a !== b && start[a] < start[b] + count[b] && start[b] < start[a] + count[a];
  }
}

export function readOutline(
  sheet: Sheet,
  columns: Columns,
  numbers: Numbers,
  links: readonly Link[],
): Outline {
  if (columns.level.length > 0) return new Outline(parentsByLevel(sheet, columns.level[0]));
  if (columns.wbs.length > 0) return new Outline(parentsByCode(sheet, columns.wbs[0]));
  const flat = (): Outline => new Outline(sheet.rows.map(() => NONE));
  const codes = sheet.cells(columns.id[0]);
  if (
    !codes.some((code) => code.includes(".")) ||
    !codes.every((code) => (code.length <= LONGEST_CODE && /^[\d.]+$/.test(code)) || TOTAL.test(code))
  )
    return flat();

  // Ids like 1 and 1.1 may be a WBS or mere names. A summary is as long as any of its tasks, and has no link to one.
  const outline = new Outline(parentsByCode(sheet, columns.id[0]));
  const child = outline.parents.findIndex((parent) => parent !== NONE);
  const lasts = (parent: number, row: number): boolean => {
    const whole = rationalOf(numbers.duration[parent]);
    return !whole || compare(whole, rationalOf(numbers.duration[row]) ?? ZERO) >= 0;
  };
  const fits =
    columns.duration.length > 0 &&
    outline.parents.every((parent, row) => parent === NONE || (parent < row && lasts(parent, row))) &&
    !links.some(({ before, after }) => outline.areNested(before, after));
  if (child < 0 || fits) return outline;
  const pair = `${quote(codes[outline.parents[child]])} as a job, not as a summary of ${quote(codes[child])}`;
  sheet.warn(`read ${pair}; if the ids are an outline, head their column WBS`);
  return flat();
}

function parentsByLevel(sheet: Sheet, column: number): number[] {
  const open: { row: number; level: number }[] = [];
  return sheet.cells(column).map((cell, row) => {
    if (!/^\d{1,9}(?:[.,]0+)?$/.test(cell)) {
      const message = `an outline level must be a whole number, not ${quote(cell)}`;
      if (cell || !sheet.rows[row].cells.some((other) => TOTAL.test(other)))
        sheet.fault(sheet.rows[row], column, message);
      return NONE;
    }
    const level = Number.parseInt(cell, 10);
    while (open.length > 0 && open[open.length - 1].level >= level) open.pop();
    const parent = open.at(-1)?.row ?? NONE;
    open.push({ row, level });
    return parent;
  });
}

/** A row's summary has the longest code that its own begins with, up to a point. `2.0` and `2.` are `2`. */
function parentsByCode(sheet: Sheet, column: number): number[] {
  const codes = sheet.cells(column).map((cell, row) => {
    if (cell.length <= LONGEST_CODE) return cell.replace(/(?:\.0?)+$/, "");
    sheet.fault(sheet.rows[row], column, `the code is longer than the limit of ${LONGEST_CODE} characters`);
    return "";
  });
  const rows = new Map<string, number>();
  const repeated = new Set<string>();
  codes.forEach((code, row) => {
    if (rows.has(code)) repeated.add(code);
    else rows.set(code, row);
  });
  return codes.map((code) => {
    for (let end = code.lastIndexOf("."); end > 0; end = code.lastIndexOf(".", end - 1)) {
      const prefix = code.slice(0, end);
      const parent = rows.get(prefix);
      if (parent === undefined) continue;
      if (repeated.delete(prefix)) {
        const message = `several rows have the code ${quote(prefix)}, so the summary of ${quote(code)} is unclear`;
        sheet.fault(sheet.rows[parent], column, `${message}; give each row its own code`);
      }
      return parent;
    }
    return NONE;
  });
}

/** A summary's release and due date hold for each of its tasks. */
export function inheritDates(outline: Outline, numbers: Numbers): void {
  for (const [dates, tighter] of [
    [numbers.release, 1],
    [numbers.due, -1],
  ] as const) {
    for (const row of dates.length > 0 ? outline.order : []) {
      if (outline.parents[row] === NONE) continue;
      const above = dates[outline.parents[row]];
      const [theirs, own] = [rationalOf(above), rationalOf(dates[row])];
      if (dates[row] === undefined || (theirs && own && own.s > 0n && tighter * compare(theirs, own) > 0))
        dates[row] = above;
    }
  }
}
