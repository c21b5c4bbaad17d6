/** A file's calendars as hours of work on each day. A calendar takes from its base whatever it does not set. */
import { type Day, weekdayOf } from "../../model/dates.ts";
import type { Entry } from "./entry.ts";
import { recurrenceOf } from "./recurrence.ts";

/** A day's periods of work, in seconds since midnight. A day off has none. */
export type Shifts = readonly (readonly [from: number, to: number])[];

export interface Timetable {
  /** From Monday. */
  readonly week: readonly Shifts[];
  /** The days that do not follow the week. */
  readonly exceptions: ReadonlyMap<Day, Shifts>;
}

export const HOUR = 3600;
export const DAY = 24 * HOUR;
/** Exceptions are read this far from the start. Some recur until MS Project's last day, in 2149. */
const REACH = 50 * 366;
/** Of all exceptions together. */
const MOST_DAYS = 5_000_000;

export const lengthOf = (shifts: Shifts): number =>
  shifts.reduce((total, [from, to]) => total + to - from, 0);

/** A day of this many seconds. Eight hours run from 8:00 to 17:00, with a break at noon. */
export function usualShifts(length: number): Shifts {
  if (length <= 4 * HOUR || length > 15 * HOUR) return [[0, length]];
  return [
    [8 * HOUR, 12 * HOUR],
    [13 * HOUR, 9 * HOUR + length],
  ];
}

export class Calendars {
  /** The project's own. */
  readonly main: Timetable;
  private readonly entries: Map<number | undefined, Entry>;
  private readonly known = new Map<Entry, Timetable>();
  private readonly usual: Shifts;
  private readonly standard: Timetable;
  private readonly start: Day;
  private daysSeen = 0;

  constructor(project: Entry, start: Day) {
    const calendars = project.all("Calendars", "Calendar");
    const minutes = project.whole("MinutesPerDay") || 480;
    if (minutes < 0 || 60 * minutes > DAY)
      project.fail("MinutesPerDay must be from 1 to 1440", "MinutesPerDay");
    this.start = start;
    this.entries = new Map(calendars.map((calendar) => [calendar.whole("UID"), calendar]));
    this.usual = usualShifts(60 * minutes);
    this.standard = { week: [...Array(5).fill(this.usual), [], []], exceptions: new Map() };
    this.main = this.of(project) ?? (calendars[0] ? this.read(calendars[0], []) : this.standard);
  }

  /** The calendar that a task or a resource names. */
  of(owner: Entry): Timetable | undefined {
    const calendar = this.entries.get(owner.whole("CalendarUID") ?? Number.NaN);
    return calendar && this.read(calendar, []);
  }

  private read(calendar: Entry, derived: readonly Entry[]): Timetable {
    const known = this.known.get(calendar);
    if (known) return known;
    if (derived.includes(calendar) || derived.length > 10)
      calendar.fail("this calendar is based on itself, or on too many others", "BaseCalendarUID");
    const parent = this.entries.get(calendar.whole("BaseCalendarUID") ?? Number.NaN);
    const base = parent && parent !== calendar ? this.read(parent, [...derived, calendar]) : this.standard;
    const week = this.weekOf(calendar, base.week);
    const own = [...this.seasons(calendar, week), ...this.exceptions(calendar)];
    const timetable = {
      week,
      exceptions: own.length > 0 ? new Map([...base.exceptions, ...own]) : base.exceptions,
    };
    this.known.set(calendar, timetable);
    return timetable;
  }

  private weekOf(entry: Entry, base: readonly Shifts[]): Shifts[] {
    const week = [...base];
    for (const weekday of entry.all("WeekDays", "WeekDay")) {
      const type = weekday.whole("DayType") ?? 0;
      if (type < 0 || type > 7) weekday.fail("DayType must be from 0 to 7", "DayType");
      if (type > 0) week[(type + 5) % 7] = this.shiftsOf(weekday);
    }
    return week;
  }

  /** The days of periods that have a week of their own. */
  private *seasons(calendar: Entry, usual: readonly Shifts[]): Iterable<[Day, Shifts]> {
    for (const season of calendar.all("WorkWeeks", "WorkWeek")) {
      const week = this.weekOf(season, usual);
      for (const day of this.daysOf(season).days) {
        const weekday = weekdayOf(day);
        if (lengthOf(week[weekday]) !== lengthOf(usual[weekday])) yield [day, week[weekday]];
      }
    }
  }

  /** Before 2007 an exception was a weekday with dates. Later files have both forms. A single day overrules a series. */
  private exceptions(calendar: Entry): [Day, Shifts][] {
    const listed = calendar.all("Exceptions", "Exception");
    const old = calendar.all("WeekDays", "WeekDay").filter((weekday) => !weekday.whole("DayType"));
    return (listed.length > 0 ? listed : old)
      .map((exception) => ({ exception, ...this.daysOf(exception) }))
      .sort((a, b) => b.days.length - a.days.length)
      .flatMap(({ exception, first, days }) => {
        const shifts = this.shiftsOf(exception);
        return days.filter(recurrenceOf(exception, first)).map((day): [Day, Shifts] => [day, shifts]);
      });
  }

  private daysOf(entry: Entry): { first: Day; days: Day[] } {
    const [period] = entry.all("TimePeriod");
    const first = period?.moment("FromDate")?.day ?? entry.fail("this needs a TimePeriod with a FromDate");
    const from = Math.max(first, this.start - REACH);
    const to = Math.min(period.moment("ToDate")?.day ?? first, this.start + REACH);
    const length = Math.max(0, to - from + 1);
    this.daysSeen += length;
    if (this.daysSeen > MOST_DAYS)
      entry.fail(`the calendars' exceptions span more days than the limit of ${MOST_DAYS}`);
    return { first, days: Array.from({ length }, (_, i) => from + i) };
  }

  private shiftsOf(entry: Entry): Shifts {
    const shifts = entry.all("WorkingTimes", "WorkingTime").flatMap((time): Shifts => {
      const [from, to] = [time.clock("FromTime"), time.clock("ToTime")];
      // A shift that ends at midnight has 00:00 for its end.
      return from === undefined || to === undefined ? [] : [[from, to > from ? to : to + DAY]];
    });
    if (!(entry.flag("DayWorking") ?? shifts.length > 0)) return [];
    return shifts.length > 0 ? shifts : this.usual;
  }
}
