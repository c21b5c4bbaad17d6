/** A calendar as a heading of a table: `calendar=2027-01-04 mon tue wed thu fri except 2027-01-18`. */
import type { Calendar, CalendarInput, Weekday } from "../model/instance.ts";

export const calendarHeading = ({ start, workdays, holidays }: Calendar): string =>
  `calendar=${[start, ...workdays, ...(holidays.length > 0 ? ["except", ...holidays] : [])].join(" ")}`;

/** The calendar among a table's headings. Its words are passed on for the model to validate. */
export function calendarIn(headings: readonly string[]): CalendarInput | undefined {
  const setting = headings.map((heading) => /^calendar\s*=(.*)$/is.exec(heading)?.[1]).find(Boolean);
  if (!setting) return undefined;
  const [[start = "", ...workdays], holidays = []] = setting
    .toLowerCase()
    .split("except")
    .map((words) => words.match(/[^\s,]+/g) ?? []);
  return { start, ...(workdays.length > 0 && { workdays: workdays as Weekday[] }), holidays };
}
