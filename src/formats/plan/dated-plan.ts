/** What every writer of a plan starts from: tasks with their times, dates and links. */
import { compare, exact, max, min, type Rational } from "../../exact/rational.ts";
import { WorkingDays } from "../../model/calendar.ts";
import { InputError, quote } from "../../model/input-error.ts";
import type { Calendar, Instance, InstanceInput, Job } from "../../model/instance.ts";
import type { SolutionPiece } from "../../model/solution.ts";
import { validateInstance } from "../../model/validate.ts";

export interface Span {
  readonly start: Rational;
  readonly end: Rational;
  /** The first and the last working day. */
  readonly startDate: string;
  readonly endDate: string;
}

export interface PlanTask extends Span {
  readonly job: Job;
  /** In order of time. */
  readonly pieces: readonly (Span & Pick<SolutionPiece, "machine" | "machines">)[];
}

export interface DatedPlan {
  readonly instance: Instance;
  readonly calendar: Calendar;
  readonly days: WorkingDays;
  readonly tasks: readonly PlanTask[];
}

export function datedPlan(input: InstanceInput, pieces: readonly SolutionPiece[]): DatedPlan {
  const instance = validateInstance(input);
  const { calendar, jobs } = instance;
  if (!calendar) throw new InputError("a plan has dates, so its instance needs a calendar");
  const days = new WorkingDays(calendar);
  const piecesOf = new Map(jobs.map(({ id }): [string, SolutionPiece[]] => [id, []]));
  for (const piece of pieces) piecesOf.get(piece.job)?.push(piece);

  const tasks = jobs.map((job): PlanTask => {
    const own = (piecesOf.get(job.id) ?? []).map(({ machine, machines, ...times }) => {
      const [start, end] = [exact(times.start), exact(times.end)];
      return { machine, machines, start, end, ...days.datesOf(start, end, exact(job.release)) };
    });
    if (own.length === 0) throw new InputError(`the solution has no piece of job ${quote(job.id)}`);
    return { job, pieces: own.sort((a, b) => compare(a.start, b.start)), ...spanOf(own) };
  });
  return { instance, calendar, days, tasks };
}

/** From the first start to the last end. */
export const spanOf = (spans: readonly Span[]): Span =>
  spans.reduce(
    (all, span) => ({
      start: min(all.start, span.start),
      end: max(all.end, span.end),
      startDate: span.startDate < all.startDate ? span.startDate : all.startDate,
      endDate: span.endDate > all.endDate ? span.endDate : all.endDate,
    }),
    spans[0],
  );
