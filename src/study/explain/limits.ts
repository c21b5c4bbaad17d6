/** The bounds that each have one cause: the critical path, the work on the machines, or the work on a named resource. */
import { compare, max, type Rational, rational } from "../../exact/rational.ts";
import type { Problem } from "../../model/problem.ts";
import { MACHINES_ID } from "../../model/resources.ts";
import { projectOf } from "../../solver/resources/project.ts";
import { type Load, loadsOf } from "./load.ts";
import { withMachines } from "./machines.ts";
import { CriticalPath } from "./path.ts";

export class Limits {
  readonly path: CriticalPath;
  readonly pathLength: Rational;
  /** The highest bound comes first. */
  readonly loads: readonly Load[];
  private readonly problem: Problem;
  private readonly unit: bigint;

  constructor(problem: Problem) {
    const project = projectOf(problem, []);
    [this.problem, this.unit, this.path] = [problem, project.unit, new CriticalPath(project)];
    this.pathLength = rational(this.path.length, project.unit);
    this.loads = loadsOf(problem).sort((a, b) => compare(b.bound, a.bound));
  }

  /** The highest of them on so many machines. */
  boundOn(machines: number): Rational {
    return this.loads
      .map((load) =>
        load.resource.id === MACHINES_ID ? load.on(withMachines(load.resource, machines)) : load,
      )
      .reduce((best, { bound }) => max(best, bound), this.pathLength);
  }

  /** For each job, the highest of them once that job takes no time. */
  boundsWithout(): Rational[] {
    const paths = this.path.lengthsWithout();
    const bounds = this.loads.map(({ bound }) => bound);
    return this.problem.ids.map((_, job) => {
      const path = paths.get(job);
      let best = path === undefined ? this.pathLength : rational(path, this.unit);
      for (let i = 0; i < bounds.length && compare(bounds[i], best) > 0; i++)
        best = max(best, this.loads[i].boundWithout(job));
      return best;
    });
  }
}
