import { exact, isZero } from "../../exact/rational.ts";
import { escapeControls } from "../../model/input-error.ts";
import type { Problem } from "../../model/problem.ts";
import { piecesByJob, type Schedule } from "../../model/schedule.ts";
import type { Solution, StopReason, UnverifiedSolution } from "../../model/solution.ts";
import { counted } from "../../model/words.ts";
import type { PreemptionGain } from "../../study/pausing.ts";
import { shownNames } from "../names.ts";
import { briefly, exactText, hasDecimalData, relativeGap, withDecimal } from "../numbers.ts";
import { rangeText } from "../range.ts";
import { shownSchedule } from "../times.ts";
import { needsText, pieceText, sizeOf } from "../words.ts";
import { terminalGantt } from "./gantt.ts";
import {
  dim,
  fieldWriter,
  joinSections,
  padded,
  shortened,
  type Terminal,
  widthOf,
  wrapped,
} from "./text.ts";

const MAX_LISTED_JOBS = 30;
const LABEL_WIDTH = 13;

export const STOPS: Record<StopReason, string> = {
  "time-limit": "the time limit was reached",
  "memory-limit": "the memory limit was reached",
  gap: "the gap was small enough",
  interrupted: "the run was interrupted",
};

function methodText(method: string): string {
  if (method === "bound") return "bound (a lower bound meets the schedule)";
  if (method === "search") return "search (no better schedule exists)";
  return `${method} (a polynomial route)`;
}

/** A solution for people to read: its summary, its chart and, if it is small, its exact pieces. */
export function terminalSolution(
  problem: Problem,
  solution: Solution | UnverifiedSolution,
  terminal: Terminal,
  gain?: PreemptionGain,
): string {
  const schedule = shownSchedule(problem, solution.pieces);
  const sections = [
    summary(problem, solution, terminal),
    gain ? gainLines(gain, terminal, hasDecimalData(problem)) : [],
    terminalGantt(problem, schedule, terminal),
    problem.ids.length <= MAX_LISTED_JOBS
      ? pieceList(problem, schedule, terminal)
      : [dim(terminal, `Use --json for all ${schedule.length} pieces.`)],
  ];
  return joinSections(sections);
}

function summary(problem: Problem, solution: Solution | UnverifiedSolution, terminal: Terminal): string[] {
  const field = fieldWriter(terminal, LABEL_WIDTH);
  const decimal = hasDecimalData(problem);
  const moves = solution.migrations > 0 ? `, and ${counted(solution.migrations, "migration")}` : "";
  return [
    solution.status === "optimal"
      ? field("Status", "optimal (proved)", "1;32")
      : field("Status", "feasible (not proved optimal)", "1;33"),
    solution.method ? field("Method", methodText(solution.method)) : [],
    solution.stopped ? field("Stopped", STOPS[solution.stopped]) : [],
    solution.status === "feasible" && !solution.stopped && solution.verified !== false
      ? field("Stopped", "the solver had nothing more to try")
      : [],
    field(
      "Objective",
      `${solution.objective}, ${sizeOf(problem)}${solution.preemptive === false ? ", without preemption" : ""}`,
    ),
    field("Value", withDecimal(exact(solution.value), decimal), "1"),
    solution.finishDate ? field("Finish", solution.finishDate) : [],
    solution.verified === false
      ? field("Lower bound", "none: the checker refused the proof")
      : boundLines(solution, field, decimal),
    field("Preemptions", `${solution.preemptions}${moves}`),
  ].flat();
}

function boundLines(solution: Solution, field: ReturnType<typeof fieldWriter>, decimal: boolean): string[] {
  const [value, bound] = [exact(solution.value), exact(solution.lowerBound)];
  const gap = value.sub(bound);
  const percent = isZero(gap) ? undefined : relativeGap(solution.objective, value, bound);
  return [
    field("Lower bound", isZero(gap) ? withDecimal(bound, decimal) : briefly(bound, decimal)),
    field("Gap", `${briefly(gap, decimal)}${percent ? ` (${percent})` : ""}`),
    solution.verified ? field("Verified", "the checker accepted the proof of the bound") : [],
  ].flat();
}

function gainLines(ranges: PreemptionGain, terminal: Terminal, decimal: boolean): string[] {
  const field = fieldWriter(terminal, LABEL_WIDTH);
  return [
    field("With pauses", rangeText(ranges.with, decimal)),
    field("Without", rangeText(ranges.without, decimal)),
    field("Gain", rangeText(ranges.gain, decimal), "1"),
  ].flat();
}

function pieceList(problem: Problem, schedule: Schedule, terminal: Terminal): string[] {
  const decimal = hasDecimalData(problem);
  const names = shownNames(problem).map((name) => shortened(name, Math.floor(terminal.columns * 0.4)));
  const margin = Math.max("Job".length, ...names.map(widthOf)) + 2;
  const rows = piecesByJob(problem, schedule)
    .map((pieces, job) => ({ pieces, job }))
    .sort((a, b) => a.pieces[0].start.compare(b.pieces[0].start))
    .flatMap(({ pieces, job }) => {
      const needs = needsText(problem, job).map((need, i, all) =>
        shortened(
          escapeControls(`${i === 0 ? "with " : ""}${need}${i + 1 < all.length ? "," : ""}`),
          terminal.columns - margin,
        ),
      );
      const runs = [
        ...pieces.map((piece) => pieceText(piece, (time) => exactText(time, decimal))),
        ...wrapped(needs, terminal.columns - margin),
      ];
      return wrapped(runs, terminal.columns - margin, "  ").map(
        (line, i) => padded(i === 0 ? names[job] : "", margin) + line,
      );
    });
  return [dim(terminal, `${padded("Job", margin)}Pieces`), ...rows];
}
