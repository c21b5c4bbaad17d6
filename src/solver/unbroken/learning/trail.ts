/**
 * The bounds of the search, and how each came about.
 *
 * Each variable has two *views*, and each view has a lower bound. For job j, view 2j is its start, and view 2j + 1 is its start
 * with time running backwards: minus its end. So one rule serves both directions. The cost is a job of length 0 after the real
 * ones. After it come the pairs, each a job of length 1 that starts at -1 or 0: a view at 0 says that its order holds.
 * A *literal* says that a view is at least some value.
 */
import type { Model } from "./model.ts";

/** A reason is one of these, plus `KINDS` times a detail that its rule reads. */
export const [GIVEN, ARC, ORDER, CLASH, NOGOOD, TIMETABLE, TOTAL, ENERGY] = [0, 1, 2, 3, 4, 5, 6, 7];
export const KINDS = 8;

/** Takes the literals that a bound follows from. */
export interface Causes {
  /** By view, a value that costs nothing more to use. */
  readonly known: Float64Array;
  add(view: number, value: number): void;
  /** The rule's step in a certificate, after its kind. */
  readonly hint: Float64Array;
}

export function doubled<T extends Int32Array | Float64Array | Uint8Array>(array: T, least = 0): T {
  const larger = new (array.constructor as new (length: number) => T)(Math.max(least, 2 * array.length));
  larger.set(array);
  return larger;
}

export class Trail {
  readonly jobs: number;
  /** By view. */
  readonly length: Float64Array;
  readonly bound: Float64Array;
  readonly latest: Int32Array;
  /** By entry. The first ones are the views' first bounds. `previous` is the entry that held before. */
  view: Int32Array;
  value: Float64Array;
  previous: Int32Array;
  level: Int32Array;
  reason: Int32Array;
  /** One more number for the reason's rule. */
  note: Float64Array;
  size: number;
  /** The size before each decision. */
  readonly marks: number[] = [];

  constructor({ duration, release, deadline, pairs }: Model, mostCost: number) {
    const jobs = duration.length;
    const views = 2 * (jobs + 1 + pairs.length);
    this.jobs = jobs;
    this.length = new Float64Array(views).fill(1);
    this.bound = new Float64Array(views).fill(-1);
    for (let job = 0; job <= jobs; job++) {
      this.length.fill(job < jobs ? duration[job] : 0, 2 * job, 2 * job + 2);
      this.bound[2 * job] = job < jobs ? release[job] : 0;
      this.bound[2 * job + 1] = job < jobs ? -deadline[job] : -mostCost;
    }
    this.latest = Int32Array.from(this.bound.keys());
    this.view = doubled(this.latest);
    this.value = doubled(this.bound);
    [this.previous, this.level, this.reason] = [0, 0, 0].map(() => new Int32Array(2 * views));
    this.previous.fill(-1);
    this.note = new Float64Array(2 * views);
    this.size = views;
  }

  /** The value at which the other view says the opposite of a literal. */
  opposite(view: number, value: number): number {
    return 1 - value - this.length[view];
  }

  /** The value must be above the bound. If it leaves the variable no room, this entry is a conflict, and the result is false. */
  raise(view: number, value: number, reason: number, note: number): boolean {
    if (this.size === this.view.length) this.grow();
    const entry = this.size++;
    this.view[entry] = view;
    this.value[entry] = value;
    this.previous[entry] = this.latest[view];
    this.level[entry] = this.marks.length;
    this.reason[entry] = reason;
    this.note[entry] = note;
    this.latest[view] = entry;
    this.bound[view] = value;
    return value + this.length[view] + this.bound[view ^ 1] <= 0;
  }

  /** The entry that made a true literal true. */
  entryOf(view: number, value: number): number {
    const { previous, value: values } = this;
    let entry = this.latest[view];
    for (let before = previous[entry]; before >= 0 && values[before] >= value; before = previous[entry])
      entry = before;
    return entry;
  }

  boundBefore(view: number, entry: number): number {
    let at = this.latest[view];
    while (at >= entry) at = this.previous[at];
    return this.value[at];
  }

  /** Keeps so many decisions. */
  backtrack(level: number): void {
    const { view, value, previous, latest, bound, marks } = this;
    const size = marks[level];
    for (let entry = this.size - 1; entry >= size; entry--) {
      latest[view[entry]] = previous[entry];
      bound[view[entry]] = value[previous[entry]];
    }
    this.size = size;
    marks.length = level;
  }

  private grow(): void {
    [this.view, this.previous, this.level, this.reason] = [
      this.view,
      this.previous,
      this.level,
      this.reason,
    ].map((array) => doubled(array));
    [this.value, this.note] = [doubled(this.value), doubled(this.note)];
  }
}
