/** A task's duration, release date and deadline, in working days. */
import { isZero, max, min, ONE, type Rational, ZERO } from "../../exact/rational.ts";
import type { Entry, Moment } from "./entry.ts";
import { ownFieldsOf } from "./own-fields.ts";
import type { Remarks } from "./remarks.ts";
import type { Row } from "./rows.ts";
import { isElapsed, type Timeline } from "./timeline.ts";

export interface Times {
  readonly duration: Rational;
  readonly release: Rational;
  readonly due?: Rational;
}

/** By `ConstraintType`. */
const CONSTRAINTS = [
  "as soon as possible",
  "as late as possible",
  "must start on",
  "must finish on",
  "start no earlier than",
  "start no later than",
  "finish no earlier than",
  "finish no later than",
];

export const NO_EARLIER_START = 4;

/** A task takes the dates of its summaries too. */
export function readTimes(
  project: Entry,
  rows: readonly Row[],
  timeline: Timeline,
  remarks: Remarks,
): Map<Row, Times> {
  const ownField = ownFieldsOf(project);

  function notBefore({ entry, label }: Row): Moment | undefined {
    const type = entry.whole("ConstraintType") ?? 0;
    const kind = CONSTRAINTS[type] ?? entry.fail("ConstraintType must be from 0 to 7", "ConstraintType");
    if (type !== NO_EARLIER_START) {
      if (type > 0) remarks.add(`dropped the constraint "${kind}" of {task}`, label);
      return undefined;
    }
    const date =
      entry.moment("ConstraintDate") ?? entry.fail(`"${kind}" needs a ConstraintDate`, "ConstraintType");
    const pin = ownField(entry, "pin")?.moment("Value");
    // A project tool may drop the seconds.
    if (pin?.day === date.day && Math.abs((pin.second ?? 0) - (date.second ?? 0)) < 60)
      return ownField(entry, "release")?.moment("Value");
    remarks.add(`took "${kind}" for the release date of {task}`, label);
    return date;
  }

  function durationOf({ entry, label }: Row): Rational {
    const seconds = entry.seconds("Duration");
    if (!seconds) return entry.flag("Milestone") ? ZERO : guessDuration(entry, label, timeline, remarks);
    const exact = ownField(entry, "days")?.number("Value");
    if (exact?.mul(timeline.dayLength).sub(seconds).abs().lt(6)) return exact;
    const elapsed = isElapsed(entry.whole("DurationFormat")) && !isZero(seconds);
    if (elapsed)
      remarks.add("took the most working time that the elapsed duration of {task} can span", label);
    return timeline.daysIn(seconds, elapsed);
  }

  const limits = new Map<Row, Omit<Times, "duration">>();
  const times = new Map<Row, Times>();
  for (const row of rows.filter(({ tasks }) => tasks.length > 0)) {
    const outer = limits.get(row.above[row.above.length - 1]) ?? { release: ZERO };
    const [first, deadline] = [notBefore(row), row.entry.moment("Deadline")];
    const due = deadline && timeline.timeOf(deadline, "end");
    const own = {
      release: first ? max(outer.release, timeline.timeOf(first, "start")) : outer.release,
      due: due && outer.due ? min(due, outer.due) : (due ?? outer.due),
    };
    if (row.isSummary) limits.set(row, own);
    else times.set(row, { ...own, duration: durationOf(row) });
  }
  return times;
}

function guessDuration(entry: Entry, label: string, timeline: Timeline, remarks: Remarks): Rational {
  const [start, finish] = [entry.moment("Start"), entry.moment("Finish")];
  remarks.add(
    `took ${start && finish ? "the time between the dates" : "a day"} for {task} with no duration`,
    label,
  );
  return start && finish ? timeline.timeOf(finish, "end").sub(timeline.timeOf(start, "start")) : ONE;
}
