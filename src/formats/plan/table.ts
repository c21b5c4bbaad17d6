/** A plan as a table of tasks under their summaries. It reads back as a plan, and `check` reads it as a solution. */
import { exact, formatRational, isWhole, isZero } from "../../exact/rational.ts";
import { MACHINES_ID } from "../../model/resources.ts";
import { calendarHeading } from "../calendar-setting.ts";
import { escapeCell, numberCell } from "../cells.ts";
import { writeNeeds, writeResourceLists } from "../resource-lists.ts";
import type { DatedPlan, PlanTask } from "./dated-plan.ts";
import { type OutlineRow, outlineOf } from "./outline.ts";
import { PIECES, writePieces } from "./pieces.ts";

/** `name` is a user's text as it is. `text` is already safe in any cell. */
export type CellKind = "name" | "text" | "number" | "date";

export interface Column {
  readonly heading: string;
  readonly kind: CellKind;
  /** Empty where a row has no value. */
  readonly cells: readonly string[];
}

export function planTable(plan: DatedPlan): Column[] {
  const { days, tasks } = plan;
  const rows = outlineOf(tasks);
  const column = (
    heading: string,
    kind: CellKind,
    cellOf: (row: OutlineRow) => string | undefined,
  ): Column => ({
    heading,
    kind,
    cells: rows.map((row) => cellOf(row) ?? ""),
  });
  const ofTasks = (heading: string, kind: CellKind, cellOf: (task: PlanTask) => string | undefined): Column =>
    column(heading, kind, ({ task }) => task && cellOf(task));
  const summaryIds = unusedIds(new Set(tasks.map(({ job }) => job.id)));
  const columns = [
    column("ID", "text", ({ task }) => (task ? escapeCell(task.job.id) : summaryIds.next().value)),
    column("Name", "name", (row) => (row.task ? row.task.job.name : row.summary)),
    ofTasks("Resource Names", "text", peopleOf),
    column("Start", "date", ({ startDate }) => startDate),
    column("Finish", "date", ({ endDate }) => endDate),
    ofTasks("Duration (days)", "number", ({ job }) => job.duration),
    ofTasks("Predecessors", "text", linksOf),
    ofTasks("Not before", "date", ({ job }) =>
      job.release === "0" ? "" : days.startDate(exact(job.release)),
    ),
    ofTasks("Deadline", "date", ({ job }) => job.due && days.endDate(exact(job.due))),
    column("Outline Level", "number", ({ level }) => (rows.length > tasks.length ? `${level}` : "")),
    ofTasks(PIECES, "text", (task) => writePieces([task, ...task.waits])),
  ];
  const settings = settingsOf(plan).map((heading) => column(heading, "text", () => ""));
  return [...columns.filter(({ cells }) => cells.some(Boolean)), ...settings];
}

function* unusedIds(taken: ReadonlySet<string>): Generator<string, never> {
  for (let number = 1; ; number++) if (!taken.has(`S${number}`)) yield `S${number}`;
}

/** A part of a person is a percentage, if that is exact. */
function peopleOf({ job: { needs = { [MACHINES_ID]: "1" } } }: PlanTask): string {
  const shares = Object.entries(needs).map(([id, amount]) => {
    const percent = exact(amount).mul(100);
    return [id, isWhole(percent) && percent.lt(100) ? `${formatRational(percent)}%` : amount];
  });
  return shares.length > 0 ? writeNeeds(Object.fromEntries(shares)) : "";
}

/** As project tools write them: `2; 3FS+2 days`. */
function linksOf({ links }: PlanTask): string {
  const lagOf = (days: string): string => `FS+${numberCell(days).trim()} ${days === "1" ? "day" : "days"}`;
  const list = Array.from(
    links,
    ([id, lag]) => escapeCell(id) + (isZero(lag) ? "" : lagOf(formatRational(lag))),
  );
  const [first = ""] = links.keys();
  // A semicolon keeps a lone id with a comma or a space from being taken for a list.
  return list.join("; ") + (list.length === 1 && /[,\s]/.test(first) ? ";" : "");
}

/** What belongs to no row is in headings, where sorting cannot lose it. */
function settingsOf({ instance, calendar }: DatedPlan): string[] {
  const hasTeam = instance.jobs.some(({ needs }) => !needs || MACHINES_ID in needs);
  return [
    calendarHeading(calendar),
    ...(hasTeam ? [`machines=${instance.machines}`] : []),
    ...writeResourceLists(instance).map((list) => list.join("=")),
  ];
}
