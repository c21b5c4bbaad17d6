/**
 * The bound from prices. Each supply has a price on each slice of time. Each arc has a rising function φ, linear on each slice: its
 * first job pays φ(end), and its second earns φ(start). In a schedule the arcs gain nothing, and the jobs pay no more for time than
 * all of it costs. So the jobs' cheapest placements, less that, bound the weighted sum, whatever the prices are.
 */
import { placeOf } from "../../resources/project.ts";
import type { SerialScheduler } from "../../resources/schedules/serial.ts";
import type { ProofStep } from "../../runtime/proof.ts";
import type { Windows } from "../tree.ts";
import { type Placement, Placer } from "./placement.ts";

/** A row of slices for each supply, with the price of a unit of it for a tick. Then one for each arc, with φ's slopes. */
export type Prices = Float64Array;

export class Market {
  readonly scheduler: SerialScheduler;
  /** In ticks, from 0. Time after the last is free. */
  readonly cuts: Float64Array;
  readonly slices: number;
  readonly supplies: number;
  /** By row of the prices. Those of the supplies are not used. */
  readonly arcs: readonly (readonly [from: number, to: number])[];
  readonly weight: Float64Array;
  /** Laid out like the prices of time: the amount that there is, times the ticks. */
  readonly given: Float64Array;
  readonly capacity: Float64Array;
  /** The work so far, in the units of an `Improver`. */
  effort = 0;
  private readonly placer: Placer;
  private readonly head: Float64Array;
  /** By job, the rows of its arcs. */
  private readonly outgoing: number[][];
  private readonly incoming: number[][];

  constructor(scheduler: SerialScheduler, cuts: Float64Array, head: Float64Array, weight: Float64Array) {
    const { project, available } = scheduler;
    const width = project.supplies.length;
    [this.scheduler, this.cuts, this.slices, this.supplies, this.head, this.weight] = [
      scheduler,
      cuts,
      cuts.length - 1,
      width,
      head,
      weight,
    ];
    const arcs = project.problem.predecessors.flatMap((before, job) =>
      before.map((other) => [other, job] as const),
    );
    this.arcs = [...project.supplies.map(() => [-1, -1] as const), ...arcs];
    [this.outgoing, this.incoming] = [0, 0].map(() => Array.from(weight, (): number[] => []));
    for (const [arc, [from, to]] of arcs.entries()) {
      this.outgoing[from].push(width + arc);
      this.incoming[to].push(width + arc);
    }
    this.placer = new Placer(cuts);
    this.capacity = available.free.subarray(available.free.length - width);
    this.given = new Float64Array(width * this.slices);
    for (let k = 0; k < this.slices; k++) {
      for (let step = placeOf(available.time, cuts[k]); available.time[step] < cuts[k + 1]; step++) {
        const ticks =
          Math.min(cuts[k + 1], available.time[step + 1] ?? Infinity) -
          Math.max(cuts[k], available.time[step]);
        for (let r = 0; r < width; r++)
          this.given[r * this.slices + k] += ticks * available.free[step * width + r];
      }
    }
  }

  /** Whether each slice is one tick. Only then may jobs have windows. */
  get isFine(): boolean {
    return this.cuts[this.slices] === this.slices;
  }

  /** Of the slice at a place in the prices. */
  lengthAt(place: number): number {
    return this.cuts[(place % this.slices) + 1] - this.cuts[place % this.slices];
  }

  /** How much of a slice lies before a time, from 0 to 1. */
  before(slice: number, time: number): number {
    const { cuts } = this;
    return Math.max(0, Math.min(1, (time - cuts[slice]) / (cuts[slice + 1] - cuts[slice])));
  }

  /** The bound at prices that count `per` to a unit of cost, times `per`, and each job's placement. Infinity if some job has none. */
  evaluate(prices: Prices, per: number, { low, high }: Windows): { bound: number; placements: Placement[] } {
    const { placer, slices, weight, head, given } = this;
    const { uses, duration, project } = this.scheduler;
    const add = (rates: Float64Array, row: number, factor: number): void => {
      for (let k = 0, at = row * slices; k < slices; k++) rates[k] += factor * prices[at + k];
    };
    let bound = -given.reduce((sum, amount, place) => sum + amount * prices[place], 0);
    const placements: Placement[] = [];
    placer.looks = 0;
    for (let job = 0; job < weight.length; job++) {
      if (Math.max(low[job], head[job] + duration[job]) > high[job])
        return { bound: Infinity, placements: [] };
      placer.running.fill(0);
      placer.starting.fill(0);
      placer.ending.fill(per * weight[job]);
      for (let i = uses.first[job]; i < uses.first[job + 1]; i++)
        add(placer.running, uses.supply[i], uses.amount[i]);
      for (const row of this.outgoing[job]) add(placer.ending, row, 1);
      for (const row of this.incoming[job]) add(placer.starting, row, 1);
      const mayPause = project.problem.preemptive && duration[job] > 0;
      placements.push(
        placer[mayPause ? "withPauses" : "inOnePiece"](job, head[job], duration[job], low[job], high[job]),
      );
      bound += placer.cost;
    }
    this.effort += placer.looks / 40 + prices.length / 100 + 3 * weight.length;
    return { bound, placements };
  }

  /** No sum in `evaluate` is larger than this. */
  magnitude(prices: Prices, per: number): number {
    const { uses, duration } = this.scheduler;
    const { cuts, slices, head, weight, given } = this;
    const horizon = Math.max(cuts[slices], ...head) + Math.max(...duration);
    const dearest = prices.subarray(0, given.length).reduce((a, b) => Math.max(a, b), 0);
    const rises = prices.reduce(
      (sum, slope, place) => (place < given.length ? sum : sum + slope * this.lengthAt(place)),
      0,
    );
    const rates = per * weight.reduce((a, b) => a + b) + 2 * dearest * uses.amount.reduce((a, b) => a + b, 0);
    return horizon * rates + 4 * rises + dearest * given.reduce((a, b) => a + b, 0);
  }

  /** For whole prices. Each row lists the slices at which it changes, with the new values. */
  stepOf(prices: Prices, per: number): ProofStep {
    const { slices, arcs, supplies } = this;
    const rows = arcs.flatMap((arc, row) => {
      const changes = [...prices.subarray(row * slices, (row + 1) * slices)].flatMap((price, k, all) =>
        price === (all[k - 1] ?? 0) ? [] : [k, price],
      );
      return changes.length > 0
        ? [[row < supplies ? this.scheduler.project.supplies[row].id : arc, ...changes]]
        : [];
    });
    return ["tariff", per, rows];
  }
}
