/** MS Project's XML, which most project tools read and write. */
import { formatRational, isZero, max, ONE, type Rational, sum, ZERO } from "../exact/rational.ts";
import { type Day, formatDate, parseDate } from "../model/dates.ts";
import type { Locate } from "../model/fields.ts";
import type { JobInput, ResourceInput } from "../model/instance.ts";
import { LIMITS } from "../model/limits.ts";
import { MACHINES_ID } from "../model/resources.ts";
import { lagJob } from "./lags.ts";
import type { Located } from "./located.ts";
import { type Absence, absencesOf } from "./msproject/absences.ts";
import { Calendars, HOUR } from "./msproject/calendars.ts";
import { Entry } from "./msproject/entry.ts";
import { lagOf, readLinks } from "./msproject/links.ts";
import { type Needs, type Person, readPeople } from "./msproject/people.ts";
import { Remarks } from "./msproject/remarks.ts";
import { type Row, readRows } from "./msproject/rows.ts";
import { Timeline } from "./msproject/timeline.ts";
import { readTimes, type Times } from "./msproject/times.ts";
import type { ReadOptions } from "./options.ts";
import { faultsIn } from "./task-graph.ts";
import { lineAndColumn } from "./text.ts";

/** A time in working days as the instance has it. */
type Written = (days: Rational) => string;

export function readMsProject(text: string, options: ReadOptions = {}): Located {
  const project = Entry.project(text);
  const remarks = new Remarks();
  const rows = readRows(project, remarks);
  const tasks = rows.filter((row) => row.tasks[0] === row);
  if (tasks.length === 0) project.fail("the project has no active tasks");
  const links = readLinks(rows, options, faultsIn(text), remarks);
  const { calendars, timeline, isDated } = readTime(project, tasks, options);
  const times = readTimes(project, rows, timeline, remarks);
  const { people, needs } = readPeople(project, rows, options, remarks);
  const written: Written = (days) => formatRational(isDated ? days : days.mul(timeline.dayLength).div(HOUR));

  const jobs = new Map(
    tasks.map((row) => {
      const own = needs.get(row) ?? (people.length > 0 ? new Map() : undefined);
      return [row, jobOf(row, times.get(row) as Times, own, written)];
    }),
  );
  const ids = new Set(tasks.map(({ id }) => id));
  const waits: { entry: Entry; job: JobInput }[] = [];
  for (const link of links) {
    const { entry, from, to } = link;
    const lag = lagOf(link, times, timeline, remarks);
    let after = from.tasks.map(({ id }) => id);
    if (!isZero(lag)) {
      const job = lagJob({ from: from.id, to: to.id, duration: written(lag) }, ids, after);
      waits.push({ entry, job });
      after = [job.id];
    }
    for (const task of to.tasks) for (const id of after) jobs.get(task)?.after.push(id);
  }

  const context = { calendars, timeline, remarks, horizon: horizonOf([...times.values()], people) };
  const resources = people.map((person) => resourceOf(person, isDated ? absencesOf(person, context) : []));
  const team = people.find(({ id }) => id === MACHINES_ID);
  timeline.review(remarks);
  review(project, rows, calendars, remarks);
  options.onWarning?.(
    isDated
      ? `times are in working days of ${timeline.hoursPerDay} hours, from ${timeline.calendar.start}`
      : "times are in hours of work, as the file has no dates",
  );
  remarks.report(options);

  const data = {
    ...(team && { machines: formatRational(team.capacity) }),
    ...(options.plan && { objective: "makespan" }),
    ...(isDated && { calendar: timeline.calendar }),
    ...(resources.length > 0 && { resources }),
    jobs: [...jobs.values(), ...waits.map(({ job }) => job)],
  };
  const locate: Locate = ([list, i]) => {
    const source = (list === "jobs" ? [...tasks, ...waits] : list === "resources" ? people : [])[Number(i)];
    return source && lineAndColumn(text, source.entry.offset);
  };
  return { data, locate, notes: { finishDate: finishDateOf(tasks, timeline) } };
}

/** The project's calendar. A file with no dates is read in hours, unless a plan is asked for. */
function readTime(project: Entry, tasks: readonly Row[], { plan }: ReadOptions) {
  const first = project.moment("StartDate")?.day ?? firstDayOf(tasks);
  const start = plan?.calendar.start ?? (first === undefined ? plan?.defaultStart : formatDate(first));
  const calendars = new Calendars(project, parseDate(start ?? "") ?? 0);
  if (calendars.main.week.every((shifts) => shifts.length === 0))
    project.fail("the project's calendar has no workday", "CalendarUID");
  const timeline = new Timeline(calendars.main, { ...plan?.calendar, start: start ?? formatDate(0) });
  return { calendars, timeline, isDated: start !== undefined };
}

function firstDayOf(tasks: readonly Row[]): Day | undefined {
  const daysOf = (field: string): Day[] => tasks.flatMap(({ entry }) => entry.moment(field)?.day ?? []);
  const days = ["Start", "ConstraintDate", "Deadline"].flatMap(daysOf);
  return days.length > 0 ? days.reduce((a, b) => Math.min(a, b)) : undefined;
}

function finishDateOf(tasks: readonly Row[], timeline: Timeline): string | undefined {
  const days = tasks.flatMap(({ entry }) => {
    const finish = entry.moment("Finish");
    return finish ? [Math.max(timeline.lastDayUpTo(finish), entry.moment("Start")?.day ?? -Infinity)] : [];
  });
  return days.length > 0 ? formatDate(days.reduce((a, b) => Math.max(a, b))) : undefined;
}

function jobOf({ id, name, above }: Row, times: Times, needs: Needs | undefined, written: Written) {
  const group = above.filter(({ isProject }) => !isProject).map((summary) => summary.name ?? summary.id);
  return {
    id,
    ...(name !== id && { name }),
    ...(group.length > 0 && { group }),
    duration: written(times.duration),
    release: written(times.release),
    due: times.due && written(times.due),
    after: [] as string[],
    needs:
      needs && Object.fromEntries(Array.from(needs, ([person, units]) => [person.id, formatRational(units)])),
  };
}

const resourceOf = ({ id, capacity }: Person, absences: readonly Absence[]): ResourceInput => ({
  id,
  ...(id !== MACHINES_ID && { capacity: formatRational(capacity) }),
  off: absences.map(({ start, end, amount }) => ({
    start: formatRational(start),
    end: formatRational(end),
    amount: amount && formatRational(amount),
  })),
});

/** Twice the time to do the tasks one by one, but short enough that days off in each week stay within the limit. */
function horizonOf(times: readonly Times[], people: readonly Person[]): number {
  const lastRelease = times.map(({ release }) => release).reduce(max, ZERO);
  const alone = sum(times.map(({ duration }) => duration))
    .add(lastRelease)
    .add(ONE);
  return Math.ceil(Math.min(2 * alone.valueOf(), LIMITS.absences / Math.min(people.length || 1, 20)));
}

/** Names what the tasks have and the model lacks. */
function review(project: Entry, rows: readonly Row[], calendars: Calendars, remarks: Remarks): void {
  if (project.flag("ScheduleFromStart") === false)
    remarks.add("planned forward, though the file is scheduled back", "from its finish date");
  for (const { entry, label, isSummary, tasks } of rows) {
    if (isSummary || tasks.length === 0) continue;
    if (entry.flag("Manual")) remarks.add("left out the dates of {manually scheduled task}", label);
    if (entry.number("PercentComplete")?.gt(0))
      remarks.add("left out the progress of {task}, and planned all the work", label);
    if ((calendars.of(entry) ?? calendars.main) !== calendars.main)
      remarks.add("took the project's calendar for {task} with another", label);
    if (entry.flag("ExternalTask") || entry.flag("IsSubproject"))
      remarks.add("took {task} from another file for work of this project", label);
  }
}
