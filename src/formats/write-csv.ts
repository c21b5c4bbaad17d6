import type { Instance, Job } from "../model/instance.ts";
import { calendarHeading } from "./calendar-setting.ts";
import { escapeCell, numberCell } from "./cells.ts";
import { csvText } from "./csv-text.ts";
import { writeNeeds, writeResourceLists } from "./resource-lists.ts";

const DEFAULTS = { release: "0", duration: "1", weight: "1", due: undefined };

/** An instance as a table that reads back the same. Columns and settings that hold only defaults are left out. */
export function writeInstanceCsv(instance: Instance): string {
  const { machines, objective, calendar, jobs } = instance;
  const hasNames = jobs.some(({ name }) => name);
  const hasGroups = jobs.some(({ group }) => group);
  const hasNeeds = jobs.some(({ needs }) => needs);
  const fields = (["release", "duration", "weight", "due"] as const).filter((field) =>
    jobs.some((job) => job[field] !== DEFAULTS[field]),
  );
  const settings = [
    ...(machines === 2 ? [] : [`machines=${machines}`]),
    ...(objective === "total-completion" ? [] : [`objective=${objective}`]),
    ...(calendar ? [calendarHeading(calendar)] : []),
    ...writeResourceLists(instance).map((setting) => setting.join("=")),
  ];
  const rowOf = (job: Job): string[] => [
    escapeCell(job.id),
    ...(hasNames ? [job.name ? escapeCell(job.name) : ""] : []),
    ...(hasGroups ? [(job.group ?? []).map(escapeCell).join("; ")] : []),
    ...fields.map((field) => (job[field] === undefined ? "" : numberCell(job[field]))),
    listCell(job.after),
    ...(hasNeeds ? [writeNeeds(job.needs)] : []),
    ...settings.map(() => ""),
  ];
  const header = [
    "id",
    ...(hasNames ? ["pmtn_name"] : []),
    ...(hasGroups ? ["pmtn_group"] : []),
    ...fields,
    "after",
    ...(hasNeeds ? ["pmtn_needs"] : []),
  ];
  return csvText([[...header, ...settings], ...jobs.map(rowOf)]);
}

/** A lone id with a comma or a space gets a semicolon, so that it cannot be taken for a list. */
function listCell(ids: readonly string[]): string {
  const list = ids.map(escapeCell).join("; ");
  return ids.length === 1 && /[,\s]/.test(list) ? `${list};` : list;
}
