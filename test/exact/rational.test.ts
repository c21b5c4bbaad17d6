import fc from "fast-check";
import Fraction from "fraction.js";
import { expect, test } from "vitest";
import {
  compare,
  exact,
  formatDecimal,
  formatRational,
  parseRational,
  rational,
  recallRational,
  sum,
  toNumber,
} from "../../src/exact/rational.ts";

const terms = fc.tuple(fc.bigInt(-(10n ** 30n), 10n ** 30n), fc.bigInt(1n, 10n ** 30n));

test.each([
  ["3", "3"],
  ["0.1", "1/10"],
  ["-1.25", "-5/4"],
  [" 10 / 4 ", "5/2"],
  ["2e-3", "1/500"],
  ["1.5E+2", "150"],
  [".5", "1/2"],
  ["5.", "5"],
  ["-0", "0"],
  ["007", "7"],
  ["9007199254740993", "9007199254740993"],
])("reads %j as %s", (text, expected) => {
  expect(formatRational(exact(text))).toBe(expected);
});

test.each(["", ".", "1/0", "1/-2", "1.5/2", "1,5", "0x10", "NaN", "Infinity", "1e", "1 2"])(
  "refuses %j",
  (text) => {
    expect(parseRational(text)).toBe("malformed");
  },
);

test.each(["1e999999999", "1e-999999999", "9".repeat(101), `1/${"9".repeat(101)}`])(
  "limits the digits of %s",
  (text) => {
    expect(parseRational(text, 100)).toBe("too long");
  },
);

test("what is written reads back the same", () => {
  fc.assert(fc.property(terms, ([n, d]) => exact(formatRational(rational(n, d))).equals(rational(n, d))));
});

test("comparison agrees with cross-multiplication", () => {
  const small = fc.tuple(fc.bigInt(-3n, 3n), fc.bigInt(1n, 3n));
  fc.assert(
    fc.property(fc.oneof(terms, small), fc.oneof(terms, small), ([a, b], [c, d]) => {
      expect(compare(rational(a, b), rational(c, d))).toBe(Math.sign(Number(a * d - c * b)));
    }),
    { numRuns: 1000 },
  );
});

test.each([
  ["363/8", "45.375"],
  ["2/3", "0.666667"],
  ["-2/3", "-0.666667"],
  ["-1e-9", "0"],
  ["0.9999999", "1"],
  ["100", "100"],
])("writes %s as the decimal %s", (text, expected) => {
  expect(formatDecimal(exact(text))).toBe(expected);
});

test("a fraction whose terms overflow a double still has a nearby double", () => {
  expect(toNumber(rational(3n * 2n ** 2000n + 1n, 2n ** 2001n))).toBe(1.5);
});

const longTerms = fc.tuple(fc.bigInt(-(2n ** 600n), 2n ** 600n), fc.bigInt(1n, 2n ** 600n));
const anyTerms = fc.oneof(terms, longTerms, fc.tuple(fc.bigInt(-6n, 6n), fc.bigInt(1n, 6n)));
const termsOf = ({ s, n, d }: Fraction) => [s, n, d];

test("arithmetic gives the library's own lowest terms", () => {
  fc.assert(
    fc.property(anyTerms, anyTerms, fc.bigInt(1n, 2n ** 300n), ([a, b], [c, d], shared) => {
      const [x, y] = [rational(a, b * shared), rational(c, -d * shared)];
      const [plainX, plainY] = [new Fraction(a, b * shared), new Fraction(-c, d * shared)];
      for (const name of c === 0n ? ["add", "sub", "mul"] : ["add", "sub", "mul", "div"])
        expect(termsOf(x[name](y))).toEqual(termsOf(plainX[name](plainY)));
      expect(termsOf(x.neg().abs().add(1, 2))).toEqual(termsOf(plainX.abs().add(1, 2)));
      expect(termsOf(sum([x, y, x]))).toEqual(termsOf(plainX.add(plainY).add(plainX)));
      expect(compare(x, y)).toBe(plainX.compare(plainY));
    }),
    { numRuns: 300 },
  );
  expect(() => rational(1).div(0)).toThrow("Division by Zero");
});

test("long fractions that differ only far down compare rightly", () => {
  const x = rational(2n ** 400n + 1n, 3n ** 250n);
  const y = x.add(rational(1n, 7n ** 200n));
  expect([compare(x, y), compare(y, x), compare(x.neg(), y.neg())]).toEqual([-1, 1, 1]);
});

test("a long fraction that was written is not reduced again, and still meets the limit on digits", () => {
  const x = rational(2n ** 400n + 1n, 3n ** 250n);
  const text = formatRational(x);
  expect(exact(text)).toBe(x);
  expect(recallRational(text, 100)).toBe("too long");
  expect(formatRational(exact(`${2n * x.n}/${2n * x.d}`))).toBe(text);
});
