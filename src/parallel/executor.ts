import type { Unit } from "./units.ts";

/** Somewhere to run units of work: this machine's threads, or a queue. */
export interface Executor {
  /** How many units are worth having under way. More may be given, and wait their turn. */
  readonly width: number;
  /** Gives what `runUnit` gives. */
  run(unit: Unit): Promise<unknown>;
  /** Gives up the units that are still under way, and frees what the executor holds. */
  close(): Promise<void>;
}
