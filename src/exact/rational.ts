import Fraction, { type FractionInput } from "fraction.js";
import { commonDenominator, gcd, LONG } from "./integers.ts";

/** An exact fraction of any size, always in lowest terms. */
export type Rational = Fraction;

/**
 * The library reduces every result by Euclid's gcd of its full terms, which takes milliseconds at a thousand digits. These methods
 * take gcds of the operands' terms instead, which are quick if either operand is short.
 */
class Reduced extends Fraction {
  /** For coprime terms, the second of them positive. */
  constructor(numerator: bigint, denominator: bigint) {
    super();
    this.s = numerator < 0n ? -1n : 1n;
    this.n = numerator < 0n ? -numerator : numerator;
    // Whole numbers share one denominator.
    this.d = denominator === 1n ? 1n : denominator;
  }

  override neg(): Rational {
    return new Reduced(-numeratorOf(this), this.d);
  }

  override abs(): Rational {
    return new Reduced(this.n, this.d);
  }
}

const numeratorOf = ({ s, n }: Rational): bigint => (s < 0n ? -n : n);

/** x + n/d. Only a factor that the two denominators share can divide both terms of the sum. */
function plus(x: Rational, n: bigint, d: bigint): Rational {
  if (x.d === d) return rational(numeratorOf(x) + n, d);
  const shared = gcd(x.d, d);
  const rest = x.d / shared;
  const total = numeratorOf(x) * (d / shared) + n * rest;
  const common = gcd(total, shared);
  return new Reduced(total / common, rest * (d / common));
}

/** x · n/d, for d > 0. Each numerator can share a factor only with the other's denominator. */
function times(x: Rational, n: bigint, d: bigint): Rational {
  const [first, second] = [gcd(x.n, d), gcd(n, x.d)];
  return new Reduced((numeratorOf(x) / first) * (n / second), (x.d / second) * (d / first));
}

const method = (operate: (x: Rational, y: Rational) => Rational) =>
  function (this: Rational, operand: FractionInput, denominator?: number | bigint): Rational {
    if (denominator !== undefined) return operate(this, rational(operand as number | bigint, denominator));
    return operate(this, operand instanceof Fraction ? operand : new Fraction(operand));
  };

Object.assign(Reduced.prototype, {
  add: method((x, y) => plus(x, numeratorOf(y), y.d)),
  sub: method((x, y) => plus(x, -numeratorOf(y), y.d)),
  mul: method((x, y) => times(x, numeratorOf(y), y.d)),
  div: method((x, y) => (y.n === 0n ? rational(x.n, 0n) : times(x, y.s * y.d, y.n))),
});

export function rational(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
  const [n, d] = [BigInt(numerator), BigInt(denominator)];
  if (d === 1n) return new Reduced(n, 1n);
  if (d === 0n) throw new RangeError("Division by Zero");
  const common = d < 0n ? -gcd(n, d) : gcd(n, d);
  return common === 1n ? new Reduced(n, d) : new Reduced(n / common, d / common);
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
  let left = a.n;
  let right = b.n;
  if (a.d !== b.d) {
    // Rounding down keeps the order or makes a tie, and a short quotient costs far less than a product of long numbers.
    const isLong = a.d >= LONG && b.d >= LONG;
    if (isLong) [left, right] = [(a.n << 32n) / a.d, (b.n << 32n) / b.d];
    if (!isLong || left === right) [left, right] = [a.n * b.d, b.n * a.d];
  }
  return left === right ? 0 : left < right === a.s > 0n ? -1 : 1;
}

export const min = (a: Rational, b: Rational): Rational => (compare(a, b) <= 0 ? a : b);
export const max = (a: Rational, b: Rational): Rational => (compare(a, b) >= 0 ? a : b);

export const areEqual = (values: readonly Rational[]): boolean =>
  values.every((value) => compare(value, values[0]) === 0);

/** Adds over the common denominator, so that only the total is reduced. */
export function sum(values: Iterable<Rational>): Rational {
  const terms = Array.from(values);
  const denominator = commonDenominator(terms);
  let total = 0n;
  for (const term of terms) total += numeratorOf(term) * (denominator / term.d);
  return rational(total, denominator);
}

/**
 * A solution's times are written once, and then read and written again for each kind of output. For a long fraction that is slow,
 * so the latest are remembered in both directions, up to so many characters.
 */
const MOST_REMEMBERED = 2 ** 25;
const textOfLong = new WeakMap<Rational, string>();
const longByText = new Map<string, Rational>();
let remembered = 0;

function remember(text: string, x: Rational): void {
  if (longByText.has(text)) return;
  longByText.set(text, x);
  remembered += text.length;
  if (remembered <= MOST_REMEMBERED) return;
  for (const oldest of longByText.keys()) {
    if (remembered <= MOST_REMEMBERED / 2) break;
    longByText.delete(oldest);
    remembered -= oldest.length;
  }
}

/** The form that all output uses: `"3"` or `"87/4"`. */
export function formatRational(x: Rational): string {
  if (x === ONE) return "1";
  if (x.d === 1n) return `${numeratorOf(x)}`;
  if (x.d < LONG) return `${numeratorOf(x)}/${x.d}`;
  const text = textOfLong.get(x) ?? `${numeratorOf(x)}/${x.d}`;
  textOfLong.set(x, text);
  remember(text, x);
  return text;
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
export const toNumber = (x: Rational): number => quotient(numeratorOf(x), x.d);

/** The same for n / d, which need not be in lowest terms. */
export function quotient(n: bigint, d: bigint): number {
  const [numerator, denominator] = [Number(n), Number(d)];
  if (Number.isFinite(numerator) && Number.isFinite(denominator)) return numerator / denominator;
  return Number((n << 256n) / d) / 2 ** 256;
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

/** The same, but a long fraction that was lately read or written is not reduced again. The checker does not use this. */
export function recallRational(text: string, maxDigits = Infinity): ReturnType<typeof parseRational> {
  if (text.length < 64 || text.length > maxDigits) return parseRational(text, maxDigits);
  const value = (text.includes("/") && longByText.get(text)) || parseRational(text, maxDigits);
  if (typeof value !== "string" && value.d >= LONG) remember(text, value);
  return value;
}

/** Reads a number that pmtn wrote itself. */
export function exact(text: string): Rational {
  const value = recallRational(text);
  if (typeof value === "string") throw new TypeError(`not a number: ${text}`);
  return value;
}

/** For display only: reads what `formatRational` wrote, and trusts that it is in lowest terms. */
export function fromLowestTerms(text: string): Rational {
  const bar = text.indexOf("/");
  if (bar < 0) return exact(text);
  return longByText.get(text) ?? new Reduced(BigInt(text.slice(0, bar)), BigInt(text.slice(bar + 1)));
}
