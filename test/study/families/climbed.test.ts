import { expect, test } from "vitest";
import { InputError } from "../../../src/index.ts";
import { isInForest } from "../../../src/model/problem.ts";
import { problemOf } from "../../../src/model/validate.ts";
import { rootGap } from "../../../src/study/families/climbed.ts";
import { climbed, halving } from "../../../src/study/families/index.ts";

test.each(["tree", "dag"] as const)(
  "a %s climbs to a gap",
  async (graph) => {
    const options = { jobs: 16, seed: 1, graph, steps: 400 };
    const instance = await climbed(options);
    expect(instance.jobs).toHaveLength(16);
    expect(isInForest(problemOf(instance))).toBe(graph === "tree");
    expect(Number(await rootGap(instance))).toBeGreaterThan(0);
  },
  30_000,
);

test("a climb depends on its options alone", async () => {
  const options = { jobs: 12, seed: 3, steps: 40 };
  expect(await climbed(options)).toEqual(await climbed(options));
});

test("J_p has no gap", async () => {
  expect(Number(await rootGap(halving(3)))).toBe(0);
});

test.each([{ jobs: 31 }, { jobs: 9, steps: -1 }, { jobs: 9, graph: "ring" }])(
  "refuses %j",
  async (options) => {
    await expect(climbed(options)).rejects.toThrow(InputError);
  },
);
