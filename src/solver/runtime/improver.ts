import type { Incumbent } from "./incumbent.ts";
import type { Task } from "./task.ts";

/** Something that keeps improving the incumbent's schedule or bound, and takes up where it left off. */
export interface Improver {
  /**
   * Works for about `effort`, counted and not timed. One unit is the placing of one job in a list schedule, a few tenths of a
   * microsecond. It returns early once the incumbent is proved, or if it has nothing more to try.
   */
  improve(incumbent: Incumbent, effort: number): Task;
}

/** A search that goes on until its incumbent is proved, a little at a time. */
export interface Prover {
  /** Works for about `effort`, in the units of an `Improver`. What it overspends is taken from the next call. */
  work(effort: number): Task;
  /** Gives back its memory. No work may follow. */
  release(): void;
}
