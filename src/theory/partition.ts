import { compare, formatRational, type Rational, sum, ZERO } from "../exact/rational.ts";
import { validSchedule } from "../model/check.ts";
import type { InstanceInput } from "../model/instance.ts";
import { precedenceOf } from "../model/precedence.ts";
import type { Problem } from "../model/problem.ts";
import { objectiveValue, type Piece, piecesByJob, type Schedule, tidySchedule } from "../model/schedule.ts";
import { type ScheduleData, type SolutionInput, solutionPieces } from "../model/solution.ts";
import { type Block, eventsOf, indexAtOrBefore, sliceAt } from "./blocks.ts";
import { problemOnMachines } from "./scope.ts";

/**
 * A feasible schedule as the paper sees it: (P, e, ξ) of Section 3.2. Here events and blocks count from 0, so block i is
 * [events[i], events[i + 1]]. All that a user sees counts from 1, as the paper does.
 */
export class Partition {
  readonly problem: Problem;
  readonly schedule: Schedule;
  /** By job, in order of time. */
  readonly pieces: readonly (readonly Piece[])[];
  readonly events: readonly Rational[];
  readonly blocks: readonly Block[];
  readonly start: readonly Rational[];
  readonly completion: readonly Rational[];
  /** The block that begins with each job's start. */
  readonly firstBlock: readonly number[];
  /** The block that ends with each job's completion: the paper's τ. */
  readonly lastBlock: readonly number[];
  readonly value: Rational;

  constructor(problem: Problem, schedule: Schedule) {
    this.problem = problem;
    this.schedule = tidySchedule(problem, schedule);
    this.pieces = piecesByJob(problem, this.schedule);
    this.events = eventsOf(problem, this.schedule);
    this.blocks = sliceAt(this.schedule, this.events);
    this.start = this.pieces.map((pieces) => pieces[0].start);
    this.completion = this.pieces.map((pieces) => pieces[pieces.length - 1].end);
    this.firstBlock = this.start.map((time) => indexAtOrBefore(this.events, time));
    this.lastBlock = this.completion.map((time) => indexAtOrBefore(this.events, time) - 1);
    this.value = objectiveValue(problem, this.completion);
  }

  lengthOf(block: number): Rational {
    return this.blocks[block].length;
  }

  /** Summed over the machines. */
  idleTimeIn(block: number): Rational {
    const { length, work } = this.blocks[block];
    // Most jobs span the block, and counting those spares the gcds of a sum.
    const partial = [...work.values()].filter((amount) => compare(amount, length) < 0);
    return length.mul(this.problem.machines - (work.size - partial.length)).sub(sum(partial));
  }

  /** The paper's ξ_block(job). It is 0 outside the schedule. */
  workOf(job: number, block: number): Rational {
    return this.blocks[block]?.work.get(job) ?? ZERO;
  }

  /** Whether the job runs throughout the block. */
  spans(job: number, block: number): boolean {
    const work = this.blocks[block]?.work.get(job);
    return work !== undefined && compare(work, this.lengthOf(block)) === 0;
  }

  /** Whether `a` must complete before `b` starts, directly or not. */
  precedes(a: number, b: number): boolean {
    return precedenceOf(this.problem)(a, b);
  }
}

export const scheduleData = ({ problem, schedule, value }: Partition): ScheduleData => ({
  value: formatRational(value),
  pieces: solutionPieces(problem, schedule),
});

/** The partition of a user's schedule. */
export function partitionOf(instance: InstanceInput, solution: SolutionInput): Partition {
  const problem = problemOnMachines(instance);
  return new Partition(problem, validSchedule(problem, solution));
}
