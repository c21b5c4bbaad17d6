/**
 * What a careful modeller works out before calling a solver, and both peers are given: time windows, interchangeable
 * jobs and a list schedule. It uses none of pmtn's bounds or heuristics.
 */
import { toNumber } from "../../src/exact/rational.ts";
import { type Adjacency, Reachability } from "../../src/model/precedence.ts";
import type { Problem } from "../../src/model/problem.ts";

/** A problem with its times counted in slots. */
export interface Slotted extends Pick<Problem, "machines" | "predecessors" | "successors" | "order"> {
  readonly isMakespan: boolean;
  readonly release: readonly number[];
  readonly duration: readonly number[];
  readonly weight: readonly number[];
}

export interface ListSchedule {
  /** For each job, the slots in which it runs, in order. */
  readonly slots: readonly (readonly number[])[];
  readonly completion: readonly number[];
  readonly value: number;
}

export const total = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

export function slotted(problem: Problem, slots: number): Slotted {
  const [release, duration] = [problem.release, problem.duration].map((times) =>
    times.map((time) => toNumber(time) * slots),
  );
  const weight = problem.weight.map(toNumber);
  const isWhole = [...release, ...duration, ...weight].every(Number.isInteger);
  if (!isWhole || duration.includes(0) || problem.objective === "max-lateness") {
    throw new Error("the peers' models need whole numbers, positive durations and no due dates");
  }
  return { ...problem, isMakespan: problem.objective === "makespan", release, duration, weight };
}

type Round = (time: number) => number;

/** For any time, a job waits until the machines have done those of its ancestors that cannot start before it. */
function earliestStarts(
  { machines, duration }: Slotted,
  release: readonly number[],
  before: Adjacency,
  order: readonly number[],
  round: Round,
): number[] {
  const ancestors = new Reachability(before, order.toReversed());
  const start = release.slice();
  for (const job of order) {
    const earlier = order.filter((other) => ancestors.reaches(job, other));
    let work = 0;
    for (const other of earlier.sort((a, b) => start[b] - start[a])) {
      work += duration[other];
      start[job] = Math.max(start[job], start[other] + Math.max(duration[other], round(work / machines)));
    }
  }
  return start;
}

/** The time that must pass before each job starts, and after it ends. */
export interface Windows {
  readonly head: readonly number[];
  readonly tail: readonly number[];
}

/** On a grid, `round` rounds up. */
export function windows(problem: Slotted, round: Round = (time) => time): Windows {
  const { release, predecessors, successors, order } = problem;
  const zeros = release.map(() => 0);
  return {
    head: earliestStarts(problem, release, predecessors, order, round),
    tail: earliestStarts(problem, zeros, successors, order.toReversed(), round),
  };
}

/** The longest path, or the work that cannot start before some time, or that must end some time before the rest. */
export function leastMakespan({ machines, duration }: Slotted, { head, tail }: Windows): number {
  const loads = [head, tail].flatMap((gaps) =>
    [...new Set(gaps)].map((gap) => gap + total(duration.filter((_, job) => gaps[job] >= gap)) / machines),
  );
  return Math.max(...loads, ...duration.map((work, job) => head[job] + work + tail[job]));
}

/** Pairs of jobs that differ only in name. They can trade places, so the first may as well complete first. */
export function twins({ release, duration, weight, predecessors, successors }: Slotted): [number, number][] {
  const latest = new Map<string, number>();
  return release.flatMap((date, job): [number, number][] => {
    const arcs = [predecessors[job].toSorted(), successors[job].toSorted()];
    const key = JSON.stringify([date, duration[job], weight[job], arcs]);
    const twin = latest.get(key);
    latest.set(key, job);
    return twin === undefined ? [] : [[twin, job]];
  });
}

/** Higher goes first, and ties go to the earlier job, which keeps twins in order. */
type Priority = (job: number, left: number) => number;

function listSchedule(problem: Slotted, priority: Priority): ListSchedule {
  const { machines, release, duration, weight, predecessors } = problem;
  const slots = duration.map((): number[] => []);
  const left = (job: number): number => duration[job] - slots[job].length;
  let open = [...duration.keys()];
  for (let slot = 0; open.length > 0; slot++) {
    const ready = open.filter((job) => release[job] <= slot && !predecessors[job].some(left));
    ready.sort((a, b) => priority(b, left(b)) - priority(a, left(a)));
    for (const job of ready.slice(0, machines)) slots[job].push(slot);
    open = open.filter(left);
  }
  const completion = slots.map((list) => list[list.length - 1] + 1);
  const value = problem.isMakespan
    ? Math.max(...completion)
    : total(completion.map((end, job) => weight[job] * end));
  return { slots, completion, value };
}

/** The best of three preemptive list schedules: by the longest path, by the path left, and by weight over work left. */
export function bestListSchedule(problem: Slotted, tail: readonly number[]): ListSchedule {
  const priorities: Priority[] = [
    (job) => problem.duration[job] + tail[job],
    (job, left) => left + tail[job],
    (job, left) => problem.weight[job] / left,
  ];
  return priorities
    .map((priority) => listSchedule(problem, priority))
    .reduce((best, other) => (other.value < best.value ? other : best));
}
