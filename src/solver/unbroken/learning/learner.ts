/**
 * Looks for a schedule below a cost, and learns a nogood from each conflict. It decides the most active literal, as the guiding
 * schedule has it, and often starts again from no decision.
 */
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import { Analysis } from "./analysis.ts";
import type { Journal } from "./journal.ts";
import type { Model } from "./model.ts";
import { Propagation } from "./propagation.ts";
import { GIVEN } from "./trail.ts";

/** The conflicts between two restarts are this times a term of Luby's sequence. */
const RESTART = 100;
/** At so many nogoods, half are dropped. The number grows each time. */
const KEEP = 5000;
const GROWTH = 100;

/** The k-th term, from 1, of 1 1 2 1 1 2 4 1 1 2 … */
function luby(k: number): number {
  const power = 2 ** (31 - Math.clz32(k + 1));
  return k + 1 === power ? power / 2 : luby(k + 1 - power);
}

export class Learner {
  readonly propagation: Propagation;
  /** Whether no schedule is below the cutoff. The conflict is then the trail's last entry. */
  isOver = false;
  cutoff: number;
  conflicts = 0;
  /** A running mean of the number of levels in a nogood. While it is high, a proof is far off. */
  glue = 0;
  /** The starts to steer by. */
  guide: Float64Array;
  /** If it is below the cutoff, the search tries first for a cost below this. */
  aim = Infinity;
  private readonly model: Model;
  private readonly analysis: Analysis;
  private readonly journal?: Journal;
  private restarts = 0;
  private restartAt = 0;
  private most = KEEP;

  constructor(model: Model, cutoff: number, guide: Float64Array, journal?: Journal) {
    [this.model, this.cutoff, this.guide, this.journal] = [model, cutoff, guide, journal];
    this.propagation = new Propagation(model, cutoff - 1);
    this.analysis = new Analysis(this.propagation, journal);
  }

  get effort(): number {
    return this.propagation.effort + 30 * this.conflicts;
  }

  /** The view that is the cost. */
  get cost(): number {
    return 2 * this.model.duration.length;
  }

  /** A cost that no schedule is below, and the entries of the trail that show it. */
  get proved(): { cost: number; entries: number[] } {
    const { trail } = this.propagation;
    const root = trail.marks[0] ?? trail.size;
    if (this.isOver)
      return { cost: this.cutoff, entries: [root - 1, trail.latest[trail.view[root - 1] ^ 1]] };
    const cost = trail.boundBefore(this.cost, root);
    return { cost, entries: [trail.entryOf(this.cost, cost)] };
  }

  /** From now on only schedules that cost less count. */
  cutOff(cost: number): void {
    const { trail } = this.propagation;
    if (this.isOver || cost >= this.cutoff) return;
    this.cutoff = cost;
    if (1 - cost <= trail.boundBefore(this.cost + 1, trail.marks[0] ?? trail.size)) return;
    this.propagation.backtrack(0);
    this.isOver = !trail.raise(this.cost + 1, 1 - cost, GIVEN, 0);
    this.analysis.settle();
  }

  /** Works for about so much effort. Returns the starts of a schedule if it finds one, and `cutOff` must then follow. */
  *search(effort: number): Task<Float64Array | undefined> {
    const until = this.effort + effort;
    while (!this.isOver && this.effort < until) {
      if (this.advance(Math.min(until, this.effort + 5000)))
        return this.model.duration.map((_, job) => this.propagation.trail.bound[2 * job]);
      if (sliceIsOver()) yield;
    }
    return undefined;
  }

  /** Returns whether every job has its start. */
  private advance(until: number): boolean {
    const { propagation, analysis } = this;
    const { trail, literals } = propagation;
    while (this.effort < until && !this.isOver) {
      const isConsistent = propagation.propagate();
      if (trail.marks.length === 0) analysis.settle();
      if (!isConsistent) {
        this.isOver = trail.marks.length === 0;
        if (this.isOver) return false;
        this.learn();
      } else if (this.conflicts >= this.restartAt || literals.room < trail.bound.length) this.restart();
      else if (!this.decide()) return true;
    }
    return false;
  }

  private learn(): void {
    const { propagation, analysis } = this;
    const lesson = analysis.learn();
    if (!lesson) {
      // The hints show a conflict outright, so they rule out any cost that is left.
      propagation.backtrack(0);
      const { trail } = propagation;
      trail.raise(this.cost, 1 - trail.bound[this.cost + 1], GIVEN, 0);
      this.journal?.fact(trail.size - 1, this.cost + 1, trail.bound[this.cost + 1]);
      this.isOver = true;
      return;
    }
    const { literals, level, glue } = lesson;
    const lemma = this.journal?.nogood(literals, propagation.literals) ?? 0;
    propagation.nogoods.clock = ++this.conflicts;
    this.glue += (glue - this.glue) / Math.min(this.conflicts, 2000);
    propagation.backtrack(level);
    propagation.nogoods.learn(literals, glue, lemma);
    if (level === 0) analysis.settle();
    // Another conflict may follow at once, and its nogood may need a new literal for each view. A restart makes room.
    if (propagation.literals.room < propagation.trail.bound.length) propagation.backtrack(0);
  }

  private restart(): void {
    const { propagation } = this;
    const { nogoods, literals, trail } = propagation;
    propagation.backtrack(0);
    this.restartAt = this.conflicts + RESTART * luby(++this.restarts);
    const isFull = literals.room < 2 * trail.bound.length;
    if (nogoods.count < this.most && !isFull) return;
    nogoods.thin(this.most / 2, isFull);
    this.most += GROWTH;
  }

  private decide(): boolean {
    const { propagation, cost } = this;
    const { trail, literals } = propagation;
    const { bound, length, jobs } = trail;
    if (bound[cost] < this.aim && this.aim <= -bound[cost + 1]) {
      propagation.decide(cost + 1, 1 - this.aim);
      return true;
    }
    const literal = literals.next();
    if (literal >= 0) {
      const chosen = this.isGuidedTo(literals.view[literal] >> 1, literals.value[literal])
        ? literal
        : literal ^ 1;
      propagation.decide(literals.view[chosen], literals.value[chosen]);
      return true;
    }
    // With no active literal left, the job that can start first does so.
    let first = -1;
    for (let view = 0; view < 2 * jobs; view += 2) {
      if (bound[view] + length[view] + bound[view + 1] === 0) continue;
      if (first < 0 || (bound[view] - bound[first] || this.guide[view >> 1] - this.guide[first >> 1]) < 0)
        first = view;
    }
    if (first >= 0) propagation.decide(first + 1, 0 - bound[first] - length[first]);
    return first >= 0;
  }

  /** Whether the guide has a variable at a value or above. */
  private isGuidedTo(variable: number, value: number): boolean {
    const { guide } = this;
    if (variable < guide.length) {
      return guide[variable] >= value;
    }
    if (variable === guide.length) return false;
    const [first, second] = this.model.pairs[variable - guide.length - 1];
    return guide[first] <= guide[second];
  }
}
