import type { Partition } from "../partition.ts";

export type Lemma = "3.4" | "3.5" | "3.6" | "3.7" | "3.8" | "3.9" | "3.10";

/** One place where a condition fails. */
export interface Violation {
  readonly jobs: number[];
  /** From 0. */
  readonly blocks: number[];
  /** What is wrong and which move mends it. It names jobs by id and counts blocks from 1. */
  readonly explanation: string;
  /** Checked, and of a strictly smaller value. */
  readonly better: Partition;
}

/** A necessary condition of optimality (Section 3.3), as it stands in one schedule. */
export interface Condition {
  readonly lemma: Lemma;
  readonly statement: string;
  readonly status: "held" | "violated" | "not-applicable";
  /** Why the lemma does not apply. */
  readonly reason?: string;
  /** In how many places it is violated. */
  readonly count?: number;
  /** The first of them. */
  readonly violation?: Violation;
}
