import { compareIntegers, larger } from "../../../exact/integers.ts";
import { Reachability } from "../../../model/precedence.ts";
import type { Problem } from "../../../model/problem.ts";
import { type ScaledProblem, scaleProblem } from "../../runtime/scaled.ts";
import { Grid } from "./grid.ts";

/** The discrete part of a state: which jobs are complete, and how many release dates have passed. */
export interface Stage {
  /** Equal exactly for equal stages: the jobs left are the available, the unreleased and their descendants. */
  readonly key: string;
  /** One bit a job. */
  readonly done: Int32Array;
  /** The index of the last release date passed. */
  readonly epoch: number;
  /** Released, with all predecessors complete, and not complete itself. In order of job number. */
  readonly available: readonly number[];
  readonly jobsLeft: number;
  /** The scaled weight of the jobs left. */
  readonly weightLeft: bigint;
}

export const hasBit = (bits: Int32Array, index: number): boolean =>
  (bits[index >> 5] & (1 << (index & 31))) !== 0;

/** What the search knows of a problem, and how one stage leads to the next. */
export class Space {
  readonly scaled: ScaledProblem;
  readonly grid: Grid;
  readonly descendants: Reachability;
  /** 0 and each release date, in order. */
  readonly dates: readonly bigint[];
  /** The longest duration. */
  readonly longest: bigint;
  readonly start: Stage;
  private readonly releasedAt: readonly (readonly number[])[];

  constructor(problem: Problem) {
    this.scaled = scaleProblem(problem);
    this.grid = new Grid(this.scaled);
    this.descendants = new Reachability(problem.successors, problem.order);
    this.longest = this.scaled.duration.reduce(larger);
    const byDate = new Map<bigint, number[]>([[0n, []]]);
    this.scaled.release.forEach((date, job) => {
      if (!byDate.get(date)?.push(job)) byDate.set(date, [job]);
    });
    this.dates = [...byDate.keys()].sort(compareIntegers);
    this.releasedAt = this.dates.map((date) => byDate.get(date) as number[]);
    const jobsLeft = problem.ids.length;
    const weightLeft = this.scaled.weight.reduce((a, b) => a + b);
    const done = new Int32Array((jobsLeft + 31) >> 5);
    this.start = this.afterRelease({ key: "", done, epoch: -1, available: [], jobsLeft, weightLeft });
  }

  /** The bytes that the space itself needs. */
  static bytesFor(problem: Problem): number {
    return problem.ids.length ** 2 / 8;
  }

  /**
   * Whether the cost of the best continuation is a concave function of the state. It is for a sum, once every job left is available:
   * preemption then gains nothing (McNaughton 1959), and each schedule without it has a cost that is linear in the state.
   */
  isConcave({ available, jobsLeft }: Stage): boolean {
    return this.scaled.isSum && available.length === jobsLeft;
  }

  afterCompletion(stage: Stage, job: number): Stage {
    const done = stage.done.slice();
    done[job >> 5] |= 1 << (job & 31);
    const { release, weight, problem } = this.scaled;
    const freed = problem.successors[job].filter((next) => release[next] <= this.dates[stage.epoch]);
    const others = stage.available.filter((other) => other !== job);
    return this.stageOf(done, stage.epoch, others, freed, stage.jobsLeft - 1, stage.weightLeft - weight[job]);
  }

  afterRelease({ done, epoch, available, jobsLeft, weightLeft }: Stage): Stage {
    return this.stageOf(done, epoch + 1, available, this.releasedAt[epoch + 1], jobsLeft, weightLeft);
  }

  private stageOf(
    done: Int32Array,
    epoch: number,
    staying: readonly number[],
    released: readonly number[],
    jobsLeft: number,
    weightLeft: bigint,
  ): Stage {
    const { predecessors } = this.scaled.problem;
    const arriving = released.filter((job) => predecessors[job].every((other) => hasBit(done, other)));
    const available = arriving.length > 0 ? staying.concat(arriving).sort((a, b) => a - b) : staying;
    return { key: `${epoch}:${available}`, done, epoch, available, jobsLeft, weightLeft };
  }
}
