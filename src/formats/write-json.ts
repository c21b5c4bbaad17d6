import { escapeControls } from "../model/input-error.ts";
import type { Instance, JobInput } from "../model/instance.ts";

/** JSON with one field of the object, or one entry of a list in it, on each line. It ends with a line break. */
export function writeJson(data: object): string {
  const fields = definedEntries(data).map(([key, value]) => {
    const text =
      Array.isArray(value) && value.length > 0
        ? `[\n${value.map((entry) => `    ${inline(entry)}`).join(",\n")}\n  ]`
        : inline(value);
    return `  ${inline(key)}: ${text}`;
  });
  return `{\n${fields.join(",\n")}\n}\n`;
}

/** An instance as JSON, with each job's defaults left out. */
export function writeInstanceJson(instance: Instance): string {
  const jobs = instance.jobs.map(
    ({ id, name, group, release, duration, weight, due, after, needs }): JobInput => ({
      id,
      name,
      group,
      release: release === "0" ? undefined : release,
      duration: duration === "1" ? undefined : duration,
      weight: weight === "1" ? undefined : weight,
      due,
      after: after.length === 0 ? undefined : after,
      needs,
    }),
  );
  const resources = instance.resources?.map(({ id, capacity, off }) => ({
    id,
    capacity: capacity === "1" ? undefined : capacity,
    off,
  }));
  const { machines, objective, calendar } = instance;
  return writeJson({ machines, objective, calendar, resources, jobs });
}

const definedEntries = (data: object): [string, unknown][] =>
  Object.entries(data).filter(([, value]) => value !== undefined);

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(", ")}]`;
  if (typeof value !== "object" || value === null) return escapeControls(JSON.stringify(value));
  const fields = definedEntries(value).map(([key, entry]) => `${inline(key)}: ${inline(entry)}`);
  return fields.length === 0 ? "{}" : `{ ${fields.join(", ")} }`;
}
