/** The searches without pauses, as activities on one incumbent. */

import type { Costs } from "../resources/costs.ts";
import { Breeding } from "../resources/schedules/breeding.ts";
import type { SerialScheduler } from "../resources/schedules/serial.ts";
import type { Budget } from "../runtime/budget.ts";
import type { Incumbent } from "../runtime/incumbent.ts";
import type { WriteStep } from "../runtime/proof.ts";
import { Resumable } from "../runtime/resumable.ts";
import { type Activity, metered } from "../runtime/rota.ts";
import type { Task } from "../runtime/task.ts";
import { raiseByCrowds } from "./crowds.ts";
import { LearningSearch } from "./search.ts";
import type { Setting } from "./setting.ts";
import { modelOf } from "./whole-model.ts";
import { Windows } from "./windows.ts";

/** Past this many jobs, the search of the whole is left out. */
const MOST_SEARCHED_JOBS = 2000;
/** A proof is in reach while nogoods have about so many levels, and there are about so many jobs. */
const GLUE = 11;
const JOBS = 150;
/** How much of its record a way to schedules keeps with each gain, and the least part that it gets. */
const MEMORY = 0.75;
const LEAST_PART = 0.25;

export class Searches {
  readonly breeding: Breeding;
  private readonly scheduler: SerialScheduler;
  private readonly incumbent: Incumbent;
  private readonly seed: number;
  /** Absent if the numbers are too large for the learning search. */
  private readonly setting?: Setting;
  private whole?: LearningSearch;

  constructor(scheduler: SerialScheduler, costs: Costs, incumbent: Incumbent, seed = 0) {
    [this.scheduler, this.incumbent, this.seed] = [scheduler, incumbent, seed];
    this.breeding = new Breeding(scheduler, false, seed);
    const model = modelOf(scheduler, costs);
    this.setting = model && { scheduler, costs, model, breeding: this.breeding, incumbent };
  }

  get hasSearched(): boolean {
    return this.whole !== undefined;
  }

  get isComplete(): boolean {
    return this.setting !== undefined && this.scheduler.duration.length <= MOST_SEARCHED_JOBS;
  }

  /** The learning search of the whole. It takes less of its share as a proof looks farther off. */
  proving(share: () => number, budget: Budget, write?: WriteStep): Activity {
    const jobs = this.scheduler.duration.length;
    const hope = (): number =>
      Math.min(1, (GLUE / (this.whole?.learner.glue || GLUE)) ** 4, (JOBS / jobs) ** 2);
    return {
      share: () => (this.isComplete ? share() * Math.max(0.03, hope()) : 0),
      work: metered(
        () => this.whole?.learner.effort ?? 0,
        (effort) => {
          this.whole ??= new LearningSearch(this.setting as Setting, budget, write);
          return this.whole.work(effort);
        },
      ),
    };
  }

  /** The bound from crowds. A pass takes quadratic time. */
  crowding(share: number): Activity {
    const { setting } = this;
    const task = new Resumable(function* (spend) {
      if (setting) yield* raiseByCrowds(setting, spend);
    });
    return {
      share: () => (this.isComplete && !task.isOver ? share : 0),
      work: metered(
        () => task.effort,
        (effort) => task.work(effort),
      ),
    };
  }

  /** Breeding does best on tight resources, and windows on loose ones. The one that has gained more of late takes more of the share. */
  improving(share: () => number): Activity[] {
    const { scheduler, breeding, incumbent, setting } = this;
    const breed = metered(
      () => scheduler.effort,
      (effort) => breeding.improve(incumbent, effort),
    );
    if (!setting) return [{ share, work: breed }];
    const windows = new Windows(setting, this.seed);
    let part = 0.5;
    return [
      breed,
      metered(
        () => windows.effort,
        (effort) => windows.improve(effort),
      ),
    ].map((work, i) => ({
      share: () => share() * (LEAST_PART + (1 - 2 * LEAST_PART) * (i === 0 ? 1 - part : part)),
      *work(effort): Task<number> {
        const { value } = incumbent;
        const spent = yield* work(effort);
        if (incumbent.value !== value) part = MEMORY * part + (1 - MEMORY) * i;
        return spent;
      },
    }));
  }
}
