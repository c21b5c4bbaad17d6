import type { Rational } from "./rational.ts";

export function gcd(a: bigint, b: bigint): bigint {
  let [x, y] = [a < 0n ? -a : a, b < 0n ? -b : b];
  while (y !== 0n) {
    const rest = x % y;
    x = y;
    y = rest;
  }
  return x;
}

export const lcm = (a: bigint, b: bigint): bigint => (a % b === 0n ? a : (a / gcd(a, b)) * b);

/** Division rounded down, for a positive divisor. The `/` of bigints rounds towards zero. */
export const floorDivide = (a: bigint, b: bigint): bigint => (a >= 0n ? a / b : -((-a + b - 1n) / b));

/** The least positive integer whose product with each value is whole. */
export function commonDenominator(values: Iterable<Rational>): bigint {
  let denominator = 1n;
  for (const value of values) if (value.d !== 1n) denominator = lcm(denominator, value.d);
  return denominator;
}

/** `x * scale`, rounded down. */
export const scaledDown = (x: Rational, scale: bigint): bigint => floorDivide(x.s * x.n * scale, x.d);

export const bitLength = (x: bigint): number => (x === 0n ? 0 : (x < 0n ? -x : x).toString(2).length);

export const compareIntegers = (a: bigint, b: bigint): number => (a < b ? -1 : a > b ? 1 : 0);

export const larger = (a: bigint, b: bigint): bigint => (b > a ? b : a);
export const smaller = (a: bigint, b: bigint): bigint => (b < a ? b : a);

/**
 * Compares places in a list by their values. Rounding to a double keeps the order of two integers or makes them equal, and
 * doubles lie side by side in memory, so the integers themselves are fetched only to settle ties between large ones.
 */
export function byValueIn(values: readonly bigint[]): (a: number, b: number) => number {
  const near = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) near[i] = Number(values[i]);
  return (a, b) =>
    near[a] - near[b] || (Math.abs(near[a]) < 2 ** 53 ? 0 : compareIntegers(values[a], values[b]));
}

/** In increasing order. Many integers that fit in 64 bits are sorted natively, which is several times faster. */
export function sortedIntegers(values: readonly bigint[]): bigint[] {
  const fit = values.length > 256 && values.every((value) => BigInt.asIntN(64, value) === value);
  return fit ? Array.from(BigInt64Array.from(values).sort()) : values.toSorted(compareIntegers);
}
