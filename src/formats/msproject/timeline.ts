/** Turns a file's dates and hours into working days, by the project's calendar. */
import { formatDecimal, min, ONE, type Rational, rational } from "../../exact/rational.ts";
import { readCalendar, WorkingDays } from "../../model/calendar.ts";
import { type Day, formatDate, weekdayOf } from "../../model/dates.ts";
import { FieldReader, pathText } from "../../model/fields.ts";
import { type Calendar, type CalendarInput, WEEKDAYS } from "../../model/instance.ts";
import { LIMITS } from "../../model/limits.ts";
import { DAY, HOUR, lengthOf, type Timetable } from "./calendars.ts";
import type { Moment } from "./entry.ts";
import type { Remarks } from "./remarks.ts";

/** The codes of `DurationFormat` and `LagFormat` are even for elapsed time, and 32 higher for an estimate. */
export const isElapsed = (format = 7): boolean => [4, 6, 8, 10, 12, 20].includes(format % 32);

export class Timeline {
  readonly calendar: Calendar;
  readonly days: WorkingDays;
  /** The seconds of work in a day. */
  readonly dayLength: Rational;
  private readonly timetable: Timetable;

  /** The timetable must have a workday. What is `given` replaces its workdays, and adds to its holidays. */
  constructor(timetable: Timetable, given: CalendarInput) {
    const { week, exceptions } = timetable;
    const workdays = WEEKDAYS.filter((_, i) => week[i].length > 0);
    const holidays = [...exceptions].flatMap(([day, shifts]) => (shifts.length > 0 ? [] : [formatDate(day)]));
    const reader = new FieldReader(pathText, LIMITS.digits);
    this.calendar = readCalendar(reader, {
      start: given.start,
      workdays: given.workdays ?? workdays,
      holidays: [...holidays, ...(given.holidays ?? [])],
    }) as Calendar;
    reader.throwIfFaulty();
    this.timetable = timetable;
    this.days = new WorkingDays(this.calendar);
    this.dayLength = rational(lengthOf(week.flat()), workdays.length);
  }

  get hoursPerDay(): string {
    return formatDecimal(this.dayLength.div(HOUR), 2);
  }

  /** A date with no time of day stands for its `edge`. */
  timeOf({ day, second }: Moment, edge: "start" | "end"): Rational {
    const before = rational(this.days.timeAt(day));
    if (!this.days.isWorking(day)) return before;
    const { week } = this.timetable;
    const shifts = [week[weekdayOf(day)], ...week].find(({ length }) => length > 0) ?? [];
    const now = second ?? (edge === "start" ? 0 : 2 * DAY);
    const worked = lengthOf(shifts.map(([from, to]) => [Math.min(from, now), Math.min(to, now)]));
    return before.add(rational(worked, lengthOf(shifts)));
  }

  /** The last working day that a moment reaches into. */
  lastDayUpTo(moment: Moment): Day {
    return this.days.dayAt(this.timeOf(moment, "end").ceil().valueOf() - 1);
  }

  /** How much of elapsed time is work depends on when it starts. This takes the most, so that no wait is too short. */
  daysIn(seconds: Rational, elapsed: boolean): Rational {
    if (!elapsed) return seconds.div(this.dayLength);
    const perWeek = rational(this.calendar.workdays.length);
    const [weeks, rest] = [seconds.div(7 * DAY).floor(), seconds.mod(7 * DAY)];
    const days = rest
      .div(DAY)
      .floor()
      .add(min(rest.mod(DAY).div(this.dayLength), ONE));
    return weeks.mul(perWeek).add(min(days, perWeek));
  }

  /** Names what the calendar has and working days lack. */
  review(remarks: Remarks): void {
    const { week, exceptions } = this.timetable;
    week.forEach((shifts, i) => {
      if (shifts.length > 0 && !this.dayLength.equals(lengthOf(shifts)))
        remarks.add(
          `took the mean of ${this.hoursPerDay} hours for {workday} of another length`,
          WEEKDAYS[i],
        );
    });
    for (const [day, shifts] of exceptions) {
      if (shifts.length === 0 || this.days.timeAt(day) < 0) continue;
      if (!this.days.isWorking(day)) remarks.add("left out {extra working day}", formatDate(day));
      else if (lengthOf(shifts) !== lengthOf(week[weekdayOf(day)]))
        remarks.add("took the usual hours for {day} with other hours", formatDate(day));
    }
  }
}
