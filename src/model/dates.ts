/** Dates with no time zone. Inside pmtn a date is a `Day`, and outside it is ISO 8601 text. */

/** Days since 1970-01-01. */
export type Day = number;

const DAY_MS = 86_400_000;

/** 0 for Monday, up to 6 for Sunday. Day 0 was a Thursday. */
export const weekdayOf = (day: Day): number => (((day + 3) % 7) + 7) % 7;

export const formatDate = (day: Day): string => new Date(day * DAY_MS).toISOString().split("T")[0];

/** Nothing if there is no such date, as with 30 February. */
export function parseDate(text: string): Day | undefined {
  if (!/^(\d{4}|\+\d{6})-\d\d-\d\d$/.test(text)) return undefined;
  const day = Date.parse(`${text}T00:00:00Z`) / DAY_MS;
  return Number.isInteger(day) && formatDate(day) === text ? day : undefined;
}

/** The same from its parts, with January as month 1. */
export function dayOf(year: number, month: number, date: number): Day | undefined {
  const pad = (part: number, digits: number): string => String(part).padStart(digits, "0");
  return parseDate(`${pad(year, 4)}-${pad(month, 2)}-${pad(date, 2)}`);
}
