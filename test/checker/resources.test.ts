import { expect, test } from "vitest";
import { RESOURCE_STEPS } from "../../src/checker/resources/rules.ts";
import { compare, exact, formatRational } from "../../src/exact/rational.ts";
import { seededRandom } from "../../src/solver/runtime/random.ts";
import { certify } from "../support/certified.ts";
import { randomProject } from "../support/projects.ts";
import { seeds } from "../support/random.ts";
import { expectRefused, parseLines, run } from "./replay.ts";

/** One number of the value is moved, or one list loses, repeats or reverses its entries. */
function mutated(value, random) {
  if (Array.isArray(value)) {
    if (value.length === 0) return [1 + random(6)];
    const at = random(value.length);
    if (random(4) > 0) return value.with(at, mutated(value[at], random));
    return [value.toSpliced(at, 1), value.toSpliced(at, 0, value[at]), value.toReversed(), []][random(4)];
  }
  if (!/^-?[\d/]+$/.test(value)) return ["machines", "Ann", "crew"][random(3)];
  const number = exact(`${value}`);
  const moved = [number.add(1), number.sub(1), number.mul(2), number.neg(), number.mul(0)][random(5)];
  return typeof value === "number" ? moved.valueOf() : formatRational(moved);
}

function mutantOf(steps, random) {
  const at = random(steps.length);
  const [kind, ...args] = steps[at];
  if (random(5) > 0) return steps.with(at, [kind, ...mutated(args, random)]);
  return steps.toSpliced(at, 1, ...[[], [["empty"]], [["split", [random(6)]], steps[at]]][random(3)]);
}

/** The networks aim just past the value, so any mutant that closes their cases is a false proof. */
const aimedPast = (steps, value) =>
  steps.map((step) => (step[0] === "network" ? step.with(1, formatRational(value.add(1, 1000))) : step));

test("no mutant of a certificate for resources proves more than a schedule's value", async () => {
  const seen = new Set();
  const counts = { refused: 0, accepted: 0 };
  for (const seed of seeds(40)) {
    const instance = randomProject(seed, { jobs: 9 });
    const isSum = instance.objective === "total-completion";
    const { solution, certificate } = await certify(instance, isSum ? { timeLimit: 0.02 } : {});
    const steps = parseLines(certificate).slice(1, -1);
    for (const [kind] of steps) seen.add(kind);
    const [value, random] = [exact(solution.value), seededRandom(seed)];
    for (let tries = 0; tries < 12 * Math.min(steps.length, 8); tries++) {
      const mutant = mutantOf(tries % 2 ? steps : aimedPast(steps, value), random);
      const { proved, refusal } = run(instance, mutant);
      counts[refusal ? "refused" : "accepted"]++;
      if (proved) expect(compare(proved, value), JSON.stringify([seed, mutant])).toBeLessThanOrEqual(0);
    }
  }
  // The solver seldom writes `empty`, so only mutants have it here.
  expect([...seen]).toEqual(expect.arrayContaining(RESOURCE_STEPS.filter((kind) => kind !== "empty")));
  expect(Math.min(counts.refused, counts.accepted)).toBeGreaterThan(100);
});

test("a case is empty only if its paths reach the target", () => {
  const jobs = [
    { id: "a", duration: 2, needs: {} },
    { id: "b", duration: 0, after: ["a"] },
    { id: "c", duration: 0, after: ["b"] },
    { id: "d", duration: 1, after: ["c"] },
  ];
  const instance = { objective: "makespan", jobs };
  for (const cuts of [[], [2], [1, 2]]) {
    const steps = (target) => [["network", target, 2, cuts, cuts, cuts], ["empty"]];
    expect(run(instance, steps("3")).proved).toEqual(exact("3"));
    expectRefused(instance, steps("3001/1000"), /not empty/);
  }
});
