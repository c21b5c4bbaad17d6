import { floorDivide, larger } from "../../../exact/integers.ts";
import { type Rational, rational } from "../../../exact/rational.ts";
import type { ScaledProblem } from "../../runtime/scaled.ts";
import { hasEqualJobs } from "../bounds/sum-bound.ts";

const LIGHTEST_TOTAL = 2n ** 13n;
const HEAVIEST_TOTAL = 2n ** 20n;

/**
 * The grid of ticks on which the search computes its bounds. Ticks are integers held in doubles, and the grid is
 * chosen so that every sum in a bound stays below 2^53, where doubles are exact. Times, costs and weights are
 * rounded down onto it and due dates up. That can only lower a bound, and for most instances it changes nothing.
 */
export class Grid {
  /** A scaled time is `times / over` ticks. */
  readonly times: bigint;
  readonly over: bigint;
  /** Weights, and so costs, are multiplied by `boost` and divided by `lightening`. */
  readonly boost: bigint;
  readonly lightening: bigint;
  private readonly ticksPerUnit: number;
  private readonly scaled: ScaledProblem;

  constructor(scaled: ScaledProblem) {
    const { release, duration, weight, due } = scaled;
    const totalWeight = weight.reduce((a, b) => a + b);
    const dates = release.concat(due.map((date = 0n) => (date < 0n ? -date : date)));
    const horizon = 1n + 2n * dates.reduce(larger) + duration.reduce((a, b) => a + b);
    const machines = BigInt(scaled.machines);
    this.scaled = scaled;
    this.lightening = totalWeight / HEAVIEST_TOTAL + 1n;
    // Multipliers split weights into whole parts, so light ones need room.
    this.boost = hasEqualJobs(scaled) || totalWeight === 0n ? 1n : LIGHTEST_TOTAL / totalWeight + 1n;
    const reach =
      8n * machines * ((totalWeight * this.boost) / this.lightening + BigInt(duration.length)) * horizon;
    const room = 2n ** 53n / reach;
    this.over = reach / 2n ** 53n + 1n;
    this.times = 1n;
    // Points and bounds are mostly divided by 2 and by m, and now and then by 3.
    for (
      let factor = 6n * machines;
      this.times * factor <= room;
      factor = machines > 2n ? 2n * machines : 2n
    ) {
      this.times *= factor;
    }
    this.ticksPerUnit = Number(this.times);
  }

  /** The scaled time `value / denominator`, rounded down. */
  time(value: bigint, denominator = 1n): number {
    if (this.over === 1n && (denominator === 1n || this.times % denominator === 0n)) {
      return Number(value) * (this.ticksPerUnit / Number(denominator));
    }
    return Number(floorDivide(value * this.times, denominator * this.over));
  }

  cost(value: bigint, denominator = 1n): number {
    return this.time(value * this.boost, denominator * this.lightening);
  }

  weight(value: bigint): number {
    return Number((value * this.boost) / this.lightening);
  }

  /** The least cost in ticks that is no lower than this value of the objective. */
  costAtLeast(value: Rational): number {
    return -this.cost(-value.s * value.n * this.scaled.valueUnit, value.d);
  }

  /** The greatest cost in ticks that is no higher than this value of the objective. */
  costAtMost(value: Rational): number {
    return this.cost(value.s * value.n * this.scaled.valueUnit, value.d);
  }

  valueOf(cost: number): Rational {
    return rational(
      BigInt(cost) * this.over * this.lightening,
      this.times * this.boost * this.scaled.valueUnit,
    );
  }
}
