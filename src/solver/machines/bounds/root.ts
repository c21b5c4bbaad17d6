import { lcm } from "../../../exact/integers.ts";
import { flatArcs } from "../../../model/precedence.ts";
import type { Problem } from "../../../model/problem.ts";
import { lengthFactor, type ScaledProblem, scaleProblem } from "../../runtime/scaled.ts";
import { finish, type Task } from "../../runtime/task.ts";
import { computeHeads, type Reason } from "./heads.ts";

/** The most bits that the times of all jobs may take together, beyond what the instance itself needs. */
const PRECISION_BITS = 2 ** 22;

/** Arcs times the window of the first heads. */
const FIRST_EFFORT = 1e6;

/** What every stage of a run shares: the problem on a fine integer scale, and its heads. */
export class Root {
  readonly problem: Problem;
  readonly scaled: ScaledProblem;
  heads: readonly bigint[] = [];
  headReasons: readonly Reason[] = [];
  /** How many ancestors back the heads have looked. */
  window: number;
  /** Jobs plus arcs. */
  readonly size: number;

  constructor(problem: Problem, window?: number) {
    this.problem = problem;
    this.scaled = finelyScaled(problem);
    this.size = problem.predecessors.reduce((total, list) => total + 1 + list.length, 0);
    this.window = window ?? Math.max(4, Math.ceil(FIRST_EFFORT / this.size / lengthFactor(this.scaled)));
    finish(this.takeHeads(this.window));
  }

  /** Whether no wider window could raise a head. */
  get hasFullHeads(): boolean {
    return this.window >= this.heads.length;
  }

  *widenHeads(window: number): Task {
    if (window > this.window && !this.hasFullHeads) yield* this.takeHeads(window);
  }

  private *takeHeads(window: number): Task {
    const { predecessors, order } = this.problem;
    const reasons: Reason[] = [];
    this.heads = yield* computeHeads({ ...this.scaled, predecessors, order }, window, reasons);
    this.headReasons = reasons;
    this.window = window;
  }
}

/**
 * Scales a problem so finely that heads and shared work are rarely rounded. Each job on a path can divide
 * a time by m, or by 2 where two jobs share a machine; the paper's J_p really does so at every stage.
 */
function finelyScaled(problem: Problem): ScaledProblem {
  const { first, jobs } = flatArcs(problem.predecessors);
  const joins = problem.ids.map(() => 0);
  let deepest = 0;
  for (const job of problem.order) {
    for (let arc = first[job]; arc < first[job + 1]; arc++)
      joins[job] = Math.max(joins[job], joins[jobs[arc]]);
    if (first[job + 1] - first[job] > 1) joins[job]++;
    deepest = Math.max(deepest, joins[job]);
  }
  const divisor = lcm(2n, BigInt(Math.min(problem.machines, joins.length)));
  const affordable = Math.ceil(PRECISION_BITS / joins.length / Math.log2(Number(divisor)));
  return scaleProblem(problem, divisor ** BigInt(Math.min(deepest + 4, affordable)));
}
