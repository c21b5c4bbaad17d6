import { compare, type Rational } from "../../exact/rational.ts";
import type { Schedule } from "../../model/schedule.ts";
import type { Proof, ProvedBound } from "./proof.ts";

/** The best schedule and the best bound so far. Every stage reports here, so a run can stop at any time. */
export class Incumbent {
  value: Rational;
  lowerBound: Rational;
  /** Proves `lowerBound`. */
  proof: Proof;
  /** About how long the proof takes to write, where that may be long. */
  proofSeconds = 0;
  /** If present, each bound goes through this first. */
  strengthen?: (bound: Rational, proof: Proof) => ProvedBound;
  onChange?: () => void;
  /** Present while other threads look for schedules. It offers their best, and a solver calls it between turns. */
  collect?: () => void;
  private best: Schedule | (() => Schedule);

  /** A schedule may be given as a function that builds it, as most are beaten before anyone asks for them. */
  constructor(value: Rational, schedule: Schedule | (() => Schedule), lowerBound: Rational, proof: Proof) {
    this.value = value;
    this.best = schedule;
    this.lowerBound = lowerBound;
    this.proof = proof;
  }

  get schedule(): Schedule {
    if (typeof this.best === "function") this.best = this.best();
    return this.best;
  }

  /** The present schedule, for another incumbent, without building it. */
  get lazySchedule(): Schedule | (() => Schedule) {
    return this.best;
  }

  get isProved(): boolean {
    return compare(this.lowerBound, this.value) >= 0;
  }

  /** Keeps the schedule if it is better. */
  offer(value: Rational, schedule: Schedule | (() => Schedule)): void {
    if (compare(value, this.value) >= 0) return;
    this.value = value;
    this.best = schedule;
    this.onChange?.();
  }

  /** Keeps the schedule if it is no worse. */
  adopt(value: Rational, schedule: Schedule | (() => Schedule)): void {
    if (compare(value, this.value) === 0) this.best = schedule;
    else this.offer(value, schedule);
  }

  /** Takes another schedule of the same value. */
  replace(schedule: Schedule | (() => Schedule)): void {
    this.best = schedule;
  }

  /** Keeps the bound if it is better. */
  raise(bound: Rational, steps: Proof, proofSeconds = 0): void {
    const [lowerBound, proof] = this.strengthen?.(bound, steps) ?? [bound, steps];
    if (compare(lowerBound, this.lowerBound) <= 0) return;
    this.lowerBound = lowerBound;
    this.proof = proof;
    this.proofSeconds = proofSeconds;
    this.onChange?.();
  }
}
