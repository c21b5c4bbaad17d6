import { expect, test } from "vitest";
import { solveCertified } from "../../support/certified.ts";
import { loadCorpus } from "../../support/corpus.ts";
import { randomProject } from "../../support/projects.ts";

test("each known optimum of the corpus is proved", async () => {
  const cases = loadCorpus("resources").filter(({ optimum }) => optimum);
  expect(cases.length).toBeGreaterThan(50);
  for (const { name, instance, optimum } of cases)
    expect(await solveCertified(instance), name).toMatchObject({ status: "optimal", value: optimum });
});

test.for(["makespan", "max-lateness"])("small projects are proved for %s", async (objective) => {
  for (let seed = 0; seed < 150; seed++) {
    const { status } = await solveCertified(randomProject(seed, { jobs: 2 + (seed % 11), objective }));
    expect(status, `seed ${seed}`).toBe("optimal");
  }
});
