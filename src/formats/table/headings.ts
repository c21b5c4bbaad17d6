/** What a heading means, and which row is the header. */
import { distance } from "fastest-levenshtein";
import { COLUMN_ROLES, type ColumnRole, type ParseOptions } from "../options.ts";
import type { Row } from "./sheet.ts";
import { unitOf } from "./units.ts";

/** `level` and `wbs` give the outline that summary rows are known by. */
export type Role = ColumnRole | "level" | "wbs";

/** Rank 0 is a role's own name. A name of higher rank counts only where there is none of lower rank. */
export interface Meaning {
  readonly role: Role;
  readonly rank: number;
}

const ofThings = (...endings: string[]): string =>
  ["task", "job", "activity", "node"].flatMap((thing) => endings.map((end) => thing + end)).join(" ");

/** For each role, its names by rank, with no spaces, accents or capitals. */
const NAMES: Record<Role, readonly string[]> = {
  id: [
    `id ${ofThings("id")}`,
    `identifier key code uid uniqueid no nr number # ${ofThings("no", "number", "code", "#")}`,
    `${ofThings("", "s")} activities activitytasks`,
    `name ${ofThings("name")}`,
    "title label",
  ],
  after: [
    "after predecessors predecessor dependson dependencies dependency prerequisites prerequisite pred preds " +
      "predecessorids predecessorid immediatepredecessors immediatepredecessor precededby depends deps blockedby",
    "requires needs parents follows",
  ],
  successor: [
    "successor successors succ successorids successorid immediatesuccessors immediatesuccessor followedby",
    "before precedes next blocks dependents",
  ],
  duration: [
    `duration durations dur processingtime runtime executiontime ${ofThings("duration", "time")}`,
    "time length work effort estimate estimatedduration estimatedtime expectedduration expectedtime " +
      "plannedduration originalduration weeks days hours minutes seconds p pj",
  ],
  release: ["release releasedate releasetime releaseday", "readytime arrival arrivaltime notbefore rj"],
  weight: ["weight weights", "wj"],
  due: ["due duedate duetime dueday", "deadline dj"],
  // A plain table's Name or Owner is read only when asked for, and its Needs are links.
  name: ["pmtnname"],
  needs: ["pmtnneeds"],
  level: ["outlinelevel wbslevel indentlevel"],
  wbs: ["wbs wbsid wbscode wbsno wbsnumber wbs# outlinenumber"],
};

const MEANINGS = new Map<string, Meaning>(
  Object.entries(NAMES).flatMap(([role, ranks]) =>
    ranks.flatMap((names, rank) =>
      names.split(" ").map((name) => [name, { role: role as Role, rank }] as const),
    ),
  ),
);

/** Rows that may stand above the header, and the header. */
export const HEADER_ROWS = 50;
const LONGEST_HEADING = 200;

/** A heading's letters and digits, with no accents or capitals. */
export const keyOf = (heading: string): string =>
  heading
    .slice(0, LONGEST_HEADING)
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}#]/gu, "");

/** Splits `Duration (days)`, `duration_days` or `Duration in days` into a name and a unit. `Days` is both. */
export function splitHeading(heading: string): { name: string; unit?: string } {
  const text = heading.slice(0, LONGEST_HEADING);
  const [, name, note] = /^(.+?)[([](?:in )?(.*)[)\]]$/is.exec(text) ?? [];
  if (name) return { name: keyOf(name), unit: unitOf(note.trim()) };
  const [, start, end] = /^(.+?)(?:[ _]in)?[ _,/-](\p{L}+)$/isu.exec(text) ?? [];
  const unit = start && unitOf(end);
  if (unit) return { name: keyOf(start), unit };
  return { name: keyOf(text), unit: unitOf(text) };
}

export const isLink = (role: Role | undefined): boolean => role === "after" || role === "successor";

export function meaningOf(heading: string): Meaning | undefined {
  const key = keyOf(heading);
  const numbered = MEANINGS.get(key.replace(/\d+$/, ""));
  if (isLink(numbered?.role)) return numbered;
  return MEANINGS.get(key) ?? MEANINGS.get(splitHeading(heading).name);
}

/** The name of a role that an unknown heading misses by a slip of the fingers. */
export function nearMiss(heading: string, role: ColumnRole): string | undefined {
  const { name } = splitHeading(heading);
  const sorted = (text: string): string => [...text].sort().join("");
  return NAMES[role][0].split(" ").find((known) => {
    const slips = Math.min(known.length, name.length) >= 8 ? 2 : known.length >= 5 ? 1 : 0;
    const apart = distance(name, known);
    return apart <= slips || (apart === 2 && sorted(name) === sorted(known));
  });
}

/** Where a row is in a list, and how many roles its cells name. */
export interface Header {
  readonly index: number;
  readonly roles: number;
}

/** The first row that names an id and another role. Failing that, the widest that names an id, as a title may too. */
export function findHeader(rows: readonly Row[], { columns }: ParseOptions): Header | undefined {
  const given = new Map(
    COLUMN_ROLES.flatMap((role) =>
      columns?.[role] && role !== "name" ? [[keyOf(columns[role]), role]] : [],
    ),
  );
  given.delete("");
  given.delete("none");
  let best: { index: number; merit: number } | undefined;
  for (const [index, { cells }] of rows.slice(0, HEADER_ROWS).entries()) {
    const headings = cells.slice(0, 1000).filter(Boolean);
    const roles = new Set(headings.map((cell) => given.get(keyOf(cell)) ?? meaningOf(cell)?.role));
    roles.delete(undefined);
    if (!roles.has("id") && !roles.has("wbs")) continue;
    if (roles.size > 1) return { index, roles: roles.size };
    const merit = headings.length + (headings.some((cell) => keyOf(cell) === "id") ? 0.5 : 0);
    if (!best || merit > best.merit) best = { index, merit };
  }
  return best && { index: best.index, roles: 1 };
}
