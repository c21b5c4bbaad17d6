/**
 * The linear program over sets of jobs that can run together. It gives each set a length, so that every job gets its duration and
 * every clock exactly its slice, and it minimises the time in the last slice. Sets are made only when the duals ask for them.
 *
 * One program serves every case of a search. A set that the case's order forbids stays in the basis at a high cost until it leaves.
 */
import { compare, type Rational, rational, toNumber } from "../../../exact/rational.ts";
import { type Fractions, solveExactly } from "../../../exact/refine.ts";
import { pivotOnBest } from "../../linear/shortlist.ts";
import { type Column, Simplex } from "../../linear/simplex.ts";
import type { Random } from "../../runtime/random.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import type { Network } from "./network.ts";
import type { Order } from "./order.ts";
import { type Priced, type Prices, Pricing } from "./pricing.ts";

/** A set, or the surplus of a job's work. */
interface Variable extends Column {
  /** 1 in the last slice, and otherwise 0. It is Infinity if the set cannot run in any order. */
  readonly cost: number;
  /** The last order that it was held against, and whether that allows it. */
  order?: Order;
  isAllowed: boolean;
}

/** A set with its length in the solution. */
export interface Share<Length = number> {
  readonly jobs: Int32Array;
  readonly length: Length;
}

export interface Goal {
  /** A bound of this length closes the case. */
  readonly cutoff: Rational;
  /** In ticks. The value cannot fall below this, so the work is done if it gets there. */
  readonly known: number;
  /** `trial` ends when a quick search finds no set. `branch` goes on only if the case may close, and `bound` until it is exact. */
  readonly aim: "trial" | "branch" | "bound";
  readonly effort: number;
}

export interface Outcome {
  /** `open` has a solution below the cutoff, unless it is a trial. `stuck` has none, and yet the doubles found no proof. */
  readonly status: "closed" | "open" | "unfinished" | "stuck";
  /** In ticks. It is only a guess. */
  readonly value: number;
  readonly prices?: Prices;
}

const GAIN = 1e-9;
/** What a forbidden set costs. A low cost disturbs the duals least, and it is raised only if the set will not leave. */
const FIRST_PENALTY = 1.25;
const LAST_PENALTY = 2 ** 24;
const QUICK_SEARCH = 10_000;
const POOL_PER_ROW = 2;

export class Program {
  readonly network: Network;
  readonly simplex: Simplex;
  private readonly pricing: Pricing;
  /** Durations, and the start of the last slice, in units of `scale` ticks. */
  private readonly demand: Float64Array;
  private readonly scale: number;
  private readonly base: number;
  /** These are always on offer: the surpluses, and the clocks alone. */
  private readonly permanent: Variable[] = [];
  private readonly pool: Variable[] = [];
  private readonly random: Random;
  private replaced = 0;
  private penalty = FIRST_PENALTY;
  private order?: Order;

  constructor(network: Network, random: Random) {
    const { duration, size, cuts } = network;
    [this.network, this.random] = [network, random];
    const work = duration.map((time) => this.inTicks(rational(time)));
    this.scale = work.reduce((a, b) => a + b) / size || 1;
    this.base = this.inTicks(rational(cuts.clocks.at(-1) ?? 0n));
    this.demand = Float64Array.from(work, (time) => time / this.scale);
    // Slightly unequal demands keep the method from stalling. They differ by far less than any two sums of durations do.
    const noise = Math.max(1e-10, Math.min(1e-6, 1e-4 / this.scale));
    const perturbed = this.demand.map((time, job) =>
      duration[job] === 0n
        ? -1
        : network.isClock(job)
          ? time
          : time - Math.min(time / 2, noise * (1 + this.random(1e6) / 1e6)),
    );
    const units = duration.map((time, job) => {
      const surplus: Variable = { rows: Int32Array.of(job), sign: -1, cost: 0, isAllowed: true };
      const alone = this.variableOf([job]);
      if (network.isClock(job)) this.permanent.push(alone);
      else if (time > 0n) this.permanent.push(surplus);
      return time === 0n ? surplus : alone;
    });
    this.simplex = new Simplex(units, perturbed);
    this.pricing = new Pricing(network);
  }

  static bytesFor(size: number): number {
    return 40 * size * size + 4000 * size;
  }

  /** The work so far, in the units of an `Improver`. */
  get effort(): number {
    return this.simplex.work / 400 + this.pricing.work / 50;
  }

  inTicks(length: Rational): number {
    const { tick } = this.network.ticks;
    return toNumber(tick === 1n ? length : length.div(tick));
  }

  /** Puts a set on offer. Its jobs must fit into the slice of its clock. */
  add(jobs: readonly number[]): void {
    const variable = this.variableOf(jobs);
    if (this.pool.length < POOL_PER_ROW * this.network.size) this.pool.push(variable);
    else this.pool[this.replaced++ % this.pool.length] = variable;
  }

  *solve(order: Order, { cutoff, known, aim, effort }: Goal): Task<Outcome> {
    const { simplex, pricing } = this;
    const [until, target] = [this.effort + effort, this.inTicks(cutoff)];
    const slack = 1e-9 * target;
    if (order !== this.order) this.penalty = FIRST_PENALTY;
    this.order = order;
    this.reprice();
    let prices: Prices | undefined;
    const end = (status: Outcome["status"]): Outcome => ({ status, value: this.value, prices });
    const closes = (priced: Priced): boolean => {
      for (const set of priced.sets) this.add(this.extended(set, order));
      const found = priced.prices?.();
      if (found && !(prices && compare(found.bound, prices.bound) <= 0)) prices = found;
      return prices !== undefined && compare(prices.bound, cutoff) >= 0;
    };
    for (let isProductive = true; ; ) {
      while (this.pivotOnPool()) {
        isProductive = true;
        if (this.value <= known + slack && known < target - 2 * slack && !this.usesForbidden())
          return end("open");
        if (this.effort > until) return end("unfinished");
        if (sliceIsOver()) yield;
      }
      if (this.effort > until) return end("unfinished");
      if (sliceIsOver()) yield;
      const mayClose = this.value >= target - slack;
      const isQuick = aim === "trial" || (aim === "branch" && !mayClose);
      const priced = yield* pricing.guessed(order, simplex.dual, isQuick ? QUICK_SEARCH : 50 * effort);
      if (closes(priced)) return end("closed");
      // Sets that no pivot has taken up gain too little to count.
      if (priced.sets.length > 0 && isProductive) {
        isProductive = false;
        continue;
      }
      if (!priced.prices && !isQuick) return end("unfinished");
      if (mayClose && priced.prices) {
        const duals = this.exactDuals();
        if (duals && closes(yield* pricing.exact(order, duals))) return end("closed");
      }
      if (!this.usesForbidden()) return end(mayClose && aim !== "trial" ? "stuck" : "open");
      if (aim === "trial" && mayClose) return end("open");
      if (this.penalty >= LAST_PENALTY) return end("stuck");
      this.penalty *= 4;
      this.reprice();
      isProductive = true;
    }
  }

  /** The sets in use, with lengths in ticks. */
  solution(): Share[] {
    const lengths = this.simplex.times(this.demand);
    return this.simplex.basis.flatMap(({ rows, sign }, k) =>
      sign > 0 && lengths[k] > 1e-11 && this.costOf(k) <= 1
        ? [{ jobs: rows, length: lengths[k] * this.scale }]
        : [],
    );
  }

  /** The same in scaled time, over one denominator. Nothing unless the basis is exactly feasible. */
  exactSolution(): { shares: Share<bigint>[]; denominator: bigint } | undefined {
    const { simplex } = this;
    const times = (lengths: readonly bigint[]): bigint[] => {
      const work = lengths.map(() => 0n);
      for (const [k, { rows, sign }] of simplex.basis.entries())
        if (lengths[k] !== 0n) for (const row of rows) work[row] += sign > 0 ? lengths[k] : -lengths[k];
      return work;
    };
    const found = solveExactly({ times, solve: (vector) => simplex.times(vector) }, this.network.duration);
    if (!found || found.numerators.some((x, k) => x < 0n || (x > 0n && this.costOf(k) > 1))) return undefined;
    const shares = simplex.basis.flatMap(({ rows, sign }, k) =>
      sign > 0 && found.numerators[k] > 0n ? [{ jobs: rows, length: found.numerators[k] }] : [],
    );
    return { shares, denominator: found.denominator };
  }

  private exactDuals(): Fractions | undefined {
    const { simplex } = this;
    const times = (duals: readonly bigint[]): bigint[] =>
      simplex.basis.map(({ rows, sign }) => BigInt(sign) * rows.reduce((sum, row) => sum + duals[row], 0n));
    // Every cost is a whole number of quarters.
    const found = solveExactly(
      { times, solve: (vector) => simplex.timesFromLeft(vector) },
      Array.from(simplex.cost, (cost) => BigInt(4 * cost)),
    );
    return found && { numerators: found.numerators, denominator: 4n * found.denominator };
  }

  private get value(): number {
    const { demand } = this;
    const { dual } = this.simplex;
    let sum = 0;
    for (let job = 0; job < demand.length; job++) sum += demand[job] * dual[job];
    return this.base + this.scale * sum;
  }

  private costOf(place: number): number {
    return this.simplex.cost[place];
  }

  private usesForbidden(): boolean {
    const { cost, primal } = this.simplex;
    return cost.some((each, k) => each > 1 && primal[k] > 1e-11);
  }

  private reprice(): void {
    this.simplex.price((column) =>
      this.isAllowed(column as Variable) ? (column as Variable).cost : this.penalty,
    );
  }

  private readonly isAllowed = (variable: Variable): boolean => {
    if (variable.order !== this.order) {
      variable.order = this.order;
      variable.isAllowed = variable.cost < Infinity && (this.order as Order).allows(variable.rows);
    }
    return variable.isAllowed;
  };

  /** False if no set on offer gains. */
  private pivotOnPool(): boolean {
    const hasPivoted = pivotOnBest(
      this.simplex,
      [this.permanent, this.pool],
      GAIN * this.penalty,
      this.isAllowed,
    );
    if (this.simplex.isWorn) this.reprice();
    return hasPivoted;
  }

  /** With all further jobs that fit. They are worth nothing at these duals, but may be at the next. */
  private extended(set: readonly number[], order: Order): number[] {
    const { network } = this;
    const { size, need, width, slices } = network;
    const { words, after, before } = order;
    const free = (
      slices.find(({ clock }) => clock !== undefined && set.includes(clock)) ?? slices[0]
    ).free.slice();
    const excluded = new Int32Array(words);
    const jobs: number[] = [];
    const take = (job: number): void => {
      jobs.push(job);
      for (let r = 0; r < width; r++) free[r] -= need[job * width + r];
      for (let word = 0; word < words; word++)
        excluded[word] |= after[job * words + word] | before[job * words + word];
      excluded[job >> 5] |= 1 << (job & 31);
    };
    set.forEach(take);
    for (let i = 0, job = this.random(size); i < size; i++, job = job + 1 < size ? job + 1 : 0)
      if (!(excluded[job >> 5] & (1 << (job & 31))) && this.demand[job] > 0 && network.fits(job, free))
        take(job);
    return jobs;
  }

  private variableOf(jobs: readonly number[]): Variable {
    const { slices } = this.network;
    const last = slices[slices.length - 1];
    const isPlaced =
      last.clock === undefined
        ? jobs.every((job) => this.network.fits(job, last.free))
        : jobs.some((job) => this.network.isClock(job));
    const cost = !isPlaced ? Infinity : last.clock === undefined || jobs.includes(last.clock) ? 1 : 0;
    return { rows: Int32Array.from(jobs), sign: 1, cost, isAllowed: true };
  }
}
