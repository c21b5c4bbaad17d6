import fc from "fast-check";
import { expect, test } from "vitest";
import { check, solve } from "../../../../src/index.ts";
import { JobHeap } from "../../../../src/solver/runtime/heap.ts";

test("a heap knows its first two jobs through any changes", () => {
  const changes = fc.array(fc.tuple(fc.nat(19), fc.option(fc.nat(9), { freq: 3 })), { size: "large" });
  const property = fc.property(changes, (list) => {
    const heap = new JobHeap(20);
    const keys = new Map();
    for (const [job, key] of list) {
      if (key === null) for (const each of [heap, keys]) each.delete(job);
      else for (const each of [heap, keys]) each.set(job, key);
      const sorted = [...keys.keys()].sort((a, b) => keys.get(a) - keys.get(b) || a - b);
      expect([heap.first, heap.second].slice(0, heap.size)).toEqual(sorted.slice(0, 2));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test.each([2, 5000])(
  "a chain with feeders, 20,000 jobs deep, is scheduled on %i machines",
  async (machines) => {
    const jobs = Array.from({ length: 20_000 }, (_, i) => [
      { id: `f${i}`, duration: 1 + (i % 7) },
      { id: `c${i}`, after: i > 0 ? [`c${i - 1}`, `f${i}`] : [] },
    ]).flat();
    const solution = await solve({ machines, jobs }, { timeLimit: 0 });
    expect(check({ machines, jobs }, solution).problems).toEqual([]);
  },
  30_000,
);
