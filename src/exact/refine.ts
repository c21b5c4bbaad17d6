/** Exact solutions of linear equations, from a solver in doubles. */
import { bitLength } from "./integers.ts";

/** Fractions over one positive denominator. */
export interface Fractions {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
}

export interface LinearSystem {
  /** The square matrix of integers times a vector, exactly. */
  times(vector: readonly bigint[]): bigint[];
  /** About the vector that the matrix takes to this one. */
  solve(vector: Float64Array): Float64Array;
}

/** The bits that each round is trusted to gain. */
const GAIN = 20;
const MOST_ROUNDS = 256;

/**
 * Each round solves in doubles for what is still missing, and so gains some bits. Once there are enough, continued fractions find the
 * denominator. The answer is checked, so it is exact or absent.
 */
export function solveExactly(system: LinearSystem, right: readonly bigint[]): Fractions | undefined {
  // The matrix times `near`, plus `missing`, is the right side times 2^bits.
  let near = right.map(() => 0n);
  let missing = right.slice();
  let bits = 0n;
  for (let round = 1, tryAt = 1; round <= MOST_ROUNDS; round++) {
    const size = bitLength(missing.reduce((most, x) => most | (x < 0n ? -x : x), 0n));
    if (size === 0)
      return bits === 0n
        ? { numerators: near, denominator: 1n }
        : fractionsNear(near, bits, system, right, true);
    const [up, down] = [BigInt(Math.max(0, GAIN + 4 - size)), BigInt(Math.max(0, size - GAIN - 20))];
    const guess = system.solve(Float64Array.from(missing, (x) => Number((x << up) >> down)));
    if (!guess.every(Number.isFinite)) return undefined;
    const step = Array.from(guess, (x) => BigInt(Math.round(x)) << down);
    const reached = system.times(step);
    near = near.map((x, i) => (x << up) + step[i]);
    missing = missing.map((x, i) => (x << up) - reached[i]);
    bits += up;
    if (round < tryAt || bits === 0n) continue;
    tryAt = 2 * round;
    const found = fractionsNear(near, bits, system, right, false);
    if (found) return found;
  }
  return undefined;
}

function fractionsNear(
  near: readonly bigint[],
  bits: bigint,
  system: LinearSystem,
  right: readonly bigint[],
  isExact: boolean,
): Fractions | undefined {
  const one = 1n << bits;
  if (isExact) return { numerators: near, denominator: one };
  const largest = 1n << (bits / 2n);
  let denominator = 1n;
  for (const x of near) {
    denominator *= convergent((x < 0n ? -x : x) * denominator, one, largest / denominator / 8n);
    if (denominator > largest) return undefined;
  }
  const numerators = near.map((x) => (2n * x * denominator + one) >> (bits + 1n));
  const isSolution = system.times(numerators).every((x, i) => x === right[i] * denominator);
  return isSolution ? { numerators, denominator } : undefined;
}

/** The largest denominator, up to `most`, among the convergents of a / b. */
function convergent(a: bigint, b: bigint, most: bigint): bigint {
  let [x, y, before, denominator] = [b, a % b, 0n, 1n];
  while (y !== 0n) {
    const next = (x / y) * denominator + before;
    if (next > most) break;
    [x, y, before, denominator] = [y, x % y, denominator, next];
  }
  return denominator;
}
