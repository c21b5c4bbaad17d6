/** People read a solution's dates and not its times, so the two must agree. */
import { WorkingDays } from "./calendar.ts";
import { quote } from "./input-error.ts";
import { LIMITS } from "./limits.ts";
import { heldUntil, type Problem } from "./problem.ts";
import type { Schedule } from "./schedule.ts";
import { lastDateOf } from "./solution.ts";

const FIELDS = ["startDate", "endDate", "finishDate"] as const;
const MOST_NAMED = 20;

export type ClaimedDates = { readonly [field in (typeof FIELDS)[number]]?: string };

/** The dates that a solution or a piece gives, as text. One that is no date will agree with no time. */
export function claimedDates(fields: Record<string, unknown>): ClaimedDates | undefined {
  const given = FIELDS.filter((field) => (fields[field] ?? undefined) !== undefined);
  const textOf = (value: unknown): string => (typeof value === "object" ? "no date" : String(value));
  return given.length > 0
    ? Object.fromEntries(given.map((field) => [field, textOf(fields[field])]))
    : undefined;
}

/** The schedule is feasible, and in the order of the claimed pieces. With no calendar, there is nothing to hold dates against. */
export function falseDates(
  problem: Problem,
  schedule: Schedule,
  claims: ClaimedDates & { readonly pieces: readonly ClaimedDates[] },
): string[] {
  const { calendar, ids } = problem;
  const hasDates =
    claims.finishDate ?? claims.pieces.find(({ startDate, endDate }) => (startDate ?? endDate) !== undefined);
  if (!calendar || hasDates === undefined) return [];
  if (schedule.some(({ end }) => end.gt(LIMITS.workingDays)))
    return [`finishDate: no date is more than ${LIMITS.workingDays} working days from the start`];
  const [days, held] = [new WorkingDays(calendar), heldUntil(problem)];
  const problems: string[] = [];
  const compare = (
    field: keyof ClaimedDates,
    whose: string,
    said: string | undefined,
    date: string,
  ): void => {
    if (said !== undefined && said !== date)
      problems.push(`${field}: ${whose} says ${quote(said)}, but its times give ${date}`);
  };
  const dates = schedule.map(({ job, start, end }) => days.datesOf(start, end, held[job]));
  compare("finishDate", "the solution", claims.finishDate, lastDateOf(dates));
  for (const [i, { job }] of schedule.entries())
    for (const field of ["startDate", "endDate"] as const)
      if (problems.length < MOST_NAMED)
        compare(field, `job ${quote(ids[job])}`, claims.pieces[i][field], dates[i][field]);
  return problems;
}
