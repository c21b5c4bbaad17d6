/** Bounds on Σ weight × completion time for jobs of one duration. For the whole instance only. */
import { compareIntegers } from "../../exact/integers.ts";
import { integer, list, need } from "../format.ts";
import type { Outlook, Rule } from "./facts.ts";
import { earliestEnds } from "./heads.ts";
import { earliestStarts } from "./slot-rules.ts";
import { byLeastWeight } from "./sum-rules.ts";

function equalJobs({ facts: { heads, scaled } }: Outlook) {
  const [p] = scaled.duration;
  need(
    scaled.duration.every((work) => work === p),
    "the rule needs equal durations",
  );
  return { p, m: scaled.machines, heads: heads.toSorted(compareIntegers) };
}

/** Takes a price for each rank of the heads. */
export const prices: Rule = (outlook, numbers) => {
  const { p, m, heads } = equalJobs(outlook);
  const price = list(numbers).map(integer);
  need(price.length === heads.length && price.every((y) => y >= 1n), "each job needs a price of at least 1");
  let sum = 0n;
  for (const [k, y] of price.entries()) {
    sum += heads[k] + p * y;
    /** The m highest of the later prices so far, the highest first. */
    const highest: bigint[] = [];
    for (let later = k + 1, excess = y - 1n; excess > 0n; later++) {
      need(later < price.length, `the price at rank ${k + 1} is too high`);
      sum -= excess * (heads[later] - heads[later - 1]);
      highest.splice(highest.findLastIndex((other) => other >= price[later]) + 1, 0, price[later]);
      if (highest.length > m) highest.pop();
      if (highest.length === m) excess = y - 1n - highest[m - 1];
    }
  }
  return byLeastWeight(outlook, () => BigInt(m) * sum);
};

/** The reasons are for the heads of the same graph as unit jobs in whole slots, with no release dates. */
export const pairs: Rule = (outlook, reasons) => {
  const { p, m, heads } = equalJobs(outlook);
  need(m === 2, "the pairs need two machines");
  const { scaled } = outlook.facts;
  const { predecessors: before, order } = scaled.instance;
  const whole = earliestEnds(
    {
      ...scaled,
      unit: 1n,
      duration: heads.map(() => 1n),
      instance: { ...scaled.instance, preemptive: false },
    },
    { before, order, release: heads.map(() => 0n) },
    reasons,
  );
  const slots = earliestStarts(whole as bigint[], 1n, 2)[heads.length - 1];
  const twice = earliestStarts(
    heads.map((head) => 2n * head),
    p,
    1,
  );
  return byLeastWeight(outlook, () => twice.reduce((a, b) => a + b, (BigInt(heads.length) + slots) * p));
};
