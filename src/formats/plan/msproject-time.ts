/** Working days as MS Project's dates, hours and calendars. A day has eight hours. */
import type { Rational } from "../../exact/rational.ts";
import type { WorkingDays } from "../../model/calendar.ts";
import { formatDate } from "../../model/dates.ts";
import { type Calendar, WEEKDAYS } from "../../model/instance.ts";
import { HOUR, usualShifts } from "../msproject/calendars.ts";
import type { Fields } from "../write-xml.ts";
import type { Span } from "./dated-plan.ts";

export const WORKDAY = 8 * HOUR;
export const PROJECT_CALENDAR = 1;
const SHIFTS = usualShifts(WORKDAY);

export const secondsIn = (days: Rational): number => days.mul(WORKDAY).round().valueOf();

const partsOf = (seconds: number): number[] => [
  Math.floor(seconds / HOUR),
  Math.floor(seconds / 60) % 60,
  seconds % 60,
];

const clockOf = (second: number): string =>
  partsOf(second)
    .map((part) => `${part}`.padStart(2, "0"))
    .join(":");

export function hoursOf(days: Rational): string {
  const [hours, minutes, seconds] = partsOf(secondsIn(days));
  return `PT${hours}H${minutes}M${seconds}S`;
}

/** A time between two days, or between two shifts, is the `start` of the later one or the `end` of the earlier. */
export function momentOf(days: WorkingDays, time: Rational, edge: "start" | "end"): string {
  const seconds = secondsIn(time);
  const slack = edge === "end" ? 1 : 0;
  const day = Math.floor((seconds - slack) / WORKDAY);
  const worked = seconds - day * WORKDAY;
  const [[morning, noon], [afternoon]] = SHIFTS;
  const second = morning + worked - slack < noon ? morning + worked : afternoon + worked - (noon - morning);
  return `${formatDate(days.dayAt(day))}T${clockOf(second)}`;
}

/** A milestone is at one moment, on the day that the plan gives it. */
export function momentsOf(days: WorkingDays, span: Span): { Start: string; Finish: string } {
  const [Start, Finish] = [momentOf(days, span.start, "start"), momentOf(days, span.end, "end")];
  return {
    Start: Start.startsWith(span.startDate) ? Start : momentOf(days, span.start, "end"),
    Finish: Finish.startsWith(span.endDate) ? Finish : momentOf(days, span.end, "start"),
  };
}

export const daysOff = (first: string, last: string, Name: string): Fields => ({
  EnteredByOccurrences: 0,
  TimePeriod: { FromDate: `${first}T00:00:00`, ToDate: `${last}T23:59:00` },
  Occurrences: 1,
  Name,
  Type: 1,
  DayWorking: 0,
});

export function projectCalendar({ workdays, holidays }: Calendar): Fields {
  const WorkingTime = SHIFTS.map(([from, to]) => ({ FromTime: clockOf(from), ToTime: clockOf(to) }));
  const WeekDay = [1, 2, 3, 4, 5, 6, 7].map((DayType) =>
    workdays.includes(WEEKDAYS[(DayType + 5) % 7])
      ? { DayType, DayWorking: 1, WorkingTimes: { WorkingTime } }
      : { DayType, DayWorking: 0 },
  );
  return {
    UID: PROJECT_CALENDAR,
    Name: "Standard",
    IsBaseCalendar: 1,
    BaseCalendarUID: -1,
    WeekDays: { WeekDay },
    Exceptions: { Exception: holidays.map((date) => daysOff(date, date, "Holiday")) },
  };
}
