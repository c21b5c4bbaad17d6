import fc from "fast-check";
import { expect, test } from "vitest";
import {
  bitLength,
  commonDenominator,
  floorDivide,
  gcd,
  lcm,
  scaledDown,
  zeros,
} from "../../src/exact/integers.ts";
import { exact } from "../../src/exact/rational.ts";

test("gcd is the greatest common divisor, and lcm is its counterpart", () => {
  fc.assert(
    fc.property(fc.bigInt(1n, 300n), fc.bigInt(1n, 300n), (a, b) => {
      let divisor = a;
      while (a % divisor !== 0n || b % divisor !== 0n) divisor--;
      expect([gcd(a, b), gcd(-a, b), lcm(a, b)]).toEqual([divisor, divisor, (a * b) / divisor]);
    }),
  );
});

test("division rounds down on both sides of zero", () => {
  fc.assert(
    fc.property(fc.bigInt(), fc.bigInt({ min: 1n }), (a, b) => {
      const rest = a - floorDivide(a, b) * b;
      return rest >= 0n && rest < b;
    }),
  );
});

test("scales fractions to integers", () => {
  expect(commonDenominator(["1/4", "5/6", "3"].map(exact))).toBe(12n);
  expect(["5/6", "-1/5"].map((text) => scaledDown(exact(text), 12n))).toEqual([10n, -3n]);
  expect([0n, 1n, 255n, -256n].map(bitLength)).toEqual([0, 1, 8, 9]);
});

test("the gcd of long numbers is Euclid's", () => {
  const euclid = (a: bigint, b: bigint) => {
    while (b !== 0n) [a, b] = [b, a % b];
    return a;
  };
  const long = fc.integer({ min: 1, max: 3000 }).chain((bits) => fc.bigInt(0n, 1n << BigInt(bits)));
  fc.assert(
    fc.property(long, long, long, (a, b, c) => gcd(a * c, -b * c) === euclid(a * c, b * c)),
    { numRuns: 300 },
  );

  // Neighbouring Fibonacci numbers take the most steps, and numbers near a power of 2 have misleading leading bits.
  let [a, b] = [1n, 1n];
  for (let i = 0; i < 3000; i++) [a, b] = [b, a + b];
  expect(gcd(7n * a, 7n * b)).toBe(7n);
  expect(gcd(2n ** 2100n - 1n, 2n ** 1500n - 1n)).toBe(2n ** 300n - 1n);
  expect(gcd(2n ** 2000n, 2n ** 2000n - 1n)).toBe(1n);
});

test("a list of zeros holds every value up to its limit", () => {
  for (const largest of [2n ** 63n - 1n, 2n ** 63n]) {
    const list = zeros(5000, largest);
    [list[1], list[2]] = [largest, -largest];
    expect([list[0], list[1], list[2]]).toEqual([0n, largest, -largest]);
  }
});
