import { expect, test } from "vitest";
import { exact, ZERO } from "../../../src/exact/rational.ts";
import { solutionOf } from "../../../src/model/solution.ts";
import { problemOf } from "../../../src/model/validate.ts";
import { briefly, relativeGap } from "../../../src/render/numbers.ts";
import { terminalSolution } from "../../../src/render/terminal/solution.ts";

test("an unproved answer gives its gap, why it stopped and its exact pieces", () => {
  const problem = problemOf({ jobs: [{ id: "a\x07" }, { id: "mark", duration: 0 }] });
  const schedule = [
    { job: 0, machine: 0, start: exact("1/3"), end: exact("4/3") },
    { job: 1, machine: 1, start: ZERO, end: ZERO },
  ];
  const solution = solutionOf(problem, schedule, exact("1"), { stopped: "time-limit" });
  expect(terminalSolution(problem, solution, { columns: 80, color: false }).split("\n")).toEqual(
    expect.arrayContaining([
      "Status       feasible (not proved optimal)",
      "Stopped      the time limit was reached",
      "Value        4/3 ≈ 1.333333",
      "Lower bound  1",
      "Gap          1/3 ≈ 0.333333 (25%)",
      "1 piece too short to draw.",
      "a\\u0007  M1 [1/3, 4/3]",
    ]),
  );
});

test("an open gap never reads as zero", () => {
  expect(relativeGap("makespan", exact("1e20"), exact("1e20").sub(1))).toBe("0.0001%");
});

test.each([
  ["1/3", "1/3 ≈ 0.333333"],
  ["25105240950394627489741199377855/77371252455336267181195264", "≈ 324477.634182"],
  ["1/77371252455336267181195264", "1/77371252455336267181195264 ≈ 0"],
])("a gap of %s reads as %s", (gap, text) => expect(briefly(exact(gap))).toContain(text));

test("a long bound gives way to its decimal", () => {
  const problem = problemOf({ jobs: [{ id: "a" }] });
  const solution = solutionOf(
    problem,
    [{ job: 0, machine: 0, start: ZERO, end: exact("1") }],
    exact("1/2").add(exact("1e-30")),
  );
  expect(terminalSolution(problem, solution, { columns: 80, color: false })).toContain(
    "Lower bound  ≈ 0.5\nGap          ≈ 0.5 (50%)",
  );
});
