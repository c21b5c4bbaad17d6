import { expect, test } from "vitest";
import { check, solve } from "../../../../src/index.ts";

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
