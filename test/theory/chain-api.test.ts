import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { check, InputError, solve } from "../../src/index.ts";
import { aConfigurations } from "../../src/theory/a-configurations.ts";
import { alternatingChains } from "../../src/theory/alternating-chains.ts";
import { exchange, exchangeChains, push, pushLimits } from "../../src/theory/api/chain-moves.ts";
import { chainEndingIn, covers, isAtMost, subChain } from "../../src/theory/api/configurations.ts";
import { partitionOf } from "../../src/theory/partition.ts";

const example = (name) =>
  [".json", ".solution.json"].map((ending) =>
    JSON.parse(readFileSync(new URL(`../../examples/${name}${ending}`, import.meta.url), "utf8")),
  );
const [configured, alternating] = [example("a-configuration"), example("alternating-chain")];
const CHAIN = ["b", "c", "d", "e"];

test("the examples are optimal, and hold what their names say", async () => {
  for (const [instance, solution] of [configured, alternating]) {
    expect(check(instance, solution).value).toBe((await solve(instance)).value);
  }
  expect(aConfigurations(partitionOf(...configured))).toHaveLength(1);
  expect(alternatingChains(partitionOf(...alternating))).toEqual([{ jobs: [1, 2, 3, 4], almost: false }]);
});

test("pushing the example's chain gives a schedule that is higher in the order", () => {
  const [instance, solution] = alternating;
  const sixth = { alpha: "1/6", beta: "1/6", largest: "1/6" };
  expect(pushLimits(instance, solution, CHAIN)).toEqual({ ok: true, ...sixth, gamma: "5/3", room: "1/3" });
  const pushed = push(instance, solution, CHAIN);
  expect(check(instance, pushed)).toMatchObject({ valid: true, value: "9" });
  expect([isAtMost(instance, solution, pushed, 9), isAtMost(instance, pushed, solution, 9)]).toEqual([
    true,
    false,
  ]);
  expect(push(instance, solution, CHAIN, "1/2")).toMatchObject({ ok: false });
  expect(pushLimits(instance, pushed, CHAIN)).toEqual({
    ok: false,
    precondition: "the schedule is normal, so it has no alternating chain",
  });
});

test("exchanges, chains and covering go by id, and blocks count from 1", () => {
  expect(exchange(...configured, "b", "a", 1)).toMatchObject({ ok: true, value: "65/2" });
  expect(exchange(...configured, "a", "x", 1)).toEqual({
    ok: false,
    precondition: 'job "a" and job "x" form no A-configuration',
  });
  const move = { earlier: ["a"], later: ["b"], start: 1.5, displaced: "q", epsilon: "1/4" };
  expect(exchangeChains(...configured, move)).toEqual({
    ok: false,
    precondition: 'job "q" is a predecessor of job "a"',
  });
  expect(chainEndingIn(...configured, "z2")).toEqual({ jobs: ["x", "z1", "z2"], start: "2" });
  expect(subChain(...configured, "z2", "7/2")).toEqual({ jobs: ["z1", "z2"], start: "7/2" });
  expect(subChain(...configured, "z2", 1)).toBeUndefined();
  expect([covers(...alternating, "c", "b", 3, 4), covers(...alternating, "c", "b", 2, 4)]).toEqual([
    true,
    false,
  ]);
});

test.each([
  [() => push(...alternating, ["b", "cc"]), 'chain[1]: the instance has no job "cc"'],
  [() => push(...alternating, CHAIN, "much"), "epsilon must be a number"],
  [() => exchange(...configured, "a", "b", 0), "block must be a whole number from 1"],
  [() => exchangeChains(...configured, {}), "earlier is missing"],
  [() => covers(...alternating, "c", "b", 3, 2), "to must be at least from"],
  [() => isAtMost(...alternating, alternating[1], 10), "optimum cannot be 10"],
])("bad arguments are named (%#)", (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});
