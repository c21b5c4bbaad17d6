import { expect, test } from "vitest";
import { directSuccessors, orders } from "../../../../src/study/families/enumerate/orders.ts";

const counts = (kind, most) => Array.from({ length: most }, (_, n) => [...orders(n + 1, kind)].length);

test("there are as many forests of n jobs as rooted trees of n + 1 nodes (OEIS A000081)", () => {
  expect(counts("forest", 9)).toEqual([1, 2, 4, 9, 20, 48, 115, 286, 719]);
});

test("the partial orders have their known counts (OEIS A000112)", () => {
  expect(counts("dag", 7)).toEqual([1, 2, 5, 16, 63, 318, 2045]);
});

test("in a forest, a job has at most one direct successor", () => {
  const degrees = [...orders(6, "forest")].flatMap(directSuccessors).map((jobs) => jobs.length);
  expect(new Set(degrees)).toEqual(new Set([0, 1]));
});
