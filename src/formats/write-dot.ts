import { escapeControls } from "../model/input-error.ts";
import type { Calendar, Instance, Job } from "../model/instance.ts";
import { unicodeEscape } from "../model/words.ts";
import {
  CALENDAR,
  ESCAPED,
  escapeName,
  JOB_GROUP,
  JOB_NAME,
  OBJECTIVE_WEIGHT,
  writeGroup,
} from "./dot/names.ts";
import { writeNeeds, writeResourceLists } from "./resource-lists.ts";

/** An instance as a Graphviz graph. The nodes come first, so that the jobs read back in their order. */
export function writeInstanceDot(instance: Instance): string {
  const { machines, objective, calendar, jobs } = instance;
  const hasDurations = jobs.some(({ duration }) => duration !== "1");
  const lines = [
    `graph [machines=${machines}, objective=${quoted(objective)}];`,
    ...(calendar ? [calendarOf(calendar)] : []),
    ...writeResourceLists(instance).map(([name, list]) => `graph [${name}=${quoted(list)}];`),
    ...jobs.map((job) => nodeOf(job, hasDurations)),
    ...jobs.flatMap(({ id, after }) => after.map((other) => `${nameOf(other)} -> ${nameOf(id)};`)),
  ];
  return `digraph {\n  ${lines.join("\n  ")}\n}\n`;
}

const quoted = (text: string): string => `"${text.replaceAll('"', '\\"')}"`;
const nameOf = (id: string): string => quoted(escapeName(id));

const calendarOf = ({ start, workdays, holidays }: Calendar): string =>
  `graph [${CALENDAR.start}="${start}", ${CALENDAR.workdays}="${workdays}", ${CALENDAR.holidays}="${holidays}"];`;

function nodeOf(
  { id, name, group, duration, release, weight, due, needs }: Job,
  hasDurations: boolean,
): string {
  const fields = Object.entries({
    duration: hasDurations ? duration : undefined,
    release: release === "0" ? undefined : release,
    weight: weight === "1" ? undefined : weight,
    due,
  }).filter((field): field is [string, string] => field[1] !== undefined);
  const attributes = fields.map(
    ([name, value]) =>
      `${name === "weight" ? OBJECTIVE_WEIGHT : name}=${value.includes("/") ? quoted(value) : value}`,
  );
  // A blank value would count as none.
  if (name) attributes.push(`${JOB_NAME}=${quoted(escapeName(name).replace(/^\s/, unicodeEscape))}`);
  if (group) attributes.push(`${JOB_GROUP}=${quoted(writeGroup(group))}`);
  if (needs) attributes.push(`needs=${quoted(writeNeeds(needs))}`);
  if (escapeName(id) !== id) attributes.push(`${ESCAPED}=true`);

  const label = [
    labelOf(name ?? id),
    ...fields.map((field) => field.join(" ")),
    ...(needs ? [labelOf(`needs ${writeNeeds(needs)}`)] : []),
  ].join("\\n");
  if (label !== escapeName(id) || label.includes("\\")) attributes.push(`label=${quoted(label)}`);
  return `${nameOf(id)}${attributes.length > 0 ? ` [${attributes.join(", ")}]` : ""};`;
}

/** In a label, Graphviz gives a meaning to backslashes and to entities. */
const labelOf = (id: string): string =>
  escapeControls(id).replaceAll("\ufffd", "?").replaceAll("\\", "\\\\").replaceAll("&", "&amp;");
