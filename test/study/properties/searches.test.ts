/** Unit jobs need dozens to force two preemptions. With durations and weights a few do, and brute force can follow. */
import { expect, test } from "vitest";
import { exact } from "../../../src/exact/rational.ts";
import { scheduleOf } from "../../../src/model/solution.ts";
import { problemOf } from "../../../src/model/validate.ts";
import { Root } from "../../../src/solver/machines/bounds/root.ts";
import { Search } from "../../../src/solver/machines/labels/search.ts";
import { Budget } from "../../../src/solver/runtime/budget.ts";
import { finish } from "../../../src/solver/runtime/task.ts";
import { solve } from "../../../src/solver/solve.ts";
import { hasOptimumOnGrid } from "../../../src/study/properties/fine-step.ts";
import { hasOptimumWithRuns } from "../../../src/study/properties/patterns.ts";
import { Random, seeds } from "../../support/random.ts";
import { naiveGrid } from "./naive.ts";

async function trialOf(instance) {
  const [problem, solution] = [problemOf(instance), await solve(instance, { timeLimit: Infinity })];
  return {
    problem,
    optimum: exact(solution.value),
    schedule: () => scheduleOf(problem, solution.pieces),
    search: async (task) => finish(task(new Search(new Root(problem), new Budget(2 ** 28)))),
  };
}

/** Long jobs, and bursts of short ones that may or may not be worth an interruption. A join makes a burst share machines. */
function interrupted(seed) {
  const random = new Random(seed);
  const jobs = [];
  const add = (job) => jobs[jobs.push({ id: `j${jobs.length}`, ...job }) - 1].id;
  for (const _ of seeds(random.integer(1, 2)))
    add({ duration: random.integer(2, 5), weight: random.integer(1, 2) });
  let release = 0;
  for (const _ of seeds(random.integer(2, 3))) {
    release += random.pick([1, 2, 2, 2, 3]);
    const weight = random.integer(1, 4);
    const after = seeds(random.pick([1, 2, 2, 3])).map(() => add({ release, weight }));
    if (after.length === 3) add({ after, weight: random.integer(1, 6) });
    if (after.length === 3) release++;
  }
  return { jobs };
}

test("both searches agree with brute force where up to three preemptions are forced", async () => {
  const answers = new Set();
  for (const seed of seeds(60)) {
    const instance = interrupted(seed);
    const trial = await trialOf(instance);
    const grids = [1, 2].map((slots) => naiveGrid(instance, slots));
    for (const [level, { total }] of grids.entries()) {
      const isOnGrid = total.equals(trial.optimum);
      expect(await hasOptimumOnGrid(trial, level), `seed ${seed}`).toBe(isOnGrid);
      answers.add(`level ${level} ${isOnGrid}`);
    }
    if (!grids[1].total.equals(trial.optimum)) continue;
    for (const most of [1, 2, 3]) {
      const suffices = grids[1].allowsRuns(most);
      expect(await hasOptimumWithRuns(trial, most), `seed ${seed}, ${most} runs`).toBe(suffices);
      answers.add(`${most} runs ${suffices}`);
    }
  }
  expect([...answers]).toEqual(
    expect.arrayContaining(
      ["level 0", "1 runs", "2 runs", "3 runs"].flatMap((it) => [`${it} true`, `${it} false`]),
    ),
  );
});
