/** What every writer of a plan starts from: tasks with their times, dates and links. */
import { compare, exact, isWhole, max, min, type Rational, ZERO } from "../../exact/rational.ts";
import { WorkingDays } from "../../model/calendar.ts";
import { InputError, quote } from "../../model/input-error.ts";
import type { Calendar, Instance, InstanceInput, Job } from "../../model/instance.ts";
import { isLag } from "../../model/lag.ts";
import { heldUntil, type Problem } from "../../model/problem.ts";
import type { SolutionPiece } from "../../model/solution.ts";
import { problemOf, validateInstance } from "../../model/validate.ts";

export interface Span {
  readonly start: Rational;
  readonly end: Rational;
  /** The first and the last working day. */
  readonly startDate: string;
  readonly endDate: string;
}

export interface DatedJob extends Span {
  readonly job: Job;
  /** In order of time. */
  readonly pieces: readonly (Span & Pick<SolutionPiece, "machine" | "machines">)[];
}

export interface PlanTask extends DatedJob {
  /** The lag after each predecessor, by its id. */
  readonly links: ReadonlyMap<string, Rational>;
  /** The jobs that those lags were. Each is listed with one task only. */
  readonly waits: readonly DatedJob[];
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

  const problem = problemOf(instance);
  const held = heldUntil(problem);
  const dated = jobs.map((job, i): DatedJob => {
    const own = (piecesOf.get(job.id) ?? []).map(({ machine, machines, ...times }) => {
      const [start, end] = [exact(times.start), exact(times.end)];
      return { machine, machines, start, end, ...days.datesOf(start, end, held[i]) };
    });
    if (own.length === 0) throw new InputError(`the solution has no piece of job ${quote(job.id)}`);
    return { job, pieces: own.sort((a, b) => compare(a.start, b.start)), ...spanOf(own) };
  });
  return { instance, calendar, days, tasks: foldLags(problem, dated) };
}

/** From the first start to the last end. */
export function spanOf(spans: readonly Span[]): Span {
  const dates = spans.flatMap(({ startDate, endDate }) => [startDate, endDate]).sort();
  return {
    start: spans.map(({ start }) => start).reduce(min),
    end: spans.map(({ end }) => end).reduce(max),
    startDate: dates[0],
    endDate: dates[dates.length - 1],
  };
}

/** A lag is folded into links only if they can say all of it: it stands between tasks, and lasts whole minutes of a usual day. */
function foldLags(problem: Problem, all: readonly DatedJob[]): PlanTask[] {
  const candidates = new Set(problem.ids.filter((_, job) => isLag(problem, job)));
  const isFolded = ({ id, after, release, due, duration }: Job): boolean =>
    candidates.has(id) &&
    !after.some((other) => candidates.has(other)) &&
    release === "0" &&
    due === undefined &&
    isWhole(exact(duration).mul(480));
  const lags = new Map(all.filter(({ job }) => isFolded(job)).map((task) => [task.job.id, task]));
  const unclaimed = new Set(lags.keys());
  return all
    .filter(({ job }) => !lags.has(job.id))
    .map((task) => {
      const links = new Map<string, Rational>();
      for (const id of task.job.after) {
        const { after = [id], duration = "0" } = lags.get(id)?.job ?? {};
        for (const from of after) links.set(from, max(links.get(from) ?? ZERO, exact(duration)));
      }
      const waits = task.job.after.flatMap((id) => (unclaimed.delete(id) && lags.get(id)) || []);
      return { ...task, links, waits };
    });
}
