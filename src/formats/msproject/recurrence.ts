/** Which days a calendar's exception falls on, such as the last Monday of each May. */
import { type Day, formatDate, weekdayOf } from "../../model/dates.ts";
import type { Entry } from "./entry.ts";

/** MS Project's weeks begin on Sunday, which is 0 here. */
const fromSunday = (day: Day): number => (weekdayOf(day) + 1) % 7;

function partsOf(day: Day): { months: number; date: number } {
  const [year, month, date] = formatDate(day).split("-").map(Number);
  return { months: 12 * year + month - 1, date };
}

const isInMonthOf = (day: Day, other: Day): boolean => partsOf(day).months === partsOf(other).months;

/** A test for the days from `first` on. */
export function recurrenceOf(exception: Entry, first: Day): (day: Day) => boolean {
  const field = (name: string): number => exception.whole(name) ?? 0;
  const period = Math.max(1, field("Period"));
  const [month, monthDay, weekdays] = [field("Month"), field("MonthDay"), field("DaysOfWeek")];

  const inYear = (day: Day): boolean => partsOf(day).months % 12 === month;
  const inMonths = (day: Day): boolean => (partsOf(day).months - partsOf(first).months) % period === 0;
  const inWeeks = (day: Day): boolean => Math.floor((day - first + fromSunday(first)) / 7) % period === 0;
  // In a short month, the 31st is its last day.
  const byDate = (day: Day): boolean =>
    partsOf(day).date === monthDay || (partsOf(day).date < monthDay && !isInMonthOf(day + 1, day));
  const byPosition = positionTest(field("MonthItem"), field("MonthPosition"));

  switch (field("Type")) {
    case 0:
    case 9:
      return () => true;
    case 1:
    case 7:
      return (day) => (day - first) % period === 0;
    case 2:
      return (day) => inYear(day) && byDate(day);
    case 3:
      return (day) => inYear(day) && byPosition(day);
    case 4:
      return (day) => inMonths(day) && byDate(day);
    case 5:
      return (day) => inMonths(day) && byPosition(day);
    case 6:
      return (day) => inWeeks(day) && (weekdays >> fromSunday(day)) % 2 === 1;
    case 8:
      return (day) => weekdayOf(day) < 5;
    default:
      return exception.fail("the Type of an exception must be from 1 to 9", "Type");
  }
}

/** `item` is any day, a weekday, a day of the weekend, or Sunday to Saturday. `position` is first to fourth, or last. */
function positionTest(item: number, position: number): (day: Day) => boolean {
  const counts = (day: Day): boolean =>
    [true, weekdayOf(day) < 5, weekdayOf(day) >= 5][item] ?? fromSunday(day) === item - 3;
  const step = position < 4 ? -1 : 1;
  return (day) => {
    if (!counts(day)) return false;
    let passed = 0;
    for (let other = day + step; isInMonthOf(other, day); other += step) if (counts(other)) passed++;
    return passed === position % 4;
  };
}
