import { expect, test } from "vitest";
import { InputError } from "../../../src/index.ts";
import { isCoreProblem, isInForest } from "../../../src/model/problem.ts";
import { problemOf } from "../../../src/model/validate.ts";
import { seeded } from "../../../src/study/families/index.ts";
import { SEEDED_FAMILIES } from "../../../src/study/families/parameters.ts";
import { loadCorpus } from "../../support/corpus.ts";

const corpus = (["typical", "frontier", "large"] as const).flatMap(loadCorpus);

/** Measures of shape, per job, over some instances. */
function shapeOf(instances) {
  const totals = { leaves: 0, arcs: 0, fanIn: 0, depth: 0, horizon: 0, lag: 0, together: 0, peak: 0 };
  let jobs = 0;
  for (const instance of instances) {
    const { predecessors, order, ...problem } = problemOf(instance);
    const release = problem.release.map(Number);
    const [depth, arrivals] = [[], new Map()];
    for (const job of order) {
      const before = predecessors[job];
      depth[job] = 1 + Math.max(0, ...before.map((other) => depth[other]));
      arrivals.set(release[job], (arrivals.get(release[job]) ?? 0) + 1);
      totals.leaves += Number(before.length === 0);
      totals.arcs += before.length;
      totals.fanIn += before.length ** 2;
      for (const other of before) {
        totals.lag += Math.abs(release[job] - release[other]);
        totals.together += Number(release[job] === release[other]);
      }
    }
    totals.depth += Math.max(...depth);
    totals.horizon += Math.max(...release);
    totals.peak += Math.max(...arrivals.values());
    jobs += order.length;
  }
  return Object.entries(totals).map(([name, total]) => ({ name, value: total / jobs }));
}

test.each(SEEDED_FAMILIES)("%s has the shape of the corpus's cases", (family) => {
  const known = corpus.filter(({ name }) => name.startsWith(family)).map(({ instance }) => instance);
  const fresh = known.flatMap(({ jobs }, i) =>
    [0, 1, 2, 3, 4, 5].map((k) => seeded(family, { jobs: jobs.length, seed: 6 * i + k })),
  );
  const made = shapeOf(fresh);
  const apart = shapeOf(known).filter(
    ({ value }, i) => Math.abs(made[i].value - value) > 0.15 * value + 0.01,
  );
  expect(apart).toEqual([]);
});

test.each(SEEDED_FAMILIES)("%s gives a core problem of every size", (family) => {
  for (let jobs = 1; jobs <= 60; jobs++) {
    const problem = problemOf(seeded(family, { jobs, seed: jobs }));
    expect(problem.ids).toHaveLength(jobs);
    expect(isCoreProblem(problem)).toBe(true);
    if (family === "dag") continue;
    expect(isInForest(problem)).toBe(true);
    expect(problem.successors.flat()).toHaveLength(jobs - 1);
  }
});

test.each(SEEDED_FAMILIES)("%s depends on the seed alone", (family) => {
  expect(seeded(family, { jobs: 40 })).toEqual(seeded(family, { jobs: 40, seed: 1 }));
  expect(seeded(family, { jobs: 40 })).not.toEqual(seeded(family, { jobs: 40, seed: 2 }));
});

test.each([
  ["ladder", { jobs: 0 }],
  ["ladder", { jobs: 5, seed: -1 }],
  ["ladder", { jobs: 5, seed: 2 ** 32 }],
  ["constructor", { jobs: 5 }],
])("refuses %s with %j", (family, options) => {
  expect(() => seeded(family, options)).toThrow(InputError);
});
