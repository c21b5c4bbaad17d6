/** Gives each column its role: by the user's word, then by its heading if its cells agree, and then by its cells alone. */
import { quote } from "../../model/input-error.ts";
import { COLUMN_ROLES, type ColumnRole } from "../options.ts";
import { Choice } from "./choice.ts";
import { guessDuration } from "./guess-duration.ts";
import { guessLinks } from "./guess-links.ts";
import { chooseId, chooseName, guessMarks } from "./guesses.ts";
import { noHeader } from "./header.ts";
import { isLink, type Meaning, meaningOf, nearMiss, type Role } from "./headings.ts";
import { lagOf } from "./link-kinds.ts";
import { isDate, isNumber, isTime, isTruth, isUnique, shareDistinct, shareOf } from "./looks.ts";
import type { Sheet } from "./sheet.ts";
import { isMilestoneWord, isSummaryWord, keyOf } from "./vocabulary.ts";

export function assignColumns(sheet: Sheet): Choice {
  const choice = new Choice(sheet);
  const { columns, meanings } = choice;
  meanings.forEach((meaning, column) => {
    meanings[column] = asCellsAllow(sheet, column, meaning);
  });
  for (const role of Object.keys(columns) as Role[]) {
    if (role !== "id" && choice.isOpen(role) && isWanted(choice, role)) choice.take(role, best(choice, role));
  }
  if (meaningOf(choice.heading(columns.id[0]))?.role === "wbs") columns.wbs = columns.id;
  chooseId(choice);
  guessLinks(choice);
  if (
    sheet.header.number === 0 &&
    choice.links.length === 0 &&
    choice.isOpen("after") &&
    !sheet.options.columns?.id
  )
    throw noHeader(sheet.rows[0], sheet.options);
  guessMarks(choice);
  const slips = COLUMN_ROLES.filter(
    (role) => role !== "id" && choice.isOpen(role) && refuseSlip(choice, role),
  );
  if (!slips.includes("duration")) guessDuration(choice);
  chooseName(choice);
  dropNeedlessDates(choice);
  sheet.throwIfFaulty();
  return choice;
}

/** What a heading means, given the cells under it. */
function asCellsAllow(sheet: Sheet, column: number, meaning: Meaning | undefined): Meaning | undefined {
  const { plan, capacities = {} } = sheet.options;
  const key = keyOf(sheet.header.cells[column]);
  const share = (test: (cell: string) => boolean): number => shareOf(sheet, column, test);
  const as = (role: Role, rank = 0): Meaning => ({ role, rank, isPlain: false });
  if (Object.keys(capacities).some((name) => keyOf(name) === key) && share(isNumber) > 0.5) return as("pool");
  // Primavera puts each task's summary under this heading.
  if (meaning?.role === "wbs" && plan && shareDistinct(sheet, column) < 0.7) return as("group");
  // Templates count both the days and the working days.
  if (plan && /^work(?:ing)?days$/.test(key) && share(isTime) >= 0.5) return as("duration", 0.75);
  if (!meaning || meaning.isPlain) return meaning;
  if (key === "summary" && share(isTruth) === 1) return as("summary");
  if (meaning.role === "needs" && share(isNumber) === 1) return as("pool", 1);
  if (meaning.role === "pool" && share(isNumber) === 0)
    return share(Boolean) > 0 ? as("needs", 3) : undefined;
  if (meaning.role === "milestone" && share(isTruth) < 1 && isUnique(sheet, column)) return as("id", 8);
  const agrees: Partial<Record<Role, () => boolean>> = {
    duration: () => share(isTime) >= 0.5,
    start: () => share(isDate) >= 0.5,
    finish: () => share(isDate) >= 0.5,
    constraintDate: () => share(isDate) > 0,
    release: () => share(isTime) >= 0.5 || share(isDate) > 0,
    due: () => share(isTime) >= 0.5 || share(isDate) > 0,
    level: () => share((cell) => /^\d{1,2}$/.test(cell)) === 1,
    active: () => share(isTruth) === 1,
    milestone: () => share(isTruth) === 1,
    summary: () => share(isTruth) === 1,
    type: () => share((cell) => isSummaryWord(cell) || isMilestoneWord(cell)) > 0,
    lag: () => share((cell) => lagOf(cell.split(/[;,]/)[0]) !== undefined) > 0,
  };
  return isLink(meaning.role) || (agrees[meaning.role]?.() ?? share(Boolean) > 0) ? meaning : undefined;
}

/** Outside a plan, a table's people, names and calendar are read only under pmtn's own headings or when asked for. */
function isWanted(choice: Choice, role: Role): boolean {
  const { plan, columns } = choice.sheet.options;
  const found = choice.named(role);
  if (found.some((column) => choice.meanings[column]?.isPlain) && role !== "level" && role !== "wbs")
    return true;
  if (role === "level" || role === "wbs" || role === "parent" || role === "summary") return !columns?.level;
  if (role === "name") return false;
  if (role === "pool") return true;
  if (role === "release" || role === "due")
    return plan !== undefined || found.every((column) => shareOf(choice.sheet, column, isDate) === 0);
  return plan !== undefined || !["needs", "group", "constraint", "constraintDate"].includes(role);
}

/** The columns whose names fit a role best. Links and owners may fill several, as in `Predecessor 1` and `Predecessor 2`. */
function best(choice: Choice, role: Role): number[] {
  const found = choice.named(role);
  if (role === "pool") return pools(choice, found);
  // Primavera lists the links twice, once with their kinds and lags.
  const detailed = found.filter(
    (column) => /details$/.test(keyOf(choice.heading(column))) && shareOf(choice.sheet, column, Boolean) > 0,
  );
  if (detailed.length === 1) return detailed;
  const rank = (column: number): number => choice.meanings[column]?.rank ?? 0;
  const tied = found.filter((column) => rank(column) === Math.min(...found.map(rank)));
  if (tied.length < 2 || role === "parent") return tied;
  const headings = new Set(tied.map((column) => keyOf(choice.heading(column))));
  const isList = isLink(role) || (role === "needs" && headings.size === tied.length);
  if (isList && [...headings].filter((heading) => !/\d$/.test(heading)).length <= 1) return tied;
  if (!isLink(role) && !["duration", "release", "weight", "due", "name", "needs"].includes(role))
    return tied.slice(0, 1);
  if (!choice.refuseRepeats(role, tied)) choice.refuseUnclear(role, tied);
  return tied;
}

/** Those with a size, and in a plan the others too, so that their sizes are asked for. */
function pools(choice: Choice, found: readonly number[]): number[] {
  const { plan, columns } = choice.sheet.options;
  return found.filter((column) => choice.meanings[column]?.rank === 0 || (plan && !columns?.needs));
}

/** Refuses an unknown heading that is a slip of the fingers away from a role with no column. */
function refuseSlip(choice: Choice, role: ColumnRole): boolean {
  const { sheet } = choice;
  const unknown = choice.unknown();
  for (const column of unknown) {
    const near = nearMiss(choice.heading(column), role);
    if (!near) continue;
    const hint = `did you mean ${quote(near)}? If not, add --column ${role}=none`;
    sheet.fault(sheet.header, column, `unknown column ${quote(choice.heading(column))}; ${hint}`);
    return true;
  }
  if (role !== "release") return false;
  // Beside a latest start, an earliest one is the result of a schedule.
  const keys = sheet.header.cells.map(keyOf);
  const pattern = keys.some((key) => /^late(?:st)?start/.test(key))
    ? /^release/
    : /^(?:release|earlieststart)/;
  const likely = unknown.filter(
    (column) => pattern.test(keys[column]) && shareOf(sheet, column, Boolean) > 0,
  );
  const isDated = sheet.options.plan && likely.length === 1 && shareOf(sheet, likely[0], isDate) >= 0.5;
  if (isDated) choice.take(role, likely);
  else if (likely.length > 0) choice.refuseUnclear(role, likely);
  return false;
}

/** Outside a plan, starts and finishes serve only for durations, or to begin the calendar of other dates. */
function dropNeedlessDates({ sheet, columns }: Choice): void {
  const { plan, columns: given } = sheet.options;
  const hasDates = [...columns.release, ...columns.due].some((column) => shareOf(sheet, column, isDate) > 0);
  const givesDurations =
    columns.duration.length === 0 && !given?.duration && columns.start.length * columns.finish.length > 0;
  if (plan || hasDates || givesDurations) return;
  columns.start = [];
  columns.finish = [];
}
