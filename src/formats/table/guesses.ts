/** Columns that are known by their cells: ids are unique, links hold ids, and durations and dates have their look. */
import { PIECES } from "../plan/pieces.ts";
import type { Choice } from "./choice.ts";
import { NAME_RANKS, splitHeading } from "./headings.ts";
import { kindOf } from "./link-kinds.ts";
import {
  isDate,
  isNumber,
  isTime,
  isUnique,
  type Reference,
  referencesOf,
  rowsByCell,
  sampleOf,
  shareFound,
  shareOf,
} from "./looks.ts";
import { splitUnit } from "./units.ts";
import { keyOf, STEMS } from "./vocabulary.ts";

/** Columns that are tried as the ids. */
const MOST_TRIED = 6;
const PARENT = /^parent(?:id)?$/;

const keyAt = (choice: Choice, column: number): string => keyOf(choice.heading(column));
const references = ({ sheet }: Choice, links: readonly number[], id: number): Reference[] =>
  referencesOf(sheet, links, rowsByCell(sheet.cells(id)));

/** The likeliest column, unless the links plainly name the jobs by another: a few slips must not change the column. */
export function chooseId(choice: Choice): void {
  const { sheet, columns, meanings } = choice;
  const rank = (column: number): number => (meanings[column]?.role === "id" ? meanings[column].rank : 1.5);
  const named = [...choice.named("id"), ...columns.wbs].sort((a, b) => rank(a) - rank(b));
  const filled = named.filter((column) => sheet.rows.some(({ cells }) => cells[column]));
  const unnamed = [...choice.unknown(), ...choice.named("name"), ...choice.named("group")]
    .sort((a, b) => a - b)
    .filter((column) => isUnique(sheet, column) && shareOf(sheet, column, isDate) < 0.5);
  choice.labels = [...filled, ...unnamed].slice(0, MOST_TRIED);
  if (!choice.isOpen("id")) {
    if (columns.id.length === 0 && sheet.faults.length === 0) refuseNoId(choice);
    return;
  }
  choice.refuseRepeats(
    "id",
    named.filter((column) => rank(column) === rank(named[0])),
  );
  const hinted = choice.unknown().filter((column) => STEMS.after.test(keyAt(choice, column)));
  const links = choice.links.length > 0 ? choice.links : hinted;
  const shares =
    choice.labels.length < 2 ? [] : choice.labels.map((id) => shareFound(references(choice, links, id)));
  const most = Math.max(0, ...shares.slice(0, filled.length));
  const linked =
    most > 0 ? shares.findIndex((share) => 2 * share >= most) : shares.findIndex((share) => share > 0.9);
  const id =
    choice.labels[linked] ??
    filled.find((column) => isUnique(sheet, column)) ??
    [...filled, ...named, ...unnamed][0];
  // A repeated id is the user's slip, and no reason to turn to another column.
  const isFirm = linked < 0 && filled.length > 0 && (rank(filled[0]) <= 1 || !sheet.options.plan);
  if (id === undefined) refuseNoId(choice);
  else choice.take("id", [isFirm ? filled[0] : id]);
  columns.group = columns.group.filter((column) => column !== columns.id[0]);
}

function refuseNoId({ sheet }: Choice): void {
  sheet.fault(sheet.header, undefined, "no column holds the ids; name one with --column id=HEADING");
  sheet.throwIfFaulty();
}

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
  const isPair = (column: number): boolean =>
    shareOf(sheet, column, (cell) => /^\d+\s?[-–→]\s?\d+$/.test(cell)) === 1;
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

const holdsKinds = ({ sheet }: Choice, column: number): boolean =>
  shareOf(sheet, column, (cell) => cell.split(/[;,]/).every((part) => kindOf(part.trim()))) > 0.5;

/** Codes such as 1, 1.1, 1.2 and 2, each after the one that it extends. */
function holdsOutline({ sheet }: Choice, column: number): boolean {
  const codes = sampleOf(sheet, column).map(({ cell }) => cell);
  const follows = (code: string, at: number): boolean =>
    /^\d+$/.test(code) || (/^[\d.]+$/.test(code) && codes.slice(0, at).includes(code.replace(/\.\d+$/, "")));
  return (
    codes.some((code, at) => code === `${codes[at - 1]}.1`) && codes.every(follows) && isUnique(sheet, column)
  );
}

/** The columns that qualify links and rows, or hold their dates. */
export function guessMarks(choice: Choice): void {
  const { sheet, columns } = choice;
  const first = (test: (column: number) => boolean): number[] => choice.unknown().filter(test).slice(0, 1);
  const hasLinks = choice.links.length > 0;
  const isTyped = (column: number): boolean =>
    /typ|tipo|kind|rel|link|art$|тип/.test(keyAt(choice, column)) ||
    shareOf(sheet, column, (cell) => /^FS\b/i.test(cell)) > 0;
  if (hasLinks)
    choice.take(
      "linkKind",
      first((column) => holdsKinds(choice, column) && isTyped(column)),
    );
  else columns.lag = [];
  const hasOutline = columns.level.length + columns.wbs.length + columns.parent.length > 0;
  if (!hasOutline && choice.isOpen("level") && (hasLinks || sheet.options.plan))
    choice.take(
      "parent",
      first((column) => PARENT.test(keyAt(choice, column))),
    );

  if (!hasOutline && choice.isOpen("level"))
    choice.take(
      "wbs",
      first((column) => holdsOutline(choice, column)),
    );

  const dated = choice.unknown().filter((column) => shareOf(sheet, column, isDate) > 0.8);
  const isHistory = /creat|updat|modif|complet|resol|actual|late|clos/;
  const span = dated.filter((column) => !isHistory.test(keyAt(choice, column)));
  if (
    choice.isOpen("start") &&
    choice.isOpen("finish") &&
    span.length === 2 &&
    (sheet.options.plan || choice.isGuessed)
  ) {
    choice.take("start", [span[0]]);
    choice.take("finish", [span[1]]);
  }
}

/** Where no heading names durations, takes the one column that can hold them, or else leaves them to the dates. */
export function guessDuration(choice: Choice): void {
  const { sheet, columns } = choice;
  if (!choice.isOpen("duration")) return;
  const unknown = choice
    .unknown()
    .filter((column) => choice.heading(column) && shareOf(sheet, column, Boolean) > 0);
  const having = (stem: RegExp): number[] => unknown.filter((column) => stem.test(keyAt(choice, column)));
  const numeric = unknown.filter(
    (column) => !STEMS.other.test(keyAt(choice, column)) && shareOf(sheet, column, isTime) === 1,
  );
  const named = having(STEMS.duration);
  if (named.length === 0 && takeSpan(choice)) return;
  const hasUnit = (column: number): boolean =>
    splitHeading(choice.heading(column)).unit !== undefined ||
    sampleOf(sheet, column).some(({ cell }) => splitUnit(cell).unit);
  const hinted = [...new Set([...named, ...having(STEMS.effort), ...numeric.filter(hasUnit)])];
  const isFree = sheet.options.plan !== undefined || choice.isGuessed;
  const middle = sheet.options.plan ? having(STEMS.likely) : [];
  const likeliest = [middle, named, hinted, isFree ? numeric : []].find((found) => found.length > 0) ?? [];
  if (likeliest.length === 1 && numeric.includes(likeliest[0])) choice.take("duration", likeliest);
  else if (hinted.length > 0 || numeric.length > 1)
    choice.refuseUnclear(
      "duration",
      [...new Set([...hinted, ...numeric])].sort((a, b) => a - b),
    );
  if (columns.duration.length === 0) takeSpan(choice);
}

/** Whether starts and finishes can give the durations. Task trackers call the finish a due date. */
function takeSpan(choice: Choice): boolean {
  const { sheet, columns } = choice;
  if (columns.start.length === 0) return false;
  const [due] = choice.named("due");
  if (choice.isOpen("finish") && due !== undefined && shareOf(sheet, due, isDate) >= 0.5) {
    choice.take("finish", [due]);
    columns.due = columns.due.filter((column) => column !== due);
  }
  return columns.finish.length > 0;
}

/** In a plan, the ids are the names unless they are codes. Either way, the first of `labels` becomes the column of names. */
export function chooseName(choice: Choice): void {
  const { sheet, columns, meanings } = choice;
  const [id] = columns.id;
  const free = choice
    .leftOut()
    .filter((column) => shareOf(sheet, column, (cell) => /\p{L}/u.test(cell) && !isDate(cell)) > 0.5);
  const place = (column: number): number =>
    meanings[column]?.role === "id" ? NAME_RANKS.indexOf(meanings[column].rank) : -1;
  const named = free.filter((column) => place(column) >= 0).sort((a, b) => place(a) - place(b));
  const described = free.filter((column) => meanings[column]?.role === "name");
  const worded = free.filter((column) => !meanings[column] && isUnique(sheet, column, 0.7));
  const areCodes = shareOf(sheet, id, (cell) => /^(?:\S{1,3}|\S*\d\S*)$/.test(cell)) > 0.5;
  const guessed = areCodes ? [...named, ...described, ...worded] : place(id) < 0 ? named : [];
  // In a plan that pmtn wrote, the heading decides, whatever the names look like.
  const headings = sheet.header.cells.map((cell) => cell.toLowerCase());
  const own = headings.includes(PIECES)
    ? choice.leftOut().filter((column) => headings[column] === "name")
    : [];
  const [name = id] = [...own, ...guessed];
  choice.labels = [...new Set([columns.name[0] ?? name, id, ...choice.labels])];
  if (sheet.options.plan && choice.isOpen("name") && (name !== id || !areCodes)) choice.take("name", [name]);
}
