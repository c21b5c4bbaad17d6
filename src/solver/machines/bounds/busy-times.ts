/** The bound for unequal durations or weights: multipliers for precedence and heads, and mean busy times for the machines. */

import { bitLength } from "../../../exact/integers.ts";
import { quotient, toNumber } from "../../../exact/rational.ts";
import { Heap } from "../../runtime/heap.ts";
import type { Improver } from "../../runtime/improver.ts";
import type { Incumbent } from "../../runtime/incumbent.ts";
import type { ProvedBound } from "../../runtime/proof.ts";
import { written } from "../../runtime/proof.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import { Arcs } from "./arcs.ts";
import { byRule } from "./facts.ts";
import { busyTimeBound } from "./fast-machine.ts";
import { Multipliers, multiplierEntries, type RelaxedTimes } from "./multipliers.ts";
import type { Root } from "./root.ts";
import { sidneyBlocks } from "./sidney.ts";

/** Weights are scaled to add up to about 2 to this power, so that whole multipliers are fine enough and exact in doubles. */
const WEIGHT_BITS = 44;
const LEAST_BOLDNESS = 1e-4;

export class BusyTimes implements Improver {
  private readonly root: Root;
  private readonly shift: bigint;
  private readonly weight: Float64Array;
  private readonly multipliers: Multipliers;
  private readonly times: RelaxedTimes;
  private readonly everyJob: Uint8Array;
  private heads?: readonly bigint[];
  private arrivals: number[] = [];
  private best = {
    value: -Infinity,
    flow: new Float64Array(0),
    aside: new Float64Array(0),
    held: new Float64Array(0),
  };
  private boldness = 0.5;
  private stalled = 0;

  constructor(root: Root) {
    const { scaled, problem } = root;
    const column = (): Float64Array => new Float64Array(problem.ids.length);
    this.root = root;
    this.shift = BigInt(WEIGHT_BITS - bitLength(scaled.weight.reduce((a, b) => a + b)));
    this.weight = Float64Array.from(scaled.weight, (weight) => Number(weight << this.shift));
    this.multipliers = new Multipliers(new Arcs(problem.predecessors), this.weight);
    this.times = { completion: column(), end: column(), work: Float64Array.from(problem.duration, toNumber) };
    this.everyJob = new Uint8Array(problem.ids.length).fill(1);
  }

  *improve(incumbent: Incumbent, effort: number): Task {
    const { root, multipliers, times, everyJob } = this;
    const { order, predecessors } = root.problem;
    if (!this.heads)
      multipliers.flow.set(
        (yield* sidneyBlocks({ predecessors, weight: this.weight, duration: times.work })).flow,
      );
    if (this.heads !== root.heads) this.takeHeads();

    const known = this.best;
    const target =
      toNumber(incumbent.value) * quotient(root.scaled.valueUnit, root.scaled.unit) * 2 ** Number(this.shift);
    for (
      let left = effort;
      left > 0 && this.boldness > LEAST_BOLDNESS;
      left -= order.length / 2 + root.size / 16
    ) {
      multipliers.settle(order, everyJob);
      const value = this.estimate();
      if (value > this.best.value) {
        const { flow, aside, held } = multipliers;
        this.best = { value, flow: flow.slice(), aside: aside.slice(), held: held.slice() };
        this.stalled = 0;
      } else if (++this.stalled > Math.min(order.length, 100))
        [this.boldness, this.stalled] = [this.boldness / 2, 0];
      if (!multipliers.step(order, everyJob, times, this.boldness * Math.abs(target - value), 0.8))
        this.boldness = 0;
      if (sliceIsOver()) yield;
    }
    if (this.best !== known) incumbent.raise(...(yield* this.exactBound()));
  }

  private takeHeads(): void {
    const { heads, scaled } = this.root;
    const { end, work } = this.times;
    for (const [job, head] of heads.entries()) end[job] = quotient(head, scaled.unit) + work[job];
    this.arrivals = Array.from(heads.keys()).sort((a, b) => end[a] - work[a] - (end[b] - work[b]));
    this.heads = heads;
  }

  /** The bound for the best multipliers. They are whole numbers that `settle` kept in balance. */
  private *exactBound(): Task<ProvedBound> {
    const { scaled, heads, headReasons } = this.root;
    const { best, shift, everyJob } = this;
    const { arcs } = this.multipliers;
    const [per, factor] = shift < 0n ? [1n, 1n << -shift] : [1n << shift, 1n];
    // A job also holds the bits of its weight that were shifted out.
    const held = scaled.weight.map((weight, job) => BigInt(best.held[job]) * factor + (weight % factor));
    let gain = 0n;
    for (const [arc, job] of arcs.to.entries()) gain += BigInt(best.flow[arc]) * scaled.duration[job];
    for (const [job, head] of heads.entries())
      gain += BigInt(best.aside[job]) * (head + scaled.duration[job]);
    const total = gain * factor + (yield* busyTimeBound(scaled, heads, held));
    return byRule({ scaled, headReasons }, total / per, () => [
      "busy",
      written(per),
      multiplierEntries(arcs, best, factor, everyJob),
    ]);
  }

  /** The same in doubles for the present multipliers, which also gives the relaxation's completion times. */
  private estimate(): number {
    const { flow, aside, held, arcs } = this.multipliers;
    const { work, end, completion } = this.times;
    const speed = this.root.scaled.machines;
    const left = work.slice();
    const waiting = new Heap();
    let time = 0;
    for (let next = 0; next <= this.arrivals.length; next++) {
      const arriving = this.arrivals.at(next);
      const until = arriving === undefined ? Infinity : end[arriving] - work[arriving];
      for (let job = waiting.peek(); job !== undefined && time < until; job = waiting.peek()) {
        const amount = Math.min(left[job], (until - time) * speed);
        completion[job] += ((time + amount / speed / 2) * amount) / work[job];
        time = amount < left[job] ? until : time + amount / speed;
        left[job] -= amount;
        if (left[job] <= 0) waiting.pop();
      }
      if (arriving === undefined) break;
      time = until;
      completion[arriving] = work[arriving] > 0 ? work[arriving] / 2 : until;
      if (work[arriving] > 0) waiting.push(arriving, -held[arriving] / work[arriving]);
    }
    let total = 0;
    for (let job = 0; job < work.length; job++) total += held[job] * completion[job] + aside[job] * end[job];
    for (let arc = 0; arc < flow.length; arc++) total += flow[arc] * work[arcs.to[arc]];
    return total;
  }
}
