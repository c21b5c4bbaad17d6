import { commonDenominator, scaledDown } from "../exact/integers.ts";
import { compare, max, type Rational, rational, ZERO } from "../exact/rational.ts";
import type { Problem } from "./problem.ts";

/** A job running on a machine without a break. Jobs and machines count from 0. */
export interface Piece {
  readonly job: number;
  /** `NO_MACHINE` if the job takes none. */
  readonly machine: number;
  /** Present if it takes several. The first is `machine`. */
  readonly machines?: readonly number[];
  readonly start: Rational;
  readonly end: Rational;
}

export const NO_MACHINE = -1;

/** All the machines that a piece takes. */
export const machinesIn = ({ machine, machines }: Piece): readonly number[] =>
  machines ?? (machine === NO_MACHINE ? [] : [machine]);

const onSameMachines = (a: Piece, b: Piece): boolean =>
  a.machines && b.machines
    ? `${a.machines.toSorted()}` === `${b.machines.toSorted()}`
    : a.machine === b.machine;

export type Schedule = readonly Piece[];

const byTime = (a: Piece, b: Piece): number => compare(a.start, b.start) || compare(a.end, b.end);

/** Each job's pieces, in order of time. */
export function piecesByJob(problem: Problem, schedule: Schedule): Piece[][] {
  const pieces = problem.ids.map((): Piece[] => []);
  for (const piece of schedule) {
    // Most jobs have one piece, and a push onto an empty list reserves room for many more.
    if (pieces[piece.job].length === 0) pieces[piece.job] = [piece];
    else pieces[piece.job].push(piece);
  }
  for (const list of pieces) if (list.length > 1) list.sort(byTime);
  return pieces;
}

/** The same schedule with touching pieces of one job on one machine merged, ordered by start and machine. */
export function tidySchedule(problem: Problem, schedule: Schedule): Piece[] {
  const merged: Piece[] = [];
  const latest = new Int32Array(problem.ids.length).fill(-1);
  const inOrder = schedule.toSorted(
    (a, b) => compare(a.start, b.start) || a.machine - b.machine || compare(a.end, b.end) || a.job - b.job,
  );
  for (const piece of inOrder) {
    const place = latest[piece.job];
    if (place >= 0 && onSameMachines(merged[place], piece) && compare(merged[place].end, piece.start) === 0) {
      merged[place] = { ...merged[place], end: piece.end };
    } else latest[piece.job] = merged.push(piece) - 1;
  }
  return merged;
}

export function completionTimes(problem: Problem, schedule: Schedule): Rational[] {
  const completion = problem.ids.map(() => ZERO);
  for (const { job, end } of schedule) completion[job] = max(completion[job], end);
  return completion;
}

/** The objective's value, given each job's completion time. */
export function objectiveValue(problem: Problem, completion: readonly Rational[]): Rational {
  switch (problem.objective) {
    case "total-completion":
      return weightedSum(problem.weight, completion);
    case "makespan":
      return completion.reduce(max);
    case "max-lateness":
      return problem.due.flatMap((due, job) => (due ? [completion[job].sub(due)] : [])).reduce(max);
  }
}

/** The terms are added as integers over one denominator, which spares a gcd for each. */
function weightedSum(weights: readonly Rational[], times: readonly Rational[]): Rational {
  const [weightUnit, unit] = [commonDenominator(weights), commonDenominator(times)];
  let total = 0n;
  times.forEach(({ s, n, d }, job) => {
    const term = scaledDown(weights[job], weightUnit) * (d === unit ? n : n * (unit / d));
    total += s < 0n ? -term : term;
  });
  return rational(total, weightUnit * unit);
}

export const scheduleValue = (problem: Problem, schedule: Schedule): Rational =>
  objectiveValue(problem, completionTimes(problem, schedule));

export interface Interruptions {
  /** Pauses between two pieces of a job. */
  readonly preemptions: number;
  /** Moves to another machine with no pause. */
  readonly migrations: number;
}

/** Counts the breaks in pieces that come job by job, and in order of time for each. */
export function interruptionsOf(pieces: readonly Piece[]): Interruptions {
  let [preemptions, migrations] = [0, 0];
  for (let i = 1; i < pieces.length; i++) {
    if (pieces[i - 1].job !== pieces[i].job) continue;
    if (compare(pieces[i - 1].end, pieces[i].start) < 0) preemptions++;
    else if (!onSameMachines(pieces[i - 1], pieces[i])) migrations++;
  }
  return { preemptions, migrations };
}

export function countInterruptions(problem: Problem, schedule: Schedule): Interruptions {
  const pieceCounts = new Int32Array(problem.ids.length);
  for (const { job } of schedule) pieceCounts[job]++;
  const broken = schedule
    .filter(({ job }) => pieceCounts[job] > 1)
    .sort((a, b) => a.job - b.job || byTime(a, b));
  return interruptionsOf(broken);
}
