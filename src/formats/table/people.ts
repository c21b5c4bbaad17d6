/** The names in a column of owners. */
import { quote } from "../../model/input-error.ts";
import type { ResourceInput } from "../../model/instance.ts";
import { LIMITS } from "../../model/limits.ts";
import { MACHINES_ID } from "../../model/resources.ts";
import { counted } from "../../model/words.ts";
import { listed, type Sheet } from "./sheet.ts";
import { isNone } from "./vocabulary.ts";

/** The same for names that differ only in letter case, spaces, a last point or the coding of accents. */
export const lookOf = (name: string): string =>
  name.normalize("NFKC").replace(/\s+/g, " ").replace(/\.$/, "").toLowerCase();

/** What people put between two names, where a list needs a comma. */
const CONJUNCTION = /[&/+]|\s(?:and|or)\s/i;

const NOBODY = /^(?:tb[adc]|unassigned|nobody|no one|\?+)$/i;
/** A project tool lists materials and costs beside people, as in `Concrete[10 tons]`. */
const MATERIAL = /[^,;[\]]*\[[^\]]*[\p{L}\p{Sc}][^\]]*\]/gu;

/** A plan's cells of owners as plain lists. `Kim & Lee` is two people if either also stands alone, unlike `R&D`. */
export function asLists(sheet: Sheet, cells: readonly string[]): string[] {
  const distinct = [...new Set(cells)];
  const alone = new Set(distinct.flatMap((cell) => cell.split(/[,;\n]/).map((name) => lookOf(name.trim()))));
  const materials = new Set<string>();
  const listOf = (cell: string): string =>
    cell
      .replace(/\((\d+\s?%)\)/g, "[$1]")
      .replace(/[，、；|]/g, ",")
      .replace(MATERIAL, (material) => {
        materials.add(material.trim());
        return "";
      })
      .replace(/[^,;\n]+/g, (name) => {
        const parts = name.split(/[&/+]|\s(?:and|und|et|y|e)\s/i).map((part) => part.trim());
        return parts.length > 1 && parts.some((part) => alone.has(lookOf(part))) ? parts.join(",") : name;
      });
  const lists = new Map(
    distinct.map((cell) => [
      cell,
      NOBODY.test(cell) || isNone(cell) ? "" : cell.length > LIMITS.idLength ? cell : listOf(cell),
    ]),
  );
  if (materials.size > 0)
    sheet.warn(`left out materials and costs among the owners: ${listed([...materials], 5)}`);
  warnOfSurnames(sheet, [...lists.values()]);
  return cells.map((cell) => lists.get(cell) as string);
}

/** `Smith, John` and `Smith, Jane` are read as three people, who then keep each other waiting. */
function warnOfSurnames(sheet: Sheet, lists: readonly string[]): void {
  const entries = new Set(lists.flatMap((list) => list.split(/[;\n]/).map((entry) => entry.trim())));
  const parted = Array.from(entries, (entry) => ({
    entry,
    names: entry
      .replace(/\[[^[\]]*\]/g, "")
      .split(",")
      .map((name) => lookOf(name.trim())),
  }));
  const isPair = ({ entry, names }: (typeof parted)[number]): boolean =>
    names.length === 2 && entry.includes(", ");
  const elsewhere = new Set(parted.filter((each) => !isPair(each)).flatMap(({ names }) => names));
  const doubtful = parted.filter((each) => isPair(each) && !each.names.some((name) => elsewhere.has(name)));
  const names = doubtful.flatMap((each) => each.names);
  if (new Set(names).size === names.length) return;
  sheet.warn(
    `took each of ${listed(
      doubtful.map(({ entry }) => entry),
      5,
    )} for two people; if one is a surname and a first name, remove its comma`,
  );
}

export class People {
  readonly found: string[] = [];
  private readonly known: Set<string>;
  private readonly byLook: Map<string, string>;
  private readonly respelt = new Map<string, string>();

  constructor(declared: readonly ResourceInput[]) {
    this.known = new Set([MACHINES_ID, ...declared.map(({ id }) => id)]);
    this.byLook = new Map(Array.from(this.known, (id) => [lookOf(id), id]));
  }

  idOf(name: string, report: (message: string) => void): string {
    if (this.known.has(name)) return name;
    const id = this.byLook.get(lookOf(name));
    if (id !== undefined) {
      this.respelt.set(name, id);
      return id;
    }
    if (/^[\d.%]+$/.test(name)) {
      const ways = `for that much of a pool write crew[${name}], and for a name, list it in a heading resources=${name}`;
      report(`${quote(name)} may be an amount or a name; ${ways}`);
    }
    this.known.add(name);
    this.byLook.set(lookOf(name), name);
    this.found.push(name);
    return name;
  }

  report(sheet: Sheet): void {
    const [first] = this.respelt;
    if (first) {
      const count = counted(this.respelt.size, "spelling");
      sheet.warn(`took ${count} for a name met before, such as ${quote(first[0])} for ${quote(first[1])}`);
    }
    const everyone = this.found.find((name) =>
      /^(?:all|everyone|everybody|whole team|alle|tous|todos)$/i.test(name),
    );
    if (everyone) sheet.warn(`took ${quote(everyone)} for one person; to need all the others, list them`);
    const joined = this.found.filter((name) => CONJUNCTION.test(name));
    if (joined.length > 0)
      sheet.warn(
        `took each of ${listed(joined, 5)} for one person; to need several, put commas between them`,
      );
  }
}
