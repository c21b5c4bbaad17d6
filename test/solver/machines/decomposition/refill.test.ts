import { expect, test } from "vitest";
import { violations } from "../../../../src/model/feasibility.ts";
import { scheduleValue } from "../../../../src/model/schedule.ts";
import { problemOf } from "../../../../src/model/validate.ts";
import { Root } from "../../../../src/solver/machines/bounds/root.ts";
import { refill } from "../../../../src/solver/machines/decomposition/refill.ts";
import { finish } from "../../../../src/solver/runtime/task.ts";
import { Random, seeds } from "../../../support/random.ts";
import { equalJobs, poorSchedule } from "./instances.ts";

const refilled = (problem, schedule, isLoose) => finish(refill(new Root(problem).scaled, schedule, isLoose));

test("whatever the slots and the loose jobs, what it gives is feasible and has the same value", () => {
  const met = { mended: 0, refused: 0 };
  for (const seed of seeds(400)) {
    const random = new Random(seed);
    const instance = equalJobs(seed, 5 + (seed % 8));
    const problem = problemOf(instance);
    const isLoose = instance.jobs.map(({ after }) => after.length > 0 && random.chance(0.7));
    const eased = instance.jobs.map((job, i) => ({
      ...job,
      after: isLoose[i] && random.chance(0.5) ? [] : job.after,
      release: random.chance(0.1) ? 0 : job.release,
    }));
    const slots = poorSchedule(problemOf({ ...instance, jobs: eased }), random.pick([0, "1/7"]));
    const schedule = refilled(problem, slots, isLoose);
    if (schedule) {
      expect(violations(problem, schedule), `seed ${seed}`).toEqual([]);
      expect(scheduleValue(problem, schedule)).toEqual(scheduleValue(problem, slots));
      met.mended += violations(problem, slots).length > 0;
    } else met.refused++;
  }
  expect(Math.min(met.mended, met.refused)).toBeGreaterThan(30);
});

test("a chain takes the slots in order, unless they overlap", () => {
  const jobs = [{ id: "b", after: ["a"] }, { id: "a" }];
  const slotsOn = (machines) => poorSchedule(problemOf({ machines, jobs: jobs.map(({ id }) => ({ id })) }));
  const chain = problemOf({ jobs });
  expect(refilled(chain, slotsOn(1), [true, false]).map(({ job }) => job)).toEqual([1, 0]);
  expect(refilled(chain, slotsOn(2), [true, false])).toBeUndefined();
});
