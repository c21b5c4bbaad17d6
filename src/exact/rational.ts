import Fraction from "fraction.js";

/** An exact fraction of any size, always in lowest terms. */
export type Rational = Fraction;

export function rational(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
  return new Fraction(numerator, denominator);
}

export const ZERO: Rational = rational(0n);
export const ONE: Rational = rational(1n);

export const isZero = (x: Rational): boolean => x.n === 0n;
export const isNegative = (x: Rational): boolean => x.s < 0n && x.n !== 0n;
export const isPositive = (x: Rational): boolean => x.s > 0n && x.n !== 0n;
export const isWhole = (x: Rational): boolean => x.d === 1n;

/** Negative, zero or positive as `a` is below, at or above `b`. Several times faster than `a.compare(b)`. */
export function compare(a: Rational, b: Rational): number {
  if (a.s !== b.s) return a.n === 0n && b.n === 0n ? 0 : a.s < b.s ? -1 : 1;
  const left = a.d === b.d ? a.n : a.n * b.d;
  const right = a.d === b.d ? b.n : b.n * a.d;
  return left === right ? 0 : left < right === a.s > 0n ? -1 : 1;
}

export const min = (a: Rational, b: Rational): Rational => (compare(a, b) <= 0 ? a : b);
export const max = (a: Rational, b: Rational): Rational => (compare(a, b) >= 0 ? a : b);

export const areEqual = (values: readonly Rational[]): boolean =>
  values.every((value) => compare(value, values[0]) === 0);

export function sum(values: Iterable<Rational>): Rational {
  let total = ZERO;
  for (const value of values) total = total.add(value);
  return total;
}

/** The form that all output uses: `"3"` or `"87/4"`. */
export function formatRational(x: Rational): string {
  if (x === ONE) return "1";
  const numerator = x.s * x.n;
  return x.d === 1n ? `${numerator}` : `${numerator}/${x.d}`;
}

/** A decimal rounded to at most `places` places, for people to read. */
export function formatDecimal(x: Rational, places = 6): string {
  const units = (2n * x.n * 10n ** BigInt(places) + x.d) / (2n * x.d);
  const digits = `${units}`.padStart(places + 1, "0");
  const point = digits.length - places;
  const tail = digits.slice(point).replace(/0+$/, "");
  return `${x.s < 0n && units > 0n ? "-" : ""}${digits.slice(0, point)}${tail && `.${tail}`}`;
}

/** A nearby double, for guesses and pictures. Right even when both terms overflow a double. */
export function toNumber(x: Rational): number {
  const [numerator, denominator] = [Number(x.n), Number(x.d)];
  if (Number.isFinite(numerator) && Number.isFinite(denominator)) {
    return (Number(x.s) * numerator) / denominator;
  }
  return Number((x.s * x.n * 2n ** 256n) / x.d) / 2 ** 256;
}

const WHOLE = /^\d{1,15}$/;
const FRACTION = /^([+-]?\d+)\s*\/\s*(\d+)$/;
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

/**
 * Reads `3`, `1.25`, `2e-3` or `5/4` from its text, never through a double.
 * An exponent counts as that many digits, so `1e999999999` is refused before it is built.
 */
export function parseRational(input: string, maxDigits = Infinity): Rational | "malformed" | "too long" {
  const text = input.trim();
  if (WHOLE.test(text)) return text === "1" ? ONE : text === "0" ? ZERO : rational(BigInt(text));
  if (text.length > 2 * maxDigits + 8) return "too long";

  const fraction = FRACTION.exec(text);
  if (fraction) {
    if (Math.max(fraction[1].length, fraction[2].length) > maxDigits) return "too long";
    const denominator = BigInt(fraction[2]);
    return denominator === 0n ? "malformed" : rational(BigInt(fraction[1]), denominator);
  }

  const decimal = DECIMAL.exec(text);
  if (!decimal) return "malformed";
  const [, sign, whole, places = "", exponent = "0"] = decimal;
  if (whole.length + places.length + Math.abs(Number(exponent)) >= maxDigits) return "too long";
  const digits = BigInt(`${sign}${whole}${places}`);
  const shift = BigInt(exponent) - BigInt(places.length);
  return shift >= 0n ? rational(digits * 10n ** shift) : rational(digits, 10n ** -shift);
}

/** Reads a number that pmtn wrote itself. */
export function exact(text: string): Rational {
  const value = parseRational(text);
  if (typeof value === "string") throw new TypeError(`not a number: ${text}`);
  return value;
}
