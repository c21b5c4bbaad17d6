/** A file's work resources, and what each task needs of them. */
import { isPositive, isWhole, max, ONE, type Rational, ZERO } from "../../exact/rational.ts";
import { quote } from "../../model/input-error.ts";
import { LIMITS } from "../../model/limits.ts";
import { MACHINES_ID } from "../../model/resources.ts";
import type { ParseOptions } from "../options.ts";
import type { Entry } from "./entry.ts";
import type { Remarks } from "./remarks.ts";
import type { Row } from "./rows.ts";

export interface Person {
  readonly entry: Entry;
  readonly id: string;
  readonly capacity: Rational;
}

export type Needs = Map<Person, Rational>;

export const WORK_RESOURCE = 1;
/** The `WorkContour` of work that is not spread evenly, as in a split task. */
export const CONTOURED = 8;

/** There are no people if no task has any. */
export function readPeople(
  project: Entry,
  rows: readonly Row[],
  options: ParseOptions,
  remarks: Remarks,
): { people: Person[]; needs: Map<Row, Needs> } {
  const resources = readResources(project, remarks);
  const byUid = new Map<number | undefined, Row>(rows.map((row) => [row.uid, row]));
  const resized = Object.keys(options.capacities ?? {}).map((id) => id.toLowerCase());
  const needs = new Map<Row, Needs>();
  for (const assignment of project.all("Assignments", "Assignment")) {
    const row = byUid.get(assignment.whole("TaskUID"));
    const uid = assignment.whole("ResourceUID") ?? 0;
    if (!row?.tasks.length) continue;
    if (assignment.whole("WorkContour"))
      remarks.add("left out the splits or uneven work of {task}", row.label);
    // A task with nobody has an assignment to a UID of 0 or less.
    if (uid > 0 && !resources.has(uid))
      assignment.fail(`there is no resource with the UID ${uid}`, "ResourceUID");
    const person = resources.get(uid);
    if (!person) continue;
    const name = `${quote(person.id)} on ${row.label}`;
    if (row.isSummary) {
      remarks.add("left out {assignment} to a summary", name);
      continue;
    }
    const own: Needs = needs.get(row) ?? new Map();
    const units = assignment.number("Units") ?? ONE;
    if (isPartial(assignment, row.entry, units))
      remarks.add("took {assignment} with less work to last the whole task", name);
    const total = units.add(own.get(person) ?? ZERO);
    const isTooMuch = total.gt(person.capacity) && !resized.includes(person.id.toLowerCase());
    if (isTooMuch)
      remarks.add("cut {assignment} down to all that there is, which --capacity can raise", name);
    needs.set(row, own.set(person, isTooMuch ? person.capacity : total));
  }
  const used = new Set([...needs.values()].flatMap((own) => [...own.keys()]));
  const listed = [...resources.values()].filter((person) => person !== undefined);
  // A firm's whole pool may be in the file.
  const keepsIdle = used.size > 0 && listed.length <= LIMITS.resources;
  return { people: listed.filter((person) => keepsIdle || used.has(person)), needs };
}

function isPartial(assignment: Entry, task: Entry, units: Rational): boolean {
  const [work, duration] = [assignment.seconds("Work"), task.seconds("Duration")];
  return !!work && !!duration && isPositive(work) && work.mul(100).lt(duration.mul(units).mul(98));
}

/** By UID, with nothing for those that do no work. */
function readResources(project: Entry, remarks: Remarks): Map<number, Person | undefined> {
  const resources = new Map<number, Person | undefined>();
  const ids = new Set<string>();
  for (const entry of project.all("Resources", "Resource")) {
    const uid = entry.whole("UID") ?? entry.fail("a resource must have a UID");
    const name = entry.text("Name");
    resources.set(uid, undefined);
    if (entry.flag("IsNull") || uid < 0 || (uid === 0 && (!name || name === "Unassigned"))) continue;
    let id = name ?? `Resource ${uid}`;
    if ((entry.whole("Type") ?? WORK_RESOURCE) !== WORK_RESOURCE || entry.flag("IsCostResource")) {
      remarks.add("left out {material or cost resource}", quote(id));
      continue;
    }
    const capacity = capacityOf(entry, id, remarks);
    if (ids.has(id) || (id === MACHINES_ID && !isWhole(capacity))) {
      id = `${id} (${uid})`;
      remarks.add("numbered {resource} whose name was taken", quote(id));
    }
    ids.add(id);
    resources.set(uid, { entry, id, capacity });
  }
  return resources;
}

/** `MaxUnits` is only what there was on the day that the file was saved. */
function capacityOf(entry: Entry, id: string, remarks: Remarks): Rational {
  const most = entry
    .all("AvailabilityPeriods", "AvailabilityPeriod")
    .map((period) => period.number("AvailableUnits") ?? ONE)
    .reduce(max, entry.number("MaxUnits") ?? ONE);
  if (isPositive(most)) return most;
  remarks.add("took 100% for {resource} with no units", quote(id));
  return ONE;
}
