import { expect, test } from "vitest";
import { exact, rational, sum } from "../../src/exact/rational.ts";
import { abnormalJobs, isAtMost } from "../../src/theory/abnormality.ts";
import { sliceAt } from "../../src/theory/blocks.ts";
import { abnormalityPoint, isNormalNumber } from "../../src/theory/normality.ts";
import { cyclicShift } from "../../src/theory/transform/cyclic-shift.ts";
import { optimalWithChains, settledBlock, Tally } from "./chain-cases.ts";
import { coreSchedules, written } from "./schedules.ts";

const core = await coreSchedules(40);
const optimal = core.optimal.concat(optimalWithChains());

const normal = written({ a: "0-1", b: "0-1", c: "1-2" });
const atFirst = written({ a: "0-1", b: "0-2/3 1-4/3", c: "2/3-5/3" });
const atSecond = written({ a: "0-1", b: "0-1/2 5/6-4/3", c: "1/2-5/6 1-5/3" });

test("A_i holds the jobs whose work in block i is not (i + 1)-normal", () => {
  expect(abnormalJobs(atFirst, 0)).toEqual([0, 1]);
  expect([0, 1, 9].map((block) => abnormalJobs(atSecond, block))).toEqual([[], [1, 2], []]);
  const finer = (text) => abnormalJobs(written({ a: "0-1", b: text }), 0);
  expect([finer("0-1/4 1-7/4"), finer("0-1/8 1-15/8")]).toEqual([[], [1]]);
});

test("the order ranks schedules by optimality and then by abnormality point", () => {
  const ranked = [written({ a: "0-1", b: "1-2", c: "2-3" }), atFirst, atSecond, normal];
  for (const [i, first] of ranked.entries()) {
    for (const [k, second] of ranked.entries()) expect(isAtMost(first, second, exact("4"))).toBe(i <= k);
  }
});

test("the order is not antisymmetric, and leaves normal schedules unrelated", () => {
  const both = (p, q) => [isAtMost(p, q, exact("4")), isAtMost(q, p, exact("4"))];
  expect(both(atFirst, written({ a: "0-1", b: "0-3/5 1-7/5", c: "3/5-8/5" }))).toEqual([true, true]);
  expect(both(normal, written({ a: "0-1", b: "1-2", c: "0-1" }))).toEqual([false, false]);
  expect(both(normal, written({ a: "0-1", b: "0-1", c: "1-2" }))).toEqual([true, true]);
});

test("Lemmas 3.15 and 3.16, as their proofs show them for optimal abnormal schedules", () => {
  const tally = new Tally();
  for (const partition of optimal) {
    const point = abnormalityPoint(partition.blocks);
    if (!point) continue;
    const { work } = partition.blocks[point - 1];
    if (settledBlock(partition) === undefined) {
      // A block of abnormal length ends in a start, not in a completion, and has no idle time.
      expect(partition.lastBlock).not.toContain(point - 1);
      expect(sum(work.values()).equals(partition.lengthOf(point - 1).mul(2))).toBe(true);
      tally.add("abnormal length");
    } else {
      expect([abnormalJobs(partition, point - 1).length, work.size]).toEqual([2, 3]);
      tally.add("normal length");
    }
  }
  expect(tally.rarerThan(20, "abnormal length", "normal length")).toEqual([]);
});

test("Lemma 3.17 holds for the blocks between the old events", () => {
  let shifts = 0;
  for (const partition of optimal.slice(0, 320)) {
    const { blocks, events } = partition;
    for (let block = 0; block + 1 < blocks.length; block++) {
      const epsilon = rational(1, 2 ** (block + 2));
      const jobs = [[...blocks[block].work.keys()].at(-1), [...blocks[block + 1].work.keys()].at(-1)];
      if (jobs.includes(undefined)) continue;
      const result = cyclicShift(partition, jobs, [block, block + 1], epsilon);
      if ("failed" in result) continue;
      expect(abnormalityPoint(sliceAt(result.schedule, events))).toBe(abnormalityPoint(blocks));
      shifts++;
    }
  }
  expect(shifts).toBeGreaterThan(50);
});

test("Lemma 3.17 fails as printed when a moved piece makes a new event", () => {
  // In `normal`, b and c trade 1/4 between blocks 1 and 2, as l = 2 allows.
  const traded = written({ a: "0-1", b: "0-3/4 1-5/4", c: "3/4-7/4" });
  expect(traded.pieces.flat().every(({ end }) => isNormalNumber(end, 2))).toBe(true);
  expect([abnormalityPoint(normal.blocks), abnormalityPoint(traded.blocks)]).toEqual([undefined, 1]);
});
