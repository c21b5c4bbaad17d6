/**
 * Level schedules for any graph, forwards and backwards. It starts from tails as priorities. After that, the times at which a
 * schedule reaches its jobs say how much really lies before each, so they are the priorities for the other direction.
 */

import { scaledDown } from "../../../exact/integers.ts";
import { compare, type Rational, rational } from "../../../exact/rational.ts";
import type { Incumbent } from "../../runtime/incumbent.ts";
import { seededRandom } from "../../runtime/random.ts";
import type { Task } from "../../runtime/task.ts";
import type { Root } from "../bounds/root.ts";
import { tailsOf } from "../bounds/tails.ts";
import { mirrored, type SharedSchedule, shareByLevels } from "./level-sharing.ts";
import { layOutShared, listWithin } from "./stretches.ts";
import { offerRuns, reversed, type TaskGraph, taskGraphOf } from "./task-graph.ts";

/** On many machines, denominators can grow with the depth of the graph. A trial that needs more is dropped. */
const FINEST = 2n ** 256n;

/** Priorities are mixed in steps of 1 / PARTS. */
const PARTS = 8;

interface Trial {
  readonly backwards: boolean;
  readonly priority: readonly Rational[];
}

type Result = Trial & { readonly schedule: SharedSchedule };

export class LevelSearch {
  private readonly root: Root;
  private readonly graph: TaskGraph;
  private readonly reverse: TaskGraph;
  private readonly random = seededRandom(1);
  /** The best so far, forwards and backwards. */
  private readonly best: (Result | undefined)[] = [];
  private latest?: Result;
  private trials = 0;

  constructor(root: Root) {
    this.root = root;
    this.graph = taskGraphOf(root.problem);
    this.reverse = reversed(this.graph);
  }

  /** Tries one more schedule, and tells whether it was the best yet. */
  *step(incumbent: Incumbent): Task<boolean> {
    const { graph, root } = this;
    const before = incumbent.value;
    // Whenever the number of trials has doubled, the bound may have risen to where a plain list meets it.
    if ((this.trials & (this.trials - 1)) === 0) {
      const runs = yield* listWithin(graph, incumbent.lowerBound.mul(graph.unit));
      if (runs) offerRuns(root.problem, runs, incumbent);
      if (incumbent.isProved) return true;
    }
    const trial = yield* this.nextTrial();
    const schedule = yield* shareByLevels(trial.backwards ? this.reverse : graph, trial.priority, FINEST);
    if (!schedule) return false;
    this.latest = { ...trial, schedule };
    const best = this.best[+trial.backwards];
    if (!best || compare(schedule.value, best.schedule.value) <= 0) this.best[+trial.backwards] = this.latest;
    if (compare(schedule.value, before.mul(graph.unit)) >= 0) return false;
    const runs = yield* layOutShared(graph, trial.backwards ? mirrored(schedule, graph) : schedule);
    offerRuns(root.problem, runs, incumbent);
    return true;
  }

  private *nextTrial(): Task<Trial> {
    const { graph, root, latest, random } = this;
    const trial = this.trials++;
    // Backwards, jobs that cannot be late would run long after all others.
    const backwards = trial % 2 === 1 && !graph.hasFreeJobs;
    const best = this.best[+backwards];
    const rescaled = (time: bigint): Rational => rational(time, root.scaled.refinement);
    if (!latest || !best || trial === 16 || trial === 17) {
      if (backwards) return { backwards, priority: root.heads.map(rescaled) };
      const tails = yield* tailsOf(root, root.window);
      const priority = tails.map((tail, job) =>
        tail === undefined ? rational(graph.tail[job]) : rescaled(tail),
      );
      return { backwards, priority };
    }

    const grid = BigInt(graph.machines);
    const own = best.priority.map((priority) => scaledDown(priority, grid));
    if (latest.backwards !== backwards && (trial < 16 || random(2) === 0)) {
      const { times, first, last } = latest.schedule;
      const part = BigInt(trial < 4 ? PARTS : 1 + random(PARTS));
      const byStart = random(2) === 0;
      const priority = own.map((old, job) => {
        const reached = byStart ? times[first[job]] : times[last[job]].sub(graph.duration[job]);
        return rational(old + ((scaledDown(reached, grid) - old) * part) / BigInt(PARTS), grid);
      });
      return { backwards, priority };
    }
    const rarity = 1 << random(5);
    const priority = own.map((old, job) => {
      const shift = random(rarity) === 0 ? BigInt(random(2 * PARTS + 1) - PARTS) : 0n;
      return rational(old + (graph.duration[job] * grid * shift) / BigInt(PARTS), grid);
    });
    return { backwards, priority };
  }
}
