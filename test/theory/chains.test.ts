import { expect, test } from "vitest";
import { exact, formatRational } from "../../src/exact/rational.ts";
import { isInForest } from "../../src/model/problem.ts";
import { chainEndingIn, chains, isSubChain, subChainEndingIn } from "../../src/theory/chains.ts";
import { lastResumption } from "../../src/theory/job-runs.ts";
import { wanderers, withConfigurations } from "./chain-cases.ts";
import { written } from "./schedules.ts";

const all = [...wanderers(), ...withConfigurations()];
const text = ({ problem }, chain) =>
  chain && `${chain.jobs.map((job) => problem.ids[job]).join(" ")} from ${formatRational(chain.start)}`;

/** Every chain that ends with these jobs, by (S1) to (S5). */
function chainsEndingWith(partition, jobs) {
  const [first] = jobs;
  const start = jobs.length > 1 ? lastResumption(partition, first) : partition.start[first];
  const before = partition.problem.order.filter(
    (job) => partition.precedes(job, first) && partition.completion[job].equals(start),
  );
  return before.length > 0
    ? before.flatMap((job) => chainsEndingWith(partition, [job, ...jobs]))
    : [{ jobs, start }];
}

test("the chain that ends in a job is one of the definition's, and none starts earlier", () => {
  for (const partition of all) {
    for (const job of partition.problem.order) {
      const [found, known] = [chainEndingIn(partition, job), chainsEndingWith(partition, [job])];
      expect(known.map((chain) => text(partition, chain))).toContain(text(partition, found));
      expect(known.every(({ start }) => start.gte(found.start))).toBe(true);
    }
  }
});

test("in an in-forest, the maximal chains are those that no other continues", () => {
  let long = 0;
  for (const partition of all.filter(({ problem }) => isInForest(problem))) {
    const each = partition.problem.order.map((job) => chainEndingIn(partition, job));
    const maximal = each.filter(
      ({ jobs }) =>
        jobs.length > 1 &&
        !each.some(
          (other) => other.jobs.length > jobs.length && jobs.every((job, i) => other.jobs[i] === job),
        ),
    );
    const texts = (list) => list.map((chain) => text(partition, chain)).sort();
    expect(texts(chains(partition))).toEqual(texts(maximal));
    long += maximal.filter(({ jobs }) => jobs.length > 2).length;
  }
  expect(long).toBeGreaterThan(50);
});

test("all that is listed is a sub-chain, and in any graph the list has linear size", () => {
  for (const partition of all) {
    const found = chains(partition);
    expect(found.every(({ jobs, start }) => isSubChain(partition, jobs, start))).toBe(true);
    expect(found.flatMap(({ jobs }) => jobs).length).toBeLessThan(2 * partition.start.length);
  }
  const after = (id) => ({ after: [id] });
  const fork = written(
    { a: "0-1", b: "1-2", c: "2-3", d: "3-4", leaf: "2-3" },
    { b: after("a"), c: after("b"), d: after("c"), leaf: after("b") },
  );
  expect(chains(fork).map((chain) => text(fork, chain))).toEqual(["a b c d from 0", "b leaf from 1"]);
});

test("a preempted job ends one chain and begins another, and sub-chains start anywhere along them", () => {
  const partition = written(
    { a: "0-1", b: "1-3/2 2-5/2", c: "5/2-7/2" },
    { b: { after: ["a"] }, c: { after: ["b"] } },
  );
  expect(chains(partition).map((chain) => text(partition, chain))).toEqual(["a b from 0", "b c from 2"]);
  const from = (job, time) => text(partition, subChainEndingIn(partition, job, exact(time)));
  expect([from(1, "1/3"), from(1, "1"), from(2, "9/4")]).toEqual([
    "a b from 1/3",
    "b from 1",
    "b c from 9/4",
  ]);
  expect([from(1, "3/2"), from(2, "1"), from(2, "4")]).toEqual([undefined, undefined, undefined]);
  expect(isSubChain(partition, [0, 1, 2], exact("0"))).toBe(false);
});
