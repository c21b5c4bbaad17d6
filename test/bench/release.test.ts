import { expect, test } from "vitest";
import { comparisonRow, medianInterval } from "../../bench/release/compare.ts";

test.each([
  [4, undefined],
  [5, [1, 5]],
  [10, [2, 9]],
  [20, [6, 15]],
])("the interval for the median of %i values is the sign test's", (count, interval) => {
  expect(medianInterval(Array.from({ length: count }, (_, i) => count - i))).toEqual(interval);
});

test.each([
  [1.04, true, "+4.0%"],
  [1.06, false, "+6.0%"],
  [0.9, true, "−10.0%"],
])("a ratio of %d shows through drift and one disturbed round", (ratio, met, change) => {
  const pairs = [1, 3, 2, 5, 4].map((seconds) => [seconds, seconds * ratio] as const);
  const row = comparisonRow("work", "release", [...pairs, [1, 9]]);
  expect(row).toMatchObject({ met, measured: expect.stringContaining(`${change} (90% interval`) });
});
