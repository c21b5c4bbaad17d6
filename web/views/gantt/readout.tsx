import { compare, isZero, type Rational } from "../../../src/exact/rational.ts";
import { WorkingDays } from "../../../src/model/calendar.ts";
import { escapeControls } from "../../../src/model/input-error.ts";
import type { Calendar } from "../../../src/model/instance.ts";
import { heldUntil, nameOf, type Problem } from "../../../src/model/problem.ts";
import type { Schedule } from "../../../src/model/schedule.ts";
import { problemOf } from "../../../src/model/validate.ts";
import { dateText } from "../../../src/render/dates.ts";
import type { Chart } from "../../../src/render/gantt/chart.ts";
import { exactText } from "../../../src/render/numbers.ts";
import { shownSchedule } from "../../../src/render/times.ts";
import { daysText, latenessText, needsText, pieceText, whoText } from "../../../src/render/words.ts";
import { pointed } from "../../state.ts";
import type { Scheduled } from "../tasks.ts";

const MOST_LISTED = 8;

/** The exact times or the dates of the pointed job, and what it needs. */
export function Readout({ instance, pieces, chart }: Scheduled & { readonly chart: Chart }) {
  const problem = problemOf(instance);
  const id = pointed.value;
  const job = id === undefined ? -1 : problem.ids.indexOf(id);
  const own = pieces.filter((piece) => piece.job === id);
  const drawn = chart.jobs.find((each) => each.id === id);
  if (!drawn || job < 0 || own.length === 0) {
    return (
      <p class="gantt-readout" aria-live="polite" data-testid="readout">
        <span class="view-note" aria-hidden="true">
          Point at a job, or use the arrow keys, for its {problem.calendar ? "dates" : "exact times"}.{" "}
          {chart.tasks ? "Hold Ctrl and scroll" : "Scroll"} to zoom, drag to pan.
        </span>
      </p>
    );
  }
  const runs = shownSchedule(problem, own).sort((a, b) => compare(a.start, b.start));
  const facts = problem.calendar
    ? datedFacts(problem, problem.calendar, runs)
    : timedFacts(problem, runs, chart.isDecimal);
  return (
    <p class="gantt-readout" aria-live="polite" data-testid="readout">
      <strong title={nameOf(problem, job)}>
        <i style={{ background: drawn.colour.fill }} />
        {drawn.name}
      </strong>{" "}
      {facts.map((fact) => (
        <span key={fact}>{`${escapeControls(fact)} `}</span>
      ))}
    </p>
  );
}

function timedFacts(problem: Problem, runs: Schedule, isDecimal: boolean): string[] {
  const write = (time: Rational): string => exactText(time, isDecimal);
  const { job, end } = runs[runs.length - 1];
  const [due, needs] = [problem.due[job], needsText(problem, job)];
  return [
    `released ${write(problem.release[job])}`,
    `completes ${write(end)}`,
    ...(due ? [`due ${write(due)}`] : []),
    ...(needs.length > 0 ? [`needs ${listed(needs).join(", ")}`] : []),
    ...listed(runs.map((piece) => pieceText(piece, write))),
  ];
}

function datedFacts(problem: Problem, calendar: Calendar, runs: Schedule): string[] {
  const days = new WorkingDays(calendar);
  const last = runs[runs.length - 1];
  const { job } = last;
  const [release, due, who] = [problem.release[job], problem.due[job], whoText(problem, runs)];
  const held = heldUntil(problem)[job];
  const late = latenessText(problem, last, held);
  const spans = runs.map(({ start, end }) => {
    const { startDate, endDate } = days.datesOf(start, end, held);
    return [...new Set([startDate, endDate])].map(dateText).join(" to ");
  });
  return [
    listed([...new Set(spans)]).join("; "),
    daysText(problem.duration[job]),
    ...(who.length > 0 ? [listed(who).join(", ")] : []),
    ...(isZero(release) ? [] : [`not before ${dateText(days.startDate(release))}`]),
    ...(due ? [`due ${dateText(days.endDate(due))}`] : []),
    ...(late ? [late] : []),
  ];
}

const listed = (items: string[]): string[] =>
  items.length > MOST_LISTED
    ? [...items.slice(0, MOST_LISTED), `and ${items.length - MOST_LISTED} more`]
    : items;
