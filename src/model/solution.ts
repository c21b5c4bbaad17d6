import { compare, exact, formatRational, type Rational } from "../exact/rational.ts";
import { WorkingDays } from "./calendar.ts";
import { parseDate } from "./dates.ts";
import { assertFeasible } from "./feasibility.ts";
import type { NumberInput, Objective } from "./instance.ts";
import { heldUntil, type Problem } from "./problem.ts";
import { countInterruptions, type Schedule, scheduleValue, tidySchedule } from "./schedule.ts";

export const SOLUTION_FORMAT = 1;

/** Why a run ended before it was done. */
export type StopReason = "time-limit" | "memory-limit" | "interrupted" | "gap";

export interface SolutionPiece {
  readonly job: string;
  /** Counts from 1. It is 0 if the job takes no machine. */
  readonly machine: number;
  /** Present if the job takes several. The first is `machine`. */
  readonly machines?: readonly number[];
  readonly start: string;
  readonly end: string;
  /** Its first and last working day, if the instance has a calendar. */
  readonly startDate?: string;
  readonly endDate?: string;
}

/** A checked schedule with a proved bound, as plain data. Numbers are strings in lowest terms. */
export interface Solution {
  readonly format: typeof SOLUTION_FORMAT;
  /** `optimal` exactly when `lowerBound` equals `value`. */
  readonly status: "optimal" | "feasible";
  readonly objective: Objective;
  readonly value: string;
  readonly lowerBound: string;
  /** The last working day, if the instance has a calendar. */
  readonly finishDate?: string;
  /** Present and false if the schedule and the bound are for the problem without preemption. */
  readonly preemptive?: false;
  /** What settled the instance: `bound`, `search`, or the name of a polynomial route. Present if it is `optimal`. */
  readonly method?: string;
  /** Present when the run was stopped before it was done. A `feasible` solution without it is all that the solver could find. */
  readonly stopped?: StopReason;
  /** Present if the checker was asked, and accepted the proof of `lowerBound`. */
  readonly verified?: true;
  /** Pauses between two pieces of a job. */
  readonly preemptions: number;
  /** Moves to another machine with no pause. */
  readonly migrations: number;
  readonly pieces: readonly SolutionPiece[];
}

/** A checked schedule whose proof the checker refused, so it claims no bound. */
export interface UnverifiedSolution extends Omit<Solution, "status" | "lowerBound" | "method" | "verified"> {
  readonly status: "feasible";
  readonly lowerBound?: undefined;
  readonly method?: undefined;
  readonly verified: false;
  /** `too-large` if the proof is past a limit of the checker, and `rejected` if it is wrong. */
  readonly refusal: { readonly kind: "rejected" | "too-large"; readonly reason: string };
}

/** A solution as a user gives it. Only `pieces` is needed; the rest is verified where present. */
export interface SolutionInput {
  readonly format?: NumberInput;
  readonly status?: "optimal" | "feasible";
  readonly objective?: Objective;
  readonly value?: NumberInput;
  readonly lowerBound?: NumberInput;
  readonly finishDate?: string;
  readonly preemptive?: boolean;
  readonly preemptions?: NumberInput;
  readonly migrations?: NumberInput;
  readonly pieces: readonly {
    readonly job: string;
    readonly machine: NumberInput;
    readonly machines?: readonly NumberInput[];
    readonly start: NumberInput;
    readonly end: NumberInput;
    readonly startDate?: string;
    readonly endDate?: string;
  }[];
}

/** A checked schedule as plain data. It can be passed wherever a solution is read. */
export interface ScheduleData {
  readonly value: string;
  readonly pieces: readonly SolutionPiece[];
}

export function solutionPieces(problem: Problem, schedule: Schedule): SolutionPiece[] {
  const days = problem.calendar && new WorkingDays(problem.calendar);
  const held = days ? heldUntil(problem) : [];
  return schedule.map(({ job, machine, machines, start, end }) => ({
    job: problem.ids[job],
    machine: machine + 1,
    ...(machines && { machines: machines.map((each) => each + 1) }),
    start: formatRational(start),
    end: formatRational(end),
    ...days?.datesOf(start, end, held[job]),
  }));
}

export const lastDateOf = (pieces: readonly Pick<SolutionPiece, "endDate">[]): string =>
  pieces
    .map(({ endDate }) => endDate as string)
    .reduce((last, date) =>
      date !== last && (parseDate(date) as number) > (parseDate(last) as number) ? date : last,
    );

/** Reads back pieces that pmtn wrote itself. */
export function scheduleOf(problem: Problem, pieces: readonly SolutionPiece[]): Schedule {
  const numbers = new Map(problem.ids.map((id, job) => [id, job]));
  return pieces.map(({ job, machine, machines, start, end }) => ({
    job: numbers.get(job) as number,
    machine: machine - 1,
    ...(machines && { machines: machines.map((each) => each - 1) }),
    start: exact(start),
    end: exact(end),
  }));
}

/** The one way in which a schedule leaves pmtn: checked, and with its value computed afresh. */
export function solutionOf(
  problem: Problem,
  schedule: Schedule,
  lowerBound: Rational,
  notes: Pick<Solution, "method" | "stopped" | "verified"> = {},
): Solution {
  const tidy = tidySchedule(problem, schedule);
  assertFeasible(problem, tidy);
  const value = scheduleValue(problem, tidy);
  const order = compare(lowerBound, value);
  if (order > 0) {
    throw new Error(`pmtn's bound ${formatRational(lowerBound)} is above its value ${formatRational(value)}`);
  }
  const pieces = solutionPieces(problem, tidy);
  return {
    format: SOLUTION_FORMAT,
    status: order === 0 ? "optimal" : "feasible",
    objective: problem.objective,
    value: formatRational(value),
    lowerBound: formatRational(lowerBound),
    ...(problem.calendar && { finishDate: lastDateOf(pieces) }),
    ...(!problem.preemptive && { preemptive: false }),
    ...notes,
    ...countInterruptions(problem, tidy),
    pieces,
  };
}

/** The same for a schedule whose bound cannot be trusted. */
export function unverifiedSolutionOf(
  problem: Problem,
  schedule: Schedule,
  notes: Pick<UnverifiedSolution, "refusal" | "stopped">,
): UnverifiedSolution {
  const checked = solutionOf(problem, schedule, scheduleValue(problem, schedule));
  const { lowerBound: _, method: __, pieces, ...rest } = checked;
  return { ...rest, status: "feasible", verified: false, ...notes, pieces };
}
