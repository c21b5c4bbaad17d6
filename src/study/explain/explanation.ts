/** What `explain` gives, as plain data. Times are exact strings in lowest terms. */
import type { Solution, SolutionPiece, UnverifiedSolution } from "../../model/solution.ts";

/** The least makespan on so many machines lies from `lowerBound` to `value`. */
export interface SweepPoint {
  readonly machines: number;
  readonly value: string;
  readonly lowerBound: string;
}

/** The machines or a named resource, if any job needs it. */
export interface ResourceUse {
  readonly id: string;
  /** The sum of amount × duration over the jobs. */
  readonly work: string;
  /** How much of it there is until the schedule ends, in the same unit. */
  readonly available: string;
  /** The soonest that it could do its work, given its absences and its jobs' first release date. */
  readonly lowerBound: string;
}

/** By how much the least makespan falls if this one job takes no time. Any lesser shortening gains no more. */
export interface Gain {
  readonly job: string;
  readonly duration: string;
  readonly atLeast: string;
  readonly atMost: string;
}

export interface RunComparison {
  /** The real makespan. */
  readonly value: string;
  readonly machines: number;
  /** What the jobs' best schedule takes on as many machines. */
  readonly best: Omit<SweepPoint, "machines"> & { readonly pieces?: readonly SolutionPiece[] };
  /** Present if its pieces leave out jobs that take time: how many. It then did less work than `best`. */
  readonly unrecorded?: number;
  /** Present if the run is no schedule of the instance: the first constraint that it breaks. */
  readonly violation?: string;
  /** As recorded, on a clock that begins with the run. */
  readonly pieces: readonly SolutionPiece[];
}

/** A solution for the makespan, with its reasons. */
export interface Explanation extends Omit<Solution, "verified" | "method"> {
  readonly machines: number;
  /** What sets the value alone: each has a bound that equals it. Both are empty while the value is not proved. */
  readonly setBy: { readonly criticalPath: boolean; readonly resources: readonly string[] };
  /** The sum of all durations. */
  readonly work: string;
  /** The ids of a longest chain, in order. */
  readonly criticalPath: readonly string[];
  /** It counts from time 0, so it includes the first job's release date. */
  readonly criticalPathLength: string;
  /** The highest `lowerBound` comes first. */
  readonly resources: readonly ResourceUse[];
  /** The time for which each machine works in this schedule, up to the last that works at all. */
  readonly busy: readonly string[];
  /** The highest `atMost` comes first, and no job that is left out gains more than the last. */
  readonly gains: readonly Gain[];
  /** It leaves out the numbers of machines that are too few for some job. */
  readonly sweep?: readonly SweepPoint[];
  /** With a sweep: the number of machines past which more do not help. */
  readonly enoughMachines?: { readonly atLeast: number; readonly atMost: number };
  readonly run?: RunComparison;
  /** Present if the checker was asked. A bound whose proof it refused is not used. */
  readonly verified?: boolean;
  readonly refusal?: UnverifiedSolution["refusal"];
}
