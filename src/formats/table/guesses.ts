/** Columns that are known by their cells: ids are unique, and outlines, dates and names have their look. */
import { PIECES } from "../plan/pieces.ts";
import type { Choice } from "./choice.ts";
import { holdsKinds, keyAt, PARENT, references } from "./guess-links.ts";
import { NAME_RANKS } from "./headings.ts";
import { isDate, isUnique, sampleOf, shareFound, shareOf } from "./looks.ts";
import { STEMS } from "./vocabulary.ts";

/** Columns that are tried as the ids. */
const MOST_TRIED = 6;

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
  const worded = free.filter(
    (column) =>
      !meanings[column] &&
      !STEMS.other.test(keyAt(choice, column)) &&
      isUnique(sheet, column, 0.7) &&
      shareOf(sheet, column, (cell) => cell.length > 1) > 0.5,
  );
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
