/** However a certificate or its instance is changed, the steps that are accepted prove no more than the optimum. */
import { beforeAll, expect, test } from "vitest";
import { compare, exact, formatRational } from "../../src/exact/rational.ts";
import { OBJECTIVES } from "../../src/model/instance.ts";
import { problemOf } from "../../src/model/validate.ts";
import { solve } from "../../src/solver/solve.ts";
import { weighted } from "../../src/study/families/weighted.ts";
import { unbrokenOptimum } from "../oracles/unbroken.ts";
import { cases as inCases, Run, relax, split } from "../solver/machines/decomposition/drive.ts";
import { equalJobs, unrelatedPairs, waves } from "../solver/machines/decomposition/instances.ts";
import { freeJobs, pricesAlone } from "../solver/prices/alone.ts";
import { certify } from "../support/certified.ts";
import { bursts, layers } from "../support/equal-jobs.ts";
import { Random, randomGeneral, randomLadderDag, seeds } from "../support/random.ts";
import { randomGates, randomUnbroken } from "../support/unbroken.ts";
import { CERTIFICATE_MUTATIONS, EASINGS, innermost } from "./mutate.ts";
import { headerOf, parseLines, replay, searchCertificate } from "./replay.ts";

/** `FUZZ=20 npx vitest run test/checker` takes twenty times as many instances. */
const FUZZ = Number(process.env.FUZZ ?? 1);
const TIMEOUT = 60_000 * FUZZ;

/** With preemption this is the value of a checked schedule, so a bound above it is false whatever the solver has proved. */
async function optimumOf(instance, preemptive) {
  if (!preemptive) return unbrokenOptimum(instance);
  const { status, value } = await solve(instance);
  expect(status).toBe("optimal");
  return exact(value);
}

const cases = [];

beforeAll(async () => {
  const add = async (instance, { preemptive = true, searched = false } = {}) => {
    const [problem, optimum] = [
      { ...problemOf(instance), preemptive },
      await optimumOf(instance, preemptive),
    ];
    const { certificate } = await certify(instance, { preemption: preemptive });
    cases.push({ instance, problem, optimum, lines: parseLines(certificate) });
    if (searched)
      cases.push({ instance, problem, optimum, lines: searchCertificate(instance, formatRational(optimum)) });
  };
  for (const seed of seeds(30 * FUZZ)) await add(randomGeneral(seed, { jobs: 5 }), { searched: true });
  for (const seed of seeds(6 * FUZZ)) {
    await add(randomLadderDag(seed, { jobs: 8 }), { searched: true });
    await add({ ...weighted({ jobs: 5, seed, density: 0.15 }), machines: 2 }, { searched: true });
    await add(randomGeneral(seed, { jobs: 5, machines: 2, objective: "max-lateness" }), { searched: true });
    await add(bursts(seed, 6, 3));
    await add(layers(seed, 8));
    await add(randomGates(seed, 1), { preemptive: false });
    for (const objective of OBJECTIVES) await add(randomUnbroken(seed, objective, 7), { preemptive: false });
  }
  const addRun = async (instance, rule) => {
    const { problem, incumbent, lines } = new Run(instance).through(rule);
    if (incumbent.isProved)
      cases.push({ instance, problem, optimum: await optimumOf(instance, true), lines });
  };
  for (const seed of seeds(8 * FUZZ)) {
    await addRun(waves(seed, 7), split);
    await addRun(equalJobs(seed, 7), relax);
    const instance = randomGeneral(seed, { jobs: 5 });
    const pair = unrelatedPairs(problemOf(instance)).at(-1);
    if (pair) await addRun(instance, inCases(pair));
  }
  const chain = {
    machines: 1,
    jobs: [{ id: "a", weight: 0 }, { id: "b", weight: 2, after: ["a"] }, { id: "c" }],
  };
  const lines = [headerOf(chain), ["bound", "busy", 1, [[1, 0, 0, 1]]], ["claim", "7"]];
  cases.push({ instance: chain, problem: problemOf(chain), optimum: await optimumOf(chain, true), lines });
  await add({ jobs: [1, 2, 4, 4].map((duration, job) => ({ id: `j${job}`, duration })) });
  for (const seed of seeds(3)) {
    const instance = freeJobs(seed, { jobs: 5 });
    const { problem, value, lines } = pricesAlone(instance, true);
    cases.push({ instance, problem, optimum: value, lines });
  }
  const releases = [0, 0, 2, 4, 6, 6];
  await add({ machines: 3, jobs: releases.map((release, job) => ({ id: `j${job}`, release, duration: 5 })) });
  const after = (id) => ({ b: ["a1", "a2", "a3"], c: ["b1", "b2", "b3"] })[id[0]];
  await add({ jobs: ["a1", "a2", "a3", "b1", "b2", "b3", "c", "d"].map((id) => ({ id, after: after(id) })) });
}, TIMEOUT);

/** Gives whether the lines were refused. */
function judge(problem, lines, optimum, instance) {
  const { proved, claim, refusal } = replay(problem, lines);
  if ([proved, claim].some((bound) => bound && compare(bound, optimum) > 0))
    expect.fail(
      `a bound above ${formatRational(optimum)} is accepted: ${JSON.stringify({ instance, lines })}`,
    );
  return refusal !== undefined;
}

test(
  "the honest certificates prove the optimum, and hold every kind of step and rule",
  () => {
    const kinds = new Set();
    for (const { problem, optimum, lines } of cases) {
      expect(replay(problem, lines)).toEqual({ proved: optimum, claim: optimum, refusal: undefined });
      for (const step of lines.slice(1))
        for (const word of [step[0], ...innermost(step)])
          if (typeof word === "string" && /^[a-z]+$/.test(word)) kinds.add(word);
    }
    const steps =
      "refine heads tails bound search expand plan cut floor drop cover hold prune pluck conclude part case in add either claim market tariff sequences worth";
    const rules = "ends ranks shortest agreeable busy load prices pairs slots paths window crowd overloads";
    expect([...kinds].sort()).toEqual(`${steps} ${rules}`.split(" ").sort());
  },
  TIMEOUT,
);

test.each([
  ["raise the claim", 1, 1],
  ["drop a step", 6, 0.3],
  ["drop a label", 3, 0.25],
  ["move a step to another scope", 6, 0.05],
  ["repeat a step", 6, 0.2],
  ["swap two steps", 8, 0.3],
  ["alter a number", 30, 0.4],
  ["drop or repeat an entry", 6, 0.4],
  ["change a rule", 6, 0.1],
  ["change a type", 6, 0.7],
])(
  "%s",
  (name, tries, refusedShare) => {
    let refused = 0;
    for (const [seed, { instance, problem, optimum, lines }] of cases.entries()) {
      const random = new Random(seed);
      for (const _ of seeds(tries))
        if (judge(problem, CERTIFICATE_MUTATIONS[name](random, lines), optimum, instance)) refused++;
    }
    expect(refused).toBeGreaterThanOrEqual(refusedShare * tries * cases.length);
  },
  TIMEOUT,
);

test.each(Object.keys(EASINGS).map((name, i) => [name, i < 4]))(
  "%s",
  async (name, suitsSlots) => {
    let easier = 0;
    for (const [
      seed,
      {
        instance: given,
        problem: { preemptive },
        optimum: old,
        lines,
      },
    ] of cases.entries()) {
      if (!preemptive && !suitsSlots) continue;
      const random = new Random(seed);
      const instance = EASINGS[name](random, given);
      const [problem, optimum] = [
        { ...problemOf(instance), preemptive },
        await optimumOf(instance, preemptive),
      ];
      const isRefused = judge(problem, lines, optimum, instance);
      if (compare(optimum, old) < 0) {
        expect(isRefused).toBe(true);
        easier++;
      }
      for (const mutate of random.shuffled(Object.values(CERTIFICATE_MUTATIONS)).slice(0, 3))
        judge(problem, mutate(random, lines), optimum, instance);
    }
    expect(easier).toBeGreaterThan(4);
  },
  TIMEOUT,
);
