import { expect, test } from "vitest";
import { exact } from "../../../src/exact/rational.ts";
import { replay } from "../../checker/replay.ts";
import { bestOfAllOrders } from "../../oracles/orders.ts";
import { certify, solveCertified } from "../../support/certified.ts";
import { loadCorpus } from "../../support/corpus.ts";
import { randomProject } from "../../support/projects.ts";
import { randomGeneral, seeds } from "../../support/random.ts";
import { retimed, searchAlone } from "./alone.ts";

const UNBROKEN = { preemption: false };

test.each([randomProject, randomGeneral])("solve proves the best of all orders: %o", async (make) => {
  for (const seed of seeds(40)) {
    const instance = make(1000 + seed, { jobs: 5 });
    expect(await solveCertified(instance, UNBROKEN)).toMatchObject({
      status: "optimal",
      value: bestOfAllOrders(instance),
    });
  }
});

test("the corpus has its values", async () => {
  for (const { name, instance, unbroken } of loadCorpus("resources").filter(
    (each, i) => each.unbroken && i % 7 === 0,
  ))
    expect(await solveCertified(instance, UNBROKEN), name).toMatchObject({
      status: "optimal",
      value: unbroken,
    });
});

test.each([
  ["of no length", { start: 101, end: 101 }],
  ["of a resource that no job needs", { start: "1/3", end: 101 }],
])("an absence %s leaves solver and checker on one grid", async (_, off) => {
  for (const seed of seeds(8)) {
    const even = retimed(randomProject(seed, { jobs: 5, whole: true }), (time) => 2n * exact(`${time}`).n);
    const instance = { ...even, resources: [...even.resources, { id: "idle", off: [off] }] };
    const { problem, lines } = searchAlone(instance);
    expect(replay(problem, lines).refusal).toBeUndefined();
    await solveCertified(instance, UNBROKEN);
  }
});

test.each([44n, 47n, 60n])("times near 2^%s give honest bounds", async (bits) => {
  for (const seed of seeds(6)) {
    const instance = retimed(
      randomProject(seed, { jobs: 4, whole: true }),
      (time, key) => (exact(`${time}`).n << bits) + (key === "duration" ? 1n : 0n),
    );
    const { value, lowerBound } = await solveCertified(instance, { ...UNBROKEN, timeLimit: 0.1 });
    const optimum = exact(bestOfAllOrders(instance));
    expect([exact(lowerBound).lte(optimum), optimum.lte(exact(value))]).toEqual([true, true]);
  }
});

test.each([
  { timeLimit: 0.001 },
  { timeLimit: 0.1 },
  { gap: 0.2, timeLimit: 0.2 },
  { memoryLimit: 0.1, timeLimit: 0.3 },
])("a stop at %j leaves a certified bound", async (limit) => {
  for (const seed of seeds(3))
    await solveCertified(randomProject(seed, { jobs: 30 }), { ...UNBROKEN, ...limit });
});

test("one thread repeats exactly", async () => {
  for (const seed of seeds(4)) {
    const once = () => certify(randomProject(seed, { jobs: 9 }), UNBROKEN);
    expect(await once()).toEqual(await once());
  }
});
