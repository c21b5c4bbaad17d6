import { expect } from "vitest";
import { Checker } from "../../../../src/checker/checker.ts";
import { FORMAT, VERSION } from "../../../../src/checker/format.ts";
import { exact, formatRational } from "../../../../src/exact/rational.ts";
import { assertFeasible } from "../../../../src/model/feasibility.ts";
import { instanceOf } from "../../../../src/model/problem.ts";
import { scheduleValue } from "../../../../src/model/schedule.ts";
import { Root } from "../../../../src/solver/machines/bounds/root.ts";
import { Incumbent } from "../../../../src/solver/runtime/incumbent.ts";
import { finish } from "../../../../src/solver/runtime/task.ts";

/**
 * The optimum by a route alone, with no schedule to start from, and no bound unless `boundOf` gives one. It fails unless
 * the schedule is feasible and the checker accepts the proof of its value.
 */
export function routeAlone(route, problem, boundOf = (_root) => [exact("-1e33"), () => []]) {
  const root = new Root(problem);
  const incumbent = new Incumbent(exact("1e33"), [], ...boundOf(root));
  expect(route.applies(problem)).toBe(true);
  finish(route.run(root, incumbent));
  assertFeasible(problem, incumbent.schedule);
  const value = formatRational(scheduleValue(problem, incumbent.schedule));
  expect(formatRational(incumbent.lowerBound)).toBe(value);

  const { preemptive, ids: jobs } = problem;
  const checker = new Checker(
    instanceOf(problem),
    { format: FORMAT, version: VERSION, preemptive, jobs },
    { preemptive },
  );
  for (const step of incumbent.proof()) checker.step(JSON.parse(JSON.stringify(step)));
  expect(formatRational(checker.proved)).toBe(value);
  return value;
}
