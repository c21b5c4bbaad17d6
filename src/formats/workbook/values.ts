/** What a user typed in a cell, worked out from what the workbook stores. */
import { formatRational, parseRational, rational } from "../../exact/rational.ts";
import { type Unit, unitOf } from "../table/units.ts";

/** How a cell shows its number. */
export type Display = "number" | "fraction" | "date" | "elapsed" | { readonly unit: Unit };

/** Spreadsheets keep this many digits of what is typed, and every such decimal survives the trip through a double. */
const DIGITS = 15;
const LARGEST_DENOMINATOR = 10_000n;

const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
];

/** `code` is the format's pattern, which the built-in formats lack. */
export function displayOf(id: number, code: string | undefined): Display {
  if (code === undefined) {
    if (id === 12 || id === 13) return "fraction";
    if (id === 46) return "elapsed";
    return BUILT_IN_DATES.some(([first, last]) => first <= id && id <= last) ? "date" : "number";
  }
  const symbols = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, "");
  if (/\[(?:h+|m+|s+)\]/i.test(symbols)) return "elapsed";
  if (/[dmyhs]/i.test(symbols)) return "date";
  if (/[?#0]\/[?#\d]/.test(symbols)) return "fraction";
  const suffix = /[0#]((?:"[^"]*"|\\.|\s)+)(?:;|$)/.exec(code.slice(0, 255))?.[1];
  const unit = suffix && unitOf(suffix);
  return unit ? { unit } : "number";
}

/** Elapsed time is stored in days, and typed to the second. */
export function elapsedText(days: string): string {
  const seconds = Math.round(Number(days) * 86_400);
  if (!Number.isSafeInteger(seconds) || seconds < 0) return days;
  const pad = (part: number): string => `${Math.floor(part % 60)}`.padStart(2, "0");
  return `${Math.floor(seconds / 3600)}:${pad(seconds / 60)}:${pad(seconds)}`;
}

/**
 * A stored number as a plain decimal, rounded to 15 significant digits in decimal arithmetic: Excel stores 2.3 as
 * 2.2999999999999998. A whole number that is written out in full is kept, as it may be an id.
 */
export function typedDecimal(stored: string): string | undefined {
  if (/^(?:0|-?[1-9]\d*)$/.test(stored)) return stored;
  const parts = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i.exec(stored);
  if (!parts) return undefined;
  const [, sign, whole, places = "", exponent = "0"] = parts;
  const all = (whole + places).replace(/^0+/, "");
  if (all === "") return "0";
  const kept = all.slice(0, DIGITS);
  const rounded = all[DIGITS] >= "5" ? `${BigInt(kept) + 1n}` : kept;
  const digits = rounded.replace(/0+$/, "");
  const point = all.length - places.length + Number(exponent) + rounded.length - kept.length;
  const head = point > 0 ? digits.slice(0, point).padEnd(point, "0") : "0";
  const tail = point > 0 ? digits.slice(point) : "0".repeat(-point) + digits;
  return `${sign === "-" ? "-" : ""}${head}${tail && `.${tail}`}`;
}

/** For a cell that shows a fraction: the simple one that its 15 digits stand for, such as 1/3, if there is one. */
export function typedFraction(decimal: string): string | undefined {
  const value = parseRational(decimal, 2 * DIGITS);
  const significant = decimal.replace(/^[-0.]+|\./g, "").length;
  if (typeof value === "string" || significant < DIGITS - 3) return undefined;
  const places = decimal.length - 1 - decimal.indexOf(".") + DIGITS - significant;
  if (value.d === 1n || places < 10) return undefined;
  const lastPlace = rational(1n, 10n ** BigInt(places));
  // A fraction this near, with so small a denominator, is a convergent.
  let [n, d, earlierN, earlierD] = [1n, 0n, 0n, 1n];
  for (const term of value.abs().toContinued()) {
    [n, d, earlierN, earlierD] = [term * n + earlierN, term * d + earlierD, n, d];
    if (d > LARGEST_DENOMINATOR) break;
    const near = rational(value.s * n, d);
    if (near.sub(value).abs().lt(lastPlace)) return formatRational(near);
  }
  return undefined;
}

/** A count of days as a date or a time, for messages. */
export function dateText(days: string, startsIn1904: boolean): string {
  const date = new Date(Math.round((Number(days) - (startsIn1904 ? 24_107 : 25_569)) * 86_400) * 1000);
  if (!(Number(days) >= 0 && date.getUTCFullYear() <= 9999)) return days;
  const [day, time] = date.toISOString().slice(0, 19).split("T");
  return Number(days) < 1 ? time : time === "00:00:00" ? day : `${day} ${time}`;
}

/** Stored text has `_x000D_` for a character that XML cannot hold. */
export const typedText = (stored: string): string =>
  stored
    .replace(/_x([\da-fA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/\r\n?/g, "\n")
    .trim();
