/** Summary rows. A summary is no job: it stands for all the tasks under it, however deep. */
import { compare } from "../../exact/rational.ts";
import { type Numbers, rationalOf } from "./numbers.ts";

export const NONE = -1;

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
