/** A file's tasks as an outline. A summary is no job: it stands for all the tasks under it. */
import { quote } from "../../model/input-error.ts";
import { LIMITS } from "../../model/limits.ts";
import type { Entry } from "./entry.ts";
import { ownFieldsOf } from "./own-fields.ts";
import type { Remarks } from "./remarks.ts";

export interface Row {
  readonly entry: Entry;
  readonly uid: number;
  readonly id: string;
  readonly name?: string;
  /** How a message names it. */
  readonly label: string;
  /** The summaries that it lies under, outermost first. */
  readonly above: readonly Row[];
  readonly isSummary: boolean;
  /** The row that stands for the whole project, and is in no task's group. */
  readonly isProject: boolean;
  /** The active tasks under it, or else itself if it is one. */
  readonly tasks: Row[];
}

export function readRows(project: Entry, remarks: Remarks): Row[] {
  const entries = inOrder(project.all("Tasks", "Task").filter((entry) => !entry.flag("IsNull")));
  const levels = entries.map((entry) => entry.whole("OutlineLevel") ?? depthOf(entry.text("OutlineNumber")));
  const ownField = ownFieldsOf(project);
  const givenIds = entries.map((entry) => ownField(entry, "id")?.text("Value"));
  const given = new Set(givenIds);
  const used = new Set<string>();
  const open: { row: Row; level: number }[] = [];

  return entries.map((entry, i) => {
    while (open.length > 0 && open[open.length - 1].level >= levels[i]) open.pop();
    if (open.length > LIMITS.nesting) entry.fail(`summaries can nest ${LIMITS.nesting} deep at most`);
    const uid = entry.whole("UID") ?? entry.fail("a task must have a UID");
    const number = `${entry.whole("ID") ?? uid}`;
    // A row that was added to one of pmtn's files may be a copy, or have another's id for its number.
    const wanted = givenIds[i] ?? (given.has(number) ? undefined : number);
    const id = wanted === undefined || used.has(wanted) ? `task ${uid}` : wanted;
    used.add(id);
    const name = entry.text("Name");
    const isProject = uid === 0 && levels[i] === 0 && entry.flag("Summary") !== false;
    const row: Row = {
      entry,
      uid,
      id,
      name,
      label: name ? `${number} ${quote(name)}` : number,
      above: open.map((summary) => summary.row),
      isSummary: isProject || levels[i + 1] > levels[i] || entry.flag("Summary") === true,
      isProject,
      tasks: [],
    };
    open.push({ row, level: levels[i] });
    const line = [...row.above, row];
    if (row.isSummary) {
      if (!isProject && !(levels[i + 1] > levels[i]))
        remarks.add("left out {summary row} with no tasks", row.label);
    } else if (line.some((each) => each.entry.flag("Active") === false)) {
      remarks.add("left out {inactive task}, links and all", row.label);
    } else for (const each of line) each.tasks.push(row);
    return row;
  });
}

/** The outline follows the rows' numbers, whatever the order of the file. */
function inOrder(entries: Entry[]): Entry[] {
  const numbered = entries.map((entry) => ({ entry, number: entry.whole("ID") ?? Number.NaN }));
  if (numbered.some(({ number }) => Number.isNaN(number))) return entries;
  return numbered.sort((a, b) => a.number - b.number).map(({ entry }) => entry);
}

const depthOf = (outlineNumber = "1"): number =>
  outlineNumber === "0" ? 0 : outlineNumber.split(".").length;
