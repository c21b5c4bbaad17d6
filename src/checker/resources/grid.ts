/**
 * Without pauses, some optimal schedule starts every job on the grid, and is over by the horizon. So its value is a whole *cost*
 * times a step. docs/how-it-works/unbroken.md proves both.
 */
import { gcd, larger, scaledDown } from "../../exact/integers.ts";
import { type Rational, rational } from "../../exact/rational.ts";
import { need } from "../format.ts";
import type { Instance } from "../instance.ts";
import type { Project } from "./project.ts";

/** A sum on identical machines with no arcs or release dates. Some optimal schedule of that has no pauses (McNaughton 1959). */
const hasFreeJobs = ({ objective, resources, jobs, predecessors }: Instance): boolean =>
  objective === "total-completion" &&
  resources.get("machines")?.off.length === 0 &&
  predecessors.every((before) => before.length === 0) &&
  jobs.every(
    ({ release, needs }) =>
      release.n === 0n &&
      needs.has("machines") &&
      [...needs].every(([id, amount]) => amount.equals(id === "machines" ? 1 : 0)),
  );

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
    this.tick = events.concat(duration, leads).reduce(gcd, 0n) / project.parts || 1n;
    this.weightStep = weight.reduce(gcd, 0n) || 1n;
    this.horizon = duration.reduce((a, b) => a + b, events.reduce(larger)) / this.tick;
  }

  valueAt(cost: bigint): Rational {
    const { latest, scaled } = this.project;
    return rational(cost * this.tick * this.weightStep - latest, scaled.valueUnit);
  }

  roundedUp(value: Rational): Rational {
    const { latest, scaled } = this.project;
    need(
      !scaled.instance.preemptive || hasFreeJobs(scaled.instance),
      "the step holds only without preemption, or where that gains nothing",
    );
    const cost = value
      .mul(scaled.valueUnit)
      .add(latest)
      .div(this.tick * this.weightStep);
    return this.valueAt(-scaledDown(cost.neg(), 1n));
  }
}
