/**
 * A plan as MS Project XML. A project tool starts each task as soon as its links allow, which would undo the levelling.
 * So a task that starts later is pinned by "start no earlier than", and a field of our own tells that from a release date.
 * Fields are in the order of the schema, which MS Project insists on.
 */
import { exact, isPositive, isWhole } from "../../exact/rational.ts";
import type { WorkingDays } from "../../model/calendar.ts";
import { KINDS, LAG_SECONDS } from "../msproject/links.ts";
import { OWN_FIELDS, type OwnField } from "../msproject/own-fields.ts";
import { NO_EARLIER_START } from "../msproject/times.ts";
import { elementsOf, type Fields, XML_DECLARATION } from "../write-xml.ts";
import { type DatedPlan, type PlanTask, spanOf } from "./dated-plan.ts";
import { peopleOf } from "./msproject-people.ts";
import {
  hoursOf,
  momentOf,
  momentsOf,
  PROJECT_CALENDAR,
  projectCalendar,
  secondsIn,
  WORKDAY,
} from "./msproject-time.ts";
import { type OutlineRow, outlineOf } from "./outline.ts";

const PROJECT_2010 = 14;
const IN_DAYS = 7;
const FIXED_DURATION = 1;

export function planMsProject(plan: DatedPlan): string {
  const { calendar, days, tasks } = plan;
  const outline = outlineOf(tasks);
  const rows = new Map(outline.flatMap(({ task }, i) => (task ? [[task.job.id, i + 1]] : [])));
  const { calendars, resources, assignments } = peopleOf(plan, rows);
  const numbers = outlineNumbers(outline);
  const Task = outline.map((row, i): Fields => {
    const { task, level } = row;
    const duration = hoursOf(task ? exact(task.job.duration) : row.end.sub(row.start));
    return {
      UID: i + 1,
      ID: i + 1,
      Name: row.task ? (row.task.job.name ?? row.task.job.id) : row.summary,
      Active: 1,
      Manual: 0,
      Type: FIXED_DURATION,
      IsNull: 0,
      OutlineNumber: numbers[i],
      OutlineLevel: level,
      ...momentsOf(days, row),
      Duration: duration,
      DurationFormat: IN_DAYS,
      EffortDriven: 0,
      Estimated: 0,
      Milestone: Number(task?.job.duration === "0"),
      Summary: Number(!task),
      RemainingDuration: duration,
      ...(task && constraintsOf(task, days, rows, outline)),
    };
  });
  const project: Fields = {
    SaveVersion: PROJECT_2010,
    ScheduleFromStart: 1,
    StartDate: `${calendar.start}T08:00:00`,
    FinishDate: momentsOf(days, spanOf(tasks)).Finish,
    CalendarUID: PROJECT_CALENDAR,
    DefaultStartTime: "08:00:00",
    DefaultFinishTime: "17:00:00",
    MinutesPerDay: WORKDAY / 60,
    MinutesPerWeek: (calendar.workdays.length * WORKDAY) / 60,
    DaysPerMonth: 4 * calendar.workdays.length,
    DurationFormat: IN_DAYS,
    ExtendedAttributes: { ExtendedAttribute: Object.values(OWN_FIELDS) },
    Calendars: { Calendar: [projectCalendar(calendar), ...calendars] },
    Tasks: { Task },
    Resources: { Resource: resources },
    Assignments: { Assignment: assignments },
  };
  return `${XML_DECLARATION}<Project xmlns="http://schemas.microsoft.com/project">\n${elementsOf(project)}</Project>\n`;
}

/** Such as 1, 1.1, 1.2, 2. */
function outlineNumbers(outline: readonly OutlineRow[]): string[] {
  let path: number[] = [];
  return outline.map(({ level }) => {
    path = [...path.slice(0, level - 1), (path[level - 1] ?? 0) + 1];
    return path.join(".");
  });
}

/** All that holds a task in its place. */
function constraintsOf(
  task: PlanTask,
  days: WorkingDays,
  rows: ReadonlyMap<string, number>,
  outline: readonly OutlineRow[],
): Fields {
  const { id, duration, due } = task.job;
  const release = exact(task.job.release);
  const links = Array.from(task.links, ([from, lag]) => ({ row: rows.get(from) as number, lag }));
  const isHeld =
    task.start.equals(release) ||
    links.some(({ row, lag }) => outline[row - 1].end.add(lag).equals(task.start));
  const notBefore = isPositive(release) ? momentOf(days, release, "start") : undefined;
  const pin = isHeld ? undefined : momentsOf(days, task).Start;
  const own: Record<OwnField, string | undefined> = {
    id,
    days: isWhole(exact(duration).mul(WORKDAY)) ? undefined : duration,
    pin,
    release: pin && notBefore,
  };
  return {
    ConstraintType: pin || notBefore ? NO_EARLIER_START : 0,
    ConstraintDate: pin ?? notBefore,
    Deadline: due && momentOf(days, exact(due), "end"),
    PredecessorLink: links.map(({ row, lag }) => ({
      PredecessorUID: row,
      Type: KINDS.indexOf("FS"),
      CrossProject: 0,
      LinkLag: secondsIn(lag) / LAG_SECONDS,
      LagFormat: IN_DAYS,
    })),
    ExtendedAttribute: Object.entries(own).flatMap(([field, Value]) =>
      Value ? [{ FieldID: OWN_FIELDS[field as OwnField].FieldID, Value }] : [],
    ),
  };
}
