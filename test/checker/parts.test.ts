/** Each "must" of the steps part, case, in, add and either, and the claim that every schedule solves what they define. */
import { describe, expect, test } from "vitest";
import { Malformed, Rejected } from "../../src/checker/format.ts";
import { readInstance } from "../../src/checker/instance.ts";
import { Facts } from "../../src/checker/machines/facts.ts";
import { caseOf, partOf } from "../../src/checker/machines/parts.ts";
import { scale } from "../../src/checker/scale.ts";
import { formatRational } from "../../src/exact/rational.ts";
import { violations } from "../../src/model/feasibility.ts";
import { problemOf } from "../../src/model/validate.ts";
import { poorSchedule, unrelatedPairs } from "../solver/machines/decomposition/instances.ts";
import { Random, randomGeneral, seeds } from "../support/random.ts";
import { expectRefused, isRefusal, run } from "./replay.ts";

/** The chains 0, 1, 2 and 3, 4. The heads are 0, 1, 2 and 1, 2. */
const instance = {
  jobs: [
    { id: "a" },
    { id: "b", after: ["a"] },
    { id: "c", after: ["b"] },
    { id: "d", release: 1 },
    { id: "e", after: ["d"] },
  ],
};

const part = (name, ...entries) => ["part", name, entries];
const ends = (name) => ["in", name, ["bound", "ends"]];
const provedBy = (steps) => {
  const { proved, refusal } = run(instance, steps);
  expect(refusal).toBeUndefined();
  return proved && formatRational(proved);
};

const parts = [part(0, [0, 0], [2, 0, 0]), part(1, [4, 2]), ends(0), ends(1)];
const cases = [["case", 2, 2, 4], ["case", 3, 4, 2], ends(2), ends(3)];
const nested = (depth, step) => (depth === 0 ? step : ["in", 0, nested(depth - 1, step)]);

describe("accepted", () => {
  test("parts add up, with implied arcs and with heads for release dates", () => {
    expect(provedBy([...parts, ["add", [0, 1]]])).toBe("6");
  });

  test("release dates are on the scale in force, and a part starts on its own", () => {
    expect(provedBy([["refine", 4], part(0, [4, 7]), ends(0), ["add", [0]]])).toBe("11/4");
  });

  test("of two cases the lesser bound counts", () => {
    const later = [["case", 0, 2, 3], ["case", 1, 3, 2], ends(0), ends(1)];
    expect(provedBy([...later, ["either", 0, 1]])).toBe("11");
    expect(provedBy([...later, ["either", 1, 0]])).toBe("11");
  });

  test("a bound in a part or case is none for the whole", () => {
    expect(provedBy([...parts, ...cases])).toBeUndefined();
  });
});

test.each([
  ["a part with no job", [part(0)], /one job or more/],
  ["a job twice in a part", [part(0, [0, 0], [0, 0])], /each once/],
  ["a job that is not there", [part(0, [5, 0])], /no job 5/],
  ["a release date past the head", [part(0, [4, 3])], /so late/],
  ["a release date past the head on a finer scale", [["refine", 4], part(0, [4, 9])], /so late/],
  ["a negative release date", [part(0, [4, -1])], /negative/],
  ["an arc from a later entry", [part(0, [1, 0, 1], [0, 0])], /no earlier entry 1/],
  ["an arc from the entry itself", [part(0, [1, 0, 0])], /no earlier entry 0/],
  ["an arc between unrelated jobs", [part(0, [0, 0], [4, 0, 0])], /0 does not precede job 4/],
  ["an arc against the order", [part(0, [1, 0], [0, 0, 0])], /1 does not precede job 0/],
  [
    "an arc that the outer part has lost",
    [part(0, [0, 0], [1, 0]), nested(1, part(0, [0, 0], [1, 0, 0]))],
    /not precede/,
  ],
  ["a negative name", [part(-1, [0, 0])], /no part or case -1/],
  ["a case that puts a job before its predecessor", [["case", 0, 1, 0]], /0 precedes job 1/],
  ["a case that puts a job before its ancestor", [["case", 0, 2, 0]], /0 precedes job 2/],
  ["a case against an outer case", [["case", 0, 2, 3], nested(1, ["case", 0, 3, 0])], /0 precedes job 3/],
  ["a case of a job that is not there", [["case", 0, 0, 5]], /no job 5/],
  ["a step in no part", [ends(0)], /no part or case 0/],
  ["a name of the outer scope", [...parts, nested(1, ["add", [1]])], /no part or case 1/],
  ["a job of the outer scope", [...parts, nested(1, part(0, [2, 0]))], /no job 2/],
  ["a search of the outer scope", [["search", 1, "0"], parts[0], nested(1, ["conclude"])], /no search/],
  ["a sum of nothing", [["add", []]], /no part to add/],
  ["a part added to itself", [...parts, ["add", [1, 1]]], /counted twice/],
  ["parts that share a job", [...parts, part(2, [2, 0]), ends(2), ["add", [0, 1, 2]]], /2 is counted twice/],
  ["a case as a summand", [...cases, ["add", [2]]], /no part/],
  ["a summand with no bound", [...parts.slice(0, 3), ["add", [0, 1]]], /no step proves a bound in 1/],
  ["the bound of a part that was replaced", [...parts, part(1, [3, 0]), ["add", [1]]], /no step proves/],
  ["one case twice", [...cases, ["either", 2, 2]], /not opposite/],
  ["cases with another second job", [...cases, ["case", 3, 4, 1], ends(3), ["either", 2, 3]], /not opposite/],
  ["cases with another first job", [...cases, ["case", 3, 3, 2], ends(3), ["either", 2, 3]], /not opposite/],
  ["parts as cases", [...parts, ["either", 0, 1]], /not opposite/],
  ["a case with no bound", [...cases.slice(0, 3), ["either", 2, 3]], /no step proves a bound in 3/],
  ["a claim on a bound within", [...parts, ["claim", "1"]], /no step proves/],
  ["nesting 17 deep", seeds(17).map((depth) => nested(depth - 1, part(0, [0, 0]))), /too deeply/],
])("%s is rejected", (_, steps, message) => expectRefused(instance, steps, message));

test("a part needs a sum, with preemption", () => {
  expectRefused({ ...instance, objective: "makespan" }, [parts[0]], /needs a sum/);
  expect(run(instance, [parts[0]], false).refusal).toBeInstanceOf(Rejected);
});

test("a claim cannot stand in a part", () => {
  expectRefused(instance, [...parts, nested(1, ["claim", "1"])], /no step "claim"/, Malformed);
});

test.each([[{ toString: 1 }], [[{ toString: 1 }]], ["x"], [null], [0.5]])(
  "%j is no name, job or step",
  (odd) => {
    const steps = [
      part(odd, [0, 0]),
      part(0, odd),
      part(0, [0, odd]),
      part(0, [0, 0], [1, 0, odd]),
      ["case", 0, odd, 1],
      ["case", 0, 1, odd],
      ends(odd),
      ["in", 0, odd],
      ["add", [0, odd]],
      ["either", 2, odd],
    ];
    for (const step of steps) expectRefused(instance, [...parts, ...cases, step], /missing/, Malformed);
  },
);

/** The checker's instance in the form that the feasibility check takes. */
const asProblem = ({ machines, jobs, predecessors }) =>
  problemOf({
    machines,
    jobs: jobs.map(({ release, duration }, job) => ({
      id: `${job}`,
      release: release.toFraction(),
      duration: duration.toFraction(),
      after: predecessors[job].map(String),
    })),
  });

test("a schedule solves every part that is accepted, and one of any two opposite cases", () => {
  let accepted = 0;
  for (const seed of seeds(200)) {
    const random = new Random(seed);
    const data = randomGeneral(seed, { objective: "total-completion" });
    const whole = problemOf(data);
    const own = readInstance(data, whole.ids, true);
    const schedule = poorSchedule(whole, random.integer(0, 3));
    for (const [a, b] of unrelatedPairs(whole)) {
      const both = [caseOf(own, a, b), caseOf(own, b, a)];
      expect(both.some(({ instance }) => violations(asProblem(instance), schedule).length === 0)).toBe(true);
    }
    const facts = new Facts(scale(own));
    for (const _ of seeds(10)) {
      const chosen = random.shuffled(whole.order).slice(0, random.integer(1, 3));
      const entries = chosen.map((job, i) => [
        job,
        random.integer(0, 2),
        ...seeds(i)
          .map((k) => k - 1)
          .filter(() => random.chance(0.4)),
      ]);
      try {
        const { instance, jobs } = partOf(facts, entries);
        const pieces = schedule.map((piece) => ({ ...piece, job: jobs.indexOf(piece.job) }));
        expect(
          violations(
            asProblem(instance),
            pieces.filter(({ job }) => job >= 0),
          ),
        ).toEqual([]);
        accepted++;
      } catch (error) {
        if (!isRefusal(error)) throw error;
      }
    }
  }
  expect(accepted).toBeGreaterThan(200);
});
