import { expect } from "vitest";
import { formatRational, ZERO } from "../../../src/exact/rational.ts";
import { assertFeasible } from "../../../src/model/feasibility.ts";
import { onMachines } from "../../../src/model/lanes.ts";
import { scheduleValue } from "../../../src/model/schedule.ts";
import { problemOf } from "../../../src/model/validate.ts";
import { pricing } from "../../../src/solver/prices/prices.ts";
import { projectOf } from "../../../src/solver/resources/project.ts";
import { reduce } from "../../../src/solver/resources/reduction.ts";
import { firstTimetable } from "../../../src/solver/resources/schedules/dispatch.ts";
import { SerialScheduler } from "../../../src/solver/resources/schedules/serial.ts";
import { Incumbent } from "../../../src/solver/runtime/incumbent.ts";
import { seededRandom } from "../../../src/solver/runtime/random.ts";
import { finish } from "../../../src/solver/runtime/task.ts";
import { headerOf, replay } from "../../checker/replay.ts";

/** Prices with no other bound, from a list schedule. The schedule is checked, and the bound is certified. */
export function pricesAlone(instance, preemptive, { rules = undefined, effort = 300_000 } = {}) {
  const problem = { ...problemOf(instance), preemptive };
  const scheduler = new SerialScheduler(projectOf(problem, reduce(problem).kept));
  const incumbent = new Incumbent(...firstTimetable(scheduler), ZERO, () => [["earliest"]]);
  finish(pricing(problem, incumbent, rules).work(effort));
  const { value, lowerBound, schedule, proof } = incumbent;
  assertFeasible(problem, onMachines(problem, schedule));
  expect(scheduleValue(problem, schedule)).toEqual(value);
  const steps = [headerOf(instance, preemptive), ...proof(), ["claim", formatRational(lowerBound)]];
  const lines = JSON.parse(JSON.stringify(steps));
  expect(replay(problem, lines).refusal, JSON.stringify(instance)).toBeUndefined();
  return { problem, value, lowerBound, lines, kinds: new Set(lines.slice(1).map(([kind]) => kind)) };
}

/** With no arcs or release dates. Small ranges give ties, and zeros. */
export function freeJobs(seed, { jobs = 7, most = 6 } = {}) {
  const random = seededRandom(seed);
  return {
    machines: 2 + random(2),
    jobs: Array.from({ length: jobs }, (_, job) => ({
      id: `j${job}`,
      duration: random(most + 1),
      weight: random(most + 1),
    })),
  };
}
