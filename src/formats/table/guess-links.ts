import type { Choice } from "./choice.ts";
import { kindOf } from "./link-kinds.ts";
import { isNumber, type Reference, referencesOf, rowsByCell, shareFound, shareOf } from "./looks.ts";
import { keyOf, STEMS } from "./vocabulary.ts";

export const PARENT = /^parent(?:id)?$/;

export const keyAt = (choice: Choice, column: number): string => keyOf(choice.heading(column));
export const references = ({ sheet }: Choice, links: readonly number[], id: number): Reference[] =>
  referencesOf(sheet, links, rowsByCell(sheet.cells(id)));

/** Where no heading names links, finds the column that holds the ids of other rows. */
export function guessLinks(choice: Choice): void {
  const { sheet, columns } = choice;
  if (choice.links.length > 0 || sheet.faults.length > 0) return;
  const unknown = choice.unknown().filter((column) => shareOf(sheet, column, Boolean) > 0);
  for (const role of ["after", "successor"] as const) {
    const hinted = unknown.filter(
      (column) => STEMS[role].test(keyAt(choice, column)) && !holdsKinds(choice, column),
    );
    if (hinted.length === 0 || !choice.isOpen(role)) continue;
    const found = hinted.filter((column) => {
      const all = references(choice, [column], columns.id[0]);
      return shareFound(all) >= 0.5 || (hinted.length === 1 && all.every(({ name }) => isNumber(name)));
    });
    if (found.length === 1) choice.take(role, found);
    else choice.refuseUnclear(role, hinted);
    return;
  }
  if (!choice.isOpen("after") || !choice.isOpen("successor")) return;
  const kin = unknown.filter((column) => /^parent(?:id)?$|^child(?:ren)?$/.test(keyAt(choice, column)));
  if (kin.length > 0 && !(sheet.options.plan && PARENT.test(keyAt(choice, kin[0])))) {
    choice.refuseUnclear(PARENT.test(keyAt(choice, kin[0])) ? "after" : "successor", kin);
  } else if (!takeEvents(choice))
    guessUnheadedLinks(
      choice,
      unknown.filter((column) => !kin.includes(column)),
    );
}

/** In an arrow diagram a task leads from one numbered event to another. */
function takeEvents(choice: Choice): boolean {
  const [from, to] = [
    /^(?:i|from|tail|(?:from|start|tail|initial)(?:node|event))$/,
    /^(?:j|to|head|(?:to|end|head|final)(?:node|event))$/,
  ].map((pattern) => choice.unknown().filter((column) => pattern.test(keyAt(choice, column))));
  const { sheet, columns } = choice;
  // An arrow leads to a later event, unlike the code `1-1` or `2-1` of a task in a phase.
  const isArrow = (cell: string): boolean => {
    const [, tail, head] = /^(\d+)\s?[-–→]\s?(\d+)$/.exec(cell) ?? [];
    return Number(tail) < Number(head);
  };
  const isPair = (column: number): boolean => shareOf(sheet, column, isArrow) === 1;
  const pairs = sheet.options.plan ? [...columns.id, ...choice.labels].filter(isPair).slice(0, 1) : [];
  const isEvents = from.length === 1 && to.length === 1 && /node|event|^i$|tail/.test(keyAt(choice, from[0]));
  if (!isEvents && pairs.length === 0) return false;
  choice.take("from", isEvents ? from : pairs);
  choice.take("to", isEvents ? to : pairs);
  return true;
}

function guessUnheadedLinks(choice: Choice, unknown: readonly number[]): void {
  const { sheet, columns } = choice;
  const others = unknown.filter((column) => !STEMS.other.test(keyAt(choice, column)));
  for (const id of others.length > 0
    ? new Set([columns.id[0], ...(sheet.options.columns?.id ? [] : choice.labels)])
    : []) {
    const rows = rowsByCell(sheet.cells(id));
    const found = others.flatMap((column) => {
      const all = column === id ? [] : referencesOf(sheet, [column], rows);
      return looksLikeLinks(choice, all) ? [{ column, all }] : [];
    });
    if (found.length === 0) continue;
    const back = found.filter(({ all }) => all.every(({ row, other = -1 }) => other < row));
    if (back.length !== 1)
      choice.refuseUnclear(
        "after",
        found.map(({ column }) => column),
      );
    else {
      choice.take("after", [back[0].column]);
      if (id !== columns.id[0]) choice.take("id", [id]);
    }
    return;
  }
}

/** Some row has none, and no row names itself. Small numbers are often ids by chance, so they must show more. */
function looksLikeLinks({ sheet, columns }: Choice, all: readonly Reference[]): boolean {
  const rows = new Set(all.map(({ row }) => row));
  if (shareFound(all) < 0.8 || rows.size === sheet.rows.length || all.some(({ row, other }) => row === other))
    return false;
  if (all.length > rows.size || !all.every(({ name }) => isNumber(name))) return true;
  const pointsBack = all.every(({ row, other = row }) => other < row);
  return pointsBack && (columns.duration.length === 0 || new Set(all.map(({ name }) => name)).size >= 3);
}

export const holdsKinds = ({ sheet }: Choice, column: number): boolean =>
  shareOf(sheet, column, (cell) => cell.split(/[;,]/).every((part) => kindOf(part.trim()))) > 0.5;
