/**
 * Needs, capacities and absences as one line of text each, for a table's cells and for DOT. All are lists in the manner of
 * project tools: `Kim, Lee[50%]`, `Kim, memory[64]` and `Kim[5 to 7], machines[0 to 2: 1]`.
 */
import { formatRational, parseRational } from "../exact/rational.ts";
import { CONTROLS, quote } from "../model/input-error.ts";
import type { Instance, Job, ResourceInput } from "../model/instance.ts";
import { LIMITS } from "../model/limits.ts";
import { MACHINES_ID } from "../model/resources.ts";
import { suggest } from "../model/suggest.ts";
import { unicodeEscape } from "../model/words.ts";
import { NOTHING } from "./cells.ts";

export type Report = (message: string) => void;

/** A resource's name, and what follows it in brackets. */
interface Item {
  readonly id: string;
  readonly detail?: string;
}

/** A name, bare or between apostrophes; any brackets; and a separator. */
const ITEM = /\s*(?!\s)(?:'([^']*)'\s*|([^,;\n[\]]*))(?:\[([^[\]]*)\][^\S\n]*)?(?:[,;\n]|$)/y;
const BARE = /^[\p{L}_][\p{L}\p{M}\p{N}_.-]*(?: [\p{L}\p{M}\p{N}_.-]+)*$/u;
const UNSAFE = new RegExp(String.raw`['";|\\\ufffd${CONTROLS}]`, "gu");
export const PERIOD = /^(\S+)\s+to\s+([^\s:]+)(?:\s*:\s*(\S.*))?$/i;

export function itemsOf(text: string, report: Report): Item[] {
  const items: Item[] = [];
  for (let at = 0; at < text.length; at = ITEM.lastIndex) {
    ITEM.lastIndex = at;
    const [found, quoted, bare = "", detail] = ITEM.exec(text) ?? [];
    const id = quoted === undefined ? bare.trim() : unescaped(quoted);
    if (found === undefined || (id === "" && detail !== undefined)) {
      report(`cannot read ${quote(text.slice(at).trim())}; write a list such as Kim, Lee[50%], memory[8]`);
      return [];
    }
    if (id !== "" && (quoted !== undefined || !NOTHING.test(id))) items.push({ id, detail: detail?.trim() });
  }
  return items;
}

const unescaped = (text: string): string =>
  text.replace(/\\u([\da-f]{4})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));

export function textOf(items: readonly Item[]): string {
  const nameOf = (id: string): string =>
    BARE.test(id) && !NOTHING.test(id) && !/^(?:true|false)$|^\p{L}{3,9}[ .-]+\d/iu.test(id)
      ? id
      : `'${id.replace(UNSAFE, unicodeEscape)}'`;
  return items.map(({ id, detail }) => (detail ? `${nameOf(id)}[${detail}]` : nameOf(id))).join(", ");
}

/** `50%` is 1/2, and `0,5` is too. What is no plain number, such as `1,500`, is passed on for the model to refuse. */
export function amountOf(detail = "1"): string {
  const number = detail.replace(/\s?%$/, "").replace(/^(\d+),(?!\d{3}$)(\d+)$/, "$1.$2");
  const value = parseRational(number, LIMITS.digits);
  if (typeof value === "string") return detail;
  return detail.endsWith("%") ? formatRational(value.div(100)) : number;
}

/** Each resource that a list names, with its amount. `spell` gives the id that a name stands for. */
export function readNeeds(
  text: string,
  report: Report,
  spell = (name: string) => name,
): Record<string, string> {
  const needs = new Map<string, string>();
  for (const item of itemsOf(text, report)) {
    const id = spell(item.id);
    if (needs.has(id)) report(`${quote(id)} is listed twice; name it once, with its amount in brackets`);
    needs.set(id, amountOf(item.detail));
  }
  return Object.fromEntries(needs);
}

/** The resources of the lists `resources` and `off`. The second names only those of the first, and the machines. */
export function readResourceLists(
  lists: { readonly resources?: string; readonly off?: string },
  report: (list: "resources" | "off", message: string) => void,
): ResourceInput[] {
  const resources = itemsOf(lists.resources ?? "", (message) => report("resources", message)).map(
    ({ id, detail }) => ({ id, capacity: detail && amountOf(detail), off: [] as Absence[] }),
  );
  const absences = new Map(resources.map(({ id, off }) => [id, off]));
  if (!absences.has(MACHINES_ID)) {
    resources.push({ id: MACHINES_ID, capacity: undefined, off: [] });
    absences.set(MACHINES_ID, resources[resources.length - 1].off);
  }
  for (const { id, detail = "" } of itemsOf(lists.off ?? "", (message) => report("off", message))) {
    const [, start, end, amount] = PERIOD.exec(detail) ?? [];
    const own =
      absences.get(id) ?? (id.toLowerCase() === MACHINES_ID ? absences.get(MACHINES_ID) : undefined);
    if (!own) {
      const hint = suggest(id, absences.keys()) || "; list it under resources";
      report("off", `the unknown resource ${quote(id)} is off${hint}`);
    } else if (start) own.push({ start, end, amount: amount && amountOf(amount) });
    else
      report("off", `an absence of ${quote(id)} must be like [5 to 7] or [5 to 7: 2], not ${quote(detail)}`);
  }
  return resources.filter(({ id, capacity, off }) => id !== MACHINES_ID || capacity || off.length > 0);
}

type Absence = NonNullable<ResourceInput["off"]>[number];

const withAmount = (id: string, amount?: string): Item => ({
  id,
  detail: amount === "1" ? undefined : amount,
});

export const writeNeeds = (needs: Job["needs"] = { [MACHINES_ID]: "1" }): string =>
  textOf(Object.entries(needs).map(([id, amount]) => withAmount(id, amount))) || "none";

/** The lists `resources` and `off` by name, unless they are empty. */
export function writeResourceLists({ resources = [] }: Instance): [name: string, list: string][] {
  const capacities = resources.flatMap(({ id, capacity }) => (capacity ? [withAmount(id, capacity)] : []));
  const absences = resources.flatMap(({ id, off = [] }) =>
    off.map(({ start, end, amount }) => ({ id, detail: `${start} to ${end}${amount ? `: ${amount}` : ""}` })),
  );
  return Object.entries({ resources: textOf(capacities), off: textOf(absences) }).filter(([, list]) => list);
}
