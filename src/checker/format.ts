/** The certificate format. docs/how-it-works/certificates.md specifies it, and proves each rule. */
import { parseRational, type Rational } from "../exact/rational.ts";

export const FORMAT = "pmtn-certificate";
export const VERSION = 1;

/** Megabytes. The checker holds more for each label than the solver does. */
export const DEFAULT_CHECKER_MEMORY = 2048;

const MOST_DIGITS = 20_000;

/** What one solver's steps prove about an instance. */
export interface Rules {
  /** No schedule has a lower value. */
  readonly proved?: Rational;
  step(step: unknown): void;
}

/** The step is not in the format. */
export class Malformed extends Error {}

/** The step is in the format, but does not follow. */
export class Rejected extends Error {}

/** The step may follow, but is past a limit of the checker. */
export class TooLarge extends Rejected {}

export function needSmall(condition: boolean, why: string): void {
  if (!condition) throw new TooLarge(why);
}

/** A name from the certificate, as a message shows it. */
export const quote = (name: string): string => JSON.stringify(name.slice(0, 60));

export function need(condition: unknown, why: string): asserts condition {
  if (!condition) throw new Rejected(why);
}

export function list(value: unknown): unknown[] {
  if (!Array.isArray(value)) throw new Malformed("a list is missing");
  return value;
}

/** A JSON integer that no reader rounds, or a string of digits. */
export function integer(value: unknown): bigint {
  const isDigits = typeof value === "string" && value.length <= MOST_DIGITS && /^-?\d+$/.test(value);
  if (!isDigits && !Number.isSafeInteger(value)) throw new Malformed("an integer is missing");
  return BigInt(value as string | number);
}

export function natural(value: unknown): bigint {
  const number = integer(value);
  need(number >= 0n, "a multiplier is negative");
  return number;
}

export function fraction(value: unknown): Rational {
  const number = typeof value === "string" ? parseRational(value, MOST_DIGITS) : "malformed";
  if (typeof number === "string") throw new Malformed("a fraction is missing");
  return number;
}

/** A place in a list of `count` things. */
export function index(value: unknown, count: number, what: string): number {
  if (!Number.isSafeInteger(value)) throw new Malformed(`the number of a ${what} is missing`);
  need((value as number) >= 0 && (value as number) < count, `there is no ${what} ${value}`);
  return value as number;
}
