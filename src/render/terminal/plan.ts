/** A plan for its lead to read: when it ends, who does what on which day, and how busy each is. */
import { exact, formatDecimal, isZero } from "../../exact/rational.ts";
import { escapeControls } from "../../model/input-error.ts";
import type { Instance } from "../../model/instance.ts";
import { counted } from "../../model/words.ts";
import type { Range } from "../../study/pausing.ts";
import type { SolvedPlan } from "../../study/plan/solve-plan.ts";
import { dayText, loadLines, taskLines } from "./plan-tables.ts";
import { STOPS } from "./solution.ts";
import { fieldWriter, joinSections, type Terminal } from "./text.ts";

const LABEL_WIDTH = 11;
const MOST_MISSED = 10;

type Field = ReturnType<typeof fieldWriter>;

export function terminalPlan(instance: Instance, plan: SolvedPlan, terminal: Terminal): string {
  const field = fieldWriter(terminal, LABEL_WIDTH);
  return joinSections([
    [...finishLines(plan, field), ...premiseLines(instance, plan, field), ...deadlineLines(plan, field)],
    taskLines(instance, plan, terminal),
    loadLines(plan.loads, terminal),
    field("Splitting", splittingText(plan)),
  ]);
}

function workingDays(count: string): string {
  const number = formatDecimal(exact(count), 2);
  const shown = number === "0" && count !== "0" ? "less than 0.01" : number;
  return `${shown} working day${shown === "1" ? "" : "s"}`;
}

function finishLines(plan: SolvedPlan, field: Field): string[] {
  const { finishDate, earliestFinishDate: earliest, stopped } = plan;
  const isProved = earliest === finishDate;
  const why = stopped ? STOPS[stopped] : "the solver had nothing more to try";
  const doubt = earliest
    ? `no plan ends before ${dayText(earliest)}; ${why}`
    : "none: the checker refused the proof";
  return [
    isProved
      ? field("Finish", `${dayText(finishDate)}, proved the earliest`, "1;32")
      : field("Finish", `${dayText(finishDate)}, not proved the earliest`, "1;33"),
    isProved ? [] : field("Bound", doubt),
    plan.verified ? field("Verified", "the checker accepted the proof of the bound") : [],
    field("Start", dayText(plan.startDate)),
    field("Length", workingDays(plan.value)),
  ].flat();
}

function premiseLines({ machines }: Instance, plan: SolvedPlan, field: Field): string[] {
  const people = {
    owners: [],
    team: field("People", `a team of ${machines}, any of whom can do any task`),
    "links-alone": field(
      "People",
      "no task has an owner, so this plans by the links alone, as if there were people enough. --machines N gives the team's size.",
    ),
  };
  return [...people[plan.staffing], ...(plan.fileFinishDate ? field("Compared", comparisonText(plan)) : [])];
}

export function comparisonText({ fileFinishDate, daysSooner = 0 }: SolvedPlan): string {
  const theirs = `the file's own dates, which end on ${dayText(fileFinishDate as string)}`;
  const days = counted(Math.abs(daysSooner), "working day");
  if (daysSooner === 0) return "it ends on the same working day as the file's own dates";
  if (daysSooner > 0) return `${days} sooner than ${theirs}`;
  return `${days} later than ${theirs}. Those may start sooner, give someone two tasks at once, or overlook links or days off.`;
}

function deadlineLines({ missedDeadlines: missed }: SolvedPlan, field: Field): string[] {
  const texts = missed.slice(0, MOST_MISSED).map(({ job, name = job, deadline, daysLate }) => {
    const by = daysLate === 0 ? "part of a day" : counted(daysLate, "working day");
    return `${escapeControls(name)} misses its deadline of ${dayText(deadline)} by ${by}`;
  });
  if (missed.length > MOST_MISSED) texts.push(`and ${missed.length - MOST_MISSED} more, which --json lists`);
  return texts.flatMap((text, i) => field(i === 0 ? "Late" : "", text, "1;31"));
}

export function splittingText({ preemptionGain, preemptive }: SolvedPlan): string {
  if (!preemptionGain) return "what it gains was not worked out";
  const { gain } = preemptionGain;
  if (preemptive !== false)
    return isZero(exact(gain.upper))
      ? "gains nothing here"
      : `gains ${rangeOfDays(gain)} over unbroken tasks`;
  return isZero(exact(gain.upper))
    ? "letting tasks pause would gain nothing"
    : `letting tasks pause, with --split, would gain ${rangeOfDays(gain)}`;
}

/** The ends of a range are rounded outwards. */
function rangeOfDays({ lower, upper }: Range): string {
  if (lower === upper) return workingDays(lower);
  const [from, to] = [exact(lower).floor(2), exact(upper).ceil(2)].map((end) => formatDecimal(end));
  return from === "0" ? `at most ${workingDays(to)}` : `between ${from} and ${to} working days`;
}
