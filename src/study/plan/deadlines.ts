/** A deadline never lengthens a plan. But among plans of one length, one that meets more deadlines is better. */
import { compare, exact, isPositive, min, type Rational } from "../../exact/rational.ts";
import { instanceOf, type Problem } from "../../model/problem.ts";
import { completionTimes, type Schedule, scheduleValue } from "../../model/schedule.ts";
import { scheduleOf, solutionPieces } from "../../model/solution.ts";
import type { SolveOptions } from "../../solver/options.ts";
import { type RunLimits, run } from "../../solver/runtime/task.ts";
import { solve } from "../../solver/solve.ts";
import { Hurry } from "./hurry.ts";

type Limits = SolveOptions & { readonly timeLimit: number };

/** The jobs that end after their deadlines, earliest deadline first. */
function lateJobs(problem: Problem, schedule: Schedule): number[] {
  const dueOf = (job: number): Rational => problem.due[job] as Rational;
  return completionTimes(problem, schedule)
    .flatMap((end, job) => (problem.due[job] && compare(end, dueOf(job)) > 0 ? [job] : []))
    .sort((a, b) => compare(dueOf(a), dueOf(b)));
}

/**
 * A schedule that is no longer, and meets the deadlines that this one meets. After the cheap moves, it searches for a way to meet all
 * the others at once, and then one at a time, so that a deadline that cannot be met does not cost the rest.
 */
export async function meetDeadlines(problem: Problem, schedule: Schedule, limits: Limits): Promise<Schedule> {
  const end = performance.now() + 1000 * limits.timeLimit;
  let best = await hurried(problem, schedule, { deadline: end, signal: limits.signal });
  const missed = lateJobs(problem, best);
  const attempts = missed.length > 1 ? [missed, ...missed.map((job) => [job])] : [missed];
  for (const [i, wanted] of attempts.entries()) {
    const left = (end - performance.now()) / 1000;
    if (left <= 0 || limits.signal?.aborted) break;
    const late = new Set(lateJobs(problem, best));
    if (!wanted.some((job) => late.has(job))) continue;
    for (const job of wanted) late.delete(job);
    const timeLimit = i + 1 < attempts.length ? left / 2 : left;
    best = (await onTime(problem, best, late, { ...limits, timeLimit })) ?? best;
  }
  return best;
}

async function hurried(problem: Problem, schedule: Schedule, limits: RunLimits): Promise<Schedule> {
  const late = new Set(lateJobs(problem, schedule));
  if (late.size === 0 || performance.now() >= limits.deadline) return schedule;
  const hurry = new Hurry(problem, schedule);
  await run(hurry.run([...late]), limits);
  const moved = hurry.schedule;
  const isLonger = compare(scheduleValue(problem, moved), scheduleValue(problem, schedule)) > 0;
  return isLonger || lateJobs(problem, moved).some((job) => !late.has(job)) ? schedule : moved;
}

/** Looks for a schedule that is no longer, and in which only the excused jobs are late. */
async function onTime(
  problem: Problem,
  schedule: Schedule,
  excused: ReadonlySet<number>,
  limits: Limits,
): Promise<Schedule | undefined> {
  const length = scheduleValue(problem, schedule);
  const due = problem.due.map((date, job) => (date && !excused.has(job) ? min(date, length) : length));
  const settled = new AbortController();
  const { value, pieces } = await solve(instanceOf({ ...problem, objective: "max-lateness", due }), {
    ...limits,
    preemption: problem.preemptive,
    start: { pieces: solutionPieces(problem, schedule) },
    onProgress(progress) {
      limits.onProgress?.(progress);
      const isKnown = !isPositive(exact(progress.value)) || isPositive(exact(progress.lowerBound));
      if (isKnown || limits.signal?.aborted) settled.abort();
    },
    signal: settled.signal,
  });
  return isPositive(exact(value)) ? undefined : scheduleOf(problem, pieces);
}
