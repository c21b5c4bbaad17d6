/**
 * Without pauses, some optimal schedule starts every job on the grid, and is over by the horizon. So its value is a whole *cost*
 * times a step. docs/how-it-works/unbroken.md proves both.
 */
import { gcd, larger, scaledDown } from "../../exact/integers.ts";
import { type Rational, rational } from "../../exact/rational.ts";
import type { Project } from "./project.ts";

export class Grid {
  /** In scaled time. */
  readonly tick: bigint;
  readonly weightStep: bigint;
  /** In ticks. */
  readonly horizon: bigint;
  private readonly project: Project;

  constructor(project: Project) {
    const { release, duration, weight, due } = project.scaled;
    const events = release.concat([...project.supplies.values()].flatMap(({ dates }) => dates));
    const leads = due.map((date) => project.latest - (date ?? project.latest));
    this.project = project;
    this.tick = events.concat(duration, leads).reduce(gcd, 0n) || 1n;
    this.weightStep = weight.reduce(gcd, 0n) || 1n;
    this.horizon = duration.reduce((a, b) => a + b, events.reduce(larger)) / this.tick;
  }

  valueAt(cost: bigint): Rational {
    const { latest, scaled } = this.project;
    return rational(cost * this.tick * this.weightStep - latest, scaled.valueUnit);
  }

  roundedUp(value: Rational): Rational {
    const { latest, scaled } = this.project;
    const cost = value
      .mul(scaled.valueUnit)
      .add(latest)
      .div(this.tick * this.weightStep);
    return this.valueAt(-scaledDown(cost.neg(), 1n));
  }
}
