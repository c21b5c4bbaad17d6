/** The bounds that need no search. */
import { compare } from "../../../exact/rational.ts";
import type { Problem } from "../../../model/problem.ts";
import { Root } from "../../machines/bounds/root.ts";
import { firstProvedBound, laterBounds } from "../../machines/bounds/root-bound.ts";
import type { Improver } from "../../runtime/improver.ts";
import type { Incumbent } from "../../runtime/incumbent.ts";
import type { ProvedBound } from "../../runtime/proof.ts";
import type { Activity } from "../../runtime/rota.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import type { Project } from "../project.ts";
import { type Earliest, earliestBound, earliestOf } from "./earliest.ts";
import { energyBound, loadBound } from "./energy.ts";
import { raiseByMoments } from "./moments.ts";

const ENERGY_TURNS = 4;

export class Bounds {
  private readonly project: Project;
  private readonly earliest: Earliest;
  private readonly relaxed: Problem;

  /** `relaxed` is the problem on as many identical machines as there can be jobs running at once. */
  constructor(project: Project, relaxed: Problem) {
    [this.project, this.earliest, this.relaxed] = [project, earliestOf(project), relaxed];
  }

  /** In linear time: from the paths, or from the whole load on one resource. */
  get first(): ProvedBound {
    const { project, earliest } = this;
    return project.supplies
      .map((supply) => loadBound(project, earliest, supply))
      .reduce<ProvedBound>(
        (best, other) => (other && compare(other[0], best[0]) > 0 ? other : best),
        earliestBound(project, earliest),
      );
  }

  /** In about linear time, one resource at a time. */
  *begin(incumbent: Incumbent): Task {
    const { project, earliest } = this;
    if (project.isSum) return yield* raiseByMoments(project, earliest, incumbent);
    for (const supply of project.supplies) {
      const bound = incumbent.isProved
        ? undefined
        : yield* energyBound(project, earliest, supply, ENERGY_TURNS);
      if (bound) incumbent.raise(...bound);
      if (sliceIsOver()) yield;
    }
  }

  /** The bounds for identical machines, if there are fewer of those than jobs. */
  activity(incumbent: Incumbent, share: () => number): Activity {
    const { relaxed } = this;
    let later: Improver | undefined;
    return {
      share: () => (relaxed.machines < relaxed.ids.length ? share() : 0),
      *work(effort) {
        if (!later) {
          const root = new Root(relaxed);
          incumbent.raise(...firstProvedBound(root));
          later = laterBounds(root);
        }
        yield* later.improve(incumbent, effort);
        return effort;
      },
    };
  }
}
