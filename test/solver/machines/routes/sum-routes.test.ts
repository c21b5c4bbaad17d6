import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { exact, formatRational, toNumber } from "../../../../src/exact/rational.ts";
import { problemOf } from "../../../../src/model/validate.ts";
import { Root } from "../../../../src/solver/machines/bounds/root.ts";
import { firstBound, firstProvedBound } from "../../../../src/solver/machines/bounds/root-bound.ts";
import { earliestHeadFirst } from "../../../../src/solver/machines/routes/earliest-head-first.ts";
import { outForestSlots } from "../../../../src/solver/machines/routes/out-forest-slots.ts";
import { pairsAndTriples } from "../../../../src/solver/machines/routes/pairs-and-triples.ts";
import { routeFor } from "../../../../src/solver/machines/routes/routes.ts";
import { shortestRemaining } from "../../../../src/solver/machines/routes/shortest-remaining.ts";
import { staircaseTrades } from "../../../../src/solver/machines/routes/staircase-trades.ts";
import { MILP_TOLERANCE, solveMilp } from "../../../oracles/milp.ts";
import { solveCertified } from "../../../support/certified.ts";
import { bursts, layers, outForest, withAll } from "../../../support/equal-jobs.ts";
import { randomGeneral, seeds } from "../../../support/random.ts";
import { searchAlone } from "../../../support/search.ts";
import { routeAlone } from "./route-alone.ts";

const provedBy = (route, instance) => routeAlone(route, problemOf(instance), firstProvedBound);

const oneMachine = (seed, jobs) =>
  withAll(randomGeneral(seed, { jobs, machines: 1, objective: "total-completion" }), {
    duration: "2/3",
    weight: 1,
  });

describe.each([
  { name: "earliest-head-first", route: earliestHeadFirst, make: oneMachine, small: 7, mostJobs: 60 },
  { name: "out-forest-slots", route: outForestSlots, make: outForest, small: 7, mostJobs: 1000 },
  { name: "pairs-and-triples", route: pairsAndTriples, make: layers, small: 9, mostJobs: 1000 },
  {
    name: "staircase",
    route: staircaseTrades,
    make: (seed, jobs) => bursts(seed, jobs, 2 + (seed % 3)),
    small: 6,
    mostJobs: 1000,
  },
])("$name", ({ name, route, make, small, mostJobs }) => {
  test("agrees with the complete search", () => {
    for (const seed of seeds(40)) {
      const instance = make(seed, small);
      expect(provedBy(route, instance), JSON.stringify(instance)).toBe(searchAlone(instance));
    }
  });

  test("agrees with the MILP", async () => {
    for (const seed of seeds(4)) {
      const instance = make(seed, 5);
      const { value } = await solveMilp(instance);
      expect(Math.abs(toNumber(exact(provedBy(route, instance))) - value)).toBeLessThan(MILP_TOLERANCE);
    }
  });

  test("meets its bound on larger instances", () => {
    for (const seed of seeds(300)) provedBy(route, make(seed, 1 + (seed % 50)));
  });

  test("is the method that solve names", async () => {
    expect(await solveCertified(make(1, mostJobs))).toMatchObject({ status: "optimal", method: name });
  });

  test("takes any common weight and duration, 0 too", async () => {
    for (const fields of [{ weight: 0 }, { weight: "7/3" }, { duration: 0 }, { duration: "1/2" }]) {
      for (const seed of seeds(5)) {
        const instance = withAll(make(seed, 6), fields);
        expect(await solveCertified(instance)).toMatchObject({
          status: "optimal",
          value: searchAlone(instance),
        });
      }
    }
  });

  test("does not take unequal weights or durations", () => {
    const instance = make(1, 6);
    for (const fields of [{ weight: 5 }, { duration: 50 }]) {
      const jobs = instance.jobs.with(0, { ...instance.jobs[0], ...fields });
      expect(routeFor(problemOf({ ...instance, jobs }))).not.toBe(route);
    }
  });
});

describe("where the ranks fall short", () => {
  const rankValue = (instance) => formatRational(firstBound(new Root(problemOf(instance))));
  /** Layers that are fully joined, and one job apart. */
  const series = (widths) => {
    const ids = widths.map((width, layer) => seeds(width).map((job) => `${layer}.${job}`));
    const jobs = ids.flatMap((layer, i) => layer.map((id) => ({ id, after: ids[i - 1] ?? [] })));
    return { jobs: [...jobs, { id: "stray" }] };
  };
  const released = (machines, duration, dates) => ({
    machines,
    jobs: dates.map((release, job) => ({ id: `j${job}`, release, duration })),
  });

  test("one stray job cannot even out three odd layers", () => {
    const instance = series([3, 3, 1]);
    expect([rankValue(instance), provedBy(pairsAndTriples, instance), searchAlone(instance)]).toEqual([
      "20",
      "41/2",
      "41/2",
    ]);
  });

  test("an odd number of jobs may have to end in a pair", () => {
    expect(provedBy(pairsAndTriples, series([3, 5, 2]))).toBe("36");
  });

  test("a common release date only shifts the schedule", () => {
    expect(provedBy(pairsAndTriples, withAll(series([3, 3, 1]), { release: "1/8" }))).toBe("43/2");
  });

  test("prices prove three machines", () => {
    const instance = released(3, 5, [0, 0, 2, 4, 6, 6]);
    expect([rankValue(instance), provedBy(staircaseTrades, instance), searchAlone(instance)]).toEqual([
      "49",
      "50",
      "50",
    ]);
  });

  test("trades mend a staircase that gave up the wrong time", () => {
    expect(provedBy(staircaseTrades, released(5, 17, [0, 3, 3, 3, 4, 14, 14, 17, 18, 25, 27]))).toBe("333");
  });

  test("a cycle that slivers hold back is repeated to its end", () => {
    expect(provedBy(staircaseTrades, released(3, 3, [0, 0, 0, 0, 0, 3, 5, 5, 8, 8, 8, 8]))).toBe("92");
  });
});

test("shortest-remaining proves one machine with release dates, as the search does", () => {
  const job = fc.record({ release: fc.nat(8), duration: fc.nat(6) });
  fc.assert(
    fc.property(fc.array(job, { minLength: 1, maxLength: 6 }), (jobs) => {
      const instance = { machines: 1, jobs: jobs.map((each, i) => ({ id: `j${i}`, ...each })) };
      expect(provedBy(shortestRemaining, instance)).toBe(searchAlone(instance));
    }),
  );
});
