import { expect, test } from "vitest";
import { exact, isPositive, min, rational } from "../../src/exact/rational.ts";
import { aConfigurationOf, aConfigurations } from "../../src/theory/a-configurations.ts";
import { subChainEndingIn } from "../../src/theory/chains.ts";
import { exchange, exchangeChains } from "../../src/theory/transform/exchange.ts";
import { withAConfiguration } from "../support/configurations.ts";
import { seeds } from "../support/random.ts";
import { numbersOf, Tally, wanderers, withConfigurations } from "./chain-cases.ts";
import { succeeded, written } from "./schedules.ts";

const all = [...wanderers(), ...withConfigurations()];

test("0-exchanging is feasible either way round, and moves only the two jobs", () => {
  const tally = new Tally();
  for (const partition of all) {
    for (const { a, b } of aConfigurations(partition)) {
      for (const [first, second] of [
        [a, b],
        [b, a],
      ]) {
        for (const block of new Set([0, partition.firstBlock[b], partition.lastBlock[a]])) {
          const { completion } = succeeded(exchange(partition, first, second, block));
          const moved = partition.problem.order.filter(
            (job) => !completion[job].equals(partition.completion[job]),
          );
          expect(moved.every((job) => job === a || job === b)).toBe(true);
          expect(completion[first].lte(partition.completion[first])).toBe(true);
          expect(completion[second].equals(partition.completion[b])).toBe(true);
          if (moved.length > 0) tally.add(first === a ? "a gains" : "b overtakes");
        }
      }
    }
  }
  expect(tally.rarerThan(20, "a gains", "b overtakes")).toEqual([]);
});

test("Lemma 4.5 and Case 1 of Proposition 1: the A-configuration moves ε earlier at no cost, or the total falls", () => {
  const tally = new Tally();
  for (const seed of seeds(150)) {
    const partition = withAConfiguration(1 + (seed % 4), seed);
    const { start, completion } = partition;
    const [a, b, d, b1] = numbersOf(partition, "a b d b1");
    const time = completion[d];
    const [earlier, later] = [a, b].map((job) => subChainEndingIn(partition, job, time).jobs);
    const { length } = aConfigurationOf(partition, a, b);
    const most = [length, start[b].ceil().sub(start[b]), time.sub(start[b1])].reduce(min);
    for (const epsilon of [most, most.div(3)]) {
      const result = succeeded(exchangeChains(partition, { earlier, later, time, displaced: b1, epsilon }));
      expect(earlier.every((job) => result.completion[job].lte(completion[job].sub(epsilon)))).toBe(true);
      expect([b, d].every((job) => result.completion[job].equals(completion[job]))).toBe(true);
      if (epsilon.equals(length)) {
        expect(result.value.lt(partition.value)).toBe(true);
        tally.add("better");
      } else {
        expect(result.value.equals(partition.value)).toBe(true);
        expect(
          aConfigurationOf(result, a, b)?.time.equals(completion[a].sub(epsilon)) ?? epsilon.equals(most),
        ).toBe(true);
        tally.add(`${earlier.length} jobs`);
      }
    }
  }
  expect(tally.rarerThan(10, "better", "1 jobs", "2 jobs", "3 jobs", "4 jobs")).toEqual([]);
});

test("within its stated preconditions, (ε, d)-exchanging can fail only on a precedence constraint", () => {
  let done = 0;
  for (const partition of all) {
    for (const { a, b } of aConfigurations(partition)) {
      for (const [i, time] of partition.events.entries()) {
        const [earlier, later] = [a, b].map((job) => subChainEndingIn(partition, job, time)?.jobs);
        if (!earlier || !later || !isPositive(time)) continue;
        for (const displaced of partition.blocks[i - 1].work.keys()) {
          for (const epsilon of [rational(1, 12), rational(1, 4), rational(1, 2)]) {
            const result = exchangeChains(partition, { earlier, later, time, displaced, epsilon });
            if ("failed" in result) expect(result.failed).not.toMatch(/infeasible \((?!precedence)/);
            else done++;
          }
        }
      }
    }
  }
  expect(done).toBeGreaterThan(100);
});

/** Jobs a and b start as p and q complete, and are preempted when x starts. */
function exchanged(fields, move = {}) {
  const partition = written(
    { a: "3/2-2 3-7/2", b: "3/2-2 7/2-4", p: "1/2-3/2", q: "1/2-3/2", x: "2-3" },
    fields,
  );
  const usual = { earlier: [0], later: [1], time: exact("3/2"), displaced: 3, epsilon: exact("1/4") };
  return exchangeChains(partition, { ...usual, ...move }).failed;
}

test("Lemma 4.5 fails as printed: another predecessor of a_1 can be in the way, and b can run out of work", () => {
  expect(exchanged({})).toBeUndefined();
  expect(exchanged({ a: { after: ["p"] } })).toMatch(
    /precedence: job "a" starts at 5\/4, before job "p" ends/,
  );
  const late = written(
    { a: "3/2-2 3-7/2", b: "7/4-2 7/2-17/4", b1: "3/4-7/4", d: "1/2-3/2", x: "2-3" },
    { b: { after: ["b1"] } },
  );
  const move = { earlier: [0], later: [2, 1], time: exact("3/2"), displaced: 3, epsilon: exact("1/2") };
  expect(exchangeChains(late, move).failed).toBe(
    'ε is above 1/4, the work that job "b" can give up before 2',
  );
});

test.each([
  [{}, { epsilon: exact("0") }, "ε must be above 0"],
  [{}, { epsilon: exact("2/3") }, "ε is above 1/2, the length of the A-configuration"],
  [{ a: { release: "7/5" } }, {}, 'ε is above 1/10, so job "a" would run before its release date'],
  [{ a: { after: ["q"] } }, {}, 'job "q" is a predecessor of job "a"'],
  [{}, { displaced: 1 }, 'job "b" does not run throughout [5/4, 3/2]'],
  [{}, { earlier: [2, 0] }, "the jobs to move earlier are no sub-chain that starts at 3/2"],
  [{}, { later: [] }, "the jobs to move later are no sub-chain that starts at 3/2"],
  [{}, { later: [0] }, 'job "a" is in both sub-chains'],
  [
    {},
    { earlier: [1], later: [0] },
    'job "b" and job "a" form no A-configuration in which job "b" completes first',
  ],
])("a failed precondition is named (%#)", (fields, move, message) => {
  expect(exchanged(fields, move)).toBe(message);
});
