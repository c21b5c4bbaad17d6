import { expect, test } from "vitest";
import { formatRational, rational } from "../../../src/exact/rational.ts";
import { check, InputError, solve } from "../../../src/index.ts";
import { halving, halvingSchedule } from "../../../src/study/families/index.ts";

test("each stage feeds the next", () => {
  const { jobs } = halving(1);
  expect(jobs.map(({ release }) => release).join(" ")).toBe("0 0 0 1 2 2 2 3");
  expect(jobs.at(-1)).toMatchObject({ id: "a4_1", after: ["a1_1", "a2_1", "a3_1", "a4_0"] });
});

test.each([0, 1, 2, 5])("the optimum of J_%i is 4(p+1)(p+2) - 3(1 - 2^-(p+1))", async (p) => {
  const optimum = rational(3, 2 ** (p + 1)).add(4 * (p + 1) * (p + 2) - 3);
  expect(await solve(halving(p))).toMatchObject({ status: "optimal", value: formatRational(optimum) });
});

test.each([-1, 1.5, Number.NaN, 250_000])("refuses p = %d", (p) => {
  expect(() => halving(p)).toThrow(InputError);
});

test.each([0, 1, 2, 7, 60])("P_%i is feasible, optimal, and ends at 2p + 3 - 2^-(p+1)", async (p) => {
  const schedule = halvingSchedule(p);
  const { lowerBound } = await solve(halving(p));
  expect(check(halving(p), schedule)).toEqual({
    valid: true,
    preemptive: true,
    problems: [],
    value: lowerBound,
  });
  const end = rational(2 * p + 3).sub(rational(1n, 2n ** BigInt(p + 1)));
  expect(schedule.pieces.at(-1)).toMatchObject({ job: `a4_${p}`, end: formatRational(end) });
});
