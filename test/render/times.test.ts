import fc from "fast-check";
import { expect, test } from "vitest";
import { formatRational, rational, toNumber } from "../../src/exact/rational.ts";
import { blockScale } from "../../src/render/gantt/scale.ts";
import { placer, timeOf } from "../../src/render/times.ts";

const term = fc.oneof(fc.bigInt(1n, 50n), fc.bigInt(10n ** 399n, 10n ** 400n));
const positive = fc.tuple(term, term).map(([n, d]) => rational(n, d));

test("a time reads back equal, and can be calculated with", () => {
  fc.assert(
    fc.property(positive, fc.constantFrom(1, 0, -1), (size, sign) => {
      const time = size.mul(sign);
      expect(formatRational(timeOf(formatRational(time)).add(1))).toBe(formatRational(time.add(1)));
    }),
  );
});

test("a place is whole where the exact one is, and near it elsewhere", () => {
  fc.assert(
    fc.property(positive, positive, fc.integer({ min: -99, max: 99 }), (origin, unit, steps) => {
      const placeOf = placer(origin, unit);
      expect(placeOf(origin.add(unit.mul(steps)))).toBe(steps);
      const share = rational(steps, 7);
      expect(placeOf(origin.add(unit.mul(share)))).toBeCloseTo(toNumber(share), 12);
    }),
  );
});

test("blocks that no double can tell apart keep their own places", () => {
  const at = (power: bigint) => rational(43).sub(rational(1n, 2n ** power));
  const { position } = blockScale([rational(0), at(2000n), at(2001n), rational(43)]);
  expect([at(2000n), at(2001n), at(2002n), rational(43)].map(position)).toEqual([1, 2, 2.5, 3]);
});
