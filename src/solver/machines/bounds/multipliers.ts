/**
 * Multipliers that move weight without raising Σ w_j C_j by more than a known amount.
 *
 * An arc i → j has C_j ≥ C_i + p_j, so j may pass any weight f back to i and gain f·p_j. A job has C_j ≥ e_j, so it may
 * also set any weight μ aside and gain μ·e_j. What the jobs still hold, if none holds less than 0, is then bounded by their
 * mean busy times. Any multipliers give a true bound; these are guessed by subgradient steps in doubles.
 */
import { written } from "../../runtime/proof.ts";
import type { Arcs } from "./arcs.ts";

export class Multipliers {
  readonly arcs: Arcs;
  /** By arc. */
  readonly flow: Float64Array;
  /** By job: the weight set aside, and the weight still held. */
  readonly aside: Float64Array;
  readonly held: Float64Array;
  private readonly weight: ArrayLike<number>;
  /** The last direction, which the next one leans on. */
  private readonly flowWay: Float64Array;
  private readonly asideWay: Float64Array;

  constructor(arcs: Arcs, weight: ArrayLike<number>) {
    this.arcs = arcs;
    this.weight = weight;
    this.flow = new Float64Array(arcs.from.length);
    this.flowWay = new Float64Array(arcs.from.length);
    this.aside = new Float64Array(weight.length);
    this.asideWay = new Float64Array(weight.length);
    this.held = new Float64Array(weight.length);
  }

  /**
   * Makes the multipliers whole, and scales down those of any job that gives away more than it has. `jobs` has each job after
   * its predecessors, and `isLeft` marks its members. Whole weights then give exact results.
   */
  settle(jobs: ArrayLike<number>, isLeft: Uint8Array): void {
    const { flow, aside, held, weight } = this;
    const { first, from } = this.arcs;
    for (let i = 0; i < jobs.length; i++) held[jobs[i]] = weight[jobs[i]];
    for (let i = jobs.length - 1; i >= 0; i--) {
      const job = jobs[i];
      let given = aside[job];
      for (let arc = first[job]; arc < first[job + 1]; arc++) if (isLeft[from[arc]]) given += flow[arc];
      const share = given > held[job] ? held[job] / given : 1;
      const take = (wanted: number): number => {
        const amount = Math.min(held[job], Math.round(share * wanted));
        held[job] -= amount;
        return amount;
      };
      aside[job] = take(aside[job]);
      for (let arc = first[job]; arc < first[job + 1]; arc++) {
        if (!isLeft[from[arc]]) continue;
        flow[arc] = take(flow[arc]);
        held[from[arc]] += flow[arc];
      }
    }
  }

  /**
   * Raises each multiplier by how far the relaxation's completion times break its constraint, in a step that would raise the
   * bound by `rise` if it were linear. Returns false if they break none.
   */
  step(
    jobs: ArrayLike<number>,
    isLeft: Uint8Array,
    times: RelaxedTimes,
    rise: number,
    momentum: number,
  ): boolean {
    const { flow, aside, held, flowWay, asideWay } = this;
    const { first, from } = this.arcs;
    const { completion, end, work } = times;
    let norm = 0;
    for (let i = 0; i < jobs.length; i++) {
      const job = jobs[i];
      let way = end[job] - completion[job] + momentum * asideWay[job];
      asideWay[job] = (way < 0 ? aside[job] : held[job]) > 0 ? way : 0;
      norm += asideWay[job] ** 2;
      for (let arc = first[job]; arc < first[job + 1]; arc++) {
        if (!isLeft[from[arc]]) continue;
        way = completion[from[arc]] + work[job] - completion[job] + momentum * flowWay[arc];
        flowWay[arc] = way > 0 || flow[arc] > 0 ? way : 0;
        norm += flowWay[arc] ** 2;
      }
    }
    if (!(norm > 0)) return false;
    for (let i = 0; i < jobs.length; i++) {
      const job = jobs[i];
      aside[job] = Math.max(0, aside[job] + (rise / norm) * asideWay[job]);
      for (let arc = first[job]; arc < first[job + 1]; arc++) {
        if (isLeft[from[arc]]) flow[arc] = Math.max(0, flow[arc] + (rise / norm) * flowWay[arc]);
      }
    }
    return true;
  }
}

/** By job: its completion time in the relaxation, its earliest end, and its work. */
export interface RelaxedTimes {
  readonly completion: Float64Array;
  readonly end: Float64Array;
  readonly work: Float64Array;
}

/** Whole multipliers times `factor` as a certificate lists them: [job, aside, predecessor, flow, …], with zeros left out. */
export function multiplierEntries(
  { first, from }: Arcs,
  { flow, aside }: Pick<Multipliers, "flow" | "aside">,
  factor: bigint,
  isLeft: Uint8Array,
): unknown[] {
  const times = (amount: number): number | string =>
    factor === 1n ? amount : written(BigInt(amount) * factor);
  const entries: unknown[] = [];
  for (let job = 0; job < aside.length; job++) {
    if (!isLeft[job]) continue;
    const entry = [job, times(aside[job])];
    for (let arc = first[job]; arc < first[job + 1]; arc++)
      if (isLeft[from[arc]] && flow[arc] > 0) entry.push(from[arc], times(flow[arc]));
    if (aside[job] > 0 || entry.length > 2) entries.push(entry);
  }
  return entries;
}
