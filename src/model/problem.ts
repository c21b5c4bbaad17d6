import { compare, formatRational, isWhole, ONE, type Rational } from "../exact/rational.ts";
import type { Instance, Job, Objective } from "./instance.ts";
import { type Adjacency, forestParents, reverseArcs, topologicalOrder } from "./precedence.ts";

/** An instance as the algorithms see it: jobs are numbered in input order, and numbers are rationals. */
export interface Problem {
  readonly machines: number;
  readonly objective: Objective;
  /** If false, each job must run in one piece. */
  readonly preemptive: boolean;
  readonly ids: readonly string[];
  readonly release: readonly Rational[];
  readonly duration: readonly Rational[];
  readonly weight: readonly Rational[];
  readonly due: readonly (Rational | undefined)[];
  readonly predecessors: Adjacency;
  readonly successors: Adjacency;
  /** A topological order. */
  readonly order: readonly number[];
}

const NO_JOBS: readonly string[] = Object.freeze([]);

export function instanceOf(problem: Problem): Instance {
  const jobs = problem.ids.map((id, job): Job => {
    const release = formatRational(problem.release[job]);
    const duration = formatRational(problem.duration[job]);
    const weight = formatRational(problem.weight[job]);
    const due = problem.due[job];
    const before = problem.predecessors[job];
    const after = before.length === 0 ? NO_JOBS : Object.freeze(before.map((other) => problem.ids[other]));
    return Object.freeze(
      due
        ? { id, release, duration, weight, due: formatRational(due), after }
        : { id, release, duration, weight, after },
    );
  });
  return Object.freeze({
    machines: problem.machines,
    objective: problem.objective,
    jobs: Object.freeze(jobs),
  });
}

/** Some of the jobs, with other release dates and arcs. They are numbered as listed, and each must come after its predecessors. */
export function restricted(
  problem: Problem,
  jobs: readonly number[],
  release: readonly Rational[],
  predecessors: Adjacency,
): Problem {
  const column = <T>(values: readonly T[]): T[] => jobs.map((job) => values[job]);
  return {
    ...problem,
    ids: column(problem.ids),
    release,
    duration: column(problem.duration),
    weight: column(problem.weight),
    due: column(problem.due),
    predecessors,
    successors: reverseArcs(predecessors),
    order: Array.from(jobs.keys()),
  };
}

/** The problem in which the predecessors of one job precede another too. Its order is short of some jobs if that makes a cycle. */
export function startingFirst(problem: Problem, first: number, second: number): Problem {
  const both = new Set(problem.predecessors[second].concat(problem.predecessors[first]));
  const predecessors = problem.predecessors.with(second, [...both]);
  const successors = reverseArcs(predecessors);
  return { ...problem, predecessors, successors, order: topologicalOrder(predecessors, successors) };
}

/** Whether no job has two immediate successors. Implied arcs do not count. */
export const isInForest = (problem: Problem): boolean =>
  forestParents(problem.successors, problem.order) !== undefined;

/** Whether no job has two immediate predecessors. Implied arcs do not count. */
export const isOutForest = (problem: Problem): boolean =>
  forestParents(problem.predecessors, problem.order.toReversed()) !== undefined;

/** Whether every duration is 1 and every release date is whole. */
export const hasUnitJobs = (problem: Problem): boolean =>
  problem.duration.every((duration) => compare(duration, ONE) === 0) && problem.release.every(isWhole);

/** Whether this is P2|pmtn,prec,r_j,p_j=1|ΣC_j, the problem that normality is defined for. */
export const isCoreProblem = (problem: Problem): boolean =>
  problem.preemptive &&
  problem.machines === 2 &&
  problem.objective === "total-completion" &&
  hasUnitJobs(problem) &&
  problem.weight.every((weight) => weight.n > 0n && compare(weight, problem.weight[0]) === 0);
