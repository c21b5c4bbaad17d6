/** Numbers for the literals that nogoods use, made when they are first needed. Literal l ^ 1 is the opposite of l. */
import { Heap } from "../../runtime/heap.ts";
import type { Trail } from "./trail.ts";

/** What a conflict counts for beside the next. */
const FADE = 0.95;

export class Literals {
  count = 0;
  readonly view: Int32Array;
  readonly value: Float64Array;
  /** By view, its literals in rising order of value. */
  readonly sorted: number[][];
  private readonly trail: Trail;
  /** By l >> 1. It grows with each conflict that the literal has a part in, and later conflicts count for more. */
  readonly activity: Float64Array;
  private bump = 1;
  private readonly heap: Heap;
  /** Those that were taken from the heap, and how many there were before each decision. */
  private readonly taken: number[] = [];
  private readonly marks: number[] = [];

  constructor(trail: Trail, capacity: number) {
    this.trail = trail;
    this.view = new Int32Array(2 * capacity);
    this.value = new Float64Array(2 * capacity);
    this.activity = new Float64Array(capacity);
    this.heap = new Heap({ range: capacity });
    this.sorted = Array.from(trail.bound, () => []);
  }

  /** How many more can be made. */
  get room(): number {
    return this.activity.length - this.count / 2;
  }

  /** The place in a view's list of the first literal above a value. */
  placeAbove(list: readonly number[], value: number): number {
    let low = 0;
    for (let high = list.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.value[list[middle]] <= value) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** -1 if it has no number. */
  find(view: number, value: number): number {
    const list = this.sorted[view];
    const place = this.placeAbove(list, value);
    return place > 0 && this.value[list[place - 1]] === value ? list[place - 1] : -1;
  }

  numberOf(view: number, value: number): number {
    const known = this.find(view, value);
    if (known >= 0) return known;
    const literal = this.count + (view & 1);
    this.count += 2;
    this.enter(literal, view, value);
    this.enter(literal ^ 1, view ^ 1, this.trail.opposite(view, value));
    this.activity[literal >> 1] = 0;
    this.heap.set(literal >> 1, 0);
    return literal;
  }

  credit(literal: number): void {
    const { activity, heap } = this;
    const atom = literal >> 1;
    activity[atom] += this.bump;
    if (heap.has(atom)) heap.set(atom, -activity[atom]);
  }

  decay(): void {
    const { activity, heap } = this;
    this.bump /= FADE;
    if (this.bump < 1e100) return;
    this.bump *= 1e-100;
    for (let atom = 0; atom < this.count / 2; atom++) activity[atom] *= 1e-100;
    for (const atom of heap.members.slice()) heap.set(atom, -activity[atom]);
  }

  /** The most active literal of a forward view that is neither true nor false, or -1. A decision must follow. */
  next(): number {
    const { heap, view, value, taken, activity } = this;
    const { bound } = this.trail;
    let found = -1;
    while (heap.size > 0 && found < 0) {
      const literal = 2 * heap.first;
      if (activity[literal >> 1] === 0) break;
      if (bound[view[literal]] < value[literal] && bound[view[literal + 1]] < value[literal + 1])
        found = literal;
      else taken.push(heap.pop() as number);
    }
    return found;
  }

  mark(): void {
    this.marks.push(this.taken.length);
  }

  backtrack(level: number): void {
    const { heap, taken, marks, activity } = this;
    while (taken.length > marks[level]) {
      const atom = taken.pop() as number;
      heap.set(atom, -activity[atom]);
    }
    marks.length = level;
  }

  /** Forgets all, before any decision. */
  clear(): void {
    while (this.heap.size > 0) this.heap.pop();
    for (const list of this.sorted) list.length = 0;
    this.count = this.taken.length = 0;
  }

  private enter(literal: number, view: number, value: number): void {
    const list = this.sorted[view];
    list.splice(this.placeAbove(list, value), 0, literal);
    this.view[literal] = view;
    this.value[literal] = value;
  }
}
