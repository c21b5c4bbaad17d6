import { expect, test } from "vitest";
import { exact } from "../../../../src/exact/rational.ts";
import { priceBound } from "../../../../src/solver/machines/bounds/prices.ts";
import { Random, seeds } from "../../../support/random.ts";
import { searchAlone } from "../../../support/search.ts";

test("no prices give a bound above the optimum", () => {
  let met = 0;
  for (const seed of seeds(40)) {
    const random = new Random(seed);
    const [machines, duration] = [random.integer(1, 3), random.integer(2, 6)];
    const dates = seeds(6)
      .map(() => random.integer(0, 7))
      .sort();
    const jobs = dates.map((release, job) => ({ id: `j${job}`, release, duration }));
    const optimum = exact(searchAlone({ machines, jobs }));
    for (let trial = 0; trial < 200; trial++) {
      const prices = Int32Array.from(dates, (_, job) => random.integer(1, Math.ceil((6 - job) / machines)));
      const bound = priceBound(dates.map(BigInt), BigInt(duration), machines, prices);
      if (bound === undefined) continue;
      expect(optimum.gte(bound), JSON.stringify({ machines, jobs, prices })).toBe(true);
      if (optimum.equals(bound)) met++;
    }
  }
  expect(met).toBeGreaterThan(40);
});

test("a price that later jobs never match gives no bound", () => {
  expect(priceBound([0n, 0n, 0n], 1n, 2, Int32Array.of(2, 1, 1))).toBe(4n);
  expect(priceBound([0n, 0n, 0n], 1n, 2, Int32Array.of(3, 1, 1))).toBeUndefined();
});
