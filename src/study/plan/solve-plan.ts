/** One solve for the length, and two short ones after it: for what splitting gains, and for the deadlines. */
import { compare, exact } from "../../exact/rational.ts";
import type { Problem } from "../../model/problem.ts";
import { type Schedule, scheduleValue } from "../../model/schedule.ts";
import {
  type Solution,
  scheduleOf,
  solutionOf,
  type UnverifiedSolution,
  unverifiedSolutionOf,
} from "../../model/solution.ts";
import { problemOf } from "../../model/validate.ts";
import { checkedOptions, LIMIT_OPTIONS, type Progress, type SolveOptions } from "../../solver/options.ts";
import { finishingSeconds } from "../../solver/runtime/finishing.ts";
import { solve } from "../../solver/solve.ts";
import { type PreemptionGain, preemptionGain, solveOtherWay } from "../pausing.ts";
import { meetDeadlines } from "./deadlines.ts";
import { leftJustified } from "./left-justify.ts";
import type { DatedProject } from "./project.ts";
import { DEFAULT_PLAN_TIME_LIMIT } from "./settings.ts";
import { type PlanSummary, summaryOf } from "./summary.ts";

export const PLAN_SOLVE_OPTIONS = [...LIMIT_OPTIONS, "gap", "threads", "onCertificate", "verify", "split"];

export interface PlanSolveOptions extends Omit<SolveOptions, "start" | "preemption"> {
  /** Seconds for the whole plan. Default 10; `Infinity` for none. */
  readonly timeLimit?: number;
  /** Lets a task be paused and taken up again. */
  readonly split?: boolean;
}

type Answer = Solution | UnverifiedSolution;

/** A solution with the fields of its summary. */
export type SolvedPlan = Answer & PlanSummary;

/** Of the time limit, what the main solve leaves for each short one. */
const SHARE = { gain: 0.06, deadlines: 0.1 };
/** After a quick main solve, a short one takes no longer than that did, or than these seconds. */
const PATIENCE = { gain: 0.5, deadlines: 1.5 };
/** The time to move the tasks left and sum up, in units of `finishingSeconds`. */
const SUMMING_UP = 8;

export async function solvePlan(project: DatedProject, options: PlanSolveOptions = {}): Promise<SolvedPlan> {
  const began = performance.now();
  const elapsed = (): number => (performance.now() - began) / 1000;
  const { split = false, timeLimit: given = DEFAULT_PLAN_TIME_LIMIT, ...rest } = options;
  const { timeLimit, onCertificate, onProgress, ...shared } = checkedOptions({ ...rest, timeLimit: given });
  const { instance } = project;
  const problem = { ...problemOf(instance), preemptive: split };
  const usable = Math.max(0, timeLimit - SUMMING_UP * finishingSeconds(problem));
  const untilDeadlines = usable * (problem.due.some(Boolean) ? 1 - SHARE.deadlines : 1);

  const main: Answer = await solve(instance, {
    ...shared,
    preemption: split,
    timeLimit: untilDeadlines * (1 - SHARE.gain),
    onCertificate,
    onProgress,
  });
  const mainSeconds = elapsed();
  /** A short solve has other values, so progress goes on showing those of the main one. */
  const shortly = (patience: number, until: number): SolveOptions & { timeLimit: number } => ({
    ...shared,
    timeLimit: Math.max(0, Math.min(Math.max(patience, mainSeconds), until - elapsed())),
    threads: 1,
    onProgress: () => main.lowerBound && onProgress?.(progressOf(main as Solution, elapsed())),
  });

  const brief = shortly(PATIENCE.gain, untilDeadlines);
  const hasTime = brief.timeLimit > 0 && !brief.signal?.aborted;
  const other = hasTime ? await solveOtherWay(instance, main, brief) : undefined;
  const found = scheduleOf(problem, (other && isPreferred(other, main, split) ? other : main).pieces);
  const limits = { ...shortly(PATIENCE.deadlines, usable), verify: false, gap: 0 };
  const justified = leftJustified(problem, found);
  const punctual = await meetDeadlines(problem, justified, limits);
  const solution = rescheduled(
    problem,
    main,
    punctual === justified ? punctual : leftJustified(problem, punctual),
  );

  const { pieces, ...head } = solution;
  return { ...head, ...summaryOf(project, solution, gainOf(solution, other, split)), pieces };
}

const progressOf = ({ value, lowerBound }: Solution, seconds: number): Progress => ({
  value,
  lowerBound,
  seconds,
});

/** No task is split for nothing. */
function isPreferred(other: Answer, main: Answer, split: boolean): boolean {
  const order = compare(exact(other.value), exact(main.value));
  return other.preemptions === 0 && (order < 0 || (order === 0 && split));
}

/** The main solve's bound with another schedule, which is no longer. */
function rescheduled(problem: Problem, main: Answer, schedule: Schedule): Answer {
  if (main.verified === false) {
    const { refusal, stopped } = main;
    return unverifiedSolutionOf(problem, schedule, { refusal, ...(stopped && { stopped }) });
  }
  const { method = "bound", stopped, verified } = main;
  const bound = exact(main.lowerBound);
  const ending = scheduleValue(problem, schedule).equals(bound) ? { method } : stopped && { stopped };
  return solutionOf(problem, schedule, bound, { ...ending, ...(verified && { verified }) });
}

function gainOf(solution: Answer, other: Answer | undefined, split: boolean): PreemptionGain | undefined {
  if (!other || other.verified === false || solution.verified === false) return undefined;
  return split ? preemptionGain(solution, other) : preemptionGain(other, solution);
}
