import { areEqual, isPositive } from "../../exact/rational.ts";
import type { Problem } from "../../model/problem.ts";
import type { Attempt } from "../attempt.ts";
import type { Partition } from "../partition.ts";
import type { Lemma, Violation } from "./condition.ts";

/** What a proof needs of the instance. It gives the reason if that is missing. */
export type Assumption = (problem: Problem) => string | undefined;

/** A lemma as a detector. `P` is a place where it is violated. */
export interface Rule<P> {
  readonly lemma: Lemma;
  readonly statement: string;
  readonly assumes: readonly Assumption[];
  find(partition: Partition): P[];
  /** Carries out the proof. */
  mend(partition: Partition, place: P): Violation;
}

/** These make a schedule better whenever one job completes sooner and none later, and put each job in some block. */
export const EVERY_JOB_COUNTS: readonly Assumption[] = [
  ({ objective }) => (objective === "total-completion" ? undefined : `the objective is ${objective}`),
  ({ weight }) => (weight.every(isPositive) ? undefined : "a job has weight 0"),
  ({ duration }) => (duration.every(isPositive) ? undefined : "a job has duration 0"),
];

export const TWO_MACHINES: Assumption = ({ machines }) =>
  machines === 2 ? undefined : `the number of machines is ${machines}, not 2`;

/** What a swap needs: the job that started first has less left to do, and the two may trade completion times. */
export const JOBS_ALIKE: readonly Assumption[] = [
  ({ duration }) => (areEqual(duration) ? undefined : "the durations differ"),
  ({ weight }) => (areEqual(weight) ? undefined : "the weights differ"),
];

/** The result of a move that a proof shows to be feasible. */
export function proved(attempt: Attempt): Partition {
  if ("failed" in attempt) throw new Error(`a move in one of pmtn's proofs failed: ${attempt.failed}`);
  return attempt;
}

/** A violation whose proof goes on as that of an earlier lemma. */
export function reduced(jobs: number[], blocks: number[], fault: string, rest: Violation): Violation {
  return { jobs, blocks, explanation: `${fault} ${rest.explanation}`, better: rest.better };
}

const mended = new WeakMap<Partition, Map<string, Violation>>();

/** Several lemmas often reduce to the same move, and a large schedule takes a while to build and check. */
export function once(partition: Partition, key: string, mend: () => Violation): Violation {
  const known = mended.get(partition) ?? new Map<string, Violation>();
  const violation = known.get(key) ?? mend();
  mended.set(partition, known.set(key, violation));
  return violation;
}
