/** Nextflow's trace file. It has a row for each task, while Nextflow's graph has a node for each process. */
import { max, min, type Rational } from "../../exact/rational.ts";
import { InputError, quote } from "../../model/input-error.ts";
import { counted } from "../../model/words.ts";
import { type Row, Sheet } from "../table/sheet.ts";
import type { Entry, Log, Warn } from "./log.ts";
import { lengthOf, numberOf, timestampOf } from "./times.ts";

interface Task extends Entry {
  /** With `-resume`, a task may be taken from an earlier run, and keeps the times of that. */
  readonly isCached: boolean;
}

/** `trace.fields` chooses the columns, so only those that are needed can be counted on. */
export const isNextflowTrace = ([header]: readonly Row[]): boolean =>
  [["name", "process"], ["status"], ["realtime"], ["task_id", "submit", "complete"]].every((headings) =>
    headings.some((heading) => header?.cells.includes(heading)),
  );

export function readNextflowTrace([header, ...rows]: readonly Row[], warn: Warn): Log<Task> {
  const sheet = new Sheet(header, rows, {});
  const cell = (row: Row, heading: string): string => row.cells[header.cells.indexOf(heading)] ?? "";
  // With `trace.raw`, every time is in milliseconds.
  const time = (row: Row, heading: string): Rational | undefined => {
    const text = cell(row, heading);
    return numberOf(text)?.div(1000) ?? timestampOf(text) ?? lengthOf(text);
  };

  const done = rows.filter((row) => ["COMPLETED", "CACHED"].includes(cell(row, "status")));
  if (done.length === 0) throw new InputError("no task of this Nextflow trace is complete");
  if (done.length < rows.length)
    warn(`left out ${counted(rows.length - done.length, "task")} of the run that did not complete`);
  const processes = new Map<string, Task>();
  const several = new Set<string>();
  for (const row of done) {
    const [length, sinceSubmit] = [time(row, "realtime"), time(row, "duration")];
    const end = time(row, "complete") ?? (sinceSubmit && time(row, "submit")?.add(sinceSubmit));
    if (!end || !length) {
      sheet.fault(row, undefined, "a task needs realtime, and either complete or both submit and duration");
      continue;
    }
    const name = cell(row, "process") || cell(row, "name").replace(/ \(.*\)$/, "");
    const task = { names: [name], start: end.sub(length), end, isCached: cell(row, "status") === "CACHED" };
    const other = processes.get(name);
    if (other) several.add(name);
    if (!other || (other.isCached && !task.isCached)) processes.set(name, task);
    else if (other.isCached === task.isCached)
      processes.set(name, { ...task, start: min(task.start, other.start), end: max(end, other.end) });
  }
  sheet.throwIfFaulty();
  if (several.size > 0) {
    warn(
      `took the tasks of a process as one job, from their first start to their last end, for ${counted(several.size, "job")} such as ${quote([...several][0])}`,
    );
  }
  return {
    entries: [...processes.values()],
    inSeconds: true,
    lastRun: (tasks) => tasks.filter(({ isCached }) => !isCached),
  };
}
