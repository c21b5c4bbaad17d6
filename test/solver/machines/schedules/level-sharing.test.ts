import { expect, test } from "vitest";
import { formatRational, rational } from "../../../../src/exact/rational.ts";
import { assertFeasible } from "../../../../src/model/feasibility.ts";
import { assignMachines } from "../../../../src/model/layout.ts";
import { scheduleValue } from "../../../../src/model/schedule.ts";
import { problemOf } from "../../../../src/model/validate.ts";
import { mirrored, shareByLevels } from "../../../../src/solver/machines/schedules/level-sharing.ts";
import { layOutShared } from "../../../../src/solver/machines/schedules/stretches.ts";
import { reversed, taskGraphOf } from "../../../../src/solver/machines/schedules/task-graph.ts";
import { finish } from "../../../../src/solver/runtime/task.ts";
import { randomMinMax } from "../../../support/min-max.ts";
import { Random, seeds } from "../../../support/random.ts";
import { searchAlone } from "../../../support/search.ts";

const byTails = (graph, finest?) =>
  finish(
    shareByLevels(
      graph,
      graph.tail.map((tail) => rational(tail)),
      finest,
    ),
  );

test("any priorities, in either direction, give a feasible schedule of no more than the shared value", () => {
  for (const seed of seeds(400)) {
    const random = new Random(seed);
    const instance = randomMinMax(seed, {
      shape: random.pick(["independent", "in-forest", "out-forest", "graph"]),
      jobs: random.integer(1, 40),
      machines: random.integer(1, 6),
      objective: random.pick(["makespan", "max-lateness"]),
      releases: random.chance(0.5),
    });
    const problem = problemOf(instance);
    const graph = taskGraphOf(problem);
    const noise = random.pick([0, 0, 3, 50]);
    for (const direction of [graph, reversed(graph)]) {
      const priority = direction.tail.map((tail) => rational(random.integer(0, noise), 2).add(tail));
      const shared = finish(shareByLevels(direction, priority));
      const runs = finish(layOutShared(graph, direction === graph ? shared : mirrored(shared, graph)));
      const schedule = assignMachines(runs);
      assertFeasible(problem, schedule);
      expect(scheduleValue(problem, schedule).mul(graph.unit).lte(shared.value), `seed ${seed}`).toBe(true);
    }
  }
});

test.each([
  ["graph", 2],
  ["in-forest", 3],
])("the shared value is the optimum for a %s on %i machines", (shape, machines) => {
  for (const seed of seeds(40)) {
    const instance = randomMinMax(seed, { shape, machines, jobs: 7 });
    const graph = taskGraphOf(problemOf(instance));
    expect(formatRational(byTails(graph).value.div(graph.unit)), `seed ${seed}`).toBe(searchAlone(instance));
  }
});

test("long jobs that share machines with a chain are not cut at each of its links", () => {
  const chain = seeds(300).map((link) => ({ id: `c${link}`, after: link > 1 ? [`c${link - 1}`] : [] }));
  const long = seeds(40).map((job) => ({ id: `l${job}`, duration: 300 }));
  const graph = taskGraphOf(problemOf({ machines: 3, objective: "makespan", jobs: [...chain, ...long] }));
  const shared = byTails(graph);
  expect(formatRational(shared.value)).toBe("4100");
  expect(finish(layOutShared(graph, shared)).length).toBeLessThan(350);
});

test("it gives up on a denominator above the limit", () => {
  const graph = taskGraphOf(
    problemOf({ machines: 3, objective: "makespan", jobs: seeds(4).map((job) => ({ id: `j${job}` })) }),
  );
  expect(byTails(graph, 2n)).toBeUndefined();
  expect(formatRational(byTails(graph, 3n).value)).toBe("4/3");
});
