import { compare, formatRational, isWhole, max, ONE, type Rational, rational } from "../exact/rational.ts";
import type { Calendar, Instance, Job, Objective, Resource } from "./instance.ts";
import { type Adjacency, forestParents, reverseArcs, topologicalOrder } from "./precedence.ts";
import { MACHINES, MACHINES_ID, ONE_MACHINE, type Resources } from "./resources.ts";

/** An instance as the algorithms see it: jobs are numbered in input order, and numbers are rationals. */
export interface Problem {
  readonly machines: number;
  readonly objective: Objective;
  /** If false, each job must run in one piece. */
  readonly preemptive: boolean;
  readonly ids: readonly string[];
  /** Absent if no job has a name. */
  readonly names?: readonly (string | undefined)[];
  /** The summaries that each job lies under. Absent if no job has any. */
  readonly groups?: readonly (readonly string[] | undefined)[];
  readonly calendar?: Calendar;
  readonly release: readonly Rational[];
  readonly duration: readonly Rational[];
  readonly weight: readonly Rational[];
  readonly due: readonly (Rational | undefined)[];
  readonly predecessors: Adjacency;
  readonly successors: Adjacency;
  /** A topological order. */
  readonly order: readonly number[];
  /** Absent if each job needs just one machine, and the instance lists no resource. */
  readonly resources?: Resources;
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
    const plain = due
      ? { id, release, duration, weight, due: formatRational(due), after }
      : { id, release, duration, weight, after };
    const [name, group] = [problem.names?.[job], problem.groups?.[job]];
    const needs = problem.resources && needsOf(problem.resources, job);
    if (!name && !group && !needs) return Object.freeze(plain);
    return Object.freeze(
      Object.assign({ id }, name ? { name } : {}, group && { group }, plain, needs && { needs }),
    );
  });
  const resources = problem.resources ? resourcesOf(problem.resources) : [];
  return Object.freeze({
    machines: problem.machines,
    objective: problem.objective,
    ...(problem.calendar && { calendar: problem.calendar }),
    ...(resources.length > 0 && { resources: Object.freeze(resources) }),
    jobs: Object.freeze(jobs),
  });
}

function needsOf({ list, needs }: Resources, job: number): Job["needs"] {
  if (needs[job] === ONE_MACHINE) return undefined;
  return Object.freeze(
    Object.fromEntries(needs[job].map(({ resource, amount }) => [list[resource].id, formatRational(amount)])),
  );
}

function resourcesOf({ list }: Resources): Resource[] {
  return list.flatMap(({ id, capacity, off }, resource) => {
    const absences = off.map(({ start, end, amount, isAll }) =>
      Object.freeze({
        start: formatRational(start),
        end: formatRational(end),
        ...(!isAll && { amount: formatRational(amount) }),
      }),
    );
    if (resource === MACHINES && off.length === 0) return [];
    return Object.freeze({
      id,
      ...(resource !== MACHINES && { capacity: formatRational(capacity) }),
      ...(off.length > 0 && { off: Object.freeze(absences) }),
    });
  });
}

/** The problem's resources, which are the machines alone if it names none. */
export const allResources = ({ resources, machines, ids }: Problem): Resources =>
  resources ?? {
    list: [{ id: MACHINES_ID, capacity: rational(machines), off: [] }],
    needs: ids.map(() => ONE_MACHINE),
  };

/** For each job, the latest release date of it and its ancestors. */
export function heldUntil({ release, order, predecessors }: Problem): Rational[] {
  const held = release.slice();
  for (const job of order) for (const other of predecessors[job]) held[job] = max(held[job], held[other]);
  return held;
}

/** What to show for a job. */
export const nameOf = (problem: Problem, job: number): string => problem.names?.[job] ?? problem.ids[job];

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
    names: undefined,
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
  !problem.resources &&
  problem.machines === 2 &&
  problem.objective === "total-completion" &&
  hasUnitJobs(problem) &&
  problem.weight.every((weight) => weight.n > 0n && compare(weight, problem.weight[0]) === 0);
