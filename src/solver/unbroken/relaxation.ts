/** The same problem with pauses allowed. Its bounds hold without pauses too, and may be rounded up to the grid. */
import { compare, min } from "../../exact/rational.ts";
import type { Problem } from "../../model/problem.ts";
import { Bounds } from "../resources/bounds/bounds.ts";
import type { Costs } from "../resources/costs.ts";
import type { SerialScheduler } from "../resources/schedules/serial.ts";
import { SetSearch } from "../resources/sets/search.ts";
import type { Budget } from "../runtime/budget.ts";
import { Incumbent } from "../runtime/incumbent.ts";
import { withPauses } from "../runtime/proof.ts";
import { type Activity, metered } from "../runtime/rota.ts";
import type { Task } from "../runtime/task.ts";

/** Past this many jobs, the program over sets is too slow for the small share that it has here. */
const MOST_SET_JOBS = 400;

export class Relaxation {
  private readonly paused: Incumbent;
  private readonly unbroken: Incumbent;
  private readonly costs: Costs;
  private readonly bounds: Bounds;
  private readonly search: SetSearch;
  private readonly isSmall: boolean;

  /** `relaxed` is the problem on identical machines. `unbroken` gets its first bound here. */
  constructor(
    scheduler: SerialScheduler,
    relaxed: Problem,
    costs: Costs,
    unbroken: Incumbent,
    budget: Budget,
  ) {
    const { project } = scheduler;
    this.isSmall = project.duration.length <= MOST_SET_JOBS;
    this.bounds = new Bounds(project, { ...relaxed, preemptive: true });
    [this.unbroken, this.costs] = [unbroken, costs];
    this.paused = new Incumbent(unbroken.value, unbroken.lazySchedule, ...this.bounds.first);
    this.paused.onChange = () => this.passOn();
    // Any bound above the cost before the best schedule's rounds up to that schedule.
    this.search = new SetSearch(scheduler, this.paused, budget, () => {
      const cost = costs.of(unbroken.value);
      return costs
        .valueAt(cost - 1n)
        .mul(1023)
        .add(costs.valueAt(cost))
        .div(1024);
    });
    this.passOn();
  }

  get hasSearched(): boolean {
    return this.search.effort > 0;
  }

  /** Whether it may yet raise the bound. */
  private get mayGain(): boolean {
    const { paused, unbroken } = this;
    return compare(min(paused.value, unbroken.value), unbroken.lowerBound) > 0;
  }

  /** Whether it may yet prove the best schedule optimal. */
  private get mayProve(): boolean {
    return this.costs.of(this.paused.value) >= this.costs.of(this.unbroken.value);
  }

  *begin(): Task {
    yield* this.bounds.begin(this.paused);
  }

  /** The bounds for identical machines, and the program over sets. That gets less once it cannot close the gap. */
  activities(share: () => number): Activity[] {
    const { bounds, search, paused } = this;
    const wanted = (): number => {
      this.catchUp();
      return this.mayGain ? share() : 0;
    };
    return [
      bounds.activity(paused, () => wanted() / 2),
      {
        share: () => (this.isSmall && search.applies ? wanted() / (this.mayProve ? 1 : 3) : 0),
        work: metered(
          () => search.effort,
          (effort) => search.prove(effort),
        ),
      },
    ];
  }

  private catchUp(): void {
    this.paused.offer(this.unbroken.value, this.unbroken.lazySchedule);
  }

  private passOn(): void {
    const { lowerBound, proof, proofSeconds } = this.paused;
    this.unbroken.raise(lowerBound, withPauses(proof), proofSeconds);
  }
}
