import { expect, test } from "vitest";
import { leastInOnePiece, leastWithPauses, Rising } from "../../../src/checker/prices/placement.ts";
import { Placer } from "../../../src/solver/prices/time/placement.ts";
import { seededRandom } from "../../../src/solver/runtime/random.ts";
import { run } from "../../checker/replay.ts";
import { seeds } from "../../support/random.ts";

const RATES = ["running", "starting", "ending"];

/** Limits lie anywhere: inside a slice, on a cut, or past the last. Only the end costs anything after the last cut. */
function randomTerms(seed, mayPause) {
  const random = seededRandom(seed);
  const [cuts, longest] = [[0], 1 + random(4)];
  for (let left = random(6); left > 0; left--) cuts.push(cuts.at(-1) + 1 + random(longest));
  const rates = (most) => cuts.map((_, k) => (k + 1 < cuts.length && random(3) ? random(most) : 0));
  const time = () => (random(2) ? cuts[random(cuts.length)] : random(cuts.at(-1) + 4));
  const weight = random(3);
  return {
    cuts,
    head: random(2) * time(),
    duration: Number(mayPause) + random(4),
    low: random(2) * time(),
    high: random(2) ? time() : Infinity,
    running: rates(9),
    starting: rates(12),
    ending: rates(5).map((rate) => rate + weight),
  };
}

/** Tries each start and end in half ticks. A job that pauses takes the cheapest halves between them. */
function byBruteForce({ cuts, head, duration, low, high, running, starting, ending }, mayPause) {
  const last = 2 * Math.min(high, Math.max(head, low, cuts.at(-1)) + duration + 1);
  const halves = (rates) =>
    Array.from({ length: last }, (_, half) => rates[cuts.findLastIndex((cut) => 2 * cut <= half)] / 2);
  const [price, earning, cost] = [running, starting, ending].map(halves);
  const total = (values, count) => values.slice(0, count).reduce((a, b) => a + b, 0);
  let least = Infinity;
  for (let start = 2 * head; start <= last; start++) {
    for (let end = start + 2 * duration; end <= last; end++) {
      const cheapest = price.slice(start, end).sort((a, b) => a - b);
      if (end >= 2 * low)
        least = Math.min(least, total(cheapest, 2 * duration) - total(earning, start) + total(cost, end));
      if (!mayPause) break;
    }
  }
  return least;
}

function byChecker(terms, mayPause) {
  const cuts = terms.cuts.map(BigInt);
  const least = (mayPause ? leastWithPauses : leastInOnePiece)({
    cuts,
    head: BigInt(terms.head),
    duration: BigInt(terms.duration),
    low: BigInt(terms.low),
    high: terms.high < Infinity ? BigInt(terms.high) : undefined,
    ...Object.fromEntries(RATES.map((name) => [name, new Rising(cuts, terms[name].map(BigInt))])),
  });
  return Number(least ?? Infinity);
}

function bySolver({ cuts, head, duration, low, high, ...rates }, mayPause) {
  const placer = new Placer(Float64Array.from(cuts));
  for (const name of RATES) placer[name].set(rates[name]);
  const { work } = placer[mayPause ? "withPauses" : "inOnePiece"](0, head, duration, low, high);
  expect(work.reduce((sum, [, ticks]) => sum + ticks, 0)).toBe(duration);
  return placer.cost;
}

test.for([true, false])("the checker finds a job's least payment (pauses: %s)", (mayPause) => {
  for (const seed of seeds(3000)) {
    const terms = randomTerms(seed, mayPause);
    expect(byChecker(terms, mayPause), `seed ${seed}`).toBe(byBruteForce(terms, mayPause));
  }
});

test.for([true, false])("the solver agrees where the limits are cuts (pauses: %s)", (mayPause) => {
  let compared = 0;
  for (const seed of seeds(6000)) {
    const terms = randomTerms(seed, mayPause);
    const { cuts, head, duration, low, high } = terms;
    const fits = Math.max(low, head + duration) <= high;
    if (!fits || !cuts.includes(low) || ![...cuts, Infinity].includes(high)) continue;
    expect(bySolver(terms, mayPause), `seed ${seed}`).toBe(byChecker(terms, mayPause));
    compared++;
  }
  expect(compared).toBeGreaterThan(2000);
});

test("a job that pauses may run wholly in the slice of its upper limit, as late as it can", () => {
  // The optimum is 12. If b had to start at its head, the arc's price would give 21 for the first case.
  const jobs = [
    { id: "a", duration: 1 },
    { id: "x", duration: 1, weight: 10 },
    { id: "b", duration: 1, weight: 0, after: ["a"] },
  ];
  const steps = [
    ["market", "13", 1, [1, 3]],
    ["sooner", 2, 3],
    [
      "tariff",
      1,
      [
        ["machines", 0, 10, 1, 0],
        [[0, 2], 1, 9],
      ],
    ],
  ];
  expect(run({ machines: 1, jobs }, steps).refusal?.message).toMatch("do not reach");
});
