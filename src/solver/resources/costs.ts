/**
 * Values as whole numbers. Without pauses, some optimal schedule starts every job on the project's grid: round each start down.
 * So the optimum is a whole *cost* times a step, and a bound may be rounded up to the next such value.
 */
import { gcd } from "../../exact/integers.ts";
import { type Rational, rational } from "../../exact/rational.ts";
import type { Project } from "./project.ts";

export class Costs {
  /** What the scaled weights have in common. */
  readonly weightStep: bigint;
  private readonly project: Project;

  constructor(project: Project) {
    this.project = project;
    this.weightStep = project.weight.reduce(gcd, 0n) || 1n;
  }

  /** The least cost whose value is no lower. */
  of(value: Rational): bigint {
    const { valueUnit, latest, grid } = this.project;
    const { s, n } = value
      .mul(valueUnit)
      .add(latest)
      .div(grid * this.weightStep)
      .ceil();
    return s * n;
  }

  valueAt(cost: bigint): Rational {
    const { valueUnit, latest, grid } = this.project;
    return rational(cost * grid * this.weightStep - latest, valueUnit);
  }
}
