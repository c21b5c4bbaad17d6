/** The same problem with pauses allowed. Its bounds hold without pauses too, and may be rounded up to the grid. */
import { compare, min } from "../../exact/rational.ts";
import type { Problem } from "../../model/problem.ts";
import { Bounds } from "../resources/bounds/bounds.ts";
import { earliestBound, earliestOf } from "../resources/bounds/earliest.ts";
import type { SerialScheduler } from "../resources/schedules/serial.ts";
import { SetSearch } from "../resources/sets/search.ts";
import type { Budget } from "../runtime/budget.ts";
import { Incumbent } from "../runtime/incumbent.ts";
import type { Task } from "../runtime/task.ts";
import type { Costs } from "./costs.ts";

export class Relaxation {
  private readonly paused: Incumbent;
  private readonly unbroken: Incumbent;
  private readonly costs: Costs;
  private readonly bounds: Bounds;
  private readonly search: SetSearch;

  /** `relaxed` is the problem on identical machines. `unbroken` gets its first bound here. */
  constructor(
    scheduler: SerialScheduler,
    relaxed: Problem,
    costs: Costs,
    unbroken: Incumbent,
    budget: Budget,
  ) {
    const { project } = scheduler;
    const earliest = earliestOf(project);
    [this.unbroken, this.costs] = [unbroken, costs];
    this.paused = new Incumbent(unbroken.value, () => unbroken.schedule, ...earliestBound(project, earliest));
    this.paused.onChange = () => this.passOn();
    this.bounds = new Bounds(project, earliest, { ...relaxed, preemptive: true });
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

  /** Whether it may yet raise the bound. */
  get mayGain(): boolean {
    const { paused, unbroken } = this;
    return compare(min(paused.value, unbroken.value), unbroken.lowerBound) > 0;
  }

  /** Whether it may yet prove the best schedule optimal. */
  get mayProve(): boolean {
    return this.costs.of(this.paused.value) >= this.costs.of(this.unbroken.value);
  }

  *begin(): Task {
    yield* this.bounds.begin(this.paused);
  }

  /** By identical machines. */
  *improve(effort: number): Task {
    this.catchUp();
    if (this.mayGain) yield* this.bounds.improve(this.paused, effort);
  }

  /** By the program over sets. */
  *prove(effort: number): Task {
    const { search } = this;
    this.catchUp();
    if (this.mayGain && search.applies) yield* search.improve(effort / 4);
    if (this.mayGain && search.applies) yield* search.prove(effort);
  }

  private catchUp(): void {
    this.paused.offer(this.unbroken.value, () => this.unbroken.schedule);
  }

  private passOn(): void {
    const { lowerBound, proof, proofSeconds } = this.paused;
    this.unbroken.raise(
      this.costs.valueAt(this.costs.of(lowerBound)),
      function* () {
        for (const step of proof()) yield ["paused", step];
        yield ["round"];
      },
      proofSeconds,
    );
  }
}
