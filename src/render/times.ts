/**
 * Times for display. A sum or a quotient of fractions costs a gcd, which takes milliseconds once they have hundreds of
 * digits, and a picture needs several for each piece. So times are read and placed here without one. They stay exact, for
 * their order and their labels, and only their places are doubles.
 */
import { bitLength } from "../exact/integers.ts";
import { fromLowestTerms, type Rational, rational } from "../exact/rational.ts";
import type { Problem } from "../model/problem.ts";
import type { Piece } from "../model/schedule.ts";
import type { SolutionPiece } from "../model/solution.ts";

/** Reads a time that pmtn wrote itself, and that is therefore in lowest terms. */
export const timeOf = (text: string): Rational => fromLowestTerms(text);

/** The number with these lowest terms, which are all that is left of one that has come from a worker. */
export const rationalOf = ({ s, n, d }: Terms): Rational => Object.assign(rational(1n), { s, n, d });

/** Reads pieces that pmtn wrote itself. */
export function shownSchedule({ ids }: Pick<Problem, "ids">, pieces: readonly SolutionPiece[]): Piece[] {
  const numbers = new Map(ids.map((id, job) => [id, job]));
  return pieces.map(({ job, machine, machines, start, end }) => ({
    job: numbers.get(job) as number,
    machine: machine - 1,
    ...(machines && { machines: machines.map((each) => each - 1) }),
    start: timeOf(start),
    end: timeOf(end),
  }));
}

/** A fraction that need not be in lowest terms. Its denominator is above 0. */
export interface Terms {
  readonly s: bigint;
  readonly n: bigint;
  readonly d: bigint;
}

export function difference(a: Terms, b: Terms): Terms {
  const n = a.s * a.n * b.d - b.s * b.n * a.d;
  return { s: n < 0n ? -1n : 1n, n: n < 0n ? -n : n, d: a.d * b.d };
}

/** The bits that are kept below a unit. */
const PRECISION = 256;

/**
 * Gives the function that tells how many units a time is after an origin. It works in fixed point, far finer than a double, and
 * rounds last. So a whole number comes out whole, and times that are close beside their size, as clock times are, stay apart.
 */
export function placer(origin: Terms, unit: Terms): (time: Terms) => number {
  const shift = BigInt(Math.max(0, PRECISION + bitLength(unit.d) - bitLength(unit.n)));
  const fixed = ({ s, n, d }: Terms): bigint => s * ((n << shift) / d);
  const [zero, one] = [fixed(origin), fixed(unit)];
  return (time) => Number(((fixed(time) - zero) << BigInt(PRECISION)) / one) / 2 ** PRECISION;
}
