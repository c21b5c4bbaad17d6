/**
 * Raises the bound by small steps from the best prices so far. Where the jobs' placements overfill a slice or break an arc, its price
 * rises, and elsewhere it falls. The direction is a running mean, so the placements' means come near a solution of the linear program.
 */
import { placeOf } from "../../resources/project.ts";
import type { Windows } from "../tree.ts";
import type { Market, Prices } from "./market.ts";
import type { Placement } from "./placement.ts";

/** What a new direction counts for in the mean. */
const FRESHNESS = 0.05;
const FIRST_BOLDNESS = 0.1;
/** The steps shrink after so many that have gained nothing. */
const MISSES = 20;

const BOLDER = 1.1;

export class Ascent {
  best: { readonly prices: Prices; readonly bound: number };
  /** By job, the running means of its start and its end. */
  readonly start: Float64Array;
  readonly end: Float64Array;
  /** The share of the gap that a step aims to close. */
  boldness = FIRST_BOLDNESS;
  placements: readonly Placement[];
  private readonly market: Market;
  private readonly windows: Windows;
  /** Like the prices: by how much each constraint is broken, and how fast its price moves for that. */
  private readonly excess: Float64Array;
  private readonly pace: Float64Array;
  private misses = 0;
  private steps = 0;

  constructor(market: Market, windows: Windows, prices: Prices) {
    const { bound, placements } = market.evaluate(prices, 1, windows);
    const { uses } = market.scheduler;
    [this.market, this.windows, this.best, this.placements] = [
      market,
      windows,
      { prices, bound },
      placements,
    ];
    [this.start, this.end] = [market.weight.map(() => 0), market.weight.map(() => 0)];
    const largest = new Float64Array(market.arcs.length).fill(1);
    for (const [i, supply] of uses.supply.entries())
      largest[supply] = Math.max(largest[supply], uses.amount[i]);
    this.pace = prices.map(
      (_, place) => 1 / market.lengthAt(place) / largest[Math.floor(place / market.slices)] ** 2,
    );
    this.excess = new Float64Array(prices.length);
    this.blend(1);
  }

  /** `target` is a cost that the bound cannot pass. */
  step(target: number): void {
    const { market, excess, pace, best } = this;
    let norm = 0;
    for (let i = 0; i < excess.length; i++)
      if (excess[i] > 0 || best.prices[i] > 0) norm += pace[i] * excess[i] * excess[i];
    const length = (this.boldness * (target - best.bound)) / (norm || 1);
    const prices = new Float64Array(excess.length);
    for (let i = 0; i < excess.length; i++)
      prices[i] = Math.max(0, best.prices[i] + length * pace[i] * excess[i]);
    const { bound, placements } = market.evaluate(prices, 1, this.windows);
    this.placements = placements;
    this.blend(Math.max(FRESHNESS, 1 / (++this.steps + 1)));
    market.effort += excess.length / 60;
    if (bound > best.bound)
      [this.best, this.misses, this.boldness] = [{ prices, bound }, 0, Math.min(2, BOLDER * this.boldness)];
    else if (++this.misses > MISSES) [this.misses, this.boldness] = [0, 0.66 * this.boldness];
  }

  private blend(share: number): void {
    const { market, excess, placements } = this;
    const { slices, cuts, arcs, given, supplies } = market;
    const { first, supply, amount } = market.scheduler.uses;
    for (let i = 0; i < excess.length; i++)
      excess[i] = Math.abs(excess[i]) < 1e-9 ? 0 : (1 - share) * excess[i];
    for (let i = 0; i < given.length; i++) excess[i] -= share * given[i];
    for (const { job, start, end, work } of placements) {
      this.start[job] += share * (start - this.start[job]);
      this.end[job] += share * (end - this.end[job]);
      for (const [slice, ticks] of work)
        for (let i = first[job]; i < first[job + 1] && slice < slices; i++)
          excess[supply[i] * slices + slice] += share * amount[i] * ticks;
    }
    for (let row = supplies; row < arcs.length; row++) {
      const [end, start] = [placements[arcs[row][0]].end, placements[arcs[row][1]].start];
      const [from, to, way] = end > start ? [start, end, share] : [end, start, -share];
      for (let k = placeOf(cuts, from); k < slices && cuts[k] < to; k++)
        excess[row * slices + k] += way * (Math.min(to, cuts[k + 1]) - Math.max(from, cuts[k]));
    }
  }
}
