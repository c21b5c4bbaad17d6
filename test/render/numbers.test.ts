import { expect, test } from "vitest";
import { exact } from "../../src/exact/rational.ts";
import { problemOf, validateInstance } from "../../src/model/validate.ts";
import { hasDecimalData, withDecimal } from "../../src/render/numbers.ts";

test.each([
  [["24.569", "3"], "24569/1000", "24.569"],
  [["1.5"], "363/8", "45.375"],
  [["0.1"], "1/30", "1/30 ≈ 0.033333"],
  [["1", "2"], "363/8", "363/8 = 45.375"],
  [["1/3", "0.1"], "1/10", "1/10 = 0.1"],
  [["1/64"], "1/2", "1/2 = 0.5"],
])("with durations %j, %s reads %s", (durations, number, text) => {
  const problem = problemOf(
    validateInstance({ jobs: durations.map((duration, i) => ({ id: `${i}`, duration })) }),
  );
  expect(withDecimal(exact(number), hasDecimalData(problem))).toBe(text);
});
