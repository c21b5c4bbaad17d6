import type { Choice } from "./choice.ts";
import { keyAt } from "./guess-links.ts";
import { splitHeading } from "./headings.ts";
import { isDate, isTime, sampleOf, shareOf } from "./looks.ts";
import { namesMoment, takePeriod } from "./periods.ts";
import { splitUnit } from "./units.ts";
import { STEMS } from "./vocabulary.ts";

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
  if (named.length === 0 && (takeSpan(choice) || takePeriod(choice))) return;
  const hasUnit = (column: number): boolean =>
    splitHeading(choice.heading(column)).unit !== undefined ||
    sampleOf(sheet, column).some(({ cell }) => splitUnit(cell).unit);
  const hinted = [...new Set([...named, ...having(STEMS.effort), ...numeric.filter(hasUnit)])];
  const isFree = sheet.options.plan !== undefined || choice.isGuessed;
  const middle = sheet.options.plan ? having(STEMS.likely) : [];
  const likeliest =
    [
      middle,
      named,
      hinted,
      isFree && !numeric.some((column) => isPosition(choice, column)) ? numeric : [],
    ].find((found) => found.length > 0) ?? [];
  const [first] = likeliest;
  if (likeliest.length === 1 && numeric.includes(first) && !namesMoment(choice.heading(first)))
    choice.take("duration", likeliest);
  else if (hinted.length > 0 || numeric.length > 1)
    choice.refuseUnclear(
      "duration",
      [...new Set([...hinted, ...numeric])].sort((a, b) => a - b),
    );
  if (columns.duration.length === 0) takeSpan(choice);
}

/** Whether a column's numbers count the rows, or are points in time. */
function isPosition(choice: Choice, column: number): boolean {
  const numbers = sampleOf(choice.sheet, column).map(({ cell }) => Number(cell));
  const counts = numbers.length > 2 && numbers.every((number, at) => number === numbers[0] + at);
  return counts || /^(?:start|begin|end|finish)|^[el][sf]$/.test(keyAt(choice, column));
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
