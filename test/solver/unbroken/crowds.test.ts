import { expect, test } from "vitest";
import { exact } from "../../../src/exact/rational.ts";
import { seededRandom } from "../../../src/solver/runtime/random.ts";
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
      ];
      const { proved } = run(instance, [["crowds", [...reasons, reason]]], false);
      if (!proved) continue;
      reasons.push(reason);
      accepted++;
      expect(proved.compare(optimum), `seed ${seed}`).toBeLessThanOrEqual(0);
    }
  }
  expect(accepted).toBeGreaterThan(200);
});
