/** From the text of a draft to an instance, or to the faults at their cells. */
import { amountOf, type Report, readNeeds } from "../../src/formats/resource-lists.ts";
import { lookOf } from "../../src/formats/table/people.ts";
import { WorkingDays } from "../../src/model/calendar.ts";
import { formatDate } from "../../src/model/dates.ts";
import type { Path } from "../../src/model/fields.ts";
import { InputError } from "../../src/model/input-error.ts";
import type { Calendar, Instance, InstanceInput, JobInput } from "../../src/model/instance.ts";
import { MACHINES_ID } from "../../src/model/resources.ts";
import { validateInstance } from "../../src/model/validate.ts";
import { dayIn, lengthReader, readAbsences, readHolidays } from "./cell-text.ts";
import { type Draft, type DraftCalendar, type DraftJob, type Person, predecessorNames } from "./draft.ts";

/** `row` counts the jobs from 0. It is absent for a fault of a setting, of a `person`, or of the whole list. */
export interface DraftFault {
  readonly row?: number;
  readonly person?: string;
  readonly field: string;
  readonly message: string;
}

type Place = Omit<DraftFault, "message">;
type At = (place: Place) => Report;

export function validateDraft(draft: Draft): { instance?: Instance; faults: readonly DraftFault[] } {
  const faults: DraftFault[] = [];
  const at: At = (place) => (message) => faults.push({ ...place, message });
  const calendar = draft.calendar && calendarOf(draft.calendar, at);
  if (faults.length > 0) return { faults };
  const data = dataOf(draft, calendar, at);
  if (faults.length > 0) return { faults };

  const places = new Map<string | undefined, Place>();
  try {
    const instance = validateInstance(data, (path) => {
      const place = placeOf(path, data);
      const text = `${place.row === undefined ? (place.person ?? "") : `row ${place.row + 1}`}, ${place.field}`;
      places.set(text, place);
      return text;
    });
    return { instance, faults };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      faults: error.faults.map(({ place, message }) => ({ field: "jobs", ...places.get(place), message })),
    };
  }
}

function placeOf([top, index, field]: Path, { resources }: InstanceInput): Place {
  if (typeof index !== "number") return { field: `${top}` };
  if (top === "jobs") return { row: index, field: `${field}` };
  return { person: resources?.[index]?.id, field: field === "off" ? "away" : "capacity" };
}

function calendarOf({ start, workdays, holidays }: DraftCalendar, at: At): Calendar {
  const first = dayIn(start, at({ field: "start" }));
  if (first === undefined) at({ field: "start" })("the start must be a date such as 2027-01-04");
  if (workdays.length === 0) at({ field: "workdays" })("a week needs at least one workday");
  const dates = readHolidays(holidays, at({ field: "holidays" }));
  return { start: formatDate(first ?? 0), workdays, holidays: [...new Set(dates)].sort() };
}

function dataOf(draft: Draft, calendar: Calendar | undefined, at: At): InstanceInput {
  const days = calendar && new WorkingDays(calendar);
  const unit = calendar ? "days" : draft.run?.inSeconds ? "seconds" : undefined;
  const lengthOf = lengthReader(unit, calendar?.workdays.length);
  const after = predecessorNames(draft.jobs);
  const { people, needs } = staffOf(draft, at);

  const jobs = draft.jobs.map((job, row): JobInput => {
    const timeOf = (field: "release" | "duration" | "due"): string | undefined => {
      const [text, report] = [job[field].trim(), at({ row, field })];
      if (/^\d*(?:[./]\d+)?$/.test(text)) return text || undefined;
      const day = field === "duration" ? undefined : dayIn(text, report);
      if (day === undefined) return lengthOf(text, report);
      if (!days) return void report("a date needs a calendar; here times are numbers");
      // Work may begin with a release date, and may take all of a due date.
      return `${field === "due" ? days.timeAt(day + 1) : Math.max(0, days.timeAt(day))}`;
    };
    return {
      id: job.id,
      name: job.name || undefined,
      group: job.group,
      release: timeOf("release"),
      duration: timeOf("duration"),
      weight: job.weight.trim() || undefined,
      due: timeOf("due"),
      after: after(job),
      needs: needs[row],
    };
  });
  const resources = people
    .map(({ id, capacity, away }) => ({
      id,
      capacity: capacity ? amountOf(capacity) : undefined,
      off: readAbsences(away, at({ person: id, field: "away" }), days),
    }))
    .filter(({ id, off }) => id !== MACHINES_ID || off.length > 0);
  const machines = draft.machines.trim() as unknown as number;
  return { machines, objective: draft.objective, calendar, resources, jobs };
}

/** What each job needs, and everyone in the draft. As in a file, a new name in a cell is a new person. */
export function staffOf(
  { people: listed = [], jobs }: Draft,
  at: At = () => () => {},
): { people: Person[]; needs: DraftJob["needs"][] } {
  const people = [...listed];
  const ids = new Set([MACHINES_ID, ...people.map(({ id }) => id)]);
  const byLook = new Map([...ids].map((id) => [lookOf(id), id]));
  const idOf = (name: string): string => {
    const known = ids.has(name) ? name : byLook.get(lookOf(name));
    if (known !== undefined) return known;
    byLook.set(lookOf(name), name);
    people.push({ id: name, capacity: "", away: "" });
    return name;
  };
  const needs = jobs.map(({ owners, needs }, row) =>
    owners === undefined ? needs : readNeeds(owners, at({ row, field: "needs" }), idOf),
  );
  return { people, needs };
}
