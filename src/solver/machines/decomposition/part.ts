import { compare, max, type Rational, sum } from "../../../exact/rational.ts";
import { type Schedule, scheduleValue } from "../../../model/schedule.ts";
import { Incumbent } from "../../runtime/incumbent.ts";
import { unscaledValue } from "../../runtime/scaled.ts";
import type { Task } from "../../runtime/task.ts";
import { firstProvedBound } from "../bounds/root-bound.ts";
import { routeFor } from "../routes/routes.ts";
import { ListScheduler } from "../schedules/list-schedule.ts";
import { planFor } from "../schedules/simplify.ts";
import type { SubProblem } from "./sub-problem.ts";
import { Turns } from "./turns.ts";

/** The jobs of one stretch of time, as a problem of their own. */
export class Part {
  /** Its jobs are those from this place on, in the whole problem's order of heads. */
  readonly from: number;
  readonly sub: SubProblem;
  readonly incumbent: Incumbent;
  /** Its best schedule that ends in time for the next part, with the whole problem's job numbers. */
  fitting: { readonly value: Rational; readonly schedule: Schedule };
  /** The parts that it was joined from, or theirs. Their bounds add up to one for it. */
  private readonly joined: readonly Part[];
  private readonly joinedBound?: Rational;
  private work?: Turns;
  /** The best schedules of those parts, one after another. They may overlap. */
  private hint?: Schedule;

  constructor(from: number, sub: SubProblem, schedule: Schedule, joined: readonly Part[] = []) {
    const own = sub.lowered(schedule);
    [this.from, this.sub] = [from, sub];
    this.fitting = { value: scheduleValue(sub.root.problem, own), schedule };
    this.incumbent = new Incumbent(this.fitting.value, own, ...firstProvedBound(sub.root));
    this.joined = joined.flatMap((part) => part.summands);
    if (joined.length === 0) return;
    this.joinedBound = sum(joined.map((part) => part.bound));
    this.hint = sub.lowered(joined.flatMap((part) => part.sub.lifted(part.incumbent.schedule)));
  }

  get to(): number {
    return this.from + this.sub.jobs.length;
  }

  get turns(): number {
    return this.work?.count ?? 0;
  }

  /** That of its last turn. */
  get effort(): number {
    return this.work?.effort ?? 0;
  }

  get isSearching(): boolean {
    return this.work?.isSearching ?? false;
  }

  get bound(): Rational {
    return max(this.incumbent.lowerBound, this.joinedBound ?? this.incumbent.lowerBound);
  }

  /** The parts whose own bounds add up to `bound`. */
  get summands(): readonly Part[] {
    return compare(this.incumbent.lowerBound, this.bound) >= 0 ? [this] : this.joined;
  }

  get isSolved(): boolean {
    return compare(this.bound, this.fitting.value) >= 0;
  }

  /** Whether its best schedule runs into the next part. */
  get overruns(): boolean {
    return compare(this.incumbent.value, this.fitting.value) < 0;
  }

  *turn(): Task {
    const { sub, incumbent, hint } = this;
    if (!this.work) {
      const scheduler = new ListScheduler(sub.root.scaled);
      this.work = new Turns(sub.root, scheduler, incumbent, sub.context);
      if (hint) {
        const { value, runs } = scheduler.simulate(planFor(scheduler, hint));
        incumbent.offer(unscaledValue(scheduler.scaled, value), () => scheduler.layOut(runs));
      }
      const route = routeFor(sub.root.problem);
      if (route && !incumbent.isProved) yield* route.run(sub.root, incumbent);
    }
    if (!this.isSolved) yield* this.work.turn();
  }

  /** No turn may follow. */
  release(): void {
    this.work?.release();
    this.work = this.hint = undefined;
  }
}
