/**
 * Turns the duals of the linear program into sets that would improve it, or into a proved bound.
 *
 * Give each job a weight y ≥ 0, and let λ_s be at least the weight of any set that can run in slice s. A schedule of length T
 * does all the work, so Σ p·y ≤ Σ λ_s × (the length of slice s), where the last slice ends at T. That bounds T, whatever the weights.
 */
import { bitLength, larger } from "../../../exact/integers.ts";
import { type Rational, rational } from "../../../exact/rational.ts";
import type { Fractions } from "../../../exact/refine.ts";
import { guessedDenominator } from "../../linear/denominator.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import { blendFor } from "./blend.ts";
import { type Found, Heaviest, MOST_WEIGHT } from "./heaviest.ts";
import type { Network, Slice } from "./network.ts";
import type { Order } from "./order.ts";

/** The proof of a bound on the length. */
export interface Prices {
  readonly bound: Rational;
  /** The jobs of positive weight, and their weights. */
  readonly jobs: readonly number[];
  readonly weights: readonly bigint[];
  /** For each slice, λ and the blend of supplies that made the search for it short. */
  readonly most: readonly bigint[];
  readonly blends: readonly Float64Array[];
}

export interface Priced {
  /** Each has its slice's clock, if there are clocks. */
  readonly sets: readonly number[][];
  /** Present if every search ran to its end. */
  readonly prices?: () => Prices;
}

const FINEST = 2 ** 26;
const LARGEST_DENOMINATOR = 2 ** 16;
const CHUNK = 100_000;
/** A search that has taken this much work starts again with a blend that suits its weights. */
const PATIENCE = 20_000;
/** The least work between two looks at whether to go on. */
const AFTER = 3000;

export class Pricing {
  private readonly network: Network;
  private readonly search: Heaviest;
  private readonly blends: Float64Array[];
  private blending = 0;

  constructor(network: Network) {
    this.network = network;
    this.search = new Heaviest(network);
    const work = Float64Array.from(network.duration, (time) => network.ticks.up(time));
    const load = Float64Array.from(network.project.supplies, ({ capacity }, r) => {
      const total = work.reduce((sum, time, job) => sum + time * network.need[job * network.width + r], 1);
      return (total / network.ticks.free(r, capacity)) ** 2;
    });
    const sum = load.reduce((a, b) => a + b, 0);
    this.blends = network.slices.map(() => load.map((each) => each / sum));
  }

  get work(): number {
    return this.search.work + this.blending;
  }

  /** Prices duals in doubles. Each slice's search ends after `work`, or a little after it has found a set. */
  *guessed(order: Order, dual: Float64Array, work: number): Task<Priced> {
    const { network } = this;
    const values = dual.map((y, job) =>
      y > 1e-9 && !network.isClock(job) && network.duration[job] > 0n ? y : 0,
    );
    const room = MOST_WEIGHT / 2 / values.reduce((a, b) => a + b, 1);
    const denominator = guessedDenominator(values, Math.min(room, LARGEST_DENOMINATOR));
    const scale = denominator ?? Math.min(FINEST, Math.floor(room));
    const weight = values.map((y) => (denominator ? Math.round(y * scale) : Math.floor(y * scale)));
    const sets: number[][] = [];
    const most: number[] = [];
    let isComplete = true;
    for (const [s, slice] of network.slices.entries()) {
      const worth = s === network.slices.length - 1 ? 1 : -dual[slice.clock as number];
      most[s] = Math.max(0, Math.floor(worth * scale + 0.01));
      const found: Found = (set, total) => {
        sets.push(withClock(slice, set));
        most[s] = total;
        return total;
      };
      const isOver = yield* this.run(
        order,
        s,
        weight,
        () => most[s],
        found,
        work,
        () => sets.length > 0,
      );
      isComplete &&= isOver;
    }
    const blends = this.blends.slice();
    const prices = (): Prices => this.pricesOf(Array.from(weight, BigInt), most.map(BigInt), blends);
    return isComplete ? { sets, prices } : { sets };
  }

  /** The same for exact duals. The search sees them rounded up, and each set that it finds is weighed exactly. */
  *exact(order: Order, { numerators, denominator }: Fractions): Task<Priced> {
    const { network } = this;
    const exact = numerators.map((y, job) =>
      y > 0n && !network.isClock(job) && network.duration[job] > 0n ? y : 0n,
    );
    const shift = BigInt(Math.max(0, bitLength(exact.reduce((a, b) => a + b, denominator)) - 33));
    const weight = Float64Array.from(exact, (y) => Number(-(-y >> shift)));
    const sets: number[][] = [];
    const most: bigint[] = [];
    for (const [s, slice] of network.slices.entries()) {
      most[s] =
        s === network.slices.length - 1 ? denominator : larger(0n, -numerators[slice.clock as number]);
      const threshold = (): number => Number(most[s] >> shift);
      const found: Found = (set) => {
        const total = set.reduce((sum, job) => sum + exact[job], 0n);
        if (total > most[s]) sets.push(withClock(slice, set));
        most[s] = larger(most[s], total);
        return threshold();
      };
      yield* this.run(order, s, weight, threshold, found, Infinity, () => false);
    }
    return { sets, prices: () => this.pricesOf(exact, most, this.blends.slice()) };
  }

  /** Returns whether the search ran to its end. */
  private *run(
    order: Order,
    s: number,
    weight: Float64Array,
    threshold: () => number,
    found: Found,
    work: number,
    hasEnough: () => boolean,
  ): Task<boolean> {
    const { network, search } = this;
    const { clock, free } = network.slices[s];
    const jobs: number[] = [];
    for (let job = 0; job < weight.length; job++) {
      if (weight[job] === 0 || !network.fits(job, free)) continue;
      if (clock === undefined || !(order.precedes(job, clock) || order.precedes(clock, job))) jobs.push(job);
    }
    const began = search.work;
    search.begin(order, jobs, weight, free, this.blends[s], threshold(), found);
    for (let isBlended = false; !search.advance(Math.min(CHUNK, Math.max(AFTER, search.work - began))); ) {
      const spent = search.work - began;
      if (spent >= work || hasEnough()) return false;
      if (sliceIsOver()) yield;
      if (isBlended || spent < PATIENCE || network.width < 2) continue;
      isBlended = true;
      this.blends[s] = blendFor(network, jobs, weight, free, this.blends[s]);
      this.blending += 200 * jobs.length;
      search.begin(order, jobs, weight, free, this.blends[s], threshold(), found);
    }
    return true;
  }

  private pricesOf(all: readonly bigint[], most: readonly bigint[], blends: readonly Float64Array[]): Prices {
    const { duration, slices, cuts } = this.network;
    const jobs = [...all.keys()].filter((job) => all[job] > 0n);
    const last = most[most.length - 1];
    let total = last * (cuts.clocks.at(-1) ?? 0n);
    for (const job of jobs) total += all[job] * duration[job];
    for (let s = 0; s < slices.length - 1; s++) total -= most[s] * duration[slices[s].clock as number];
    return { bound: rational(total, last), jobs, weights: jobs.map((job) => all[job]), most, blends };
  }
}

const withClock = ({ clock }: Slice, set: Int32Array): number[] =>
  clock === undefined ? [...set] : [...set, clock];
