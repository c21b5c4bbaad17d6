/** A row for each task, under its summaries, as a project's plan is shown. */
import { isLag } from "../../model/lag.ts";
import type { Problem } from "../../model/problem.ts";
import type { Schedule } from "../../model/schedule.ts";
import { emptyRow, type Row, useOf } from "./row.ts";

/** The pieces that a plan's chart has rows for. */
export const withoutLags = (problem: Problem, schedule: Schedule): Schedule =>
  problem.calendar ? schedule.filter(({ job }) => !isLag(problem, job)) : schedule;

/** A job, or a summary with all that lies under it. */
export type OutlineItem = { readonly indent: number } & (
  | { readonly job: number; readonly summary?: undefined }
  | { readonly job?: undefined; readonly summary: string; readonly jobs: readonly number[] }
);

/** The tasks in the instance's order, except that those of one summary are gathered where its first one is. */
export function outlineOf(problem: Problem): OutlineItem[] {
  const itemsOf = (jobs: readonly number[], indent: number): OutlineItem[] => {
    const gathered = new Map<string | number, number[]>();
    for (const job of jobs) {
      const key = problem.groups?.[job]?.[indent] ?? job;
      if (!gathered.get(key)?.push(job)) gathered.set(key, [job]);
    }
    return [...gathered].flatMap(([key, own]) =>
      typeof key === "number"
        ? { indent, job: key }
        : [{ indent, summary: key, jobs: own }, ...itemsOf(own, indent + 1)],
    );
  };
  return itemsOf(
    Array.from(problem.ids.keys()).filter((job) => !isLag(problem, job)),
    0,
  );
}

export function taskRows(
  outline: readonly OutlineItem[],
  schedule: Schedule,
  names: readonly string[],
): Row[] {
  const rowOfJob: Row[] = [];
  const rows = outline.map(({ job, summary, indent }) => {
    if (job === undefined) return { ...emptyRow("summary", summary), indent };
    rowOfJob[job] = { ...emptyRow("task", names[job]), indent };
    return rowOfJob[job];
  });
  for (const [i, piece] of schedule.entries()) rowOfJob[piece.job]?.uses.push(useOf(piece, i));
  return rows;
}
