import { describe, expect, test } from "vitest";
import { exact, formatRational, toNumber } from "../../../src/exact/rational.ts";
import { seededRandom } from "../../../src/solver/runtime/random.ts";
import { weighted } from "../../../src/study/families/weighted.ts";
import { replay, run } from "../../checker/replay.ts";
import { bestOfAllOrders } from "../../oracles/orders.ts";
import { solveCertified } from "../../support/certified.ts";
import { randomProject } from "../../support/projects.ts";
import { randomGeneral, seeds } from "../../support/random.ts";
import { searchAlone } from "../../support/search.ts";
import { freeJobs, pricesAlone } from "./alone.ts";

const objective = "total-completion";
const withPauses = (instance) => exact(searchAlone(instance));

describe("prices on time", () => {
  test("never pass the optimum of the complete search, and mostly meet it", () => {
    let met = 0;
    for (const seed of seeds(30)) {
      const instance = { ...randomGeneral(seed, { jobs: 6 }), objective };
      const { lowerBound } = pricesAlone(instance, true, { rules: { prices: true, sequences: false } });
      const order = lowerBound.compare(withPauses(instance));
      expect(order, `seed ${seed}`).toBeLessThanOrEqual(0);
      met += order === 0;
    }
    expect(met).toBeGreaterThan(20);
  });

  test("without pauses, never pass the best of all orders, and mostly meet it", () => {
    let met = 0;
    for (const seed of seeds(30)) {
      const instance = randomProject(seed, { jobs: 5, objective });
      const order = pricesAlone(instance, false).lowerBound.compare(exact(bestOfAllOrders(instance)));
      expect(order, `seed ${seed}`).toBeLessThanOrEqual(0);
      met += order === 0;
    }
    expect(met).toBeGreaterThan(20);
  });

  test("come close on a horizon of millions of ticks", () => {
    const random = seededRandom(1);
    const { jobs } = weighted({ jobs: 12, seed: 1, density: 0.1 });
    const long = jobs.map((job) => ({ ...job, duration: 100_000 * Number(job.duration) + random(1000) }));
    for (const preemptive of [true, false]) {
      const { value, lowerBound } = pricesAlone({ machines: 3, jobs: long }, preemptive);
      expect(toNumber(lowerBound.div(value))).toBeGreaterThan(0.98);
    }
  });

  test("prove sparse weighted instances of 20 jobs", async () => {
    for (const seed of [1, 2, 3]) {
      const instance = { ...weighted({ jobs: 20, seed, density: 0.025 }), machines: 3 };
      expect((await solveCertified(instance)).status).toBe("optimal");
    }
  });
});

describe("with no arcs or release dates", () => {
  test("sequences prove the best of all orders, which pauses do not beat", () => {
    for (const seed of seeds(25)) {
      const instance = freeJobs(seed, { jobs: 6 });
      const optimum = bestOfAllOrders(instance);
      expect(formatRational(pricesAlone(instance, true).lowerBound), `seed ${seed}`).toBe(optimum);
      if (seed <= 8) expect(formatRational(withPauses(instance))).toBe(optimum);
    }
  });

  test("sequences split cases where they must, and agree with prices on time", () => {
    let splits = 0;
    for (const seed of seeds(25)) {
      const instance = freeJobs(seed, { jobs: 18, most: 30 });
      const { value, lowerBound, kinds } = pricesAlone(instance, true, { effort: 1e7 });
      expect(lowerBound).toEqual(value);
      if (!kinds.has("sooner") || ++splits > 2) continue;
      const other = pricesAlone(instance, false, { rules: { prices: true, sequences: false } });
      expect([other.lowerBound.compare(value) <= 0, other.value.compare(value) >= 0]).toEqual([true, true]);
    }
    expect(splits).toBeGreaterThan(0);
  });

  test.for([true, false])("sorted lists need no search (pauses: %s)", async (preemption) => {
    for (const seed of seeds(15)) {
      const { jobs, machines } = freeJobs(seed, { jobs: 6 });
      const falling = { machines, jobs: jobs.map((job) => ({ ...job, weight: 4 - (job.duration >> 1) })) };
      for (const instance of [falling, { machines: 1, jobs }]) {
        const { value, method, preemptions } = await solveCertified(instance, { preemption });
        expect([value, preemptions]).toEqual([bestOfAllOrders(instance), 0]);
        expect(["search", "bound", undefined]).not.toContain(method);
      }
    }
  });
});

describe("the checker", () => {
  test("rounds a bound with pauses only where they gain nothing", () => {
    const jobs = [{ id: "a" }, { id: "b" }];
    const refusalOf = (instance) => run(instance, [["earliest"], ["round"]]).refusal;
    expect(refusalOf({ jobs })).toBeUndefined();
    const changes = [{ release: 1 }, { after: ["a"] }, { needs: { machines: 2 } }];
    for (const change of changes)
      expect(refusalOf({ jobs: [jobs[0], { id: "b", ...change }] })).toBeDefined();
    expect(refusalOf({ jobs, objective: "makespan" })).toBeDefined();
    expect(refusalOf({ jobs, resources: [{ id: "machines", off: [{ start: 1, end: 2 }] }] })).toBeDefined();
  });

  test("refuses shortest first if a longer job is heavier", () => {
    const jobs = [{ id: "a" }, { id: "b", duration: 2, weight: 9 }];
    expect(run({ machines: 1, jobs }, [["bound", "agreeable"]]).refusal?.message).toMatch("heavier");
  });

  test("proves nothing above the optimum from changed prices, cuts and cases", () => {
    const random = seededRandom(7);
    const changed = (value) =>
      Array.isArray(value)
        ? value.map(changed)
        : typeof value === "number" && random(12) === 0
          ? value + random(7) - 3
          : value;
    let tried = 0;
    for (const seed of seeds(24)) {
      const instance =
        seed % 3 ? { ...weighted({ jobs: 7, seed, density: 0.2 }), machines: 2 } : freeJobs(seed);
      const { problem, value, lowerBound, lines } = pricesAlone(instance, seed % 2 === 0);
      const [header, [kind, , ...rest], ...steps] = lines;
      if (!lowerBound.equals(value) || kind === "earliest") continue;
      for (let round = 0; round < 20; round++, tried++) {
        const opening = [kind, formatRational(value.add(1, 1000)), ...rest];
        expect(replay(problem, [header, ...[opening, ...steps].map(changed)]).proved).toBeUndefined();
      }
    }
    expect(tried).toBeGreaterThan(300);
  });
});
