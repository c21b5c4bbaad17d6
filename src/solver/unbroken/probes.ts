/**
 * A search for any better schedule raises no bound until it ends. So some turns are probes, which aim for a cost in the lower part
 * of the gap. If there is none, the bound rises to the aim.
 */

/** In steps of the cost. A gap as wide as this is probed every other turn, and a narrow one less often the more probes fail. */
const WIDE_GAP = 50;
const LEAST_GAP = 3;
/** A probe aims for the lowest half of the gap, or quarter, and so on down to this power of 2. */
const DEEPEST = 4;
const FIRST_TURN = 12;
const BACKOFF = 2;

export class Probes {
  private depth = 1;
  private turn = 0;
  private dueAt = FIRST_TURN;
  private pause = 2;
  private isWide = false;

  /** The aim for the next turn, or Infinity if it is no probe. */
  next(least: number, cutoff: number): number {
    const gap = cutoff - least;
    this.isWide = gap > WIDE_GAP;
    const isDue = this.isWide ? ++this.turn % 2 === 0 : ++this.turn >= this.dueAt;
    return isDue && gap >= LEAST_GAP ? least + Math.ceil(gap / 2 ** this.depth) : Infinity;
  }

  /** Takes whether the last probe was settled within its turn. */
  report(isSettled: boolean): void {
    if (this.isWide || !isSettled) this.depth = 1 + (this.depth % DEEPEST);
    if (!this.isWide) this.pause = isSettled ? 2 : BACKOFF * this.pause;
    this.dueAt = this.turn + this.pause;
  }
}
