/** What the shell and the views share. */
import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { RecordedRun } from "../src/formats/located.ts";
import type { Instance, NumberInput } from "../src/model/instance.ts";
import type { Solution, SolutionPiece } from "../src/model/solution.ts";
import type { Analysis } from "../src/theory/analysis-data.ts";
import { latest } from "./solving/answer.ts";
import { type DraftJob, isPlan, NUMBER_FIELDS } from "./work/draft.ts";
import { deleteJob, draftJobs, editJob } from "./work/edits.ts";
import { draft } from "./work/history.ts";
import { validateDraft } from "./work/validate-draft.ts";

export { addJob } from "./work/edits.ts";

export interface Shown {
  readonly instance: Instance;
  readonly pieces: readonly SolutionPiece[];
  readonly title: string;
  readonly analysis?: Analysis;
}

const validated = computed(() => draft.value && validateDraft(draft.value));

/** The draft, if it is valid. */
export const instance: ReadonlySignal<Instance | undefined> = computed(() => validated.value?.instance);

/** Why the draft is not valid. */
export const faults = computed(() => validated.value?.faults ?? []);

const savedRun = computed(() => draft.value?.run);

/** What really happened, if the opened file or a log tells. It outlasts edits, so it may name jobs that are gone. */
export const recordedRun: ReadonlySignal<RecordedRun | undefined> = computed(
  () => savedRun.value && { ...savedRun.value, jobs: new Map(savedRun.value.jobs) },
);

/** Whether the draft is a plan: it has dates, and is to end as soon as it can. */
export const isPlanned = computed(() => draft.value !== undefined && isPlan(draft.value));

/** Whether a job may be paused. The page's one switch sets it, and `solved` follows it. */
export const allowsPauses = computed(() => draft.value?.pauses ?? !isPlanned.value);

/** The latest answer, kept while the next is being found. It is current if its instance is `instance`. */
export const solved: ReadonlySignal<{ instance: Instance; solution: Solution } | undefined> = latest;

/** The id of the job that is lit in the chart, the graph and the table. */
export const pointed = signal<string | undefined>();

/** What the chart and the exports show: each new answer, unless the structure panel sets another schedule. */
export const shown = signal<Shown | undefined>();

const jobNamed = (id: string): DraftJob | undefined => draftJobs().find((job) => job.id === id);

export function removeJob(id: string): void {
  const job = jobNamed(id);
  if (job) deleteJob(job.key);
}

/** Makes `to` come after `from`, or removes that arc if it is there. */
export function toggleArc(from: string, to: string): void {
  const [first, second] = [jobNamed(from), jobNamed(to)];
  if (!first || !second) return;
  const others = second.after.filter((key) => key !== first.key);
  editJob(second.key, { after: others.length < second.after.length ? others : [...others, first.key] });
}

/** A number that is given as empty or `undefined` goes back to its default. */
export function changeJob(
  id: string,
  change: { id?: string } & Partial<Record<(typeof NUMBER_FIELDS)[number], NumberInput>>,
): void {
  const job = jobNamed(id);
  const numbers = NUMBER_FIELDS.filter((field) => field in change).map((field) => [
    field,
    `${change[field] ?? ""}`,
  ]);
  if (job) editJob(job.key, { id: change.id ?? id, ...Object.fromEntries(numbers) });
}
