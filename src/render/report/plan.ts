/** The report of a dated plan, for its lead: when it ends, who does what on which day, and how busy each is. */
import { exact, formatDecimal, formatRational, isZero, sum } from "../../exact/rational.ts";
import type { Instance } from "../../model/instance.ts";
import { nameOf, type Problem } from "../../model/problem.ts";
import { piecesByJob, type Schedule, scheduleValue } from "../../model/schedule.ts";
import { type Solution, type SolutionInput, solutionPieces } from "../../model/solution.ts";
import { problemOf } from "../../model/validate.ts";
import type { Load } from "../../study/plan/loads.ts";
import type { DatedProject } from "../../study/plan/project.ts";
import type { SolvedPlan } from "../../study/plan/solve-plan.ts";
import { type PlanSummary, summaryOf } from "../../study/plan/summary.ts";
import { dateText } from "../dates.ts";
import { ganttSvg } from "../gantt/index.ts";
import type { FigureOptions } from "../gantt/options.ts";
import { outlineOf } from "../rows/tasks.ts";
import { comparisonText, splittingText } from "../terminal/plan.ts";
import { shownSchedule } from "../times.ts";
import { daysText, whoText } from "../words.ts";
import { page, section } from "./page.ts";
import { facts, figure, lead, listed, paragraph, table } from "./parts.ts";

/** What only `plan` knows is told if the solution has it. The rest is worked out from the pieces and the bound. */
type Given = SolutionInput & Pick<Solution, "pieces"> & Partial<PlanSummary>;

/** The instance has a calendar, and its objective is the makespan. */
export function planReport(instance: Instance, given: Given, options: FigureOptions): string {
  const problem = problemOf(instance);
  const schedule = shownSchedule(problem, given.pieces);
  const pieces = solutionPieces(problem, schedule);
  const finishDate = pieces.reduce(
    (last, { endDate = last }) => (endDate.localeCompare(last) > 0 ? endDate : last),
    "",
  );
  const lowerBound =
    given.lowerBound === undefined ? undefined : formatRational(exact(`${given.lowerBound}`));
  const { staffing = "owners", fileFinishDate, preemptionGain } = given;
  const solution = { ...given, pieces, finishDate, lowerBound } as Solution;
  const plan = {
    ...solution,
    ...summaryOf({ instance, staffing, fileFinishDate } as DatedProject, solution, preemptionGain),
  };

  const chart = (rows: FigureOptions["rows"]): string =>
    figure(ganttSvg(instance, pieces, { ...options, rows }));
  const { rows = "tasks" } = options;
  const people = rows === "tasks" ? [chart("resources")] : [];
  return page(`The plan finishes on ${dateText(finishDate)}`, summary(plan, problem, schedule), [
    section("Chart", chart(rows)),
    ...(plan.missedDeadlines.length > 0 ? [section("Missed deadlines", deadlineTable(plan))] : []),
    section("Tasks", taskTable(problem, schedule, pieces)),
    ...(plan.loads.length > 0 ? [section("People", loadTable(plan.loads), ...people)] : []),
  ]);
}

function summary(plan: SolvedPlan, problem: Problem, schedule: Schedule): string[] {
  const notes = [
    plan.staffing === "links-alone" && "No task has an owner, so this plans by the links alone.",
    plan.fileFinishDate && `Compared: ${comparisonText(plan)}`,
    plan.preemptionGain && `Splitting: ${splittingText(plan)}`,
    `The plan is checked.${plan.lowerBound ? " The bound on its finish is as the solution states it: this page holds no certificate." : ""}`,
  ];
  return [
    lead(verdictOf(plan)),
    facts({
      Start: dateText(plan.startDate),
      Finish: dateText(plan.finishDate),
      "Working days": formatDecimal(scheduleValue(problem, schedule), 2),
      Tasks: outlineOf(problem).filter(({ job }) => job !== undefined).length,
      "Missed deadlines": problem.due.some(Boolean) ? plan.missedDeadlines.length : undefined,
    }),
    ...notes.flatMap((note) => (note ? paragraph(note.replace(/\.?$/, ".")) : [])),
  ];
}

function verdictOf({ finishDate, earliestFinishDate: earliest, preemptive }: SolvedPlan): string {
  const rivals = preemptive === false ? "no plan with unbroken tasks" : "no plan";
  if (earliest === finishDate) return `That is proved the earliest: ${rivals} ends on an earlier day.`;
  return `That is not proved the earliest${earliest ? `, but ${rivals} ends before ${dateText(earliest)}` : ""}.`;
}

/** A date is never broken over two lines. */
const dateCell = (date: string): string => dateText(date).replaceAll(" ", "\u00a0");

const deadlineTable = ({ missedDeadlines }: PlanSummary): string =>
  table(missedDeadlines, ({ job, name = job, deadline, endDate, daysLate }) => ({
    Task: name,
    Deadline: dateCell(deadline),
    Finish: dateCell(endDate),
    "Late by": daysLate === 0 ? "part of a day" : daysText(exact(`${daysLate}`)),
  }));

/** In the order of the chart's rows. */
function taskTable(problem: Problem, schedule: Schedule, dated: Solution["pieces"]): string {
  const dates = new Map(schedule.map((piece, i) => [piece, dated[i] as Required<(typeof dated)[number]>]));
  const pieces = piecesByJob(problem, schedule);
  return table(
    outlineOf(problem).flatMap(({ job }) => job ?? []),
    (job) => {
      const own = pieces[job].flatMap((piece) => dates.get(piece) ?? []);
      return {
        ID: problem.names && problem.ids[job],
        Task: nameOf(problem, job),
        Under: problem.groups?.[job]?.join(" › "),
        Start: dateCell(own[0].startDate),
        Finish: dateCell(own[own.length - 1].endDate),
        Days: formatDecimal(sum(pieces[job].map(({ start, end }) => end.sub(start))), 2),
        People: listed(whoText(problem, pieces[job])),
        Parts:
          own.length > 1
            ? listed(own, ({ startDate, endDate }) => `${dateCell(startDate)} to ${dateCell(endDate)}`)
            : "",
      };
    },
  );
}

function loadTable(loads: readonly Load[]): string {
  return table(loads, ({ resource, machine, tasks, ...days }) => {
    const [work, available] = [exact(days.work), exact(days.available)];
    return {
      Who: machine ? `Person ${machine}` : resource,
      Tasks: tasks,
      "Days of work": formatDecimal(work, 2),
      "Days available": formatDecimal(available, 2),
      Load: isZero(available) ? "" : `${formatDecimal(work.div(available).mul(100), 0)}%`,
    };
  });
}
