/** What a project lead tells beside the file. */
import { DEFAULT_WORKDAYS, readDate, WorkingDays } from "../../model/calendar.ts";
import { type Day, formatDate, parseDate } from "../../model/dates.ts";
import { FieldReader, type Path, pathText } from "../../model/fields.ts";
import { type CalendarInput, WEEKDAYS, type Weekday } from "../../model/instance.ts";
import { LIMITS } from "../../model/limits.ts";

/** Both dates count. Without `to`, it is one day. */
export interface TimeOff {
  readonly name: string;
  readonly from: string;
  readonly to?: string;
}

/** Dates are ISO 8601, such as `2027-01-04`. */
export interface PlanSettings {
  /** Default: the file's, or else the next working day. */
  readonly startDate?: string;
  /** Default: the file's, or else Monday to Friday. */
  readonly workdays?: readonly Weekday[];
  /** They add to the file's. */
  readonly holidays?: readonly string[];
  /** Days on which a person or a pool is away. They add to the file's. */
  readonly off?: readonly TimeOff[];
  /** The size of the team, if no task has an owner. */
  readonly machines?: number;
  /** Told of each thing that was left out or assumed. */
  readonly onWarning?: (message: string) => void;
}

export const DEFAULT_PLAN_TIME_LIMIT = 10;

const DAY_MS = 86_400_000;

/** What the settings say of the calendar, and the start if no one gives one. It throws an `InputError` if any setting is malformed. */
export function calendarWishes(settings: PlanSettings): {
  calendar: Partial<CalendarInput>;
  defaultStart: string;
} {
  checkSettings(settings);
  const { startDate: start, workdays, holidays } = settings;
  // Today is taken in UTC, so that the same command gives the same dates everywhere.
  const tomorrow: Day = Math.floor(Date.now() / DAY_MS) + 1;
  const days = new WorkingDays({
    start: formatDate(tomorrow),
    workdays: workdays ?? DEFAULT_WORKDAYS,
    holidays: [...new Set(holidays)].sort(),
  });
  return {
    calendar: { ...(start && { start }), ...(workdays && { workdays }), ...(holidays && { holidays }) },
    defaultStart: formatDate(days.dayAt(0)),
  };
}

function checkSettings({ startDate, workdays, holidays, off, machines }: PlanSettings): void {
  const reader = new FieldReader(pathText, LIMITS.digits);
  const each = (field: string, list: unknown, read: (value: unknown, path: Path) => unknown): void => {
    for (const [i, value] of (reader.list(list ?? [], ["options", field]) ?? []).entries())
      read(value, ["options", field, i]);
  };
  if (startDate !== undefined) readDate(reader, startDate, ["options", "startDate"]);
  if (machines !== undefined) reader.whole(machines, ["options", "machines"], 1, LIMITS.machines);
  if (workdays?.length === 0) reader.fault(["options", "workdays"], "a week needs at least one workday");
  each("workdays", workdays, (day, path) => reader.choice(day, path, WEEKDAYS));
  each("holidays", holidays, (date, path) => readDate(reader, date, path));
  each("off", off, (entry, path) => checkTimeOff(reader, entry, path));
  reader.throwIfFaulty();
}

function checkTimeOff(reader: FieldReader, entry: unknown, path: Path): void {
  const fields = reader.object(entry, path, "time off", ["name", "from", "to"]);
  if (!fields) return;
  if (typeof fields.name !== "string") reader.fault([...path, "name"], "time off needs a name, as text");
  const from = readDate(reader, fields.from, [...path, "from"]);
  const to = fields.to === undefined ? from : readDate(reader, fields.to, [...path, "to"]);
  if (from && to && (parseDate(to) as Day) < (parseDate(from) as Day))
    reader.fault([...path, "to"], `time off ends on ${to}, before it starts on ${from}`);
}
