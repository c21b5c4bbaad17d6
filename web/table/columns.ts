/** The table's columns, and which of them apply to a draft. */
import { writeNeeds } from "../../src/formats/resource-lists.ts";
import { type Draft, type DraftJob, type Field, isPlan } from "../work/draft.ts";
import { editJob } from "../work/edits.ts";
import { setPredecessors } from "../work/predecessors.ts";
import { readNames } from "./names.ts";

export interface Column {
  readonly field: Field;
  readonly heading: string;
  /** Its least width in pixels, and its share of the room. */
  readonly least: number;
  readonly share: number;
  readonly placeholder?: string;
  readonly isNumber?: boolean;
}

const SHORT_ID = 8;

const OF_JOBS: readonly Column[] = [
  { field: "id", heading: "Id", least: 56, share: 1.6 },
  { field: "name", heading: "Name", least: 90, share: 2 },
  { field: "release", heading: "Release", least: 56, share: 1, placeholder: "0", isNumber: true },
  { field: "duration", heading: "Duration", least: 64, share: 1, placeholder: "1", isNumber: true },
  { field: "weight", heading: "Weight", least: 52, share: 0.8, placeholder: "1", isNumber: true },
  { field: "due", heading: "Due", least: 48, share: 0.8, placeholder: "–", isNumber: true },
  { field: "after", heading: "After", least: 70, share: 2.4 },
  { field: "needs", heading: "Needs", least: 90, share: 2 },
];

const OF_TASKS: readonly Column[] = [
  { field: "id", heading: "Id", least: 40, share: 0.5 },
  { field: "name", heading: "Task", least: 130, share: 4 },
  { field: "duration", heading: "Days", least: 48, share: 0.5, placeholder: "1", isNumber: true },
  { field: "after", heading: "After", least: 60, share: 1.4 },
  { field: "needs", heading: "People", least: 96, share: 2.2 },
  { field: "release", heading: "Not before", least: 92, share: 1 },
  { field: "due", heading: "Deadline", least: 92, share: 1 },
];

/** A column with a fault always shows, and `all` adds those that no job uses yet. */
export function columnsOf(draft: Draft, faulty: readonly string[], all: boolean): Column[] {
  const { jobs, objective } = draft;
  const planned = isPlan(draft);
  const hasNames = jobs.some(({ id, name }) => name && name !== id);
  const applies: Partial<Record<Field, boolean>> = {
    name: hasNames,
    release: !planned || jobs.some(({ release }) => release),
    weight: objective === "total-completion",
    due: planned || objective === "max-lateness",
    needs: planned || jobs.some(({ needs, owners }) => needs || owners !== undefined),
  };
  const shown = (planned ? OF_TASKS : OF_JOBS).filter(
    ({ field }) => all || applies[field] !== false || faulty.includes(field),
  );
  const hasLongIds = !hasNames && jobs.some(({ id }) => id.length > SHORT_ID);
  return shown.map((column) =>
    hasLongIds && column.field === "id" ? { ...column, least: 130, share: 4 } : column,
  );
}

export function textOf(job: DraftJob, field: Exclude<Field, "after">): string {
  if (field !== "needs") return job[field] ?? "";
  if (job.owners !== undefined) return job.owners;
  if (!job.needs) return writeNeeds();
  const shares = Object.entries(job.needs).map(([id, amount]) => [id, asShare(amount)]);
  return shares.length === 0 ? "" : writeNeeds(Object.fromEntries(shares));
}

/** `50%` for 1/2. What no whole percentage can say stays as it is. */
function asShare(amount: string): string {
  const [top, bottom] = amount.split("/").map(Number);
  return top < bottom && 100 % bottom === 0 ? `${(100 / bottom) * top}%` : amount;
}

export function editCell(job: DraftJob, field: Field, text: string): void {
  if (field === "after") setPredecessors(job, readNames(text));
  else editJob(job.key, { [field === "needs" ? "owners" : field]: text.trim() });
}
