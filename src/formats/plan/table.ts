/** A plan as a table with one task a row. It reads back as a plan, and `check` reads it as a solution. */
import { exact } from "../../exact/rational.ts";
import { escapeCell } from "../cells.ts";
import { writeNeeds, writeResourceLists } from "../resource-lists.ts";
import type { DatedPlan, PlanTask } from "./dated-plan.ts";

/** `name` is a user's text as it is. `text` is already safe in any cell. */
export type CellKind = "name" | "text" | "number" | "date";

export interface Column {
  readonly heading: string;
  readonly kind: CellKind;
  /** Empty where a task has no value. */
  readonly cells: readonly string[];
}

export function planTable({ instance, days, tasks }: DatedPlan): Column[] {
  const column = (heading: string, kind: CellKind, cellOf: (task: PlanTask) => string | undefined) => ({
    heading,
    kind,
    cells: tasks.map((task) => cellOf(task) ?? ""),
  });
  const columns = [
    column("ID", "text", ({ job }) => escapeCell(job.id)),
    column("Name", "name", ({ job }) => job.name),
    column("Group", "name", ({ job }) => job.group?.join(" > ")),
    column("People", "text", ({ job }) => writeNeeds(job.needs)),
    column("Start", "date", ({ startDate }) => startDate),
    column("Finish", "date", ({ endDate }) => endDate),
    column("Duration (days)", "number", ({ job }) => job.duration),
    column("Predecessors", "text", ({ job }) => job.after.map(escapeCell).join("; ")),
    column("Not before", "date", ({ job }) =>
      job.release === "0" ? "" : days.startDate(exact(job.release)),
    ),
    column("Deadline", "date", ({ job }) => job.due && days.endDate(exact(job.due))),
  ];
  const settings = writeResourceLists(instance).map((list) => column(list.join("="), "text", () => ""));
  return [...columns.filter(({ cells }) => cells.some(Boolean)), ...settings];
}
