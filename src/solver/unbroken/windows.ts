/**
 * Improves a schedule a window at a time. The jobs before the window stay where they are, and those after it are packed against the
 * end. The learning search then places the window's jobs between the two, so that the end can come sooner or the sum can fall.
 */
import type { Rational } from "../../exact/rational.ts";
import { listBy, startsOf } from "../resources/schedules/lists.ts";
import { type Random, seededRandom } from "../runtime/random.ts";
import { sliceIsOver, type Task } from "../runtime/task.ts";
import { Learner } from "./learning/learner.ts";
import type { Setting } from "./setting.ts";
import { windowModel } from "./window-model.ts";

/** What one window may take. */
const WINDOW_EFFORT = 20_000;

export class Windows {
  private readonly setting: Setting;
  private readonly random: Random;
  /** The schedule that it walks from, with its list by start, and each job's distance from the end when packed against it. */
  private starts: Float64Array = new Float64Array(0);
  private list: Int32Array = new Int32Array(0);
  private backs: Float64Array = new Float64Array(0);
  private cost = Infinity;
  private known?: Rational;
  /** How many jobs are free. It grows while searches end, and shrinks while they do not. */
  private reach = 12;
  private spent = 0;

  constructor(setting: Setting, seed = 0) {
    [this.setting, this.random] = [setting, seededRandom(seed)];
  }

  get effort(): number {
    return this.spent + this.setting.scheduler.effort;
  }

  *improve(effort: number): Task {
    const { scheduler, incumbent } = this.setting;
    for (const until = this.effort + effort; this.effort < until && !incumbent.isProved; ) {
      if (this.known !== incumbent.value) yield* this.moveTo(startsOf(scheduler, incumbent.schedule), true);
      this.known = incumbent.value;
      const starts = yield* this.search();
      if (starts) yield* this.moveTo(starts, false);
      this.known = incumbent.value;
      if (sliceIsOver()) yield;
    }
  }

  private *moveTo(starts: Float64Array, isForced: boolean): Task {
    const { scheduler, breeding, incumbent, model } = this.setting;
    const { list, mayPause } = yield* breeding.admit(
      { list: listBy(scheduler.project.problem, starts), mayPause: false },
      incumbent,
    );
    const score = scheduler.score({ list, mayPause });
    const cost = model.weight?.reduce((sum, weight, job) => sum + weight * scheduler.end[job], 0) ?? score;
    if (cost > this.cost && !isForced) return;
    [this.cost, this.starts, this.list] = [cost, scheduler.start.slice(), scheduler.byStart(list)];
    if (model.weight) return;
    if (sliceIsOver()) yield;
    scheduler.packedRight({ list: scheduler.byEnd(list), mayPause }, cost);
    this.backs = scheduler.end.slice();
  }

  /** Starts for all jobs, if the search finds a schedule in some window. */
  private *search(): Task<Float64Array | undefined> {
    const { model, incumbent, costs } = this.setting;
    const { list, starts, backs, random } = this;
    const size = Math.min(list.length, Math.round(this.reach));
    const first = Math.max(0, Math.min(list.length - size, random(list.length + 1) - (size >> 1)));
    const free = list.subarray(first, first + size);
    // Some moves ask for no gain, so that the schedule drifts.
    const gap = this.cost - Number(costs.of(incumbent.lowerBound));
    const gain =
      model.weight || random(2) === 0
        ? 0
        : Math.ceil(Math.min(gap / 4, (model.duration[free[0]] * random(100)) / 400)) || 1;
    const placed = starts.slice();
    if (!model.weight) for (const job of list.subarray(first)) placed[job] = this.cost - gain - backs[job];
    const window = windowModel(
      model,
      this.setting.scheduler.project.problem,
      free,
      placed,
      starts[free[0]],
      this.cost - gain,
    );
    this.spent += list.length / 10 + 100 * size;
    if (!window) {
      this.reach = Math.min(list.length, this.reach * 1.01);
      return undefined;
    }

    const guide = Float64Array.from(free, (job) =>
      gain > 0 || model.weight ? starts[job] : starts[free[random(size)]],
    );
    const sumOf = (own: Float64Array): number =>
      window.weight?.reduce((sum, weight, i) => sum + weight * (own[i] + window.duration[i]), 0) ?? 1;
    const learner = new Learner(window, sumOf(guide), guide);
    let best: Float64Array | undefined;
    do {
      const found = yield* learner.search(WINDOW_EFFORT - learner.effort);
      if (!found) break;
      best = learner.guide = found;
      learner.cutOff(sumOf(found));
    } while (model.weight);
    this.spent += learner.effort;
    this.reach = Math.max(
      4,
      Math.min(list.length, 200, this.reach * (learner.effort < WINDOW_EFFORT ? 1.02 : 0.94)),
    );
    if (!best) return undefined;
    for (const [i, job] of free.entries()) placed[job] = best[i];
    return placed;
  }
}
