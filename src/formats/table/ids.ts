/** What each row is called, and what the links call it. */
import { quote } from "../../model/input-error.ts";
import { counted } from "../../model/words.ts";
import type { Choice } from "./choice.ts";
import { IdIndex } from "./id-index.ts";
import { readIds } from "./links.ts";
import { isNumber, referencesOf, rowsByCell, shareFound, shareOf } from "./looks.ts";
import type { Sheet } from "./sheet.ts";

export function identify(sheet: Sheet, choice: Choice): { ids: string[]; index: IdIndex } {
  const [column] = choice.columns.id;
  const given = readIds(sheet, column);
  const cells = sheet.cells(column);
  const meaning = choice.meanings[column];
  // A column that is headed as the ids must hold ids. Names may repeat, and may not be what the links use.
  const areNames =
    !(meaning?.role === "id" && [0, 1, 5].includes(meaning.rank)) &&
    shareOf(sheet, column, (cell) => /^\d+$/.test(cell)) < 1;
  const numbers = areNames ? rowNumbers(sheet, choice, cells) : undefined;
  const ids = areNames && (numbers || sheet.options.plan) ? toldApart(sheet, given) : given;
  if (numbers) return { ids, index: new IdIndex(numbers, numbers) };
  // A link to a repeated name must not settle for the first.
  const repeated = new Set(given.filter((id, row) => id !== ids[row]));
  const keys =
    repeated.size === 0
      ? cells
      : ids.map((id, row) => (id === given[row] ? (repeated.has(id) ? `${id} (1)` : cells[row]) : id));
  const names = (): string[] => (repeated.size === 0 ? sheet.cells(choice.labels[0]) : []);
  return { ids, index: new IdIndex(repeated.size === 0 ? ids : keys, keys, names) };
}

/** Each row's number, if that is what the links hold. Project tools count tasks from 1, and a spreadsheet counts its rows. */
function rowNumbers(sheet: Sheet, { links }: Choice, cells: readonly string[]): string[] | undefined {
  const mayCount = links.some((column) => shareOf(sheet, column, (cell) => /^\W?\d/.test(cell)) > 0);
  const byIds = mayCount ? referencesOf(sheet, links, rowsByCell(cells)) : [];
  if (shareFound(byIds) === 1 || byIds.length === 0 || !byIds.every(({ name }) => isNumber(name)))
    return undefined;
  const { rows, header } = sheet;
  const ways = [
    { from: "the first task as 1", numbers: rows.map((_, row) => `${row + 1}`) },
    {
      from: "the first task as 1, and blank rows too",
      numbers: rows.map(({ number }) => `${number - header.number}`),
    },
    { from: "as a spreadsheet does", numbers: rows.map(({ number }) => `${number}`) },
  ].flatMap((way) => {
    const all = referencesOf(sheet, links, rowsByCell(way.numbers));
    const isSound = all.every(({ row, other }) => other !== undefined && other !== row);
    return isSound ? [{ ...way, targets: all.map(({ other }) => other).join() }] : [];
  });
  if (ways.length === 0) return undefined;
  const [first, second] = ways;
  if (second?.from.includes("blank") && second.targets !== first.targets) {
    const message =
      "the links hold row numbers, and the blank rows may or may not count; delete them, or add a column id";
    sheet.fault(header, links[0], message);
  }
  sheet.warn(`took the numbers in ${quote(header.cells[links[0]])} for rows, counting ${first.from}`);
  return first.numbers;
}

/** Gives a number to each name that an earlier row has too. */
function toldApart(sheet: Sheet, names: readonly string[]): string[] {
  const taken = new Set(names);
  const copies = new Map<string, number>();
  const ids = names.map((name) => {
    let copy = (copies.get(name) ?? 0) + 1;
    while (copy > 1 && taken.has(`${name} (${copy})`)) copy++;
    copies.set(name, copy);
    return copy === 1 || name === "" ? name : `${name} (${copy})`;
  });
  const changed = ids.filter((id, row) => id !== names[row]);
  if (changed.length > 0)
    sheet.warn(
      `numbered ${counted(changed.length, "repeated name")} to tell the tasks apart, first ${quote(changed[0])}`,
    );
  return ids;
}
