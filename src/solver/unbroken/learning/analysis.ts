/**
 * Turns a conflict into a nogood. Bounds of the last decision's level are replaced by their causes, latest first, until one is
 * left. Each is asked for no more than the conflict needs of it. Then literals that follow from the others are dropped.
 */
import type { Journal } from "./journal.ts";
import type { Propagation } from "./propagation.ts";
import { type Causes, doubled, GIVEN, KINDS, type Trail } from "./trail.ts";

/** How far back a literal's causes are followed, to show that it is not needed. */
const DEPTH = 8;

export interface Lesson {
  /** The first is the one of the conflict's level, and the second is of `level`. */
  readonly literals: number[];
  /** The highest level of the others. */
  readonly level: number;
  readonly glue: number;
}

export class Analysis implements Causes {
  readonly known: Float64Array;
  readonly hint = new Float64Array(4);
  private readonly propagation: Propagation;
  private readonly trail: Trail;
  private readonly journal?: Journal;
  /** The bounds before any decision. */
  private readonly root: Float64Array;
  /** The views whose `known` is above that. */
  private readonly touched: number[] = [];
  /** The causes that have been given and not yet dealt with. */
  private views = new Int32Array(64);
  private values = new Float64Array(64);
  private top = 0;
  /** By entry: the conflict that it was last wanted in, with the value wanted, and the last in which it could not be dropped. */
  private wantedIn = new Int32Array(64);
  private wanted = new Float64Array(64);
  private failedIn = new Int32Array(64);
  /** By level, the last conflict whose nogood has it. */
  private levelIn = new Int32Array(64);
  private conflict = 0;
  private stamp = 0;
  private rooted = 0;
  /** The first entry of the conflict's level. */
  private first = 0;

  constructor(propagation: Propagation, journal?: Journal) {
    [this.propagation, this.trail, this.journal] = [propagation, propagation.trail, journal];
    this.root = this.trail.bound.slice();
    this.known = this.trail.bound.slice();
    this.rooted = this.trail.size;
  }

  add(view: number, value: number): void {
    if (value <= this.root[view]) {
      this.journal?.rely(this.trail.entryOf(view, value));
      return;
    }
    if (this.top === this.views.length)
      [this.views, this.values] = [doubled(this.views), doubled(this.values)];
    this.views[this.top] = view;
    this.values[this.top++] = value;
  }

  /** Takes the bounds that hold with no decision as facts, and records why each holds. After a conflict, the last is that. */
  settle(): void {
    const { trail, root, known, journal } = this;
    for (; this.rooted < trail.size; this.rooted++) {
      const entry = this.rooted;
      const [view, value] = [trail.view[entry], trail.value[entry]];
      if (journal && trail.reason[entry] !== GIVEN) {
        this.propagation.explain(entry, value, this);
        journal.step(trail.reason[entry] % KINDS, this.hint, true);
        journal.fact(entry, view ^ 1, trail.opposite(view, value));
      }
      root[view] = known[view] = value;
    }
  }

  /** The trail's last entry is a conflict, after at least one decision. Nothing if it needs none of them. */
  learn(): Lesson | undefined {
    const { trail, propagation } = this;
    if (this.wanted.length < trail.size)
      [this.wantedIn, this.wanted, this.failedIn, this.levelIn] = [
        doubled(this.wantedIn, trail.size),
        doubled(this.wanted, trail.size),
        doubled(this.failedIn, trail.size),
        doubled(this.levelIn, trail.size),
      ];
    const conflict = ++this.conflict;
    const { wantedIn, wanted } = this;
    const earlier: number[] = [];
    let entry = trail.size - 1;
    const view = trail.view[entry];
    const shown = this.explain(entry, trail.opposite(view, trail.bound[view ^ 1]));
    if (shown < Infinity) this.add(view ^ 1, trail.opposite(view, shown));
    if (this.top === 0) return undefined;
    // A rule that is not always run may find a conflict that an earlier level had.
    let level = 0;
    for (let i = 0; i < this.top; i++)
      level = Math.max(level, trail.level[trail.entryOf(this.views[i], this.values[i])]);
    this.first = trail.marks[level - 1];
    for (let open = this.gather(earlier); ; open += this.gather(earlier) - 1) {
      do entry--;
      while (wantedIn[entry] !== conflict);
      if (open === 1) break;
      const literal = propagation.literals.find(trail.view[entry], wanted[entry]);
      if (literal >= 0) propagation.literals.credit(literal);
      this.explain(entry, wanted[entry]);
    }
    this.forget();
    const kept = this.needed(entry, earlier);
    this.forget();
    return this.lessonOf(entry, kept);
  }

  private explain(entry: number, value: number): number {
    const shown = this.propagation.explain(entry, value, this);
    this.journal?.step(this.trail.reason[entry] % KINDS, this.hint, false);
    return shown;
  }

  /** Marks the entries of the causes. Those of earlier levels are listed, and the new ones of the last level are counted. */
  private gather(earlier: number[]): number {
    const { trail, wantedIn, wanted, conflict, first } = this;
    let count = 0;
    while (this.top > 0) {
      const view = this.views[--this.top];
      const value = this.values[this.top];
      const entry = trail.entryOf(view, value);
      this.know(view, value);
      if (wantedIn[entry] === conflict) wanted[entry] = Math.max(wanted[entry], value);
      else {
        wantedIn[entry] = conflict;
        wanted[entry] = value;
        if (entry < first) earlier.push(entry);
        else count++;
      }
    }
    return count;
  }

  /** The entries that do not follow from `last` and from those before them, latest first. */
  private needed(last: number, entries: number[]): number[] {
    const { trail, wanted, known, levelIn } = this;
    const stamp = ++this.stamp;
    for (const entry of entries) levelIn[trail.level[entry]] = stamp;
    this.know(trail.view[last], wanted[last]);
    const kept: number[] = [];
    for (const entry of Int32Array.from(entries).sort()) {
      if (this.follows(trail.view[entry], wanted[entry], DEPTH)) continue;
      kept.push(entry);
      this.know(trail.view[entry], wanted[entry]);
    }
    this.forget();
    return kept.reverse().filter((entry) => {
      const isStrongest = wanted[entry] > known[trail.view[entry]];
      this.know(trail.view[entry], wanted[entry]);
      return isStrongest;
    });
  }

  private follows(view: number, value: number, depth: number): boolean {
    if (value <= this.known[view]) return true;
    const { trail, journal } = this;
    const entry = trail.entryOf(view, value);
    const reason = trail.reason[entry];
    if (
      depth === 0 ||
      reason === GIVEN ||
      this.failedIn[entry] === this.conflict ||
      this.levelIn[trail.level[entry]] !== this.stamp
    )
      return false;
    const base = this.top;
    const shown = this.propagation.explain(entry, value, this);
    const hint = journal && this.hint.slice();
    while (this.top > base) {
      this.top--;
      if (this.follows(this.views[this.top], this.values[this.top], depth - 1)) continue;
      this.top = base;
      this.failedIn[entry] = this.conflict;
      return false;
    }
    if (hint) journal.step(reason % KINDS, hint, true);
    this.know(view, shown);
    return true;
  }

  private lessonOf(last: number, kept: readonly number[]): Lesson {
    const { trail, wanted } = this;
    const { literals } = this.propagation;
    const numbers = [literals.numberOf(trail.view[last], wanted[last])];
    let glue = 1;
    for (const [i, entry] of kept.entries()) {
      numbers.push(literals.numberOf(trail.view[entry], wanted[entry]));
      if (i === 0 || trail.level[entry] !== trail.level[kept[i - 1]]) glue++;
    }
    for (const literal of numbers) literals.credit(literal);
    literals.decay();
    return { literals: numbers, level: kept.length > 0 ? trail.level[kept[0]] : 0, glue };
  }

  private know(view: number, value: number): void {
    if (value <= this.known[view]) return;
    this.known[view] = value;
    this.touched.push(view);
  }

  private forget(): void {
    const { touched, known, root } = this;
    while (touched.length > 0) {
      const view = touched.pop() as number;
      known[view] = root[view];
    }
  }
}
