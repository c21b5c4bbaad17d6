import { expect, test } from "vitest";
import { Checker } from "../../../../src/checker/checker.ts";
import { FORMAT, Rejected, VERSION } from "../../../../src/checker/format.ts";
import { exact, formatRational } from "../../../../src/exact/rational.ts";
import { OBJECTIVES } from "../../../../src/model/instance.ts";
import { problemOf } from "../../../../src/model/validate.ts";
import { Root } from "../../../../src/solver/machines/bounds/root.ts";
import { firstProvedBound, laterBounds } from "../../../../src/solver/machines/bounds/root-bound.ts";
import { routeFor } from "../../../../src/solver/machines/routes/routes.ts";
import { Stages } from "../../../../src/solver/machines/stages.ts";
import { Incumbent } from "../../../../src/solver/runtime/incumbent.ts";
import { finish } from "../../../../src/solver/runtime/task.ts";
import { solve } from "../../../../src/solver/solve.ts";
import { bursts, layers, outForest, withAll } from "../../../support/equal-jobs.ts";
import { randomMinMax } from "../../../support/min-max.ts";
import { Random, randomDag, randomGeneral, seeds } from "../../../support/random.ts";
import { randomGates, randomLayers, randomPacked, randomUnbroken } from "../../../support/unbroken.ts";

/** Checks the steps against the instance with its jobs in reverse, as no proof may lean on their order. */
function check(instance, preemptive, steps) {
  const jobs = instance.jobs.map(({ id }) => id);
  const reversed = { ...instance, jobs: instance.jobs.toReversed() };
  const checker = new Checker(
    reversed,
    { format: FORMAT, version: VERSION, preemptive, jobs },
    { preemptive },
  );
  for (const step of JSON.parse(JSON.stringify(steps))) checker.step(step);
  return checker.claim && formatRational(checker.claim);
}

/** Checks every bound that `work` gives an incumbent, once all is over. Returns the last step of each proof. */
function checkAll(instance, preemptive, work) {
  const root = new Root({ ...problemOf(instance), preemptive }, 1);
  const { value } = new Stages(root.problem, 0).incumbent;
  const incumbent = new Incumbent(value, [], value.sub(value.abs()).sub(9), () => []);
  const found = [firstProvedBound(root)];
  const raise = incumbent.raise.bind(incumbent);
  incumbent.raise = (bound, proof) => {
    found.push([bound, proof]);
    raise(bound, proof);
  };
  finish(work(root, incumbent));
  return found.map(([bound, proof]) => {
    const [steps, claim] = [[...proof()], formatRational(bound)];
    expect(check(instance, preemptive, [...steps, ["claim", claim]])).toBe(claim);
    return steps.at(-1);
  });
}

const byRoute = (root, incumbent) => routeFor(root.problem).run(root, incumbent);

async function checkSolution(instance, options) {
  let text = "";
  const solution = await solve(instance, { ...options, onCertificate: (part) => (text += part) });
  const lines = text.trim().split("\n");
  const [header, ...steps] = lines.map((line) => JSON.parse(line));
  expect(check(instance, header.preemptive, steps)).toBe(solution.lowerBound);
  return solution;
}

/** The same instance in other units of time and weight. */
function inUnits(instance, time, weight) {
  const times = (value, factor) => formatRational(exact(`${value}`).mul(exact(factor)));
  const jobs = instance.jobs.map((job) => ({
    ...job,
    release: times(job.release ?? 0, time),
    duration: times(job.duration ?? 1, time),
    weight: times(job.weight ?? 1, weight),
    ...(job.due !== undefined && { due: times(job.due, time) }),
  }));
  return { ...instance, jobs };
}
const UNITS = [
  ["1", "1"],
  ["1e30", "1e-30"],
  ["1e-30", "1000000000000000000000000000007"],
];
const inSomeUnits = (instance, seed) => inUnits(instance, ...UNITS[seed % UNITS.length]);

test.each(OBJECTIVES)("every root bound on %s has a proof", (objective) => {
  const rules = new Set();
  for (const seed of seeds(200)) {
    const drawn = randomGeneral(seed, { objective, jobs: 1 + (seed % 20) });
    const instance = inSomeUnits(seed % 5 ? drawn : withAll(drawn, { duration: "2/3" }), seed);
    const steps = checkAll(instance, true, function* (root, incumbent) {
      const improver = laterBounds(root);
      for (let effort = root.size; effort < 64 * root.size; effort *= 2)
        yield* improver.improve(incumbent, effort);
    });
    for (const [, rule] of steps) rules.add(rule);
  }
  expect([...rules].sort()).toEqual(
    objective === "total-completion" ? ["busy", "ranks", "shortest"] : ["paths", "window"],
  );
});

const minMax = (shape, machines, more) => (seed) =>
  randomMinMax(seed, { shape, machines, jobs: 25, ...more });

test.each([
  ["mcnaughton", "window", minMax("independent", 3)],
  ["earliest-due-date", "window", minMax("graph", 1, { objective: "max-lateness", releases: true })],
  ["muntz-coffman", "window", minMax("graph", 2)],
  ["muntz-coffman", "window", minMax("out-forest", 3)],
  ["earliest-head-first", "ranks", (seed) => ({ ...randomDag(seed, { jobs: 20 }), machines: 1 })],
  ["out-forest-slots", "ranks", (seed) => outForest(seed, 20)],
  ["pairs-and-triples", "pairs", (seed) => withAll(layers(seed, 30), { release: "1/3" })],
  ["staircase", "prices", (seed) => bursts(seed, 30, 3 + (seed % 4))],
])("the route %s is certified by %s", async (method, rule, generate) => {
  const rules = [];
  for (const seed of seeds(40)) {
    const instance = inSomeUnits(generate(seed), seed);
    rules.push(...checkAll(instance, true, byRoute).map((step) => step[1]));
    expect(await checkSolution(instance, {})).toMatchObject({ status: "optimal", method });
  }
  expect(rules).toContain(rule);
});

test.each(OBJECTIVES)("%s is certified when solved and when stopped at once", async (objective) => {
  for (const seed of seeds(40)) {
    const unbroken = randomUnbroken(seed, objective, 1 + seed);
    for (const limit of [{}, { timeLimit: 0 }]) {
      await checkSolution(inSomeUnits(randomGeneral(seed, { objective }), seed), limit);
      await checkSolution(unbroken, { ...limit, preemption: false });
    }
  }
});

test.each(OBJECTIVES)("every bound on %s without preemption has a proof", (objective) => {
  for (const seed of seeds(200)) checkAll(randomUnbroken(seed, objective, 1 + (seed % 30)), false, byRoute);
});

/** Moves the dates from some time on by about the length at which the timeline cuts a stretch short, or by far more. */
function withLeap(instance, seed) {
  const random = new Random(seed);
  const n = instance.jobs.length;
  const [leap, from] = [
    random.pick([BigInt(random.integer(n, 3 * n)), 10n ** 30n]),
    random.integer(0, n >> 1),
  ];
  const jobs = instance.jobs.map(({ release = 0, due, ...job }) => ({
    ...job,
    release: `${BigInt(release) + (release >= from ? leap : 0n)}`,
    ...(due !== undefined && { due: `${BigInt(due) + (due > from ? leap : 0n)}` }),
  }));
  return { ...instance, jobs };
}

test("overloads hold in real time, across stretches that the timeline cuts short", () => {
  let [gates, tightenings] = [0, 0];
  for (const seed of seeds(150)) {
    const dated = randomLayers(seed, 24).jobs.map((job, k) => ({ ...job, due: (k >> 1) + ((k * seed) % 5) }));
    const gated = randomGates(seed, 4);
    // A job that must take the first slot too leaves the gate no room.
    gated.jobs.push({ id: "extra", release: 4 * (seed % 4), due: 4 * (seed % 4) + 2 });
    for (const instance of [randomPacked(seed, 24), gated, { objective: "max-lateness", jobs: dated }]) {
      for (const [, , , first, log] of checkAll(withLeap(instance, seed), false, byRoute).slice(1)) {
        tightenings += first.length;
        gates += log.filter(([gate]) => gate !== null).length;
      }
    }
  }
  expect(Math.min(gates, tightenings)).toBeGreaterThan(20);
});

const THREE = { jobs: ["a", "b", "c"].map((id) => ({ id, due: 1 })) };
const LATE = { ...THREE, objective: "max-lateness" };

test.each([
  ["slots", THREE, true, ["slots"], "without preemption"],
  ["slots", LATE, false, ["slots"], "lateness"],
  ["slots", withAll(THREE, { duration: 2 }), false, ["slots"], "unit jobs"],
  ["slots", withAll(THREE, { release: "1/2" }), false, ["slots"], "whole release dates"],
  ["overloads", LATE, true, ["overloads", 0, [], [[null, 0, 1]]], "without preemption"],
  ["overloads", LATE, false, ["overloads", 1, [], [[null, 0, 2]]], "not overloaded"],
  ["overloads", LATE, false, ["overloads", 1, [], [[null, 2, 0]]], "not overloaded"],
  ["overloads", LATE, false, ["overloads", 1, [[0, -5]], []], "do not contradict"],
  ["pairs", { ...THREE, machines: 3 }, true, ["pairs", []], "two machines"],
  ["pairs", THREE, true, ["pairs", [[0, 1, 0]]], "hold it back"],
  ["pairs", { jobs: [{ id: "a" }, { id: "b", duration: 2 }] }, true, ["pairs", []], "equal durations"],
  ["prices", THREE, true, ["prices", [1, 2, 1]], "too high"],
  ["prices", THREE, true, ["prices", [1, 1]], "needs a price"],
])("%s is refused where it does not hold (%#)", (_, instance, preemptive, rule, why) => {
  const attempt = () => check(instance, preemptive, [["bound", ...rule]]);
  expect(attempt).toThrow(Rejected);
  expect(attempt).toThrow(why);
});
