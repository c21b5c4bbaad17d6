import type { ScheduleData } from "../model/solution.ts";

/** A schedule as the paper sees it. Blocks count from 1, jobs go by id, and numbers are exact. */
export interface Analysis {
  readonly value: string;
  /** Time 0 and every start and completion. Block i runs from the i-th event to the next. */
  readonly events: readonly string[];
  readonly blocks: readonly BlockAnalysis[];
  readonly normal: boolean;
  /** The first block i that is not i-normal. */
  readonly abnormalityPoint: number | null;
  /** The paper's A_i at the abnormality point: the jobs whose work there is not (i + 1)-normal. */
  readonly abnormalJobs: readonly string[];
  /** The gaps, in order, between the times at which a job starts, pauses, resumes or completes. */
  readonly shifts: readonly string[];
  /** The shortest shift. */
  readonly resolution: string | null;
  readonly preemptions: number;
  readonly migrations: number;
  readonly jobs: readonly JobAnalysis[];
  /** Job `a` completes first, and could take over work that `b` does in `block`. At most 1,000 are listed. */
  readonly interlacing: readonly { readonly a: string; readonly b: string; readonly block: number }[];
  /** Job `b` waits through the last `length` of `a`, and resumes as `a` completes at `time`. */
  readonly aConfigurations: readonly {
    readonly a: string;
    readonly b: string;
    readonly time: string;
    readonly length: string;
  }[];
  /** Jobs in precedence, each starting as the one before completes. */
  readonly chains: readonly { readonly jobs: readonly string[]; readonly start: string }[];
  readonly alternatingChains: readonly { readonly jobs: readonly string[]; readonly almost: boolean }[];
  /** The necessary conditions of optimality, Lemmas 3.4 to 3.10. */
  readonly conditions: readonly ConditionAnalysis[];
  /** What does not apply to this instance, and what was left out. */
  readonly notes: readonly string[];
}

export interface BlockAnalysis {
  readonly start: string;
  readonly end: string;
  readonly length: string;
  /** The partition ξ. A spanning job runs throughout the block. */
  readonly jobs: readonly { readonly job: string; readonly work: string; readonly spanning: boolean }[];
  /** Summed over the machines. */
  readonly idle: string;
  /** Whether the block is i-normal, for its own number i. */
  readonly normal: boolean;
}

export interface JobAnalysis {
  readonly job: string;
  readonly start: string;
  readonly completion: string;
  /** The block that ends with its completion: the paper's τ. */
  readonly lastBlock: number;
  /** The length of each stretch in which it runs without a pause. */
  readonly runs: readonly string[];
  readonly preemptions: number;
  readonly migrations: number;
}

export interface ConditionAnalysis {
  /** Such as `"3.6"`. */
  readonly lemma: string;
  readonly statement: string;
  readonly status: "held" | "violated" | "not-applicable";
  /** Why it does not apply. */
  readonly reason?: string;
  /** In how many places it is violated. */
  readonly count?: number;
  /** The first of them, with the strictly better schedule that the lemma's proof builds. */
  readonly violation?: {
    readonly jobs: readonly string[];
    readonly blocks: readonly number[];
    readonly explanation: string;
    readonly better: ScheduleData;
  };
}
