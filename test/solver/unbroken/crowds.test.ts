import { expect, test } from "vitest";
import { Account } from "../../../src/checker/memory.ts";
import { fits } from "../../../src/checker/unbroken/bins.ts";
import { exact } from "../../../src/exact/rational.ts";
import { seededRandom } from "../../../src/solver/runtime/random.ts";
import { BinSearch } from "../../../src/solver/unbroken/bins.ts";
import { run } from "../../checker/replay.ts";
import { bestOfAllOrders } from "../../oracles/orders.ts";
import { certify, solveCertified } from "../../support/certified.ts";
import { randomProject } from "../../support/projects.ts";
import { seeds } from "../../support/random.ts";

test("stages of nearly equal jobs in milliseconds are proved, as their losses add up", async () => {
  const random = seededRandom(1);
  const jobs = [];
  for (let stage = 0; stage < 4; stage++) {
    const ids = [1, 2, 3, 4, 5].map((i) => `t${stage}_${i}`);
    for (const id of ids)
      jobs.push({ id, duration: 10_000 + random(500), after: stage > 0 ? [`join${stage - 1}`] : [] });
    jobs.push({ id: `join${stage}`, duration: 701, after: ids });
  }
  const instance = { objective: "makespan", jobs };
  expect((await solveCertified(instance, { preemption: false })).status).toBe("optimal");
  expect((await certify(instance, { preemption: false })).certificate).toContain('["crowds"');
});

test("whatever the reasons, crowds prove no more than the best of all orders", () => {
  let accepted = 0;
  for (const seed of seeds(40)) {
    const random = seededRandom(seed);
    const instance = randomProject(seed, { jobs: 6, objective: seed % 2 ? "makespan" : "max-lateness" });
    const optimum = exact(bestOfAllOrders(instance));
    const reasons = [];
    for (let round = 0; round < 30; round++) {
      const reason = [
        Math.min(6, 2 + random(7)),
        ["machines", "crew", "Ann"][random(3)],
        random(2) * random(8),
        ...(random(2) ? [random(30)] : []),
      ];
      const { proved } = run(instance, [["crowds", [...reasons, reason]]], false);
      if (!proved) continue;
      reasons.push(reason);
      accepted++;
      expect(proved.compare(optimum), `seed ${seed}`).toBeLessThanOrEqual(0);
    }
  }
  expect(accepted).toBeGreaterThan(150);
});

test("the solver's packing and the checker's agree with every assignment to machines", () => {
  for (const seed of seeds(150)) {
    const random = seededRandom(seed);
    const machines = 1 + random(4);
    const sizes = Array.from({ length: 2 + random(6) }, () => 1 + random(seed % 2 ? 6 : 900)).sort(
      (a, b) => b - a,
    );
    const best = (place, loads) =>
      place === sizes.length
        ? Math.max(...loads)
        : Math.min(...loads.map((load, k) => best(place + 1, loads.with(k, load + sizes[place]))));
    const least = best(0, new Array(machines).fill(0));
    for (const span of [least - 1, least]) {
      const found = new BinSearch(sizes, machines, Infinity).within(span);
      expect(found?.span, `seed ${seed}`).toBe(span === least ? least : undefined);
      expect(fits(sizes.map(BigInt), machines, BigInt(span), new Account(Infinity))).toBe(span === least);
    }
  }
});

test("a small build in milliseconds is proved, though its jobs do not share out evenly", async () => {
  const durations = [1016, 1141, 663, 4200, 2276, 2707, 807, 2829, 2829, 4040, 4193, 637];
  const compiles = durations.map((duration, i) => ({ id: `c${i}`, duration }));
  const jobs = [...compiles, { id: "link", duration: 93, after: compiles.map(({ id }) => id) }];
  const solution = await solveCertified({ machines: 3, objective: "makespan", jobs }, { preemption: false });
  expect(solution).toMatchObject({ status: "optimal", value: "9238" });
});
