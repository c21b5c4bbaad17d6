/** Dates as people read them. A month is named, so no reader can take it for the day. */
import { type Day, parseDate, weekdayOf } from "../model/dates.ts";

export const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

/** January is month 0. */
export function partsOfDay(day: Day): { year: number; month: number; date: number } {
  const time = new Date(day * 86_400_000);
  return { year: time.getUTCFullYear(), month: time.getUTCMonth(), date: time.getUTCDate() };
}

/** `Mon 4 Jan 2027`, from ISO 8601. */
export function dateText(iso: string): string {
  const day = parseDate(iso) as Day;
  const { year, month, date } = partsOfDay(day);
  return `${DAYS[weekdayOf(day)]} ${date} ${MONTHS[month]} ${year}`;
}
