import { expect, test } from "vitest";
import { exact } from "../../../src/exact/rational.ts";
import { check, InputError, solve } from "../../../src/index.ts";
import { leastTail } from "../../../src/study/families/forced-preemptions.ts";
import { forcedPreemptions, forcedPreemptionsSchedule } from "../../../src/study/families/index.ts";

test.each([
  [1, 5],
  [2, 21],
  [3, 69],
])("for p = %i, P′ ties with a tail just under %i, and loses below that", async (p, least) => {
  expect(forcedPreemptions(p).jobs).toHaveLength(4 * (p + 1) + 1 + least);
  const excess = async (tail: number) => {
    const [instance, schedule] = [forcedPreemptions(p, { tail }), forcedPreemptionsSchedule(p, { tail })];
    expect(check(instance, schedule).valid).toBe(true);
    expect(schedule.pieces.filter(({ job }) => job === "a")).toHaveLength(p + 1);
    return exact(schedule.value)
      .sub(exact((await solve(instance)).lowerBound))
      .valueOf();
  };
  expect([await excess(least - 2), await excess(least - 1), await excess(least)]).toEqual([
    2 ** -(p + 1),
    0,
    0,
  ]);
});

test.each([6, 7, 8])("as a weight, the least tail makes the solver preempt %i times", async (p) => {
  const { jobs } = forcedPreemptions(p, { tail: 1 });
  const piecesOfA = async (weight: bigint) => {
    const { pieces } = await solve({ jobs: jobs.map((job) => (job.id === "b1" ? { ...job, weight } : job)) });
    return pieces.filter(({ job }) => job === "a").length;
  };
  expect([await piecesOfA(leastTail(p) - 2n), await piecesOfA(leastTail(p))]).toEqual([1, p + 1]);
});

test("a tail that does not fit is refused with its size", () => {
  expect(() => forcedPreemptions(1, { tail: "paper" })).toThrow("has 2490368 jobs");
  expect(() => forcedPreemptions(15)).toThrow("has 1835013 jobs");
  expect(() => forcedPreemptions(1000)).toThrow("has over 10^304 jobs");
  expect(() => forcedPreemptions(1, { tail: 999_992 })).toThrow("leaves room for 999991");
});

test.each([
  [0, 1],
  [1, 0],
  [1, 2.5],
])("refuses p = %d with a tail of %d", (p, tail) => {
  expect(() => forcedPreemptions(p, { tail })).toThrow(InputError);
});
