/**
 * A project's numbers as integers small enough for doubles to add exactly. Nearly always a tick is its grid. If those are too large,
 * they are divided and rounded: times up for schedules and down for bounds, and amounts against the jobs.
 */
import { larger } from "../../exact/integers.ts";
import type { Project } from "./project.ts";

const LONGEST = 2n ** 50n;
const LARGEST_CAPACITY = 2n ** 52n;

export class Ticks {
  /** One tick in the project's scaled time. */
  readonly tick: bigint;
  /** Whether no amount is rounded. If one is, a set of jobs may fit though it seems not to. */
  readonly hasExactAmounts: boolean;
  private readonly capacities: readonly bigint[];

  constructor({ tail, supplies, horizon, grid }: Project) {
    const longest = tail.reduce<bigint>((most, time = 0n) => larger(most, time), 0n);
    this.tick = grid * ((horizon + longest) / grid / LONGEST + 1n);
    this.capacities = supplies.map(({ capacity }) => capacity);
    this.hasExactAmounts = this.capacities.every((capacity) => capacity <= LARGEST_CAPACITY);
  }

  down(time: bigint): number {
    return Number(time / this.tick);
  }

  up(time: bigint): number {
    return Number((time + this.tick - 1n) / this.tick);
  }

  needed(supply: number, amount: bigint): number {
    const capacity = this.capacities[supply];
    return Number(
      capacity <= LARGEST_CAPACITY ? amount : (amount * LARGEST_CAPACITY + capacity - 1n) / capacity,
    );
  }

  free(supply: number, amount: bigint): number {
    const capacity = this.capacities[supply];
    return Number(capacity <= LARGEST_CAPACITY ? amount : (amount * LARGEST_CAPACITY) / capacity);
  }
}
