import { describe, expect, test } from "vitest";
import { Malformed, Rejected } from "../../src/checker/format.ts";
import { formatRational } from "../../src/exact/rational.ts";
import { seeds } from "../support/random.ts";
import { expectRefused, run } from "./replay.ts";

const expand = (name, ...children) => ["expand", name, children.map(([job, child]) => [job, 1, child])];

describe("two jobs on one machine, whose least lateness is 0", () => {
  const jobs = [
    { id: "a", duration: 2, due: 2 },
    { id: "b", duration: 1, due: 3 },
  ];
  const instance = { machines: 1, objective: "max-lateness", jobs };
  /** Label 3 has run a and then b, and label 4 the reverse. */
  const both = [["search", 1, "-1"], expand(0, [0, 1], [1, 2]), expand(1, [1, 3]), expand(2, [0, 4])];

  test("both orders prove the optimum", () => {
    const steps = [3, 4].flatMap((name) => [
      ["floor", name, null],
      ["prune", name, []],
    ]);
    expect(formatRational(run(instance, [...both, ...steps, ["conclude"]]).proved)).toBe("0");
  });

  test("a label that covers another is no longer charged the lateness of its own last job", () => {
    expectRefused(instance, [...both, ["cover", 3, 4, [[0, 1]]], ["floor", 4, null]], /just completed/);
  });

  test("a label cannot cover itself, directly or in a cycle", () => {
    expectRefused(instance, [...both, ["cover", 3, 3, [[0, 1]]]], /not open/);
    expectRefused(instance, [...both, ["cover", 3, 4, [[0, 1]]], ["cover", 4, 3, [[0, 1]]]], /not open/);
  });

  test("a point cannot cover itself", () => {
    expectRefused(instance, [...both, ["drop", 3, [[0, 0, 1]]]], /has been dropped/);
  });

  test("a cover cancels the bound that was held", () => {
    expectRefused(instance, [...both, ["hold", 4, []], ["cover", 3, 4, [[0, 1]]], ["conclude"]], /no bound/);
  });

  test("a child can be neither left out nor given another's name", () => {
    expectRefused(instance, [both[0], expand(0, [0, 1])], /missing/);
    expectRefused(instance, [both[0], expand(0, [0, 1], [1, 1])], /already/);
  });

  test("the cost that a search starts at proves nothing", () => {
    expectRefused(instance, [["search", 1, "5"], ["prune", 0, [], "paths"], ["conclude"]], /not got above/);
  });

  test.each([[{ toString: 1 }], [[0]], ["0"], [null], [0.5]])("%j is no label and no job", (odd) => {
    const steps = [
      ["cut", odd],
      ["cover", 3, odd, []],
      ["plan", 3, [[null, odd]]],
      ["floor", 3, odd ?? {}],
    ];
    for (const step of steps) expectRefused(instance, [...both, step], /missing/, Malformed);
    expectRefused(instance, [both[0], expand(0, [0, odd], [1, 2])], /missing/, Malformed);
  });
});

test("without preemption, the head of a job shorter than a slot is not rounded up", () => {
  const jobs = [
    { id: "a", duration: "1/2" },
    { id: "b", duration: "1/2", after: ["a"] },
  ];
  const { proved, refusal } = run(
    { objective: "makespan", jobs },
    [
      ["heads", [[1, 2, 0]]],
      ["bound", "paths"],
    ],
    false,
  );
  expect(refusal).toBeInstanceOf(Rejected);
  expect(proved).toBeUndefined();
});

test("a step with too many points is refused before they are made", () => {
  const jobs = seeds(60).map((job) => ({ id: `j${job}` }));
  expectRefused(
    { machines: 30, jobs },
    [["search", 1, "0"], expand(0, [0, 1]), ["hold", 1, [], "ends"]],
    /too many/,
  );
});

test("floors cannot multiply the points without limit", () => {
  const jobs = seeds(17).map((job) => ({
    id: `j${job}`,
    duration: job === 1 ? 30 : job,
    weight: job === 1 ? 30 : job,
  }));
  const children = jobs.map((_, job) => [job, job + 1]);
  const floors = seeds(16).map((job) => ["floor", 1, job]);
  const { refusal } = run({ machines: 9, jobs }, [["search", 1, "0"], expand(0, ...children), ...floors]);
  expect(refusal.message).toMatch(/too many points/);
});
