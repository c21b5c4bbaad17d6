/** Sets of literals that cannot all be true. Two of each are watched, and while those are not true, nothing can follow from it. */
import type { Literals } from "./literals.ts";
import { type Causes, doubled, KINDS, NOGOOD, type Trail } from "./trail.ts";

/** Before a nogood's literals: how many are still in doubt, how many there are, its glue, its lemma, and when it was last used. */
const [OPEN, SIZE, GLUE, LEMMA, USED, HEADER] = [0, 1, 2, 3, 4, 5];
/** A nogood of no more levels than this is kept far longer. */
const CORE = 3;

export class Nogoods {
  count = 0;
  /** Watches and literals looked at so far. */
  work = 0;
  /** The number of conflicts so far. */
  clock = 0;
  private readonly trail: Trail;
  private readonly literals: Literals;
  private store = new Int32Array(1024);
  private end = 0;
  /** By literal, the nogoods that watch it. Each comes after a literal whose truth would settle it. */
  private readonly watches: number[][] = [];

  constructor(trail: Trail, literals: Literals) {
    [this.trail, this.literals] = [trail, literals];
  }

  get bytes(): number {
    return 4 * this.store.length + 60 * this.count + 100 * this.watches.length;
  }

  /** All but the first literal are true, and the second became so last. `glue` is the number of levels that they have. */
  learn(members: readonly number[], glue: number, lemma: number): void {
    const { trail, literals } = this;
    if (this.end + HEADER + members.length > this.store.length)
      this.store = doubled(this.store, 2 * (this.end + HEADER + members.length));
    const { store, end: at } = this;
    store[at + OPEN] = store[at + SIZE] = members.length;
    store[at + GLUE] = glue;
    store[at + LEMMA] = lemma;
    store[at + USED] = this.clock;
    store.set(members, at + HEADER);
    this.end += HEADER + members.length;
    this.count++;
    if (members.length > 1) this.watch(at);
    trail.raise(literals.view[members[0] ^ 1], literals.value[members[0] ^ 1], NOGOOD + KINDS * at, 0);
  }

  /** Visits the nogoods that watch the literals which an entry made true. False on a conflict. */
  propagate(entry: number): boolean {
    const { trail, literals, watches } = this;
    const list = literals.sorted[trail.view[entry]];
    if (list.length === 0) return true;
    const { value } = literals;
    const top = trail.value[entry];
    for (
      let place = literals.placeAbove(list, trail.value[trail.previous[entry]]);
      place < list.length && value[list[place]] <= top;
      place++
    ) {
      const literal = list[place];
      if (literal < watches.length && watches[literal].length > 0 && !this.visit(literal)) return false;
    }
    return true;
  }

  /** Returns the value that the entry's view has by its nogood. */
  explain(entry: number, causes: Causes): number {
    const { store } = this;
    const { view, value } = this.literals;
    const at = (this.trail.reason[entry] / KINDS) | 0;
    for (let i = at + HEADER + 1, last = at + HEADER + store[at + SIZE]; i < last; i++)
      causes.add(view[store[i]], value[store[i]]);
    store[at + USED] = this.clock;
    causes.hint[0] = store[at + LEMMA];
    return this.trail.value[entry];
  }

  *lemmas(): Iterable<number> {
    for (let at = 0; at < this.end; at += HEADER + this.store[at + SIZE]) yield this.store[at + LEMMA];
  }

  /**
   * Keeps at most `most`: those of little glue, and those used last. It is called before any decision, with nothing left to
   * propagate. If `isRenumbered`, literals that no nogood uses any more are forgotten.
   */
  thin(most: number, isRenumbered: boolean): void {
    const { store, literals } = this;
    const { bound } = this.trail;
    const isTrue = (literal: number): boolean => bound[literals.view[literal]] >= literals.value[literal];
    const alive: number[] = [];
    for (let at = 0; at < this.end; at += HEADER + store[at + SIZE]) {
      const first = at + HEADER;
      let open = store[at + OPEN];
      let isSettled = false;
      for (let i = open - 1; i >= 0; i--) {
        const literal = store[first + i];
        isSettled ||= isTrue(literal ^ 1);
        if (!isTrue(literal)) continue;
        store[first + i] = store[first + --open];
        store[first + open] = literal;
      }
      store[at + OPEN] = open;
      if (!isSettled) alive.push(at);
    }
    const staleness = (at: number): number =>
      (this.clock + 100 - store[at + USED]) * (store[at + GLUE] <= CORE ? 0.01 : 1);
    let kept = alive
      .map((at) => [staleness(at), at])
      .sort((a, b) => a[0] - b[0])
      .slice(0, most)
      .map(([, at]) => at);
    if (isRenumbered) kept = this.renumbered(kept);

    for (const list of this.watches) list.length = 0;
    [this.end, this.count] = [0, kept.length];
    for (const at of kept.sort((a, b) => a - b)) {
      const length = HEADER + store[at + SIZE];
      store.copyWithin(this.end, at, at + length);
      this.watch(this.end);
      this.end += length;
    }
    this.work += this.end;
  }

  /** As many of the first nogoods as leave half the literals' room free. */
  private renumbered(nogoods: readonly number[]): number[] {
    const { store, literals } = this;
    const [view, value, activity] = [
      literals.view.slice(),
      literals.value.slice(),
      literals.activity.slice(),
    ];
    literals.clear();
    return nogoods.filter((at) => {
      if (literals.room < activity.length / 2) return false;
      for (let i = at + HEADER; i < at + HEADER + store[at + SIZE]; i++) {
        const old = store[i];
        store[i] = literals.numberOf(view[old], value[old]);
        literals.activity[store[i] >> 1] = activity[old >> 1];
      }
      return true;
    });
  }

  private watch(at: number): void {
    const { store, watches } = this;
    while (watches.length < this.literals.count) watches.push([]);
    const [first, second] = [store[at + HEADER], store[at + HEADER + 1]];
    watches[first].push(second ^ 1, at);
    watches[second].push(first ^ 1, at);
  }

  private visit(literal: number): boolean {
    const { store, watches, trail } = this;
    const { view, value } = this.literals;
    const { bound } = trail;
    const list = watches[literal];
    const { length } = list;
    let kept = 0;
    let isConsistent = true;
    this.work += length;
    for (let i = 0; i < length; i += 2) {
      let settler = list[i];
      const at = list[i + 1];
      if (isConsistent && bound[view[settler]] < value[settler]) {
        const first = at + HEADER;
        const other = store[first] ^ store[first + 1] ^ literal;
        settler = other ^ 1;
        if (bound[view[settler]] < value[settler]) {
          const last = first + store[at + OPEN];
          let k = first + 2;
          while (k < last && bound[view[store[k]]] >= value[store[k]]) k++;
          this.work += 4 + k - first;
          store[first] = other;
          if (k < last) {
            store[first + 1] = store[k];
            store[k] = literal;
            watches[store[first + 1]].push(settler, at);
            continue;
          }
          store[first + 1] = literal;
          isConsistent = trail.raise(view[settler], value[settler], NOGOOD + KINDS * at, 0);
        }
      }
      list[kept++] = settler;
      list[kept++] = at;
    }
    while (list.length > kept) list.pop();
    return isConsistent;
  }
}
