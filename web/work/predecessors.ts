/** A cell of predecessors, which takes a link with a wait as project tools write it: `17FS+5 days`. */
import { lagId } from "../../src/model/lag.ts";
import { type DraftJob, linked } from "./draft.ts";
import { draftJobs, edit, freeKey } from "./edits.ts";

const LINK = /^(.+?)\s*(?:FS|(?:FS)?\s*\+\s*(\d.*))$/i;

/** As in a file, a wait becomes a job of its own. It goes when its link does. */
export function setPredecessors(job: DraftJob, names: readonly string[]): void {
  const jobs = draftJobs();
  const ids = new Set(jobs.map(({ id }) => id));
  const waits: DraftJob[] = [];
  const after = names.map((name) => {
    const [, from, duration] = LINK.exec(name) ?? [];
    if (ids.has(name) || !ids.has(from)) return name;
    if (!duration) return from;
    const [key, id] = [freeKey(jobs) + waits.length, lagId(from, job.id)];
    waits.push({ key, id, release: "", duration, weight: "0", due: "", after: [from], needs: {} });
    return key;
  });
  const idOf = (key: unknown): string => jobs.find((other) => other.key === key)?.id ?? "";
  const isGone = ({ key, id, after: [from] }: DraftJob): boolean =>
    job.after.includes(key) &&
    !names.includes(id) &&
    id === lagId(idOf(from), job.id) &&
    jobs.every((other) => other.key === job.key || !other.after.includes(key));
  const kept = jobs.filter((other) => !isGone(other));
  edit({
    jobs: linked([...kept.map((other) => (other.key === job.key ? { ...other, after } : other)), ...waits]),
  });
}
