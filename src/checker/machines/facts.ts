import type { Scaled } from "../scale.ts";
import { earliestEnds, type Present } from "./heads.ts";

/** What is known of every schedule, on one scale. */
export class Facts {
  readonly scaled: Scaled;
  /** No job starts before its head. */
  heads: bigint[] = [];
  /** For makespan and lateness, the value is at least a job's completion time plus its tail. */
  tails: (bigint | undefined)[] = [];

  constructor(scaled: Scaled) {
    this.scaled = scaled;
    this.deriveHeads([]);
    this.deriveTails([]);
  }

  deriveHeads(reasons: unknown): void {
    const { instance, release, duration } = this.scaled;
    const ends = earliestEnds(
      this.scaled,
      { before: instance.predecessors, order: instance.order, release },
      reasons,
    );
    this.heads = ends.map((end, job) => (end as bigint) - duration[job]);
  }

  /** Read backwards from its value, a schedule starts each job at −due or later. In whole slots that need not be a whole time. */
  deriveTails(reasons: unknown): void {
    const { instance, due, duration } = this.scaled;
    const release = due.map((date) => (date === undefined ? undefined : -date));
    const relaxed = { ...this.scaled, instance: { ...instance, preemptive: true } };
    const ends = earliestEnds(
      relaxed,
      { before: instance.successors, order: instance.order.toReversed(), release },
      reasons,
    );
    this.tails = ends.map((end, job) => (end === undefined ? undefined : end - duration[job]));
  }
}

/** What a bound speaks of: the whole instance, or what is left of it in the states of a label. */
export interface Outlook extends Present {
  readonly facts: Facts;
  /** The jobs that are neither complete nor available. */
  readonly later: readonly number[];
  /** The earliest end of each job that is available or later. */
  readonly ends: readonly bigint[];
}

/** Takes a rule's arguments, and gives a lower bound on the scaled objective. */
export type Rule = (outlook: Outlook, ...args: unknown[]) => bigint;

/** The whole instance is the outlook from time 0, before any job is available. A largest lateness has no cost to start from. */
export function wholeOutlook(facts: Facts): Outlook {
  const { duration, instance, isSum } = facts.scaled;
  const ends = facts.heads.map((head, job) => head + duration[job]);
  return { facts, available: [], points: isSum ? [[0n, 0n]] : [], later: instance.order, ends };
}
