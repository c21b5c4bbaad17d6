/** When a resource is away: the project's working days that its calendar has off, and periods with fewer units. */
import { compare, max, min, ONE, type Rational, rational, ZERO } from "../../exact/rational.ts";
import { type Day, formatDate, parseDate, weekdayOf } from "../../model/dates.ts";
import { quote } from "../../model/input-error.ts";
import { WEEKDAYS } from "../../model/instance.ts";
import { type Calendars, lengthOf, type Timetable } from "./calendars.ts";
import type { Person } from "./people.ts";
import type { Remarks } from "./remarks.ts";
import type { Timeline } from "./timeline.ts";

export interface Absence {
  readonly start: Rational;
  readonly end: Rational;
  readonly amount?: Rational;
}

interface Context {
  readonly calendars: Calendars;
  readonly timeline: Timeline;
  /** The working day at which absences with no end are cut off. */
  readonly horizon: number;
  readonly remarks: Remarks;
}

/** What MS Project writes for a period with no beginning or no end. Later versions end in 2149. */
export const ALWAYS = { from: "1984-01-01", to: "2049-12-31" };

const shiftsOn = ({ week, exceptions }: Timetable, day: Day) => exceptions.get(day) ?? week[weekdayOf(day)];

export const absencesOf = (person: Person, context: Context): Absence[] =>
  [...daysOff(person, context), ...shortfalls(person, context)].sort((a, b) => compare(a.start, b.start));

function daysOff({ entry, id }: Person, { calendars, timeline, horizon, remarks }: Context): Absence[] {
  const [{ main }, own, { days }] = [calendars, calendars.of(entry), timeline];
  if (!own) return [];
  const unusual = [...own.exceptions.keys()];
  const hasOtherHours = (hours: number, usual: number): boolean => hours > 0 && hours !== usual;
  if (
    own.week.some((shifts, i) => hasOtherHours(lengthOf(shifts), lengthOf(main.week[i]))) ||
    unusual.some((day) => hasOtherHours(lengthOf(shiftsOn(own, day)), lengthOf(shiftsOn(main, day))))
  )
    remarks.add("took the project's hours for {resource} with other hours or extra days", quote(id));

  const free = WEEKDAYS.filter((_, i) => own.week[i].length === 0 && main.week[i].length > 0);
  if (free.length > 0) {
    const last = days.dayAt(horizon - 1);
    for (let day = days.dayAt(0); day <= last; day++)
      if (free.includes(WEEKDAYS[weekdayOf(day)])) unusual.push(day);
    remarks.add(
      `took the weekly days off of {resource} for absences up to ${formatDate(last)}, which only a split task can span`,
      `${quote(id)} (${free.join(" ")})`,
    );
  }
  const times = [...new Set(unusual)]
    .filter((day) => shiftsOn(own, day).length === 0 && days.isWorking(day))
    .map((day) => days.timeAt(day))
    .filter((time) => time >= 0)
    .sort((a, b) => a - b);
  const starts = times.filter((time, i) => times[i - 1] !== time - 1);
  const lasts = times.filter((time, i) => times[i + 1] !== time + 1);
  return starts.map((start, i) => ({ start: rational(start), end: rational(lasts[i] + 1) }));
}

/** Outside its periods of availability, if it has any, a resource is away. */
function shortfalls({ entry, id, capacity }: Person, { timeline, horizon, remarks }: Context): Absence[] {
  const listed = entry.all("AvailabilityPeriods", "AvailabilityPeriod");
  const periods = (listed.length > 0 ? listed : [entry]).map((period) => {
    const [from, to] = [period.moment("AvailableFrom"), period.moment("AvailableTo")];
    return {
      start: from ? max(ZERO, timeline.timeOf(from, "start")) : ZERO,
      end: to && to.day < (parseDate(ALWAYS.to) as Day) ? max(ZERO, timeline.timeOf(to, "end")) : undefined,
      units: period.number("AvailableUnits") ?? (period === entry ? capacity : ONE),
    };
  });
  periods.sort((a, b) => compare(a.start, b.start));
  const absences: Absence[] = [];
  const lack = (start: Rational, end: Rational | undefined, units: Rational): void => {
    if (units.gte(capacity)) return;
    const until = end ?? start.add(horizon);
    if (!end) {
      const date = timeline.days.endDate(until);
      remarks.add(
        "took {resource} to be back, though the file has no such day",
        `${quote(id)} after ${date}`,
      );
    }
    if (start.lt(until))
      absences.push({ start, end: until, amount: units.gt(0) ? capacity.sub(units) : undefined });
  };
  let reached = ZERO;
  for (const { start, end, units } of periods) {
    lack(min(reached, start), start, ZERO);
    lack(max(reached, start), end, units);
    if (!end) return absences;
    reached = max(reached, end);
  }
  lack(reached, undefined, ZERO);
  return absences;
}
