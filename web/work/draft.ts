/** An instance while it is being edited. Its fields are text as typed, so it need not be valid. */
import { exact, formatDecimal } from "../../src/exact/rational.ts";
import type { RecordedRun } from "../../src/formats/located.ts";
import { WorkingDays } from "../../src/model/calendar.ts";
import type { Instance, Job, Objective, Weekday } from "../../src/model/instance.ts";
import { problemOf } from "../../src/model/validate.ts";
import { exactText, hasDecimalData } from "../../src/render/numbers.ts";
import type { Source } from "../files/source.ts";
import { dateAt, writeAbsences } from "./cell-text.ts";

export const NUMBER_FIELDS = ["release", "duration", "weight", "due"] as const;

export type TextField = "id" | (typeof NUMBER_FIELDS)[number];
export type Field = TextField | "name" | "after" | "needs";

export interface DraftJob extends Readonly<Record<TextField, string>>, Pick<Job, "name" | "group" | "needs"> {
  /** Arcs name a job by its key, so they outlast a rename, even to an id that is empty or taken. */
  readonly key: number;
  /** Keys, or as text the names that matched no job when they were typed. */
  readonly after: readonly (number | string)[];
  /** Its needs as they were typed, which replace `needs`. */
  readonly owners?: string;
}

/** A person or a pool. */
export interface Person {
  readonly id: string;
  readonly capacity: string;
  readonly away: string;
}

export interface DraftCalendar {
  readonly start: string;
  readonly workdays: readonly Weekday[];
  readonly holidays: string;
}

/** A recorded run in a form that JSON can hold. */
export type SavedRun = Omit<RecordedRun, "jobs"> & {
  readonly jobs: readonly [id: string, { readonly start: string; readonly end: string }][];
};

export interface Draft {
  readonly name: string;
  readonly machines: string;
  readonly objective: Objective;
  readonly people?: readonly Person[];
  /** With a calendar, times in cells are dates, so they stay where they are when it changes. */
  readonly calendar?: DraftCalendar;
  /** The last working day by the file's own dates. */
  readonly fileFinishDate?: string;
  /** The file that it was read from. It is not saved. */
  readonly source?: Source;
  readonly jobs: readonly DraftJob[];
  readonly run?: SavedRun;
  /** Whether a job may be paused. By default it may, except in a plan. */
  readonly pauses?: boolean;
  /** The gallery's example that the draft began as. */
  readonly example?: { readonly id: string; readonly size?: number; readonly isEdited?: boolean };
}

/** A plan has dates, and is to end as soon as it can. */
export const isPlan = ({ calendar, objective }: Draft | Instance): boolean =>
  calendar !== undefined && objective === "makespan";

/** `10.63` for 1063/100, but `1/3` and `1/16` as they are. */
function shortest(number: string): string {
  if (!number.includes("/")) return number;
  const decimal = formatDecimal(exact(number));
  return decimal.length <= number.length && exact(decimal).equals(exact(number)) ? decimal : number;
}

const peopleOf = (resources: Instance["resources"] = [], days?: WorkingDays): Person[] =>
  resources.map(({ id, capacity = "", off = [] }) => ({ id, capacity, away: writeAbsences(off, days) }));

export function draftOf(name: string, instance: Instance, run?: RecordedRun): Draft {
  const { machines, objective, calendar, resources, jobs } = instance;
  const keys = new Map(jobs.map(({ id }, key) => [id, key]));
  const days = calendar && new WorkingDays(calendar);
  const isDecimal = hasDecimalData(problemOf(instance));
  const textOf = (number: string): string => (isDecimal ? exactText(exact(number), true) : shortest(number));
  const timeOf = (time: string, edge: "start" | "end"): string =>
    (days && dateAt(days, time, edge)) ?? textOf(time);
  return {
    name,
    machines: `${machines}`,
    objective,
    ...(resources && { people: peopleOf(resources, days) }),
    ...(calendar && { calendar: { ...calendar, holidays: calendar.holidays.join(", ") } }),
    ...(run && { run: { ...run, jobs: [...run.jobs] } }),
    jobs: jobs.map((job, key) => ({
      ...job,
      key,
      release: days && job.release === "0" ? "" : timeOf(job.release, "start"),
      duration: textOf(job.duration),
      weight: textOf(job.weight),
      due: job.due === undefined ? "" : timeOf(job.due, "end"),
      after: job.after.map((id) => keys.get(id) ?? id),
    })),
  };
}

/** Gives the function that lists a job's predecessors by id. */
export function predecessorNames(jobs: readonly DraftJob[]): (job: DraftJob) => string[] {
  const ids = new Map<number | string, string>(jobs.map(({ key, id }) => [key, id]));
  return ({ after }) => after.map((other) => ids.get(other) ?? `${other}`);
}

/** Ties each loose name to the first job that has it. */
export function linked(jobs: readonly DraftJob[]): DraftJob[] {
  const keys = new Map<number | string, number>(jobs.toReversed().map(({ key, id }) => [id, key]));
  return jobs.map((job) =>
    job.after.some((other) => keys.has(other))
      ? { ...job, after: [...new Set(job.after.map((other) => keys.get(other) ?? other))] }
      : job,
  );
}
