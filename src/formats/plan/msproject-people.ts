/** A plan's resources, with their absences and assignments, as MS Project has them. */
import {
  compare,
  exact,
  formatDecimal,
  isWhole,
  isZero,
  max,
  type Rational,
  ZERO,
} from "../../exact/rational.ts";
import type { WorkingDays } from "../../model/calendar.ts";
import type { Instance, Job } from "../../model/instance.ts";
import { MACHINES_ID } from "../../model/resources.ts";
import { ALWAYS } from "../msproject/absences.ts";
import { CONTOURED, WORK_RESOURCE } from "../msproject/people.ts";
import type { Fields } from "../write-xml.ts";
import type { DatedPlan, PlanTask } from "./dated-plan.ts";
import { daysOff, hoursOf, momentOf, momentsOf, PROJECT_CALENDAR } from "./msproject-time.ts";

/** The resource that a task with nobody is assigned to. */
const NOBODY = -65535;

interface Away {
  readonly start: Rational;
  readonly end: Rational;
  readonly amount: Rational;
}

const needsOf = ({ needs = { [MACHINES_ID]: "1" } }: Job): [string, string][] => Object.entries(needs);

/** The machines are a resource too, if a job takes one. */
function resourcesOf({ machines, resources = [], jobs }: Instance) {
  const takesMachine = jobs.some((job) => needsOf(job).some(([id]) => id === MACHINES_ID));
  const isListed = resources.some(({ id }) => id === MACHINES_ID);
  const all = takesMachine && !isListed ? [...resources, { id: MACHINES_ID }] : resources;
  return all.map(({ id, capacity = `${machines}`, off = [] }, i) => ({
    id,
    uid: i + 1,
    capacity: exact(capacity),
    off: off
      .map(
        ({ start, end, amount = capacity }): Away => ({
          start: exact(start),
          end: exact(end),
          amount: exact(amount),
        }),
      )
      .filter(({ start, end }) => start.lt(end)),
  }));
}

/** `rows` has the UID of each task. */
export function peopleOf({ instance, days, tasks }: DatedPlan, rows: ReadonlyMap<string, number>) {
  const people = resourcesOf(instance);
  const calendars: Fields[] = [];
  const resources = people.map(({ id, uid, capacity, off }): Fields => {
    const isLeave = ({ start, end, amount }: Away): boolean =>
      isWhole(start) && isWhole(end) && amount.gte(capacity);
    calendars.push({
      UID: PROJECT_CALENDAR + uid,
      Name: id,
      IsBaseCalendar: 0,
      BaseCalendarUID: PROJECT_CALENDAR,
      Exceptions: { Exception: leaveOf(off.filter(isLeave), days) },
    });
    return {
      UID: uid,
      ID: uid,
      Name: id,
      Type: WORK_RESOURCE,
      IsNull: 0,
      MaxUnits: unitsOf(capacity),
      CalendarUID: PROJECT_CALENDAR + uid,
      AvailabilityPeriods: {
        AvailabilityPeriod: availabilityOf(
          capacity,
          off.filter((away) => !isLeave(away)),
          days,
        ),
      },
    };
  });

  const uids = new Map(people.map(({ id, uid }) => [id, uid]));
  let count = 0;
  const assignments = tasks.flatMap((task) => {
    const needs = needsOf(task.job);
    // Only an assignment can say where a task is split.
    if (needs.length === 0 && task.pieces.length > 1) needs.push(["", "1"]);
    return needs.map(([id, units]): Fields => {
      const UID = ++count;
      const keys = { UID, TaskUID: rows.get(task.job.id), ResourceUID: uids.get(id) ?? NOBODY };
      return { ...keys, ...workOf(task, exact(units), UID, days) };
    });
  });
  return { calendars, resources, assignments };
}

const unitsOf = (amount: Rational): string => formatDecimal(amount, 12);

/** How much is away between each two times at which that changes. */
function stepsOf(off: readonly Away[]): Away[] {
  const changes = off
    .flatMap(({ start, end, amount }) => [
      { time: start, by: amount },
      { time: end, by: amount.neg() },
    ])
    .sort((a, b) => compare(a.time, b.time));
  let amount = ZERO;
  return changes.flatMap(({ time, by }, i) => {
    amount = amount.add(by);
    const end = changes[i + 1]?.time;
    return end?.gt(time) ? [{ start: time, end, amount }] : [];
  });
}

/** MS Project refuses exceptions that overlap. */
const leaveOf = (off: readonly Away[], days: WorkingDays): Fields[] =>
  stepsOf(off)
    .filter(({ amount }) => !isZero(amount))
    .map(({ start, end }) => daysOff(days.startDate(start), days.endDate(end), "Away"));

/** For absences of part of a day or of part of a pool. */
function availabilityOf(capacity: Rational, off: readonly Away[], days: WorkingDays): Fields[] {
  const steps = stepsOf(off);
  if (steps.length === 0) return [];
  const period = (start: Rational | undefined, end: Rational | undefined, amount: Rational): Fields => ({
    AvailableFrom: start ? momentOf(days, start, "start") : `${ALWAYS.from}T00:00:00`,
    AvailableTo: end ? momentOf(days, end, "end") : `${ALWAYS.to}T23:59:00`,
    AvailableUnits: unitsOf(max(ZERO, capacity.sub(amount))),
  });
  return [
    period(undefined, steps[0].start, ZERO),
    ...steps.map(({ start, end, amount }) => period(start, end, amount)),
    period(steps[steps.length - 1].end, undefined, ZERO),
  ];
}

function workOf(task: PlanTask, units: Rational, UID: number, days: WorkingDays): Fields {
  const { Start, Finish } = momentsOf(days, task);
  const Work = hoursOf(exact(task.job.duration).mul(units));
  const even = { Finish, RegularWork: Work, RemainingWork: Work, Start, Units: unitsOf(units), Work };
  if (task.pieces.length === 1) return even;
  // Type 1 is the work that remains, and unit 2 is days.
  const stretch = (Start: string, Finish: string, work: Rational): Fields => ({
    Type: 1,
    UID,
    Start,
    Finish,
    Unit: 2,
    Value: hoursOf(work),
  });
  const TimephasedData = task.pieces.flatMap((piece, i) => {
    const { Start: from, Finish: to } = momentsOf(days, piece);
    const work = stretch(from, to, piece.end.sub(piece.start).mul(units));
    const next = task.pieces[i + 1];
    return next?.start.gt(piece.end)
      ? [work, stretch(to, momentOf(days, next.start, "start"), ZERO)]
      : [work];
  });
  return { ...even, WorkContour: CONTOURED, TimephasedData };
}
