import { expect, test } from "vitest";
import { exact, formatRational } from "../../../../src/exact/rational.ts";
import { problemOf } from "../../../../src/model/validate.ts";
import { Root } from "../../../../src/solver/machines/bounds/root.ts";
import { firstProvedBound, laterBounds } from "../../../../src/solver/machines/bounds/root-bound.ts";
import { sidneyBlocks } from "../../../../src/solver/machines/bounds/sidney.ts";
import { Incumbent } from "../../../../src/solver/runtime/incumbent.ts";
import { finish } from "../../../../src/solver/runtime/task.ts";
import { weighted } from "../../../../src/study/families/weighted.ts";
import { randomGeneral, seeds } from "../../../support/random.ts";
import { searchAlone } from "../../../support/search.ts";

function boundsOf(instance, optimum) {
  const root = new Root(problemOf(instance));
  const [first, proof] = firstProvedBound(root);
  const incumbent = new Incumbent(exact(optimum).add(1), [], first, proof);
  finish(laterBounds(root).improve(incumbent, 3000));
  return [first, incumbent.lowerBound];
}

test("the relaxations never pass the optimum, and busy times often add to the rest", () => {
  let raised = 0;
  for (const seed of seeds(200)) {
    const instance = randomGeneral(seed, { jobs: 5, objective: "total-completion" });
    const optimum = searchAlone(instance, { bound: false });
    const [first, later] = boundsOf(instance, optimum);
    expect(later.lte(optimum), `seed ${seed}`).toBe(true);
    if (later.gt(first)) raised++;
  }
  expect(raised).toBeGreaterThan(30);
});

test("on one machine with no arcs, shortest remaining time first is exact", () => {
  for (const seed of seeds(30)) {
    const jobs = weighted({ jobs: 6, seed, density: 0 }).jobs.map((job) => ({ ...job, weight: 1 }));
    const optimum = searchAlone({ machines: 1, jobs });
    expect(formatRational(boundsOf({ machines: 1, jobs }, optimum)[0])).toBe(optimum);
  }
});

test("Sidney's first block is as dense as any set that is closed under predecessors", () => {
  for (const seed of seeds(60)) {
    const { predecessors, ...problem } = problemOf(weighted({ jobs: 8, seed, density: 0.25 }));
    const [weight, duration] = [problem.weight.map(Number), problem.duration.map(Number)];
    const ratio = (jobs) =>
      jobs.reduce((a, job) => a + weight[job], 0) / jobs.reduce((a, job) => a + duration[job], 0);
    const isClosed = (jobs) => jobs.every((job) => predecessors[job].every((other) => jobs.includes(other)));
    const sets = Array.from({ length: 255 }, (_, mask) =>
      [...weight.keys()].filter((job) => ((mask + 1) >> job) & 1),
    );
    const { blocks } = finish(sidneyBlocks({ predecessors, weight, duration }));
    expect(ratio(blocks[0])).toBeCloseTo(Math.max(...sets.filter(isClosed).map(ratio)), 9);
    for (const i of blocks.keys()) expect(isClosed(blocks.slice(0, i + 1).flat())).toBe(true);
  }
});
