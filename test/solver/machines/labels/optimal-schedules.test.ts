import { expect, test } from "vitest";
import { exact, formatRational } from "../../../../src/exact/rational.ts";
import { solve } from "../../../../src/index.ts";
import { violations } from "../../../../src/model/feasibility.ts";
import { scheduleValue } from "../../../../src/model/schedule.ts";
import { problemOf } from "../../../../src/model/validate.ts";
import { OptimalSchedules } from "../../../../src/solver/machines/labels/optimal-schedules.ts";
import { finish } from "../../../../src/solver/runtime/task.ts";
import { halving } from "../../../../src/study/families/halving.ts";
import { randomLadder, seeds } from "../../../support/random.ts";
import { searchFor } from "../../../support/search.ts";

async function optimalWithout(instance, flaw) {
  const problem = problemOf(instance);
  const { value } = await solve(instance);
  const guide = problem.ids.map(() => 0);
  const schedule = finish(new OptimalSchedules(searchFor(problem), exact(value), guide).without(flaw));
  if (schedule) {
    expect(violations(problem, schedule)).toEqual([]);
    expect(formatRational(scheduleValue(problem, schedule))).toBe(value);
  }
  return schedule;
}

/** The first end of a piece that is not a multiple of 1/denominator. */
const finerThan = (denominator) => (schedule) =>
  schedule
    .map(({ end }) => end)
    .filter((end) => denominator % end.d !== 0n)
    .sort((a, b) => a.compare(b))[0];

test("it shows that J_0 needs halves, by running out of alternatives", async () => {
  expect(await optimalWithout(halving(0), finerThan(1n))).toBeUndefined();
  expect(await optimalWithout(halving(0), finerThan(2n))).toBeDefined();
});

test("it reaches shares that are no vertex of any label", async () => {
  const needsEighths = (schedule) => (schedule.some(({ end }) => end.d === 8n) ? undefined : exact("9"));
  expect(await optimalWithout({ jobs: [{ id: "a" }, { id: "b" }, { id: "c" }] }, needsEighths)).toBeDefined();
});

test("every schedule that it proposes is feasible and optimal", async () => {
  let proposals = 0;
  for (const seed of seeds(15)) {
    const instance = randomLadder(seed, { jobs: 7 });
    const problem = problemOf(instance);
    const { value } = await solve(instance);
    let left = 25;
    await optimalWithout(instance, (schedule) => {
      proposals++;
      expect(violations(problem, schedule)).toEqual([]);
      expect(formatRational(scheduleValue(problem, schedule))).toBe(value);
      return --left > 0 ? exact("100") : undefined;
    });
  }
  expect(proposals).toBeGreaterThan(200);
});
