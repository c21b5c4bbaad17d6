/**
 * The linear program that covers the jobs by at most m *sequences*, each the work of one machine. Whatever worth the jobs are given,
 * a schedule costs their total worth plus, for each machine, its cost less its jobs' worth. The cheapest sequence bounds that.
 */
import { Master, unitColumn } from "../../linear/master.ts";
import type { Candidate } from "../../linear/shortlist.ts";
import type { Random } from "../../runtime/random.ts";
import type { Spend } from "../../runtime/resumable.ts";
import type { Task } from "../../runtime/task.ts";
import type { Windows } from "../tree.ts";
import { Cheapest } from "./cheapest.ts";
import type { Shop } from "./shop.ts";

/** Worths are whole multiples of one over this. */
export const PER = 1024;
/** The worths that are priced lie this far from the duals towards the best so far. */
const SMOOTHING = 0.8;
const COLUMNS = 5;

export interface Sequence extends Candidate {
  /** Of the jobs in `rows`, whose last entry is the row of the machines. */
  readonly ends: readonly number[];
}

/** A whole cost that no schedule in some windows is below, and the worths that show it. */
export interface Worths {
  readonly bound: number;
  readonly worth: Float64Array;
}

export class Program {
  readonly master: Master<Sequence>;
  private readonly shop: Shop;
  private readonly cheapest: Cheapest;
  /** The program's unit of cost. */
  private readonly unit: number;

  constructor(shop: Shop, cost: number, random: Random) {
    const jobs = shop.jobs.length;
    [this.shop, this.cheapest, this.unit] = [shop, new Cheapest(shop), cost / jobs];
    const rows = Array.from({ length: jobs + 1 }, (_, row) => row);
    this.master = new Master(
      rows.map((row) => unitColumn(row, 1, row < jobs ? 2 * jobs : 0)),
      rows.slice(0, jobs).map((row) => unitColumn(row, -1, 0)),
      // Slightly unequal demands keep the method from stalling.
      Float64Array.from(rows, (row) =>
        row < jobs ? 1 - (1e-9 * (1000 + random(1000))) / 100 : shop.machines,
      ),
      jobs,
    );
  }

  /** Returns whether it would improve the program. */
  add(jobs: readonly number[]): boolean {
    const { duration, weight } = this.shop;
    const ends: number[] = [];
    for (const i of jobs) ends.push((ends.at(-1) ?? 0) + duration[i]);
    const cost = jobs.reduce((sum, i, k) => sum + weight[i] * ends[k], 0) / this.unit;
    return this.master.add({ rows: Int32Array.of(...jobs, duration.length), sign: 1, cost, ends });
  }

  /** Improves on some worths, until their bound reaches the cutoff or can rise no more. */
  *solve(
    windows: Windows,
    start: Float64Array,
    cutoff: () => number,
    spend: Spend,
    basis?: readonly Candidate[],
  ): Task<Worths> {
    const { master, cheapest, unit, shop } = this;
    const { low, high } = windows;
    master.restrict(
      ({ rows, ends }) =>
        ends.every((end, k) => low[shop.jobs[rows[k]]] <= end && end <= high[shop.jobs[rows[k]]]),
      basis,
    );
    let best = { value: -Infinity, worth: start };
    for (let [worth, misses] = [start, 0]; ; ) {
      const before = cheapest.work;
      const ends = cheapest.ends(worth, PER, windows, COLUMNS);
      const value =
        ends.length > 0 ? worth.reduce((a, b) => a + b) + shop.machines * cheapest.least[ends[0]] : Infinity;
      if (value > best.value) best = { value, worth };
      const bound = Math.ceil(best.value / PER);
      if (bound >= cutoff()) return { bound, worth: best.worth };
      const isGaining = ends.filter((end) => this.add(cheapest.jobsTo(end))).length > 0;
      if (spend((cheapest.work - before) / 100 + 20 * worth.length)) yield;
      const isExact = misses * (1 - SMOOTHING) >= SMOOTHING;
      misses = isGaining ? 0 : misses + 1;
      const isSolved = yield* master.optimise(spend);
      if (!isSolved || (isExact && !isGaining) || master.value * unit < bound - 0.02)
        return { bound, worth: best.worth };
      const share = Math.max(0, SMOOTHING - misses * (1 - SMOOTHING));
      worth = best.worth.map((own, i) =>
        Math.round(share * own + (1 - share) * master.simplex.dual[i] * unit * PER),
      );
    }
  }
}
