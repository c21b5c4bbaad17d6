/** A plan as a Mermaid gantt chart. Each bar has its own dates, so Mermaid schedules nothing. */
import { escapeControls } from "../../model/input-error.ts";
import { WEEKDAYS } from "../../model/instance.ts";
import { MACHINES_ID } from "../../model/resources.ts";
import type { DatedPlan, PlanTask } from "./dated-plan.ts";

const DAY_NAMES = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
/** Mermaid takes a line that starts with one of these for a statement, and moves a section whose name is a number. */
const STATEMENT =
  /^(?:gantt|dateformat|inclusiveenddates|topaxis|axisformat|tickinterval|includes|excludes|todaymarker|weekday|weekend|title|acc(?:title|descr)|section|click|href|call|\d{4}-\d\d-\d\d|\d+$)/i;

export function planMermaid({ calendar, tasks }: DatedPlan): string {
  const daysOff = DAY_NAMES.filter((_, i) => !calendar.workdays.includes(WEEKDAYS[i]));
  const excluded = [...daysOff, ...calendar.holidays];
  const lines = [
    "dateFormat YYYY-MM-DD",
    "inclusiveEndDates",
    "todayMarker off",
    ...(excluded.length > 0 ? [`excludes ${excluded.join(", ")}`] : []),
  ];
  let count = 0;
  for (const [section, members] of sectionsOf(tasks)) {
    if (section) lines.push(`section ${literal(section)}`);
    for (const task of members) {
      for (const [i, { startDate, endDate }] of task.pieces.entries()) {
        const tag = task.job.duration === "0" ? "milestone, " : "";
        lines.push(`  ${literal(labelOf(task, i))} :${tag}t${++count}, ${startDate}, ${endDate}`);
      }
    }
  }
  return `gantt\n${lines.map((line) => `  ${line}\n`).join("")}`;
}

/** Sections do not nest, and none can be left once it is open, so the tasks with no summary come first. */
function sectionsOf(tasks: readonly PlanTask[]): Map<string, PlanTask[]> {
  const sections = new Map<string, PlanTask[]>([["", []]]);
  for (const task of tasks) {
    const name = task.job.group?.join(" / ") ?? "";
    if (!sections.get(name)?.push(task)) sections.set(name, [task]);
  }
  return sections;
}

function labelOf({ job, pieces }: PlanTask, piece: number): string {
  const part = pieces.length > 1 ? `, part ${piece + 1}` : "";
  const people = Object.keys(job.needs ?? {}).filter((id) => id !== MACHINES_ID);
  return `${job.name ?? job.id}${part}${people.length > 0 ? ` (${people.join(", ")})` : ""}`;
}

/** Text with a character's code, as `#58;`, wherever Mermaid would find syntax, markup or a formula. */
function literal(text: string): string {
  const code = (character: string): string => `#${character.charCodeAt(0)};`;
  const coded = escapeControls(text).replace(/[#:;%<>&"`$\\*_{}]|^\s|\s$/g, code);
  return STATEMENT.test(coded) ? coded.replace(/^./, code) : coded;
}
