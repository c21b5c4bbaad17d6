import type { Rational } from "../../exact/rational.ts";

/** One thing that ran. */
export interface Entry {
  /** All that it may be known by, such as the outputs of a command. The first is for messages. */
  readonly names: readonly string[];
  readonly start: Rational;
  readonly end: Rational;
}

/** What the file of a run holds, before it is matched with any job. */
export interface Log<E extends Entry = Entry> {
  /** Oldest first. Where two have a name, the later counts. */
  readonly entries: readonly E[];
  /** Whether the times are known to be seconds. */
  readonly inSeconds: boolean;
  /** Of some entries, in their order, those that make the latest run on one clock. By default all do. */
  lastRun?(entries: readonly E[]): readonly E[];
}

export type Warn = (message: string) => void;
