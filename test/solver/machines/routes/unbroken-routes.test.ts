import { expect, test } from "vitest";
import { exact, formatRational } from "../../../../src/exact/rational.ts";
import { OBJECTIVES } from "../../../../src/model/instance.ts";
import { problemOf } from "../../../../src/model/validate.ts";
import { routeFor } from "../../../../src/solver/machines/routes/routes.ts";
import { unbrokenOptimum } from "../../../oracles/unbroken.ts";
import { solveCertified } from "../../../support/certified.ts";
import { seeds } from "../../../support/random.ts";
import { searchAlone } from "../../../support/search.ts";
import { randomGates, randomLayers, randomPacked, randomUnbroken } from "../../../support/unbroken.ts";
import { routeAlone } from "./route-alone.ts";

const methodFor = (objective) => (objective === "max-lateness" ? "deadline-tightening" : "latest-head-last");

function byRoute(instance) {
  const problem = { ...problemOf(instance), preemptive: false };
  return routeAlone(routeFor(problem), problem);
}

test.each(OBJECTIVES)("%s agrees with the oracle, by the route alone and by solve", async (objective) => {
  for (const seed of seeds(300)) {
    const instance = randomUnbroken(seed, objective, 1 + (seed % 10));
    const value = formatRational(unbrokenOptimum(instance));
    expect(byRoute(instance), `seed ${seed}`).toBe(value);
    expect(await solveCertified(instance, { preemption: false })).toMatchObject({
      value,
      lowerBound: value,
      method: methodFor(objective),
    });
  }
});

test("packed instances agree with the oracle", () => {
  for (const seed of seeds(60)) {
    const instance = randomPacked(seed, 10);
    expect(byRoute(instance), `seed ${seed}`).toBe(formatRational(unbrokenOptimum(instance)));
  }
});

test.each(OBJECTIVES)("%s is never better than with preemption, and sometimes worse", (objective) => {
  const losses = seeds(60).map((seed) => {
    const instance = { objective, jobs: randomLayers(seed, 6).jobs.map((job) => ({ ...job, due: 2 })) };
    return exact(byRoute(instance)).compare(exact(searchAlone(instance)));
  });
  expect(new Set(losses)).toEqual(new Set([0, 1]));
});

test.each(OBJECTIVES)("%s is proved on hundreds of jobs", async (objective) => {
  const large = seeds(4).flatMap((seed) => [randomUnbroken(seed, objective, 300), randomPacked(seed, 1000)]);
  for (const instance of large) {
    const solution = await solveCertified({ ...instance, objective }, { preemption: false });
    expect(solution).toMatchObject({ lowerBound: solution.value, method: methodFor(objective) });
  }
});

test.each(OBJECTIVES)("%s sees a half-empty slot that only far ancestors explain", (objective) => {
  // Each stage is three chains of 41 jobs, which take 62 slots, and a job that waits for them all.
  const jobs = seeds(3).flatMap((stage) => [
    ...seeds(123).map((k) => ({
      id: `${stage}.${k}`,
      after: k > 3 ? [`${stage}.${k - 3}`] : stage > 1 ? [`end${stage - 1}`] : [],
    })),
    { id: `end${stage}`, due: 0, after: [121, 122, 123].map((k) => `${stage}.${k}`) },
  ]);
  const firstStage = 61 * 62 + 62 + 63;
  const total = 3 * firstStage + 124 * (63 + 126);
  expect(byRoute({ objective, jobs })).toBe(`${objective === "total-completion" ? total : 189}`);
});

test("a start at fractional times is improved to the optimum", async () => {
  const instance = { objective: "max-lateness", jobs: [{ id: "a", due: "1/3" }] };
  const start = { pieces: [{ job: "a", machine: 1, start: "1/7", end: "8/7" }] };
  expect(await solveCertified(instance, { preemption: false, start })).toMatchObject({
    value: "2/3",
    lowerBound: "2/3",
  });
});

test("a gate goes ahead of jobs that are due before it, in every stage", () => {
  expect(formatRational(unbrokenOptimum(randomGates(1, 1)))).toBe("0");
  for (const seed of seeds(30)) expect(byRoute(randomGates(seed, seed))).toBe("0");
});
