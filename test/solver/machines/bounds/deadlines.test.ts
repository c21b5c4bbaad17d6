import { expect, test } from "vitest";
import { problemOf } from "../../../../src/model/validate.ts";
import { Deadlines } from "../../../../src/solver/machines/bounds/deadlines.ts";
import { keepDeadlines } from "../../../../src/solver/machines/routes/deadline-tightening.ts";
import { finish } from "../../../../src/solver/runtime/task.ts";
import { seeds } from "../../../support/random.ts";
import { randomPacked } from "../../../support/unbroken.ts";

function deadlinesOf(instance) {
  const problem = problemOf(instance);
  const [release, due] = [problem.release, problem.due].map((dates) => Float64Array.from(dates, Number));
  return finish(Deadlines.from(problem, release, due));
}

/** Five jobs are due by 3: two follow the gate, and three are released at 1. */
const GATED = {
  jobs: [
    { id: "gate", due: 9 },
    { id: "a", due: 3, after: ["gate"] },
    { id: "b", due: 3, after: ["gate"] },
    ...["c", "d", "e"].map((id) => ({ id, release: 1, due: 3 })),
  ],
};

test("an overload lowers its gate's deadline", () => {
  const deadlines = deadlinesOf(GATED);
  expect(deadlines.of[0]).toBe(2);
  expect(deadlines.infer({ from: 1, to: 3, gate: 0 }, [1, 2, 3, 4, 5])).toEqual([0]);
  expect(deadlines.of[0]).toBe(0);
});

test.each([
  ["too few jobs", { from: 1, to: 3, gate: 0 }, [1, 2, 3, 4]],
  ["a job counted twice", { from: 1, to: 3, gate: 0 }, [1, 2, 3, 4, 4]],
  ["the gate itself", { from: 0, to: 2, gate: 0 }, [0, 1, 2, 3, 4]],
  ["jobs that could start earlier", { from: 1, to: 3 }, [1, 2, 3, 4, 5]],
  ["jobs that could end later", { from: 1, to: 2 }, [3, 4, 5]],
  ["no jobs", { from: 3, to: 2 }, []],
])("nothing follows from %s", (_, overload, jobs) => {
  expect(() => deadlinesOf(GATED).infer(overload, jobs)).toThrow("overload");
});

test("no inference excludes the hidden schedule, and a schedule is found", () => {
  let inferences = 0;
  for (const seed of seeds(100)) {
    const deadlines = deadlinesOf(randomPacked(seed, 200));
    const starts = finish(keepDeadlines(deadlines));
    const hidden = deadlines.problem.ids.map((id) => Number(id.slice(1)) >> 1);
    expect(deadlines.of.every((deadline, job) => hidden[job] < deadline && starts[job] < deadline)).toBe(
      true,
    );
    inferences += deadlines.log.length;
  }
  expect(inferences).toBeGreaterThan(10);
});
