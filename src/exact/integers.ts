/** The sign, numerator and denominator of a `Rational`. */
type Terms = Readonly<Record<"s" | "n" | "d", bigint>>;

/** From here on, a number is long enough for the methods that save divisions and products. */
export const LONG = 2n ** 256n;

export function gcd(a: bigint, b: bigint): bigint {
  let x = a < 0n ? -a : a;
  let y = b < 0n ? -b : b;
  while (y !== 0n) {
    const rest = x % y;
    x = y;
    y = rest;
    if (y >= LONG) [x, y] = shortened(x, y);
  }
  return x;
}

/**
 * Two numbers with the same gcd as x ≥ y, the second of them not long, by Lehmer's method. Euclid's steps are run on the leading 52
 * bits alone, and some 15 of them are then applied to the whole numbers at once. Each step takes a multiple of one number from the
 * other, which keeps the gcd whatever the multiple is, so a wrong guess costs only time. The factors stay below 2^26, and so exact.
 */
function shortened(x: bigint, y: bigint): [bigint, bigint] {
  let shift = 0;
  while (y >= LONG) {
    let u = shift > 0 ? Number(x >> BigInt(shift)) : 0;
    shift = u > 0 && u < 2 ** 53 ? shift + Math.ceil(Math.log2(u + 1)) - 52 : 4 * x.toString(16).length - 52;
    u = Number(x >> BigInt(shift));
    let v = Number(y >> BigInt(shift));
    let [a, b, c, d] = [1, 0, 0, 1];
    while (v >= 2 ** 27) {
      const times = Math.floor(u / v);
      const [nextC, nextD, rest] = [a - times * c, b - times * d, u - times * v];
      if (rest < 2 ** 27) break;
      [a, b, c, d, u, v] = [c, d, nextC, nextD, v, rest];
    }
    const first = b === 0 ? y : BigInt(a) * x + BigInt(b) * y;
    const second = b === 0 ? x % y : BigInt(c) * x + BigInt(d) * y;
    // The bits left out change each result by less than its factors, so both stay positive. Only their order is in doubt.
    x = first < second ? second : first;
    y = first < second ? first : second;
  }
  return [x, y];
}

export const lcm = (a: bigint, b: bigint): bigint => (a % b === 0n ? a : (a / gcd(a, b)) * b);

/** Division rounded down, for a positive divisor. The `/` of bigints rounds towards zero. */
export const floorDivide = (a: bigint, b: bigint): bigint => (a >= 0n ? a / b : -((-a + b - 1n) / b));

/** The least positive integer whose product with each value is whole. */
export function commonDenominator(values: Iterable<Terms>): bigint {
  let denominator = 1n;
  for (const value of values) if (value.d !== 1n) denominator = lcm(denominator, value.d);
  return denominator;
}

/** `x * scale`, rounded down. */
export function scaledDown({ s, n, d }: Terms, scale: bigint): bigint {
  const product = (s < 0n ? -n : n) * scale;
  return d === 1n ? product : floorDivide(product, d);
}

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

/** A list of integers that changes in place. */
export type Integers = bigint[] | BigInt64Array;

/**
 * A list of zeros, for values that never pass `largest` in size. A long one is flat if they fit in 64 bits. It then holds no object
 * for each value, which would miss the cache and burden the collector.
 */
export const zeros = (length: number, largest: bigint): Integers =>
  length > 4096 && largest < 2n ** 63n ? new BigInt64Array(length) : new Array<bigint>(length).fill(0n);
