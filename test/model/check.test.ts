import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "../../src/model/check.ts";

const instance = {
  jobs: [{ id: "a" }, { id: "b" }, { id: "c" }, { id: "d", release: 1, after: ["a", "b", "c"] }],
};
const piece = (job: string, machine: number, start: string, end: string) => ({ job, machine, start, end });
const pieces = [
  piece("a", 1, "0", "1"),
  piece("b", 2, "0", "1/2"),
  piece("c", 2, "1/2", "3/2"),
  piece("b", 1, "1", "3/2"),
  piece("d", 1, "3/2", "5/2"),
];

test("computes each objective from the pieces alone", () => {
  expect(check(instance, { pieces })).toEqual({ valid: true, preemptive: true, problems: [], value: "13/2" });
  expect(check({ ...instance, objective: "makespan" }, { pieces }).value).toBe("5/2");
  const jobs = instance.jobs.map((job) => (job.id === "b" ? { ...job, weight: 3, due: 2 } : job));
  expect(check({ jobs }, { pieces }).value).toBe("19/2");
  expect(check({ jobs, objective: "max-lateness" }, { pieces }).value).toBe("-1/2");
});

test.each([
  ["jobs", { pieces: [...pieces, piece("e", 2, "5", "6")] }],
  ["duration", { pieces: pieces.slice(1) }],
  ["duration", { pieces: pieces.with(4, piece("d", 1, "1.5", "2.500000000000000000001")) }],
  ["machines", { pieces: pieces.with(4, piece("d", 3, "2", "3")) }],
  ["piece", { pieces: [...pieces, piece("d", 2, "9", "9")] }],
  ["release", { pieces: pieces.with(0, piece("a", 1, "-1", "0")) }],
  ["machine overlap", { pieces: pieces.with(0, piece("a", 2, "0", "1")) }],
  ["job overlap", { pieces: [...pieces.slice(0, 4), piece("d", 1, "2", "2.5"), piece("d", 2, "2", "2.5")] }],
  ["precedence", { pieces: pieces.with(3, piece("b", 2, "2", "2.5")) }],
  ["value", { pieces, value: 6 }],
  ["preemptions", { pieces, preemptions: 0 }],
  ["lowerBound", { pieces, lowerBound: 7 }],
  ["status", { pieces, status: "optimal", lowerBound: 6 }],
  ["objective", { pieces, objective: "makespan" }],
] as const)("finds a fault of %s, and no other", (constraint, solution) => {
  const { valid, problems } = check(instance, solution);
  expect(valid).toBe(false);
  expect(new Set(problems.map((problem) => problem.split(":")[0]))).toEqual(new Set([constraint]));
});

test("a job of duration 0 takes no room on its machine", () => {
  const jobs = [{ id: "a" }, { id: "mark", duration: 0, release: "1/2" }];
  const solution = { pieces: [piece("a", 1, "0", "1"), piece("mark", 1, "1/2", "1/2")] };
  expect(check({ jobs }, solution)).toEqual({ valid: true, preemptive: true, problems: [], value: "3/2" });
});

test("agrees with a slot-by-slot check on whole times", () => {
  const jobs = [
    { id: "a", duration: 2 },
    { id: "b", release: 1 },
    { id: "c", after: ["a"] },
  ];
  const slot = fc.record({ machine: fc.integer({ min: 1, max: 2 }), start: fc.nat(4) });
  fc.assert(
    fc.property(fc.tuple(slot, slot, slot, slot), (slots) => {
      const [a1, a2, b, c] = slots.map(({ start }) => start);
      const distinct = new Set(slots.map(({ machine, start }) => `${machine} ${start}`)).size === 4;
      const given = slots.map((at, i) => ({ ...at, job: "aabc"[i], end: at.start + 1 }));
      expect(check({ jobs }, { pieces: given }).valid).toBe(
        distinct && a1 !== a2 && b >= 1 && c > Math.max(a1, a2),
      );
    }),
    { numRuns: 500 },
  );
});

test("a solution without preemption must have each job in one piece", () => {
  expect(check(instance, { pieces, preemptive: true }).valid).toBe(true);
  expect(check(instance, { pieces, preemptive: false }).problems).toEqual([
    'preemption: job "b" runs in 2 pieces',
  ]);
  expect(() => check(instance, { pieces, preemptive: "false" })).toThrow("preemptive must be true or false");
});
