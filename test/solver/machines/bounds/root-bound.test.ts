import { expect, test } from "vitest";
import { formatRational } from "../../../../src/exact/rational.ts";
import { problemOf } from "../../../../src/model/validate.ts";
import { Root } from "../../../../src/solver/machines/bounds/root.ts";
import { firstBound } from "../../../../src/solver/machines/bounds/root-bound.ts";
import { gridOptimum } from "../../../oracles/grid.ts";
import { loadCorpus } from "../../../support/corpus.ts";
import { randomGeneral, seeds, UNIT_GENERATORS } from "../../../support/random.ts";

const boundOf = (instance, window = 1000) => firstBound(new Root(problemOf(instance), window));

test("it is never above an exhaustive search on a grid, whatever the window", () => {
  const unit = Object.values(UNIT_GENERATORS).flatMap((make) =>
    seeds(15).map((seed) => make(seed, { jobs: 7 })),
  );
  const general = seeds(80).map((seed) => randomGeneral(seed, { jobs: 5 }));
  for (const instance of [...unit, ...general]) {
    const reached = gridOptimum(instance, unit.includes(instance) ? "1/4" : "1/2");
    for (const window of [1, 2, 3, 1000])
      expect(boundOf(instance, window).lte(reached), JSON.stringify(instance)).toBe(true);
  }
});

test("it is the optimum wherever the corpus says so", () => {
  for (const { name, instance, optimum, source } of loadCorpus("typical")) {
    if (source === "bound") expect(formatRational(boundOf(instance)), name).toBe(optimum);
  }
});
