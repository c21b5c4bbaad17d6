/** What the DOT reader and writer agree on, beyond the language itself. */
import { CONTROLS } from "../../model/input-error.ts";
import { unicodeEscape } from "../../model/words.ts";

/** `weight` is taken: task graphs in DOT use it for the duration. */
export const OBJECTIVE_WEIGHT = "objective_weight";

/** `name` is taken: other tools put their own things in it. Its value is always escaped, as below. */
export const JOB_NAME = "job_name";

/** `group` is Graphviz's own. The value is like a path, `/Build/Walls`, and each name in it is escaped. */
export const JOB_GROUP = "job_group";

/** The attribute of the graph for each field of a calendar. A list has commas. */
export const CALENDAR = {
  start: "calendar_start",
  workdays: "calendar_workdays",
  holidays: "calendar_holidays",
} as const;

/**
 * DOT cannot write a name that ends in a backslash, and a control character may not survive an editor. A node
 * with this attribute set to `true` has `\\` in its name for a backslash and `\uXXXX` for any character.
 */
export const ESCAPED = "escaped";

/** Graphviz keeps names that start with `%` for itself. */
const UNSAFE = new RegExp(String.raw`^%|[\\\ufffd${CONTROLS}]`, "gu");

export const escapeName = (id: string): string =>
  id.replace(UNSAFE, (character) => (character === "\\" ? "\\\\" : unicodeEscape(character)));

export const unescapeName = (name: string): string =>
  name.replace(/\\(?:\\|u([\da-f]{4}))/g, (_, hex?: string) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : "\\",
  );

export const writeGroup = (group: readonly string[]): string =>
  group.map((name) => `/${escapeName(name).replaceAll("/", unicodeEscape)}`).join("");

export const readGroup = (path: string): string[] => path.replace(/^\//, "").split("/").map(unescapeName);
