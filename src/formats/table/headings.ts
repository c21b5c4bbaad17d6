/** What a heading means. */
import { distance } from "fastest-levenshtein";
import type { ColumnRole } from "../options.ts";
import { type Unit, unitOf } from "./units.ts";
import { HEADINGS, keyOf, keysOf, STEMS } from "./vocabulary.ts";

/** The roles that a user can give, and those that only a heading or the cells tell. */
export type Role = ColumnRole | keyof typeof HEADINGS | "linkKind" | "from" | "to" | "period";

/** Rank 0 is a role's own name. A name of higher rank counts only where there is none of lower rank. */
export interface Meaning {
  readonly role: Role;
  readonly rank: number;
  /** Whether the heading alone decides. If not, the cells must agree, and the reader says what it took. */
  readonly isPlain: boolean;
}

const ofThings = (...endings: string[]): string =>
  ["task", "job", "activity", "node"].flatMap((thing) => endings.map((end) => thing + end)).join(" ");

/** The plain names, which need no second look: for each role by rank, with no spaces, accents or capitals. */
const NAMES: Partial<Record<Role, readonly string[]>> = {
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
  group: ["pmtngroup"],
  level: ["outlinelevel wbslevel indentlevel"],
  wbs: ["wbs wbsid wbscode wbsno wbsnumber wbs# outlinenumber"],
};

/** A plain name comes before another of its rank, and every plain name of an id before the others. */
const MEANINGS = new Map<string, Meaning>([
  ...Object.entries(HEADINGS).flatMap(([role, ranks]) =>
    ranks.flatMap((names, at) => {
      const meaning = {
        role: role as Role,
        rank: at + (role === "id" ? (NAMES.id?.length ?? 0) : 0.5),
        isPlain: false,
      };
      return keysOf(names).map((name) => [name, meaning] as const);
    }),
  ),
  ...Object.entries(NAMES).flatMap(([role, ranks]) =>
    ranks.flatMap((names, rank) =>
      names.split(" ").map((name) => [name, { role: role as Role, rank, isPlain: true }] as const),
    ),
  ),
]);

/** The ranks of `id` whose columns hold names, with the likeliest to be a task's full name first. */
export const NAME_RANKS = [3, 7, 4, 2, 6];

const LONGEST_HEADING = 200;

/** Splits `Duration (days)`, `duration_days`, `durationDays` or `Duration in days` into a name and a unit. `Days` is both. */
export function splitHeading(heading: string): { name: string; unit?: Unit } {
  const text = heading.slice(0, LONGEST_HEADING).normalize("NFKC");
  const [, name, note] = /^(.+?)[([](?:(?:in|en|em) )?(.*)[)\]]$/is.exec(text) ?? [];
  // The m of `Most likely (m)` is its symbol.
  if (name)
    return {
      name: keyOf(name),
      unit: note === "m" && STEMS.likely.test(keyOf(name)) ? undefined : unitOf(note.trim()),
    };
  const spaced = text.replace(/(?<=\p{Ll})(?=\p{Lu}\p{Ll}{2,}$)/u, " ");
  const [, start, end] = /^(.+?)(?:[ _](?:in|en|em))?[\s_,/-](\p{L}+)$/isu.exec(spaced) ?? [];
  const unit = start && unitOf(end);
  if (unit) return { name: keyOf(start), unit };
  return { name: keyOf(text), unit: text.length > 1 || /[^tjg]/i.test(text) ? unitOf(text) : undefined };
}

export const isLink = (role: Role | undefined): boolean => role === "after" || role === "successor";

const isStaff = (role: Role | undefined): boolean => role === "needs" || role === "pool";

export function meaningOf(heading: string): Meaning | undefined {
  const key = keyOf(heading);
  const numbered = MEANINGS.get(key.replace(/\d+$/, ""));
  if (isLink(numbered?.role) || isStaff(numbered?.role)) return numbered;
  if (MEANINGS.has(key)) return MEANINGS.get(key);
  const { name, unit } = splitHeading(heading);
  const meaning = MEANINGS.get(name);
  // `Person-days` are work, but `Workers/day` are people.
  return unit && isStaff(meaning?.role) && !heading.includes("/") ? undefined : meaning;
}

/** The name of a role that an unknown heading misses by a slip of the fingers. */
export function nearMiss(heading: string, role: ColumnRole): string | undefined {
  const { name } = splitHeading(heading);
  const sorted = (text: string): string => [...text].sort().join("");
  return NAMES[role]?.[0].split(" ").find((known) => {
    const slips = Math.min(known.length, name.length) >= 8 ? 2 : known.length >= 5 ? 1 : 0;
    const apart = distance(name, known);
    return apart <= slips || (apart === 2 && sorted(name) === sorted(known));
  });
}
