import { describe, expect, test } from "vitest";
import { FAMILIES } from "../../bench/peers/families.ts";
import { loadMilp } from "../../bench/peers/milp.ts";
import { eventModel } from "../../bench/peers/milp-model.ts";
import { slotted } from "../../bench/peers/prepare.ts";
import { contradictions, gridVerdict, numberOf, shares } from "../../bench/peers/results.ts";
import { settingsOf } from "../../bench/peers/settings.ts";
import { tables } from "../../bench/peers/tables.ts";
import { check, solve } from "../../src/index.ts";
import { problemOf } from "../../src/model/validate.ts";

const result = (solver, fields) => ({
  family: "flat",
  jobs: 8,
  seed: 1,
  solver,
  proved: false,
  seconds: 1,
  ...fields,
});

describe("the peer MILP", () => {
  test.each(FAMILIES)("cuts off no optimum of $name, and gives an exact schedule", async (family) => {
    const milp = await loadMilp();
    for (const seed of [1, 2, 3]) {
      const instance = family.make({ jobs: 6, seed });
      const { optimal, bound, pieces } = await milp({ ...family, instance, limit: 600 });
      const { value } = await solve(instance);
      expect(optimal).toBe(true);
      expect(bound).toBeCloseTo(numberOf(value), 3);
      expect(numberOf(check(instance, { pieces }).value)).toBeCloseTo(numberOf(value), 3);
    }
  });

  test.each(FAMILIES)("starts from a feasible point on $name", ({ make, slots }) => {
    const { data, start } = eventModel(slotted(problemOf(make({ jobs: 30, seed: 1 })), slots));
    const { starts, indices, values } = data.matrix;
    const rows = data.rowLower.map((_, row) => {
      let sum = 0;
      for (let i = starts[row]; i < starts[row + 1]; i++) sum += values[i] * start[indices[i]];
      return sum;
    });
    const outside = (xs, lower, upper) => xs.filter((x, i) => !(x > lower[i] - 1e-9 && x < upper[i] + 1e-9));
    expect(outside(start, data.colLower, data.colUpper)).toEqual([]);
    expect(outside(rows, data.rowLower, data.rowUpper)).toEqual([]);
  });
});

describe("the results", () => {
  const own = result("pmtn", { proved: true, value: "363/8", bound: "363/8" });
  const open = result("pmtn", { value: "46", bound: "45" });
  const grid = result("cp-sat", { proved: true, value: "91/2", bound: 45.5 });

  test("a schedule below a true bound is a contradiction, but not one below a grid's bound", () => {
    expect(contradictions([own, grid])).toEqual([]);
    expect(contradictions([own, result("cp-sat", { value: "45374999/1000000" })])).toHaveLength(1);
    expect(contradictions([own, result("milp", { bound: 45.5 })])).toHaveLength(1);
    expect(contradictions([result("milp", { proved: true, value: "46", bound: 45 })])).toHaveLength(1);
  });

  test("a proof on the grid is set beside the true optimum", () => {
    const milp = result("milp", { proved: true, value: "91/2", bound: 45.4999999 });
    expect(gridVerdict(grid, [own, grid])).toBe("above");
    expect(gridVerdict(grid, [open, grid])).toBe("unknown");
    expect(gridVerdict(grid, [open, grid, milp])).toBe("optimum");
    expect(gridVerdict(grid, [{ ...open, bound: "91/2" }, grid])).toBe("optimum");
  });

  test("shares come in order of size", () => {
    expect(shares([{ ...own, jobs: 100 }, own, { ...open, seed: 2 }, grid], "flat", "pmtn")).toEqual([
      [8, 0.5],
      [100, 1],
    ]);
  });

  test("the last table shows pmtn's losses", () => {
    expect(tables([open, grid], [8], 1)[2]).toContain(
      "| flat | CP-SAT | 1 | 1, at 8 jobs |  | 1, at 8 jobs |  | 1.1% |",
    );
    expect(tables([own, grid], [8], 1)[2]).toMatch(/^No peer is ahead/);
  });
});

test("a subset shares the full run's results, and a trial does not", () => {
  const { stem } = settingsOf({});
  expect(settingsOf({ PEERS_SOLVERS: "pmtn", PEERS_FAMILIES: "dag, flat" })).toMatchObject({
    stem,
    isStandard: true,
  });
  expect(settingsOf({ PEERS_LIMIT: "2" }).stem).not.toBe(stem);
  expect(settingsOf({ PEERS_LIMIT: "2" }).isStandard).toBe(false);
  expect(() => settingsOf({ PEERS_SOLVERS: "cplex" })).toThrow("the choices are pmtn, milp, cp-sat");
  expect(() => settingsOf({ PEERS_LIMIT: "soon" })).toThrow("PEERS_LIMIT must be a whole number");
});
