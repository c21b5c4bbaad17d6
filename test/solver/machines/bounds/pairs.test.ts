import { expect, test } from "vitest";
import { exact } from "../../../../src/exact/rational.ts";
import { problemOf } from "../../../../src/model/validate.ts";
import { pairBound } from "../../../../src/solver/machines/bounds/pairs.ts";
import { Root } from "../../../../src/solver/machines/bounds/root.ts";
import { earliestSlots, wholeHeads } from "../../../../src/solver/machines/bounds/whole-heads.ts";
import { finish } from "../../../../src/solver/runtime/task.ts";
import { seeds, UNIT_GENERATORS } from "../../../support/random.ts";
import { searchAlone } from "../../../support/search.ts";

test("it is never above the optimum, with release dates too", () => {
  for (const instance of Object.values(UNIT_GENERATORS).flatMap((make) =>
    seeds(40).map((seed) => make(seed)),
  )) {
    const problem = problemOf(instance);
    const { heads, scaled } = new Root(problem);
    const whole = finish(wholeHeads({ ...problem, release: new Float64Array(heads.length) }, heads.length));
    const bound = pairBound(heads, scaled.unit, earliestSlots(whole.heads).at(-1) + 1);
    expect(exact(searchAlone(instance)).mul(scaled.unit).gte(bound), JSON.stringify(instance)).toBe(true);
  }
});
