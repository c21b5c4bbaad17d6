import { expect, test } from "vitest";
import { formatRational } from "../../../../src/exact/rational.ts";
import { assertFeasible } from "../../../../src/model/feasibility.ts";
import { problemOf } from "../../../../src/model/validate.ts";
import { ALL_RULES } from "../../../../src/solver/machines/labels/rules.ts";
import { Stages } from "../../../../src/solver/machines/stages.ts";
import { finish } from "../../../../src/solver/runtime/task.ts";
import { seeded } from "../../../../src/study/families/seeded.ts";
import { headerOf, replay } from "../../../checker/replay.ts";
import { loadCorpus } from "../../../support/corpus.ts";

/** The certified optimum, and the kinds of step that prove it at any depth. */
function closed(instance, rules = {}) {
  const problem = problemOf(instance);
  const steps = [];
  const stages = new Stages(problem, 2 ** 29, (step) => steps.push(step), { ...ALL_RULES, ...rules });
  finish(stages.run());
  const { value, schedule, proof } = stages.incumbent;
  assertFeasible(problem, schedule);
  steps.push(...proof(), ["claim", formatRational(value)]);
  expect(replay(problem, JSON.parse(JSON.stringify([headerOf(instance), ...steps]))).refusal).toBeUndefined();
  const kindOf = (step) => (step[0] === "in" ? kindOf(step[2]) : step[0]);
  return { value: formatRational(value), kinds: new Set(steps.map(kindOf)) };
}

test("the optimum is the same with split, relax or both off", () => {
  let parts = 0;
  for (const { name, instance, optimum } of loadCorpus("hard")) {
    if (instance.jobs.length > 50) continue;
    const plain = closed(instance, { split: false, relax: false });
    expect([plain.value, plain.kinds.has("part")], name).toEqual([optimum, false]);
    for (const rules of [{}, { split: false }, { relax: false }]) {
      const { value, kinds } = closed(instance, rules);
      expect(value, name).toBe(optimum);
      parts += kinds.has("add");
    }
  }
  expect(parts).toBeGreaterThan(5);
});

test("two wide subtrees side by side are proved in cases", () => {
  expect(closed(seeded("burst", { jobs: 80, seed: 1300 })).kinds).toContain("either");
});
