/**
 * Cells that come back unchanged from a spreadsheet. A spreadsheet runs `=1+1`, takes `1/2` and `Mar 3` for dates and
 * shortens `3.10`, and our own reader trims cells and splits lists. Text that would suffer so goes between apostrophes.
 */
import { exact, formatDecimal } from "../exact/rational.ts";
import { CONTROLS } from "../model/input-error.ts";
import { unicodeEscape } from "../model/words.ts";

const SUM =
  "sum|summe|gesamt|totaal|totale|totalt|summa|razem|celkem|итого|всего|toplam|合计|总计|合計|합계|jumlah|tổng cộng";
/** The label of a row that adds up the others. */
export const TOTAL = new RegExp(`^(?:(?:grand |sub-?)?totals?|${SUM}):?$`, "i");
/** The same, or a longer label such as `Total (days)`, which may as well name a job. */
export const STARTS_WITH_TOTAL = new RegExp(`^(?:(?:grand |sub-?)?totals?(?![\\w-])|(?:${SUM}):?$)`, "i");
/** The start of a line that people or programs put under a table. */
export const NOTE =
  /^(?:(?:#+|\*+|\/\/)\s|[-=_*~`]{3,}$|©|(?:notes?|n\.?b\.?|sources?|legend|totals?) ?: ?\S|notes?:|(?:exported|generated|prepared|printed|created|(?:last )?updated)(?::| (?:by|on|at|from|with)\b| \d)|page \d+ of \d)/i;

/** What people put in place of an empty list. */
export const NOTHING = /^(?:[-–—]{1,3}|none|n\/?a|nan|null|nil)$/i;

/** A longer number is shown, and then saved, in scientific notation. */
const SHORT_WHOLE = /^(?:0|[1-9]\d{0,10})$/;
const SHORT_DECIMAL = /^-?[\d.]{1,11}$/;
const DATE_OR_TRUTH =
  /^(?:(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?[ ./-]*\d[\d ,./-]*|true|false)$/i;
/** The semicolon separates the ids of a list, and in many countries the cells of a row. */
const UNSAFE = new RegExp(`[;${CONTROLS}]`, "gu");
/** Unsafe characters that a saved table may also have unescaped. */
const MARKS = /[\u061c\u200e\u200f\ufffe\uffff]/g;

const isPlain = (text: string): boolean =>
  SHORT_WHOLE.test(text) ||
  (/^[\p{L}_]/u.test(text) &&
    text === text.trimEnd() &&
    text.search(UNSAFE) < 0 &&
    !DATE_OR_TRUTH.test(text) &&
    !STARTS_WITH_TOTAL.test(text) &&
    !NOTE.test(text));

/** An id as a cell. Between apostrophes, a backslash is doubled, and an unsafe character is written as `\u003b`. */
export function escapeCell(text: string): string {
  if (isPlain(text)) return text;
  return `'${text.replaceAll("\\", "\\\\").replace(UNSAFE, unicodeEscape)}'`;
}

/** Undoes `escapeCell`. A cell that it could not have written, such as `'a'`, is the user's own text and stays. */
export function unescapeCell(cell: string): string {
  if (cell.length < 3 || cell[0] !== "'" || !cell.endsWith("'")) return cell;
  const text = cell
    .slice(1, -1)
    .replace(/\\(?:\\|u([0-9a-f]{4}))/g, (_, code?: string) =>
      code ? String.fromCharCode(Number.parseInt(code, 16)) : "\\",
    );
  return escapeCell(text) === cell.replace(MARKS, unicodeEscape) ? text : cell;
}

/** A number in lowest terms as a cell: a short decimal if one is exact, or else a fraction, which a space keeps as text. */
export function numberCell(number: string): string {
  if (SHORT_DECIMAL.test(number)) return number;
  const value = exact(number);
  const decimal = formatDecimal(value, 9);
  if (SHORT_DECIMAL.test(decimal) && exact(decimal).equals(value)) return decimal;
  return number.includes("/") ? ` ${number}` : ` ${number}/1`;
}
