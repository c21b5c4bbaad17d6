/**
 * Times for display. A sum or a quotient of fractions costs a gcd, which takes milliseconds once they have hundreds of
 * digits, and a picture needs several for each piece. So times are read and placed here without one. They stay exact, for
 * their order and their labels, and only their places are doubles.
 */
import { exact, type Rational, rational } from "../exact/rational.ts";
import type { Problem } from "../model/problem.ts";
import type { Piece } from "../model/schedule.ts";
import type { SolutionPiece } from "../model/solution.ts";

/** Reads a time that pmtn wrote itself, and that is therefore in lowest terms. */
export function timeOf(text: string): Rational {
  const [numerator, denominator] = text.split("/");
  if (denominator === undefined || text[0] === "-") return exact(text);
  return Object.assign(rational(1n), { n: BigInt(numerator), d: BigInt(denominator) });
}

/** Reads pieces that pmtn wrote itself. */
export function shownSchedule({ ids }: Problem, pieces: readonly SolutionPiece[]): Piece[] {
  const numbers = new Map(ids.map((id, job) => [id, job]));
  return pieces.map(({ job, machine, start, end }) => ({
    job: numbers.get(job) as number,
    machine: machine - 1,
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

const MOST_EXACT = 2n ** 53n;

/**
 * How many units a time is after an origin. It is rounded last, so a whole number comes out whole, and times that are
 * close beside their size, as clock times are, stay apart.
 */
export function placeOf(time: Terms, origin: Terms, unit: Terms): number {
  const offset = difference(time, origin);
  const [n, d] = [offset.n * unit.d, offset.d * unit.n];
  const size =
    n <= MOST_EXACT && d <= MOST_EXACT ? Number(n) / Number(d) : Number((n << 256n) / d) / 2 ** 256;
  return offset.s < 0n ? -size : size;
}
