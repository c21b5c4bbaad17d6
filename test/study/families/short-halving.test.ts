import { expect, test } from "vitest";
import { formatRational, rational } from "../../../src/exact/rational.ts";
import { shortHalving } from "../../../src/study/families/index.ts";
import { solveCertified } from "../../support/certified.ts";

test.for([1, 2, 3, 4, 5, 8, 24, 100])(
  "3k + 1 jobs have the optimum of the theorem, for k = %i",
  async (k) => {
    const instance = shortHalving(k);
    const optimum = rational(3 * k * k + k + 4).sub(rational(3n, 2n ** BigInt(k)));
    expect(instance.jobs).toHaveLength(3 * k + 1);
    expect(await solveCertified(instance)).toMatchObject({
      status: "optimal",
      value: formatRational(optimum),
    });
  },
);

test("k must be at least 1", () => {
  expect(() => shortHalving(0)).toThrow("k must be a whole number from 1");
});
