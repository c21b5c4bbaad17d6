import { compare, isZero, type Rational, ZERO } from "../../../exact/rational.ts";
import { Heap } from "../../runtime/heap.ts";

/** From `time` on, the level falls from `level` at `rate`. */
interface Leg {
  readonly time: Rational;
  readonly level: Rational;
  readonly rate: Rational;
}

/** Jobs of one level. They run at one rate, so they stay together until each completes. A group remembers its past levels. */
export class LevelGroup {
  /** The jobs that are not complete, the next to complete first. */
  readonly jobs: Heap;
  /** The job that it began with, which stands for it in heaps. */
  readonly id: number;
  private readonly legs: Leg[];
  /** How many jobs it has ever held. */
  private weight = 1;
  private joined?: { readonly time: Rational; readonly group: LevelGroup };

  constructor(job: number, time: Rational, level: Rational, endsSooner: (a: number, b: number) => boolean) {
    this.id = job;
    this.jobs = new Heap({ winsTie: endsSooner });
    this.jobs.push(job);
    this.legs = [{ time, level, rate: ZERO }];
  }

  /** The level at the last change of rate. */
  get level(): Rational {
    return this.legs[this.legs.length - 1].level;
  }

  setRate(time: Rational, level: Rational, rate: Rational): void {
    if (this.legs[this.legs.length - 1].time === time) this.legs.pop();
    this.legs.push({ time, level, rate });
  }

  /** Joins two groups that have come to one level. The lighter goes into the heavier, so a job moves at most log n times. */
  merge(other: LevelGroup, time: Rational): LevelGroup {
    if (other.weight > this.weight) return other.merge(this, time);
    other.jobs.moveTo(this.jobs);
    other.joined = { time, group: this };
    this.weight += other.weight;
    return this;
  }

  /** The level of this group's jobs at any time since it was made. */
  levelAt(time: Rational): Rational {
    if (this.joined && compare(this.joined.time, time) <= 0) return this.joined.group.levelAt(time);
    let [low, high] = [0, this.legs.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (compare(this.legs[middle].time, time) <= 0) low = middle;
      else high = middle - 1;
    }
    const leg = this.legs[low];
    return isZero(leg.rate) ? leg.level : leg.level.sub(leg.rate.mul(time.sub(leg.time)));
  }
}
