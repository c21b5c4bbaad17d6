/** Runs the rules until nothing more follows, the cheap ones first, and asks the right one for a bound's causes. */
import { Arcs } from "./arcs.ts";
import { Energy } from "./energy.ts";
import { Literals } from "./literals.ts";
import type { Model } from "./model.ts";
import { Nogoods } from "./nogoods.ts";
import { Timetable } from "./timetable.ts";
import { Total } from "./total.ts";
import { type Causes, ENERGY, GIVEN, KINDS, NOGOOD, TIMETABLE, TOTAL, Trail } from "./trail.ts";

const MOST_LITERALS = 100_000;

export class Propagation {
  readonly trail: Trail;
  readonly literals: Literals;
  readonly nogoods: Nogoods;
  private readonly arcs: Arcs;
  private readonly timetable: Timetable;
  private readonly energy: Energy;
  private readonly total?: Total;
  /** The next entry to pass on. */
  private head = 0;
  private work = 0;

  constructor(model: Model, mostCost: number) {
    const trail = new Trail(model, mostCost);
    const times = model.deadline.reduce((sum, deadline, job) => sum + deadline - model.release[job], 0);
    this.trail = trail;
    this.literals = new Literals(trail, Math.min(MOST_LITERALS, times + mostCost) + 8 * trail.bound.length);
    this.nogoods = new Nogoods(trail, this.literals);
    this.arcs = new Arcs(model, trail);
    this.timetable = new Timetable(model, trail);
    this.energy = new Energy(model, trail);
    this.total = model.weight && new Total(model.weight, trail);
  }

  /** In the units of an `Improver`. */
  get effort(): number {
    return this.work / 3 + this.nogoods.work / 60 + this.timetable.work / 50 + this.energy.work / 150;
  }

  /** False on a conflict, which is then the trail's last entry. */
  propagate(): boolean {
    const { trail, arcs, nogoods, timetable, total } = this;
    const { latest } = trail;
    const views = latest.length;
    do {
      for (; this.head < trail.size; this.head++, this.work++) {
        const entry = this.head;
        const view = trail.view[entry];
        if (latest[view] === entry) {
          if (!arcs.propagate(view)) return false;
          if (view < 2 * trail.jobs) timetable.notice(view);
        }
        if (entry >= views && !nogoods.propagate(entry)) return false;
      }
      if (!timetable.propagate()) return false;
      if (total && this.head === trail.size) {
        this.work += trail.jobs >> 3;
        if (!total.propagate()) return false;
      }
    } while (this.head < trail.size);
    return this.energy.propagate();
  }

  decide(view: number, value: number): void {
    const { trail } = this;
    trail.marks.push(trail.size);
    this.timetable.mark();
    this.literals.mark();
    trail.raise(view, value, GIVEN, 0);
  }

  /** Keeps so many decisions. */
  backtrack(level: number): void {
    const { trail } = this;
    if (level >= trail.marks.length) return;
    trail.backtrack(level);
    this.timetable.backtrack(level);
    this.literals.backtrack(level);
    this.head = trail.size;
  }

  /** Gives literals from before an entry, from which its view is at least `value`. Returns what they show, which may be more. */
  explain(entry: number, value: number, causes: Causes): number {
    const kind = this.trail.reason[entry] % KINDS;
    this.work++;
    if (kind === NOGOOD) return this.nogoods.explain(entry, causes);
    if (kind === TIMETABLE) return this.timetable.explain(entry, value, causes);
    if (kind === ENERGY) {
      this.energy.explain(entry, causes);
      return Infinity;
    }
    if (kind === TOTAL) {
      this.work += this.trail.jobs >> 2;
      this.total?.explain(entry, value, causes);
    } else this.arcs.explain(entry, value, causes);
    return value;
  }
}
