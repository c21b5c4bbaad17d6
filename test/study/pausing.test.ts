import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compare, exact } from "../../src/exact/rational.ts";
import { solve, verify } from "../../src/index.ts";
import { preemptionGain, solveBothWays } from "../../src/study/pausing.ts";
import { loadCorpus } from "../support/corpus.ts";

const FOUR = JSON.parse(readFileSync("examples/four-jobs.json", "utf8"));
const answer = (lowerBound, value, preemptions = 0) => ({ lowerBound, value, preemptions });

test.each([
  ["both proved", answer("13/2", "13/2", 1), answer("7", "7"), "13/2..13/2 7..7 1/2..1/2"],
  ["both open", answer("5", "6", 1), answer("7", "9"), "5..6 7..9 1..4"],
  ["a bound with pauses holds without", answer("8", "8", 1), answer("6", "9"), "8..8 8..9 0..1"],
  ["a schedule without pauses serves with", answer("5", "9", 1), answer("7", "7"), "5..7 7..7 0..2"],
  ["the first schedule has no pause", answer("8", "8"), answer("6", "9"), "8..8 8..8 0..0"],
])("the ranges: %s", (_, paused, unbroken, expected) => {
  const ranges = Object.values(preemptionGain(paused, unbroken));
  expect(ranges.map(({ lower, upper }) => `${lower}..${upper}`).join(" ")).toBe(expected);
});

test("with no time at all, the ranges hold the known optima", async () => {
  const cases = loadCorpus("resources").filter(({ optimum, unbroken }) => optimum && unbroken);
  expect(cases.length).toBeGreaterThan(20);
  for (const { instance, optimum, unbroken: whole } of cases.slice(0, 20)) {
    const { paused, unbroken } = await solveBothWays(instance, { timeLimit: 0 });
    const ranges = preemptionGain(paused, unbroken);
    const truth = { with: exact(optimum), without: exact(whole), gain: exact(whole).sub(exact(optimum)) };
    for (const [name, { lower, upper }] of Object.entries(ranges)) {
      expect(compare(exact(lower), truth[name])).toBeLessThanOrEqual(0);
      expect(compare(exact(upper), truth[name])).toBeGreaterThanOrEqual(0);
    }
  }
});

test.each([true, false])(
  "the certificate is that of the problem asked for: preemption %s",
  async (preemption) => {
    const chunks = [];
    const both = await solveBothWays(FOUR, { preemption, onCertificate: (text) => chunks.push(text) });
    expect(await verify(FOUR, preemption ? both.paused : both.unbroken, chunks.join(""))).toMatchObject({
      provedOptimal: true,
      certifiedBound: preemption ? "13/2" : "7",
    });
  },
);

test("a start that splits a job serves only the problem with preemption", async () => {
  const start = await solve(FOUR);
  expect((await solveBothWays(FOUR, { start, timeLimit: 0 })).paused.value).toBe("13/2");
  await expect(solveBothWays(FOUR, { start, preemption: false })).rejects.toThrow(
    /job ".*" runs in 2 pieces/,
  );
});
