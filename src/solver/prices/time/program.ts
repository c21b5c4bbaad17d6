/**
 * The linear program whose duals are the best prices. It mixes placements for each job, so that each slice has room on average.
 * An arc needs a row for each slice too: on average, no more of the slice lies before its first job's end than before its second's start.
 * Those rows are many, so it has only the ones that have been broken.
 */
import { Master, unitColumn } from "../../linear/master.ts";
import type { Candidate } from "../../linear/shortlist.ts";
import type { Random } from "../../runtime/random.ts";
import type { Market, Prices } from "./market.ts";
import type { Placement } from "./placement.ts";

export interface Offer extends Candidate {
  readonly placement: Placement;
}

export class Program {
  readonly master: Master<Offer>;
  /** The keys of the arcs' rows, which are places in the prices. */
  readonly keys: readonly number[];
  /** The program's unit of cost. */
  private readonly unit: number;
  private readonly market: Market;
  private readonly random: Random;
  /** By row of time, what it is divided by. */
  private readonly scale: Float64Array;
  /** By job, the rows of its arcs. */
  private readonly arcRows: number[][];
  /** By row: the column that fills it, and for an arc's row, the one that breaks it at a high cost. */
  private readonly fillers: readonly Candidate[];
  private readonly breakers: readonly Candidate[];

  constructor(market: Market, keys: readonly number[], random: Random) {
    const { weight, given, slices, cuts, arcs, scheduler } = market;
    const jobs = weight.length;
    const total = weight.reduce((a, b) => a + b);
    [this.market, this.keys, this.random] = [market, keys, random];
    this.unit = ((total / jobs) * cuts[slices]) / slices;
    this.scale = given.map((_, i) => market.capacity[Math.floor(i / slices)] * market.lengthAt(i));
    this.arcRows = Array.from(weight, () => []);
    const first = jobs + given.length;
    for (const [i, key] of keys.entries())
      for (const job of arcs[Math.floor(key / slices)]) this.arcRows[job].push(first + i);

    const dear = (total * (cuts[slices] + Math.max(...scheduler.duration))) / this.unit;
    // Slightly unequal demands keep the method from stalling.
    const demand = Float64Array.from({ length: first + keys.length }, (_, row) =>
      row < jobs
        ? 1
        : (row < first ? given[row - jobs] / this.scale[row - jobs] : 0) + 1e-10 * (1000 + random(1000)),
    );
    this.fillers = Array.from(demand, (_, row) => unitColumn(row, 1, row < jobs ? dear : 0));
    this.breakers = keys.map((key, i) =>
      unitColumn(first + i, -1, (total * market.lengthAt(key)) / this.unit),
    );
    this.master = new Master(this.fillers, this.breakers, demand, dear);
  }

  get value(): number {
    return this.master.value * this.unit;
  }

  get prices(): Prices {
    const { market, unit, scale, keys } = this;
    const dual = this.master.simplex.dual.subarray(market.weight.length);
    const prices = new Float64Array(market.arcs.length * market.slices);
    for (const [place, each] of scale.entries()) prices[place] = (-dual[place] * unit) / each;
    for (const [i, key] of keys.entries())
      prices[key] = (-dual[scale.length + i] * unit) / market.lengthAt(key);
    return prices.map((price) => (price > 1e-9 ? price : 0));
  }

  /** By job, the placements in use. */
  get mixes(): { placement: Placement; amount: number }[][] {
    const mixes = Array.from(this.market.weight, (): { placement: Placement; amount: number }[] => []);
    for (const { column, amount } of this.master.solution)
      mixes[column.placement.job].push({ placement: column.placement, amount });
    return mixes;
  }

  /** Returns whether it would improve the program. */
  add(placement: Placement): boolean {
    return this.master.add(this.offerOf(placement));
  }

  /** For each arc, the slice that the solution breaks most, if any. The worst come first. */
  broken(): number[] {
    const { market, mixes } = this;
    const known = new Set(this.keys);
    const found = market.arcs.flatMap(([from, to], arc) => {
      if (arc < market.supplies) return [];
      const last = Math.max(...mixes[from].map(({ placement }) => placement.end));
      const first = Math.min(...mixes[to].map(({ placement }) => placement.start));
      let [key, most] = [-1, 1e-3];
      for (let k = 0; k < market.slices && market.cuts[k] < last && first < last; k++) {
        if (market.cuts[k + 1] <= first || known.has(arc * market.slices + k)) continue;
        let excess = 0;
        for (const { placement, amount } of mixes[from]) excess += amount * market.before(k, placement.end);
        for (const { placement, amount } of mixes[to]) excess -= amount * market.before(k, placement.start);
        if (excess > most + 1e-9 * this.random(100)) [key, most] = [arc * market.slices + k, excess];
      }
      return key < 0 ? [] : { key, most };
    });
    return found.sort((a, b) => b.most - a.most).map(({ key }) => key);
  }

  /** The program with more rows, at the same solution. If `isTidied`, it loses the arcs' rows that have room to spare. */
  extended(more: readonly number[], isAllowed: (offer: Offer) => boolean, isTidied: boolean): Program {
    const { basis, primal } = this.master.simplex;
    const first = this.fillers.length - this.keys.length;
    const amounts = new Map(basis.map((column, k) => [column, primal[k]]));
    const kept = [...this.keys.keys()].filter(
      (i) => !isTidied || (amounts.get(this.fillers[first + i]) ?? 0) < 0.05,
    );
    const next = new Program(this.market, kept.map((i) => this.keys[i]).concat(more), this.random);
    const images = new Map(this.fillers.slice(0, first).map((column, row) => [column, next.fillers[row]]));
    for (const [place, i] of kept.entries())
      images
        .set(this.fillers[first + i], next.fillers[first + place])
        .set(this.breakers[i], next.breakers[place]);
    for (const offer of new Set([
      ...this.master.pool,
      ...basis.filter((column) => "placement" in column),
    ] as Offer[])) {
      const image = next.offerOf(offer.placement);
      images.set(offer, image);
      next.master.add(image);
    }
    const carried = basis.flatMap((column) => images.get(column as Candidate) ?? []);
    next.master.restrict(isAllowed, carried.concat(next.breakers.slice(kept.length)));
    return next;
  }

  private offerOf(placement: Placement): Offer {
    const { market, scale, keys } = this;
    const { weight, slices, arcs } = market;
    const { first, supply, amount } = market.scheduler.uses;
    const { job, start, end, work } = placement;
    const [rows, values] = [[job], [1]];
    for (let i = first[job]; i < first[job + 1]; i++) {
      for (const [slice, ticks] of work) {
        if (slice >= slices) continue;
        rows.push(weight.length + supply[i] * slices + slice);
        values.push((amount[i] * ticks) / scale[supply[i] * slices + slice]);
      }
    }
    for (const row of this.arcRows[job]) {
      const key = keys[row - weight.length - scale.length];
      const value =
        arcs[Math.floor(key / slices)][0] === job
          ? market.before(key % slices, end)
          : -market.before(key % slices, start);
      if (value !== 0) values[rows.push(row) - 1] = value;
    }
    return {
      rows: Int32Array.from(rows),
      values: Float64Array.from(values),
      sign: 1,
      cost: (weight[job] * end) / this.unit,
      placement,
    };
  }
}
