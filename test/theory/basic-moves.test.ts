import { describe, expect, test } from "vitest";
import { compare, isPositive, min, rational, sum, ZERO } from "../../src/exact/rational.ts";
import { check } from "../../src/model/check.ts";
import { InputError } from "../../src/model/input-error.ts";
import type { Slice } from "../../src/model/layout.ts";
import * as api from "../../src/theory/api/basic-moves.ts";
import { sliceAt } from "../../src/theory/blocks.ts";
import { abnormalityPoint, isNormalBlock, isNormalNumber } from "../../src/theory/normality.ts";
import { type Partition, scheduleData } from "../../src/theory/partition.ts";
import { buildSchedule } from "../../src/theory/transform/build.ts";
import { cyclicShift } from "../../src/theory/transform/cyclic-shift.ts";
import { swap } from "../../src/theory/transform/swap.ts";
import { Random, randomGeneral, seeds } from "../support/random.ts";
import { optimalPartition } from "../support/spoil.ts";
import { areIndependent, coreSchedules, succeeded, written } from "./schedules.ts";

const { optimal, all } = await coreSchedules(25);

const workTable = ({ problem }: Partition, slices: readonly Slice[]) =>
  slices.map(({ work }) => problem.ids.map((_, job) => (work.get(job) ?? ZERO).toFraction()).join());

/** A cycle of two or three random jobs and blocks, with the largest ε that fits. */
function randomCycle(partition: Partition, random: Random) {
  const busy = [...partition.blocks.keys()].filter((block) => partition.blocks[block].work.size > 0);
  const from = random.integer(0, busy.length - 1);
  const blocks = random.shuffled(busy.slice(from, from + 4)).slice(0, random.integer(2, 3));
  const jobs = blocks.map((block) => random.pick([...partition.blocks[block].work.keys()]));
  const room = jobs.map((job, k) => {
    const to = blocks[(k + 1) % blocks.length];
    return min(partition.workOf(job, blocks[k]), partition.lengthOf(to).sub(partition.workOf(job, to)));
  });
  return { jobs, blocks, epsilon: room.reduce(min) };
}

describe("partitions", () => {
  test("Lemma 3.1: a block's jobs are released, fit in it, and follow no job of it or of a later block", () => {
    for (const partition of all) {
      const holds = partition.blocks.every(({ start, work }, i) => {
        const length = partition.lengthOf(i);
        const later = partition.blocks.slice(i).flatMap((block) => [...block.work.keys()]);
        return (
          sum(work.values()).lte(length.mul(2)) &&
          [...work].every(
            ([a, amount]) =>
              partition.problem.release[a].lte(start) &&
              amount.lte(length) &&
              !later.some((b) => partition.precedes(b, a)),
          )
        );
      });
      expect(holds).toBe(true);
    }
  });

  test("Lemma 3.2: a partition gives a schedule with that work, and no later completion", async () => {
    const general = await Promise.all(
      seeds(40).map((seed) => optimalPartition(randomGeneral(seed, { jobs: 4 }))),
    );
    for (const partition of [...all, ...general]) {
      const built = succeeded(buildSchedule(partition.problem, partition.blocks));
      expect(workTable(built, sliceAt(built.schedule, partition.events))).toEqual(
        workTable(built, partition.blocks),
      );
      expect(built.completion.every((time, job) => time.lte(partition.completion[job]))).toBe(true);
    }
  });
});

describe("cyclic shift", () => {
  test("moves ε along the cycle, and no job outside it completes later", () => {
    const done = [0, 0, 0, 0];
    for (const [seed, partition] of all.entries()) {
      const random = new Random(seed);
      for (const _ of seeds(14)) {
        const { jobs, blocks, epsilon } = randomCycle(partition, random);
        const shifted = cyclicShift(partition, jobs, blocks, epsilon);
        if ("failed" in shifted || jobs.length < 2) continue;
        const expected = partition.blocks.map((block) => ({ ...block, work: new Map(block.work) }));
        jobs.forEach((job, k) => {
          const to = blocks[(k + 1) % blocks.length];
          expected[blocks[k]].work.set(job, partition.workOf(job, blocks[k]).sub(epsilon));
          expected[to].work.set(job, partition.workOf(job, to).add(epsilon));
        });
        expect(workTable(shifted, sliceAt(shifted.schedule, partition.events))).toEqual(
          workTable(shifted, expected),
        );
        expect(
          shifted.completion.every((time, job) => jobs.includes(job) || time.lte(partition.completion[job])),
        ).toBe(true);
        done[jobs.length]++;
      }
    }
    expect(done[2]).toBeGreaterThan(200);
    expect(done[3]).toBeGreaterThan(50);
  });

  test("two jobs that now complete in one block cannot both come first, so the shorter does", () => {
    const partition = written({ a: "0-1", b: "1-2", c: "1-2", d: "0-1" });
    const { completion } = succeeded(cyclicShift(partition, [0, 1], [0, 1], rational(1, 4)));
    expect(completion.map((time) => time.toFraction())).toEqual(["5/4", "2", "2", "1"]);
  });
});

test("Lemma 3.3: a swap is feasible and no worse, and better if a started sooner and has room", () => {
  const done = { weak: 0, strict: 0, refused: 0 };
  for (const partition of all) {
    const { start, lastBlock, blocks } = partition;
    for (const a of start.keys()) {
      for (const other of start.keys()) {
        const k = lastBlock[a];
        const result = swap(partition, a, other);
        const applies =
          partition.completion[other].equals(partition.events[k]) &&
          start[a].lte(start[other]) &&
          [...blocks[k].work.keys()].every((job) => areIndependent(partition, other, job));
        if (!applies) {
          expect("failed" in result).toBe(true);
          done.refused++;
          continue;
        }
        const isStrict = start[a].lt(start[other]) && !partition.spans(a, k - 1);
        expect(compare(succeeded(result).value, partition.value)).toBeLessThan(isStrict ? 0 : 1);
        done[isStrict ? "strict" : "weak"]++;
      }
    }
  }
  expect(Math.min(...Object.values(done))).toBeGreaterThan(15);
});

describe("normality", () => {
  const abnormal = all.flatMap((partition) => {
    const point = abnormalityPoint(partition.blocks);
    return point ? [{ partition, point }] : [];
  });

  test("Observation 3.11: a normal number is normal at every higher level", () => {
    for (const level of [0, 1, 2, 5, 70]) {
      for (const numerator of seeds(20)) {
        const x = rational(BigInt(numerator), 2n ** BigInt(level));
        expect([0, 1, 9].every((more) => isNormalNumber(x, level + more))).toBe(true);
      }
    }
  });

  test("Observation 3.12: the block at the abnormality point i begins at an (i − 1)-normal time", () => {
    expect(abnormal.filter(({ point }) => point > 1).length).toBeGreaterThan(50);
    for (const { partition, point } of abnormal)
      expect(isNormalNumber(partition.events[point - 1], point - 1)).toBe(true);
  });

  test("Observation 3.13: an optimal schedule keeps its events when rebuilt, and breaks only at normal times", () => {
    let shared = 0;
    for (const partition of optimal) {
      const built = succeeded(buildSchedule(partition.problem, partition.blocks));
      expect(built.events).toEqual(partition.events);
      const times = built.schedule.flatMap(({ start, end }) => [start, end]);
      const normal = partition.blocks.slice(0, (abnormalityPoint(partition.blocks) ?? Infinity) - 1);
      normal.forEach(({ start, end, work }, i) => {
        expect(times.every((time) => time.lt(start) || time.gt(end) || isNormalNumber(time, i + 2))).toBe(
          true,
        );
        if (work.size > 2) shared++;
      });
    }
    expect(shared).toBeGreaterThan(0);
  });

  test("Observation 3.13 fails as printed for a normal block that begins at an abnormal time", () => {
    const { blocks, events } = written({ a: "1/3-4/3" });
    expect(isNormalBlock(blocks[1], 2)).toBe(true);
    expect(isNormalNumber(events[1], 3)).toBe(false);
  });

  test("Lemma 3.14: up to the abnormality point, the work left from block i on is i-normal", () => {
    for (const { partition, point } of abnormal) {
      const left = (job: number, i: number) =>
        sum(partition.blocks.slice(i - 1).map(({ work }) => work.get(job) ?? ZERO));
      expect(
        seeds(point).every((i) => partition.start.every((_, job) => isNormalNumber(left(job, i), i))),
      ).toBe(true);
    }
  });

  test("Lemma 3.17: moving multiples of 2^−l among blocks from l − 1 on keeps the old blocks normal", () => {
    let done = 0;
    for (const [seed, partition] of all.entries()) {
      const random = new Random(seed);
      for (const _ of seeds(4)) {
        const { jobs, blocks, epsilon } = randomCycle(partition, random);
        const steps = 2 ** (Math.min(...blocks) + 2);
        const amount = epsilon.mul(steps).floor().div(steps);
        const shifted = isPositive(amount) ? cyclicShift(partition, jobs, blocks, amount) : undefined;
        if (!shifted || "failed" in shifted) continue;
        expect(abnormalityPoint(sliceAt(shifted.schedule, partition.events))).toBe(
          abnormalityPoint(partition.blocks),
        );
        done++;
      }
    }
    expect(done).toBeGreaterThan(100);
  });

  test("Lemma 3.17 fails as printed when the move makes a new event", () => {
    // A quarter of a moves from block 1 to block 2, and a quarter of b the other way.
    const partition = written({ a: "0-1", b: "1-2" });
    const moved = written({ a: "0-3/4 1-5/4", b: "3/4-1 5/4-2" });
    const shifted = succeeded(cyclicShift(partition, [0, 1], [0, 1], rational(1, 4)));
    expect(workTable(moved, sliceAt(moved.schedule, partition.events))).toEqual(
      workTable(shifted, sliceAt(shifted.schedule, partition.events)),
    );
    expect([partition, moved].map(({ blocks }) => abnormalityPoint(blocks))).toEqual([undefined, 1]);
  });
});

describe("the public functions", () => {
  const instance = { jobs: [{ id: "a" }, { id: "b" }, { id: "c", release: 1, after: ["b"] }] };
  const solution = scheduleData(written({ a: "0-1/2 3/2-2", b: "1/2-3/2", c: "2-3" }));
  const eager = scheduleData(written({ a: "0-1/2 3/2-2", b: "1/2-3/2", c: "3/2-5/2" }));
  const build = (events: (number | string)[], ...blocks: Record<string, number | string>[]) =>
    api.buildSchedule(instance, events, blocks);
  const shift = (jobs: string[], blocks: number[], epsilon: number | string) =>
    api.cyclicShift(instance, solution, jobs, blocks, epsilon);

  test.each([
    [build([0, 1, "2"], { a: 0.5, b: 1, c: 0 }, { a: "1/2", c: 1 }), "9/2"],
    [shift(["a", "b"], [3, 2], "1/2"), "6"],
    [api.swapJobs(instance, solution, "a", "b"), "6"],
  ])("give a schedule that passes the check (%#)", (result, value) => {
    expect(result.ok && check(instance, result)).toEqual({
      valid: true,
      preemptive: true,
      problems: [],
      value,
    });
  });

  test.each([
    [build([0, 0], {}), "time points must increase"],
    [build([0, 1], { a: -1 }), "cannot be negative"],
    [build([0, 1], { c: 1 }), "released at 1 (Lemma 3.1 (i))"],
    [build([0, 0.5], { a: 1 }), "more than its length"],
    [build([1, 2], { a: 1, b: 1, c: 1 }), "has work 3 and room for 2"],
    [build([0, 1], { a: 1 }), 'job "b" gets 0 in all, but needs 1'],
    [build([1, 3], { a: 1, b: 1, c: 1 }), "Lemma 3.1 (iii)"],
    [shift(["a", "b"], [3, 2], 0), "ε must be positive"],
    [shift(["a"], [3, 2], 1), "one block for each job"],
    [shift(["a", "a"], [3, 2], 1), "jobs of a cyclic shift must differ"],
    [shift(["a", "b"], [2, 2], 1), "blocks of a cyclic shift must differ"],
    [shift(["a", "b"], [3, 2], 1), 'job "a" runs for 1/2 in block 3, less than ε = 1'],
    [shift(["b", "a"], [2, 1], 1), "has room for 1/2 more in block 1"],
    [shift(["b", "c"], [2, 4], 0.5), "precedence"],
    [api.swapJobs(instance, solution, "b", "a"), "must complete at 1/2"],
    [api.swapJobs(instance, solution, "c", "a"), "must start no later"],
    [api.swapJobs(instance, eager, "a", "b"), 'precedes job "c"'],
  ])("name the precondition that fails (%#)", (result, words) => {
    expect(result).toEqual({ ok: false, precondition: expect.stringContaining(words) });
  });

  test.each([
    [() => build([0], {}), "one entry more"],
    [() => build([0, "x"], {}), "events[1] must be a number"],
    [() => build([0, 1], { z: 1 }), 'partition[0]: the instance has no job "z"'],
    [() => shift(["a"], [5], 1), "blocks[0] must be a whole number from 1 to 4"],
    [() => shift("a" as never, [1], 1), "jobs must be a list"],
    [() => api.swapJobs(instance, { pieces: [] }, "a", "b"), "duration"],
  ])("refuse bad input (%#)", (call, words) => {
    expect(call).toThrow(InputError);
    expect(call).toThrow(words);
  });
});
