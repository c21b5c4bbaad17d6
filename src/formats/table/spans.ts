/** Durations from starts and finishes. */
import type { WorkingDays } from "../../model/calendar.ts";
import { type Day, formatDate } from "../../model/dates.ts";
import type { Columns } from "./choice.ts";
import type { Link } from "./links.ts";
import type { Sheet } from "./sheet.ts";
import { isMilestoneWord, isYes } from "./vocabulary.ts";

export interface Span {
  readonly start: Day;
  readonly finish: Day;
}

/** Gives each row with no duration that of its dates. Tells which rows those are, and whether the end day counts. */
export function fillDurations(
  sheet: Sheet,
  columns: Columns,
  durations: (string | undefined)[],
  {
    spans,
    links,
    days,
  }: { spans: readonly (Span | undefined)[]; links: readonly Link[]; days?: WorkingDays },
): { dated: number[]; lastDayCounts: boolean } {
  const isMilestone = (row: number): boolean =>
    columns.milestone.some((column) => isYes(sheet.rows[row].cells[column] ?? "")) ||
    columns.type.some((column) => isMilestoneWord(sheet.rows[row].cells[column] ?? ""));
  const untimed = Array.from(sheet.rows.keys()).filter((row) => !durations[row]);
  const lastDayCounts = columns.duration.length > 0 || countsLastDay(spans, links, isMilestone);
  const dated: number[] = [];
  for (const row of untimed) {
    const span = spans[row];
    if (isMilestone(row) && span?.start === span?.finish && (span || sheet.options.plan))
      durations[row] = "0";
    else if (!span) continue;
    else if (span.finish < span.start) {
      sheet.fault(
        sheet.rows[row],
        columns.finish[0],
        `the task ends on ${formatDate(span.finish)}, before it starts on ${formatDate(span.start)}`,
      );
    } else {
      const end = span.finish + Number(lastDayCounts);
      // A task that lies wholly in days off is work all the same.
      durations[row] = `${(days && days.timeAt(end) - days.timeAt(span.start)) || end - span.start}`;
      dated.push(row);
    }
  }
  return { dated, lastDayCounts };
}

/** It does, as in project tools, unless most tasks start on the very day on which the one before them ends. */
export function countsLastDay(
  spans: readonly (Span | undefined)[],
  links: readonly Link[],
  isMilestone: (row: number) => boolean,
): boolean {
  const pairs = links.length > 0 ? links : spans.map((_, row) => ({ before: row, after: row + 1 }));
  let votes = spans.filter((span, row) => span && span.start === span.finish && !isMilestone(row)).length;
  for (const { before, after } of pairs) {
    const [first, second] = [spans[before], spans[after]];
    if (!first || !second || first.start === first.finish || second.start === second.finish) continue;
    const gap = second.start - first.finish;
    votes += gap === 0 ? -1 : Number(gap > 0 && gap <= 3);
  }
  return votes >= 0;
}
