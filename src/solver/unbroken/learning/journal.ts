/**
 * Keeps how each nogood was derived, so that a certificate can be written with only those that its bound rests on.
 * A *lemma* is a nogood, or a bound that holds with no decision, which is the nogood of its opposite.
 */
import type { ProofStep } from "../../runtime/proof.ts";
import type { Literals } from "./literals.ts";
import { Tape } from "./tape.ts";
import { ARC, CLASH, doubled, ENERGY, NOGOOD, ORDER, TIMETABLE, TOTAL } from "./trail.ts";

/** A hint starts with its first number times `HINTS`, plus its code. */
const HINTS = 8;
const CODES = new Map([
  [NOGOOD, 0],
  [ARC, 1],
  [ORDER, 2],
  [CLASH, 2],
  [TIMETABLE, 3],
  [TOTAL, 5],
  [ENERGY, 6],
]);
/** The code of a timetable's hint over more than one unit of time. */
const LONG = 4;
/** By code, how many more numbers follow. */
const MORE = [0, 0, 0, 2, 3, 0, 2];

export class Journal {
  private readonly tape = new Tape();
  /** By lemma: its place on the tape, its number in the certificate plus 1, and the last lemma that relied on it. */
  private place = new Float64Array(256);
  private number = new Int32Array(256);
  private usedBy = new Int32Array(256);
  private count = 0;
  private written = 0;
  private isLastUnit = false;
  /** By entry of the trail, its lemma. */
  private readonly facts = new Map<number, number>();
  /** Of the lemma in the making. The late hints come last to first, each back to front. */
  private readonly early: number[] = [];
  private readonly late: number[] = [];
  private readonly grounds: number[] = [];

  get bytes(): number {
    return this.tape.length + 16 * this.place.length;
  }

  /** The lemma in the making uses a bound that holds with no decision. */
  rely(entry: number): void {
    const lemma = this.facts.get(entry);
    if (lemma !== undefined) this.use(lemma);
  }

  /** Early steps are replayed in the order given. The others follow them, in reverse. */
  step(kind: number, hint: Float64Array, isEarly: boolean): void {
    let code = CODES.get(kind) as number;
    if (kind === TIMETABLE && hint[3] > 1) code = LONG;
    if (kind === NOGOOD) this.use(hint[0]);
    if (isEarly) {
      this.early.push(hint[0] * HINTS + code);
      for (let i = 1; i <= MORE[code]; i++) this.early.push(hint[i]);
    } else {
      for (let i = MORE[code]; i > 0; i--) this.late.push(hint[i]);
      this.late.push(hint[0] * HINTS + code);
    }
  }

  /** Ends the lemma of an entry, given the literal that it rules out. */
  fact(entry: number, view: number, value: number): void {
    // A nogood of one literal is that lemma already.
    const isKnown = this.isLastUnit && this.early[0] === (this.count - 1) * HINTS;
    this.facts.set(entry, isKnown ? this.count - 1 : this.close([view, value]));
    if (isKnown) this.early.length = this.grounds.length = this.usedBy[this.count - 1] = 0;
  }

  /** Ends the lemma of a nogood, and returns its number. */
  nogood(members: readonly number[], { view, value }: Literals): number {
    const literals: number[] = [];
    for (const literal of members) literals.push(view[literal], value[literal]);
    return this.close(literals);
  }

  /** The steps for some entries of the trail and some lemmas, but for those that were given before. */
  *steps(entries: Iterable<number>, lemmas: Iterable<number> = []): Iterable<ProofStep> {
    const { tape, place, number, count } = this;
    const isNeeded = new Uint8Array(count);
    for (const lemma of [...lemmas, ...Array.from(entries, (entry) => this.facts.get(entry) ?? -1)])
      isNeeded[lemma] = 1;
    for (let lemma = count - 1; lemma >= 0; lemma--) {
      if (number[lemma] > 0) isNeeded[lemma] = 0;
      if (!isNeeded[lemma]) continue;
      tape.seek(place[lemma]);
      for (const back of tape.readList()) isNeeded[lemma - back] = 1;
    }
    for (let lemma = 0; lemma < count; lemma++) {
      if (!isNeeded[lemma]) continue;
      tape.seek(place[lemma]);
      tape.readList();
      const [literals, hints] = [tape.readList(), tape.readList()];
      // A nogood is named by how many have come since.
      for (let i = 0; i < hints.length; i += 1 + MORE[hints[i] % HINTS])
        if (hints[i] % HINTS === 0) hints[i] = (this.written - number[hints[i] / HINTS]) * HINTS;
      number[lemma] = ++this.written;
      yield ["nogood", literals, hints];
    }
  }

  /** Only lemmas that have been given as steps may be used after this. */
  clear(): void {
    this.tape.clear();
  }

  private use(lemma: number): void {
    if (this.usedBy[lemma] === this.count) return;
    this.usedBy[lemma] = this.count;
    this.grounds.push(this.count - lemma);
  }

  private close(literals: readonly number[]): number {
    const { tape, early, late, grounds } = this;
    if (this.count === this.place.length)
      [this.place, this.number, this.usedBy] = [
        doubled(this.place),
        doubled(this.number),
        doubled(this.usedBy),
      ];
    this.place[this.count] = tape.length;
    this.isLastUnit = literals.length === 2;
    while (late.length > 0) early.push(late.pop() as number);
    for (const list of [grounds, literals, early]) tape.writeList(list);
    early.length = grounds.length = 0;
    return this.count++;
  }
}
