/** An instance while it is being edited. Its fields are text as typed, so it need not be valid. */
import { exact, formatDecimal } from "../../src/exact/rational.ts";
import type { RecordedRun } from "../../src/formats/located.ts";
import { InputError } from "../../src/model/input-error.ts";
import type { Instance, Job, Objective } from "../../src/model/instance.ts";
import { validateInstance } from "../../src/model/validate.ts";

export const NUMBER_FIELDS = ["release", "duration", "weight", "due"] as const;

export type TextField = "id" | (typeof NUMBER_FIELDS)[number];
export type Field = TextField | "after";

export interface DraftJob extends Readonly<Record<TextField, string>>, Pick<Job, "name" | "group" | "needs"> {
  /** Arcs name a job by its key, so they outlast a rename, even to an id that is empty or taken. */
  readonly key: number;
  /** Keys, or as text the names that matched no job when they were typed. */
  readonly after: readonly (number | string)[];
}

/** A recorded run in a form that JSON can hold. */
export type SavedRun = Omit<RecordedRun, "jobs"> & {
  readonly jobs: readonly [id: string, { readonly start: string; readonly end: string }][];
};

export interface Draft {
  readonly name: string;
  readonly machines: string;
  readonly objective: Objective;
  /** Kept as they were opened, like the jobs' names and needs. */
  readonly resources?: Instance["resources"];
  readonly calendar?: Instance["calendar"];
  readonly jobs: readonly DraftJob[];
  readonly run?: SavedRun;
  /** Whether a job may be paused. Default true. */
  readonly pauses?: boolean;
  /** The gallery's example that the draft began as. */
  readonly example?: { readonly id: string; readonly size?: number; readonly isEdited?: boolean };
}

/** `row` counts from 0, and is absent for a fault of the machines, the objective or the whole list. */
export interface DraftFault {
  readonly row?: number;
  readonly field: string;
  readonly message: string;
}

/** `10.63` for 1063/100, but `1/3` and `1/16` as they are. */
function shortest(number: string): string {
  if (!number.includes("/")) return number;
  const decimal = formatDecimal(exact(number));
  return decimal.length <= number.length && exact(decimal).equals(exact(number)) ? decimal : number;
}

export function draftOf(
  name: string,
  { machines, objective, calendar, resources, jobs }: Instance,
  run?: RecordedRun,
): Draft {
  const keys = new Map(jobs.map(({ id }, key) => [id, key]));
  return {
    name,
    machines: `${machines}`,
    objective,
    ...(resources && { resources }),
    ...(calendar && { calendar }),
    ...(run && { run: { ...run, jobs: [...run.jobs] } }),
    jobs: jobs.map((job, key) => ({
      ...job,
      key,
      release: shortest(job.release),
      duration: shortest(job.duration),
      weight: shortest(job.weight),
      due: shortest(job.due ?? ""),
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

export function validateDraft(draft: Draft): { instance?: Instance; faults: readonly DraftFault[] } {
  const after = predecessorNames(draft.jobs);
  const jobs = draft.jobs.map((job) => ({
    id: job.id,
    name: job.name,
    group: job.group,
    needs: job.needs,
    ...Object.fromEntries(NUMBER_FIELDS.map((field) => [field, job[field].trim() || undefined])),
    after: after(job),
  }));
  const places = new Map<string | undefined, Omit<DraftFault, "message">>();
  try {
    const data = {
      machines: draft.machines.trim(),
      objective: draft.objective,
      calendar: draft.calendar,
      resources: draft.resources,
      jobs,
    };
    const instance = validateInstance(data, ([top, row, field]) => {
      const isJob = top === "jobs" && typeof row === "number";
      const place = isJob ? `row ${row + 1}, ${field}` : `${top}`;
      places.set(place, isJob ? { row, field: `${field}` } : { field: place });
      return place;
    });
    return { instance, faults: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      faults: error.faults.map(({ place, message }) => ({ field: "jobs", ...places.get(place), message })),
    };
  }
}
