import fc from "fast-check";
import { expect, test } from "vitest";
import { bitLength, commonDenominator, floorDivide, gcd, lcm, scaledDown } from "../../src/exact/integers.ts";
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
