/** Work outlasts a reload, with its last steps of undo. Each tab has its own, and a new tab takes the newest of any. */
import { OBJECTIVES } from "../../src/model/instance.ts";
import { notify } from "../shell/notices.tsx";
import { type Draft, type DraftJob, NUMBER_FIELDS } from "./draft.ts";
import { history } from "./history.ts";
import { recall, remember } from "./storage.ts";

const KEY = "work.1";
const STORES = ["sessionStorage", "localStorage"] as const;
/** Steps of undo are saved while they hold this many jobs in all, but always one if there is room. */
const JOBS_IN_STEPS = 5_000;
const MOST_STEPS = 30;

const isJob = (job?: DraftJob): boolean =>
  Number.isInteger(job?.key) &&
  (["id", ...NUMBER_FIELDS] as const).every((field) => typeof job?.[field] === "string") &&
  Array.isArray(job?.after);

const isDraft = (draft?: Draft): boolean =>
  typeof draft?.name === "string" &&
  typeof draft.machines === "string" &&
  OBJECTIVES.includes(draft.objective) &&
  Array.isArray(draft.jobs) &&
  draft.jobs.every(isJob);

const textOf = (drafts: readonly Draft[]): string =>
  JSON.stringify(drafts.map(({ source, ...draft }) => draft));

/** The saved drafts, oldest first. */
export function savedDrafts(): Draft[] {
  for (const store of STORES) {
    try {
      const drafts: Draft[] = JSON.parse(recall(store, KEY) ?? "[]");
      if (drafts.length > 0 && drafts.every(isDraft)) return drafts;
    } catch {
      // What is damaged counts as absent.
    }
  }
  return [];
}

let hasWarned = false;

function save(): void {
  const { past, present } = history.peek();
  if (!present) return;
  let room = JOBS_IN_STEPS;
  const steps = past
    .slice(-MOST_STEPS)
    .toReversed()
    .filter(({ jobs }, i) => {
      room -= jobs.length;
      return i === 0 || room >= 0;
    });
  const text = textOf([...steps.toReversed(), present]);
  const stored = STORES.map((store) => remember(store, KEY, text) || remember(store, KEY, textOf([present])));
  if (stored.every(Boolean)) notify("storage");
  else if (!hasWarned) {
    const lines = ["The browser's storage is full or turned off. Download the instance to keep it."];
    notify("storage", { tone: "warn", title: "This work is not being saved", lines });
  }
  hasWarned = stored.includes(false);
}

/** Saves shortly after each change, or at once if the page is left first. */
export function keepSaved(): void {
  let timer: number | undefined;
  const flush = (): void => {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    save();
  };
  history.subscribe(() => {
    timer ??= window.setTimeout(flush, 300);
  });
  addEventListener("pagehide", flush);
  document.addEventListener("visibilitychange", flush);
}
