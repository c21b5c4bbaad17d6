import { expect, test } from "vitest";
import { problemOf } from "../../../src/model/validate.ts";
import { projectOf } from "../../../src/solver/resources/project.ts";
import { reduce } from "../../../src/solver/resources/reduction.ts";
import { dispatched } from "../../../src/solver/resources/schedules/dispatch.ts";
import { Packing } from "../../../src/solver/resources/schedules/packing.ts";
import { Profile } from "../../../src/solver/resources/schedules/profile.ts";
import { SerialScheduler } from "../../../src/solver/resources/schedules/serial.ts";
import { Tape } from "../../../src/solver/unbroken/learning/tape.ts";
import { randomProject } from "../../support/projects.ts";
import { Random, seeds } from "../../support/random.ts";

test("the tape gives back its lists, across pages", () => {
  const random = new Random(1);
  const any = () => random.pick([1, -1]) * (2 ** random.integer(0, 53) - random.pick([1, 1, 2])) + 0;
  const lists = seeds(3000).map(() => seeds(random.integer(0, 20)).map(any));
  const tape = new Tape();
  for (const list of lists) tape.writeList(list);
  expect(tape.length).toBeGreaterThan(2 ** 16);
  expect(lists.map(() => tape.readList())).toEqual(lists);
});

test("a packed profile places jobs as a table of each tick does", () => {
  for (const seed of seeds(200)) {
    const random = new Random(seed);
    const capacities = seeds(random.integer(1, 6)).map(
      () => 2 ** random.pick([1, 3, 14, 15, 29, 30, 31, 45]) - random.integer(0, 1),
    );
    const part = (all) => random.pick([all, 1, Math.ceil(all / 2), random.integer(1, all)]);
    const needs = seeds(10).map(() =>
      capacities.flatMap((all, r) => (random.chance(0.5) ? [[r, part(all)]] : [])),
    );
    const uses = {
      first: Int32Array.from([0, ...seeds(10)], (job) => needs.slice(0, job).flat().length),
      supply: Int32Array.from(needs.flat(), ([r]) => r),
      amount: Float64Array.from(needs.flat(), ([, amount]) => amount),
    };
    const low = capacities.map((all) => all - part(all));
    const profile = new Profile(new Packing(uses, Float64Array.from(capacities)), {
      time: Float64Array.of(0, 3, 6),
      free: Float64Array.of(...capacities, ...low, ...capacities),
    });
    profile.clear();
    const table = seeds(60).map((_, tick) => [...(tick >= 3 && tick < 6 ? low : capacities)]);
    for (const [job, own] of needs.entries()) {
      const [ready, work] = [random.integer(0, 8), random.integer(1, 4)];
      const fits = (free) => own.every(([r, amount]) => amount <= free[r]);
      const start = table.findIndex((_, at) => at >= ready && table.slice(at, at + work).every(fits));
      for (const free of table.slice(start, start + work)) for (const [r, amount] of own) free[r] -= amount;
      expect(profile.place(job, ready, profile.last, work, false), `seed ${seed}`).toBe(start + work);
    }
  }
});

test("dispatching lists each job once, after its predecessors", () => {
  for (const seed of seeds(40)) {
    const random = new Random(seed);
    const problem = problemOf(randomProject(seed, { jobs: 3 * seed }));
    const scheduler = new SerialScheduler(projectOf(problem, reduce(problem).kept));
    const list = [
      ...dispatched(
        scheduler,
        problem.ids.map(() => random.next()),
      ),
    ];
    expect(new Set(list).size).toBe(problem.ids.length);
    expect(list.every((job, i) => problem.predecessors[job].every((other) => list.indexOf(other) < i))).toBe(
      true,
    );
  }
});
