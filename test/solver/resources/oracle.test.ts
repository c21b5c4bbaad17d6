import { expect, test } from "vitest";
import { exact, toNumber } from "../../../src/exact/rational.ts";
import { MILP_TOLERANCE } from "../../oracles/milp.ts";
import { optimumWithResources } from "../../oracles/resources-milp.ts";
import { solveCertified } from "../../support/certified.ts";
import { randomProject } from "../../support/projects.ts";
import { seeds } from "../../support/random.ts";

const numeric = (text) => toNumber(exact(text));

test.for(["makespan", "max-lateness"])("the proved %s is the MILP's", async (objective) => {
  for (const seed of seeds(8)) {
    const instance = randomProject(500 + seed, { jobs: 3 + (seed % 3), objective });
    const { status, value } = await solveCertified(instance);
    expect(status, `seed ${seed}`).toBe("optimal");
    expect(numeric(value), `seed ${seed}`).toBeCloseTo(await optimumWithResources(instance), 3);
  }
});

test("the MILP's total completion time lies between the bound and the value", async () => {
  for (const seed of seeds(8)) {
    const instance = randomProject(500 + seed, { jobs: 3 + (seed % 2), objective: "total-completion" });
    const { lowerBound, value } = await solveCertified(instance, { timeLimit: 0.05 });
    const optimum = await optimumWithResources(instance);
    expect(numeric(lowerBound), `seed ${seed}`).toBeLessThan(optimum + MILP_TOLERANCE);
    expect(numeric(value), `seed ${seed}`).toBeGreaterThan(optimum - MILP_TOLERANCE);
  }
});
