import { expect, test } from "vitest";
import { InputError } from "../../../src/index.ts";
import { problemOf } from "../../../src/model/validate.ts";
import { layered, weighted, workflow } from "../../../src/study/families/index.ts";
import { WORKFLOW_SHAPES } from "../../../src/study/families/parameters.ts";
import { loadCorpus } from "../../support/corpus.ts";

const arcsOf = (instance) => instance.jobs.flatMap((job) => job.after ?? []).length;

test.each([layered, workflow, weighted])("%o has every size, and depends on the seed alone", (family) => {
  for (let jobs = 1; jobs <= 60; jobs++) expect(family({ jobs, seed: jobs }).jobs).toHaveLength(jobs);
  expect(family({ jobs: 40 })).toEqual(family({ jobs: 40, seed: 1 }));
  expect(family({ jobs: 40 })).not.toEqual(family({ jobs: 40, seed: 2 }));
});

test("layered has whole durations and about the degree asked for", () => {
  for (const [seed, degree] of [0, 0.7, 1.5, 4.5].entries()) {
    const instance = layered({ jobs: 2000, seed, degree });
    expect(Math.abs(arcsOf(instance) / 2000 - degree)).toBeLessThanOrEqual(0.12 * degree);
    expect(instance.jobs.filter((job) => !/^[1-9]\d*$/.test(job.duration))).toEqual([]);
  }
});

test.each(WORKFLOW_SHAPES)("a %s workflow is sparse and keeps its final joins at every size", (shape) => {
  for (let jobs = 1; jobs <= 130; jobs++) {
    const instance = workflow({ jobs, seed: jobs, shape });
    const { successors, duration } = problemOf(instance);
    expect(duration).toHaveLength(jobs);
    expect(duration.every((time) => time.n > 0n && 100n % time.d === 0n)).toBe(true);
    expect(arcsOf(instance)).toBeLessThan(3 * jobs);
    if (jobs < 10) continue;
    expect(successors.filter((list) => list.length === 0)).toHaveLength(shape === "hazard" ? 2 : 1);
  }
});

test("weighted has the density asked for", () => {
  expect([0, 0.2, 1].map((density) => arcsOf(weighted({ jobs: 30, density })))).toEqual([0, 87, 435]);
  expect(arcsOf(weighted({ jobs: 1000 }))).toBe(2000);
});

test("weighted has the means of the corpus's cases", () => {
  const known = loadCorpus("general")
    .filter(({ name }) => name.startsWith("weights"))
    .flatMap(({ instance }) => problemOf(instance));
  const fresh = [...known, ...known, ...known].map(({ ids }, seed) =>
    problemOf(weighted({ jobs: ids.length, seed })),
  );
  for (const field of ["release", "duration", "weight", "predecessors"]) {
    const [a, b] = [known, fresh].map((problems) => {
      const values = problems.flatMap((problem) => problem[field].map((x) => x.length ?? Number(x)));
      return values.reduce((sum, x) => sum + x) / values.length;
    });
    expect(Math.abs(a - b), field).toBeLessThan(0.25 * a);
  }
});

test.each([
  [layered, { jobs: 0 }],
  [layered, { jobs: 5, degree: Number.NaN }],
  [workflow, { jobs: 5, shape: "constructor" }],
  [weighted, { jobs: 5, density: 1.5 }],
  [weighted, { jobs: 100_000, density: 0.5 }],
])("%o refuses %j", (family, options) => {
  expect(() => family(options)).toThrow(InputError);
});
