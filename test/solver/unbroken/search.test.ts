import { expect, test, vi } from "vitest";
import { exact } from "../../../src/exact/rational.ts";
import { Analysis } from "../../../src/solver/unbroken/learning/analysis.ts";
import { CERTIFICATE_MUTATIONS } from "../../checker/mutate.ts";
import { replay, run } from "../../checker/replay.ts";
import { bestOfAllOrders } from "../../oracles/orders.ts";
import { randomProject } from "../../support/projects.ts";
import { Random, randomGeneral, seeds } from "../../support/random.ts";
import { retimed, searchAlone } from "./alone.ts";

function certified(instance, options) {
  const result = searchAlone(instance, options);
  expect(replay(result.problem, result.lines).refusal, JSON.stringify(instance)).toBeUndefined();
  return result;
}

function inMilliseconds(seed, jobs) {
  const random = new Random(seed);
  return retimed(
    randomProject(seed, { jobs, whole: true }),
    (time, key) => exact(`${time}`).n * 3_600_000n + BigInt(key === "start" ? 0 : random.integer(0, 999_999)),
  );
}

test.each([
  ["projects", (seed) => randomProject(seed, { jobs: 5 })],
  ["identical machines", (seed) => randomGeneral(seed, { jobs: 5 })],
  ["milliseconds over hours", (seed) => inMilliseconds(seed, 5)],
])("the search alone proves the best of all orders: %s", (_, make) => {
  for (const seed of seeds(60)) {
    const optimum = bestOfAllOrders(make(seed));
    const options = { bytes: seed % 2 ? 0 : Infinity };
    expect(certified(make(seed), options), `seed ${seed}`).toMatchObject({ value: optimum, bound: optimum });
  }
});

test("a stop after any turn leaves a certificate, with the journal written out or not", () => {
  for (const seed of seeds(150))
    certified(randomProject(seed, { jobs: 11 }), {
      turns: 1 + ((seed * 7) % 90),
      bytes: seed % 2 ? 0 : Infinity,
    });
});

test("a run of conflicts never outgrows the literals' room, and renumbering keeps the proof", () => {
  const { learn } = Analysis.prototype;
  let least = Infinity;
  const spy = vi.spyOn(Analysis.prototype, "learn").mockImplementation(function () {
    const { literals } = this.propagation;
    const views = this.trail.bound.length;
    least = Math.min(least, literals.room - views);
    const lesson = learn.call(this);
    // Now and then a lesson seems to leave too little room for another.
    if (this.conflict % 5 === 0) literals.count += 2 * (literals.room - views + 1);
    return lesson;
  });
  // A small room keeps the test quick.
  const onTurn = ({ propagation: { literals, trail } }) => {
    if (literals.activity.length > 8 * trail.bound.length)
      literals.activity = literals.activity.slice(0, 8 * trail.bound.length);
  };
  for (const seed of seeds(25)) certified(inMilliseconds(seed, 10), { turns: 30, effort: 1000, onTurn });
  spy.mockRestore();
  expect(least).toBeGreaterThanOrEqual(0);
  expect(least).toBeLessThan(Infinity);
});

test("no mutant of a certificate proves more than the optimum, even after it is refused", () => {
  const names = [
    "drop a step",
    "repeat a step",
    "swap two steps",
    "alter a number",
    "drop or repeat an entry",
    "change a type",
  ];
  for (const seed of seeds(30)) {
    const random = new Random(seed);
    const { problem, lines, value } = searchAlone(randomProject(seed, { jobs: 6 }));
    // Under a higher cutoff the optimal schedule is in play, so a false nogood can show.
    const loose = lines.map((line) => (line[0] === "below" ? ["below", line[1] + 3] : line));
    for (const round of seeds(40)) {
      const { proved } = replay(
        problem,
        CERTIFICATE_MUTATIONS[random.pick(names)](random, round % 2 ? lines : loose),
      );
      expect(proved?.gt(exact(value)) ?? false, `seed ${seed}`).toBe(false);
    }
  }
});

test("what a refused nogood supposed is not proved", () => {
  const { proved, refusal } = run(
    { objective: "makespan", jobs: [{ id: "a" }, { id: "b" }] },
    [
      ["starts", [], []],
      ["nogood", [4, 2], ["x"]],
    ],
    false,
  );
  expect(refusal).toBeDefined();
  expect(proved.lte(1)).toBe(true);
});

test.each([[["round"]], [["starts", [], []]], [["paused", ["starts", [], []]]]])(
  "%j is refused with preemption",
  (step) => {
    expect(run({ jobs: [{ id: "a", release: 1 }] }, [["earliest"], step]).refusal.message).toMatch(
      /only without preemption/,
    );
  },
);
