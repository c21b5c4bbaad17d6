/** What a project lead asks of a schedule. */
import { compare, exact, max, type Rational, toNumber } from "../../exact/rational.ts";
import { daysLate, WorkingDays } from "../../model/calendar.ts";
import { type Day, formatDate, parseDate } from "../../model/dates.ts";
import { heldUntil, type Problem } from "../../model/problem.ts";
import { piecesByJob, type Schedule } from "../../model/schedule.ts";
import { type Solution, scheduleOf, type UnverifiedSolution } from "../../model/solution.ts";
import { problemOf } from "../../model/validate.ts";
import type { PreemptionGain } from "../pausing.ts";
import { type Load, loadsOf } from "./loads.ts";
import type { DatedProject, Staffing } from "./project.ts";

export interface MissedDeadline {
  readonly job: string;
  readonly name?: string;
  readonly deadline: string;
  readonly endDate: string;
  /** In working days. */
  readonly daysLate: number;
}

export interface PlanSummary {
  /** The first and the last working day. */
  readonly startDate: string;
  readonly finishDate: string;
  /** No plan ends before this day. If it is `finishDate` that is proved the earliest, even where the hour is not. */
  readonly earliestFinishDate?: string;
  /** The last working day by the file's own dates, if it has any. */
  readonly fileFinishDate?: string;
  /** Working days from `finishDate` to that. Negative if this plan is later. */
  readonly daysSooner?: number;
  readonly staffing: Staffing;
  /** What splitting tasks gains, in working days. Absent if no time was left to look. */
  readonly preemptionGain?: PreemptionGain;
  readonly missedDeadlines: readonly MissedDeadline[];
  readonly loads: readonly Load[];
}

export function summaryOf(
  { instance, staffing, fileFinishDate }: DatedProject,
  solution: Solution | UnverifiedSolution,
  preemptionGain?: PreemptionGain,
): PlanSummary {
  const problem = problemOf(instance);
  const days = new WorkingDays(instance.calendar);
  const schedule = scheduleOf(problem, solution.pieces);
  const finishDate = solution.finishDate as string;
  const daysBetween = (from: string, to: string): number =>
    days.timeAt((parseDate(to) as Day) + 1) - days.timeAt((parseDate(from) as Day) + 1);

  const endDates = new Map(solution.pieces.map(({ job, endDate }) => [job, endDate as string]));
  const missedDeadlines = missingJobs(problem, schedule).map((job): MissedDeadline => {
    const [id, name] = [problem.ids[job], problem.names?.[job]];
    const [deadline, endDate] = [deadlineOf(days, problem.due[job] as Rational), endDates.get(id) as string];
    return { job: id, ...(name && { name }), deadline, endDate, daysLate: daysBetween(deadline, endDate) };
  });
  return {
    startDate: formatDate(days.dayAt(0)),
    finishDate,
    ...(solution.lowerBound && {
      earliestFinishDate: earliestFinish(problem, days, exact(solution.lowerBound)),
    }),
    ...(fileFinishDate && { fileFinishDate, daysSooner: daysBetween(finishDate, fileFinishDate) }),
    staffing,
    ...(preemptionGain && { preemptionGain }),
    missedDeadlines,
    loads: loadsOf(problem, schedule),
  };
}

/** The jobs that are late by their dates, earliest deadline first. */
function missingJobs(problem: Problem, schedule: Schedule): number[] {
  const [{ due }, held] = [problem, heldUntil(problem)];
  return piecesByJob(problem, schedule)
    .flatMap((own, job) => (due[job] && daysLate(own[own.length - 1], held[job], due[job]) ? [job] : []))
    .sort((a, b) => compare(due[a] as Rational, due[b] as Rational));
}

/** A deadline may lie before the start, though no date lies before the year 1. */
function deadlineOf(days: WorkingDays, due: Rational): string {
  const first = days.timeAt(parseDate("0001-01-01") as Day);
  return formatDate(days.dayAt(Math.max(first, toNumber(due.ceil()) - 1)));
}

/** A milestone that is held back until a day falls on that day, though it takes none of it. */
function earliestFinish({ release }: Problem, days: WorkingDays, bound: Rational): string {
  const held = release.reduce(max).floor();
  return days.endDate(max(bound, held.add(1)));
}
