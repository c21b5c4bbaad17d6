import { describe, expect, test } from "vitest";
import { exact, formatRational } from "../../../../src/exact/rational.ts";
import { solve } from "../../../../src/index.ts";
import { ALL_RULES } from "../../../../src/solver/machines/labels/rules.ts";
import { weighted } from "../../../../src/study/families/weighted.ts";
import { loadCorpus } from "../../../support/corpus.ts";
import { randomGeneral, randomLadder, randomLadderDag, seeds } from "../../../support/random.ts";
import { searchAlone } from "../../../support/search.ts";

test.each(["small", "general"])("the search alone finds each optimum of corpus %s", (set) => {
  for (const { name, instance, optimum } of loadCorpus(set))
    expect(searchAlone(instance), name).toBe(optimum);
});

test("the bound never prunes an optimum that lies just below the cutoff", () => {
  for (const seed of seeds(150)) {
    const instance = seed % 2 ? randomGeneral(seed, { jobs: 6 }) : randomLadderDag(seed, { jobs: 10 });
    const optimum = searchAlone(instance, { bound: false });
    expect(searchAlone(instance, {}, exact(optimum).add(1, 10000)), `seed ${seed}`).toBe(optimum);
  }
});

test("pruning single points keeps the optimum of independent weighted jobs", () => {
  for (const seed of seeds(40)) {
    const instance = { ...weighted({ jobs: 6, seed, density: 0.05 }), machines: 2 + (seed % 2) };
    const optimum = searchAlone(instance, { bound: false });
    expect(searchAlone(instance, {}, exact(optimum).add(1, 10000)), `seed ${seed}`).toBe(optimum);
  }
});

// The other rules are about whole searches, and test/solver/machines/decomposition switches them off.
const STEP_RULES = Object.keys(ALL_RULES).filter((rule) => !["split", "relax", "cases"].includes(rule));

describe.each(STEP_RULES)("with the rule %s off", (rule) => {
  test("unit jobs keep their optima", async () => {
    for (const seed of seeds(25)) {
      for (const instance of [randomLadder(seed, { jobs: 8 }), randomLadderDag(seed, { jobs: 8 })]) {
        expect(searchAlone(instance, { [rule]: false }), `seed ${seed}`).toBe((await solve(instance)).value);
      }
    }
  });

  test("general jobs keep their optima", async () => {
    for (const seed of seeds(60)) {
      const instance = randomGeneral(seed, { jobs: rule === "coverPoints" ? 3 : 5 });
      expect(searchAlone(instance, { [rule]: false }), `seed ${seed}`).toBe((await solve(instance)).value);
    }
  });
});

test("an end is bounded over mixtures, though a step's uncut points can have negative work", () => {
  const jobs = [
    { id: "a", duration: 5 },
    { id: "b", duration: 5, after: ["a"] },
    { id: "c", duration: 6 },
    { id: "d", duration: 4, after: ["b", "c"] },
    { id: "e", after: ["c"] },
    { id: "f", duration: 6 },
    { id: "g", duration: 2, after: ["e", "f"] },
  ];
  return expect(solve({ objective: "makespan", jobs })).resolves.toMatchObject({ value: "29/2" });
});

test("numbers too fine for the grid are still solved exactly", async () => {
  const tiny = exact("1e-30");
  for (const seed of seeds(40)) {
    const instance = randomGeneral(seed, { jobs: 4 });
    const nudged = (value, steps) => formatRational(exact(`${value ?? 1}`).add(tiny.mul(steps)));
    const jobs = instance.jobs.map((job, i) => ({
      ...job,
      duration: nudged(job.duration, i),
      weight: nudged(job.weight, 5 - i),
    }));
    const { status, value } = await solve({ ...instance, jobs });
    expect(status).toBe("optimal");
    expect(searchAlone({ ...instance, jobs }, { bound: false })).toBe(value);
  }
});
