/** Changes to the draft, each one step of undo. Jobs are named by key, as an id may be repeated while it is edited. */

import { MACHINES_ID } from "../../src/model/resources.ts";
import { type Draft, type DraftJob, isPlan, linked, type Person } from "./draft.ts";
import { commit, draft } from "./history.ts";
import { staffOf } from "./validate-draft.ts";

export const draftJobs = (): readonly DraftJob[] => draft.value?.jobs ?? [];

export function edit(change: Partial<Draft>): void {
  const before = draft.value;
  if (before)
    commit({ ...before, ...change, example: before.example && { ...before.example, isEdited: true } });
}

export function editJob(key: number, change: Partial<DraftJob>): void {
  edit({ jobs: linked(draftJobs().map((job) => (job.key === key ? { ...job, ...change } : job))) });
}

export function deleteJob(key: number): void {
  const rest = draftJobs().filter((job) => job.key !== key);
  edit({
    jobs: rest.map((job) =>
      job.after.includes(key) ? { ...job, after: job.after.filter((other) => other !== key) } : job,
    ),
  });
}

export function editPerson(id: string, change: Partial<Person>): void {
  const people = draft.value?.people ?? [];
  const all = people.some((person) => person.id === id)
    ? people
    : [...people, { id, capacity: "", away: "" }];
  edit({ people: all.map((person) => (person.id === id ? { ...person, ...change } : person)) });
}

/** Whether any job takes one of the identical machines, which in a plan are a team. */
export const usesMachines = (draft: Draft): boolean =>
  staffOf(draft).needs.some((needs) => !needs || MACHINES_ID in needs);

/** Gives a plan's tasks that have no owner to a team of this size. With no size, they need no one. */
export function setTeam(size: string, waits: ReadonlySet<string>): void {
  if (!draft.value) return;
  const { needs } = staffOf(draft.value);
  const jobs = draftJobs().map((job, row) => {
    const ids = Object.keys(needs[row] ?? { [MACHINES_ID]: "1" });
    const stays = waits.has(job.id) || ids.some((id) => size || id !== MACHINES_ID);
    return stays ? job : { ...job, owners: undefined, needs: size ? undefined : {} };
  });
  edit({ jobs, machines: size || "2" });
}

export const freeKey = (jobs: readonly DraftJob[]): number =>
  jobs.reduce((free, job) => Math.max(free, job.key + 1), 0);

/** Adds a unit job with a free id, and gives that id. */
export function addJob(): string {
  const jobs = draftJobs();
  const taken = new Set(jobs.map(({ id }) => id));
  let number = jobs.length + 1;
  while (taken.has(`j${number}`)) number++;
  const key = freeKey(jobs);
  const isOwnerless = draft.value && isPlan(draft.value) && !usesMachines(draft.value);
  const numbers = { release: draft.value?.calendar ? "" : "0", duration: "1", weight: "1", due: "" };
  const job = { key, id: `j${number}`, ...numbers, after: [], ...(isOwnerless && { needs: {} }) };
  edit({ jobs: linked([...jobs, job]) });
  return job.id;
}
