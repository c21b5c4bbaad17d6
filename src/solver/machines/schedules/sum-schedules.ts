import { compare, type Rational } from "../../../exact/rational.ts";
import type { Schedule } from "../../../model/schedule.ts";
import type { Improver } from "../../runtime/improver.ts";
import type { Incumbent } from "../../runtime/incumbent.ts";
import { unscaledValue } from "../../runtime/scaled.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import type { Root } from "../bounds/root.ts";
import type { ListScheduler, Plan } from "./list-schedule.ts";
import { completionOrder, planOf, startingPlans, startOrder } from "./priorities.ts";
import { type RoughProblem, roughProblem } from "./rough.ts";
import { levelledPlan, sequencedPlans } from "./sum-plans.ts";
import { Sweep } from "./sweep.ts";

/** Effort per job and arc between two exact valuations within a pass. */
const REPORT_EFFORT = 30;
/** A rollout's step goes over the running jobs. Past this many jobs times machines, one trial could hold up a stop. */
const MOST_SWEPT = 1e7;
/** The passes of the first round, which takes no change for the worse. Each later round has twice as many. */
const FIRST_ROUND = 8;
/** The tolerance at the start of a later round, as a share of a typical job's weight times its duration. */
const WARMTH = 0.15;

/** A plan's exact value, and its schedule. */
type Valuation = (plan: Plan) => [value: Rational, schedule: () => Schedule];

export const sumSchedules = (root: Root, scheduler: ListScheduler): Improver =>
  new SumSchedules(root, scheduler.byRelease, (plan) => {
    const { value, runs } = scheduler.simulate(plan);
    return [unscaledValue(scheduler.scaled, value), () => scheduler.layOut(runs)];
  });

/** Schedules for Σ w_j C_j: the best of several lists, and then sweeps of local search. */
export class SumSchedules implements Improver {
  private readonly root: Root;
  private readonly byRelease: readonly number[];
  private readonly valuation: Valuation;
  private rough?: RoughProblem;
  private sweep?: Sweep;
  /** The best plan since the last restart. */
  private best?: { readonly plan: Plan; readonly value: Rational };
  /** The incumbent's value when this last looked at it. */
  private seen?: Rational;
  /** The least value, in doubles, that the sweep has reported. */
  private reported = Infinity;
  private round = FIRST_ROUND;
  private pass = 0;

  constructor(root: Root, byRelease: readonly number[], valuation: Valuation) {
    [this.root, this.byRelease, this.valuation] = [root, byRelease, valuation];
  }

  *improve(incumbent: Incumbent, effort: number): Task {
    const { root } = this;
    if (!this.rough) {
      this.rough = roughProblem(root.scaled);
      yield* this.tryLists(this.rough, incumbent);
    }
    if (!incumbent.isProved) yield* this.followIncumbent(incumbent);
    if (incumbent.isProved || !this.best || !this.maySweep) return;
    this.sweep ??= new Sweep(this.rough, this.byRelease, this.best.plan);

    const { sweep } = this;
    const end = sweep.effort + effort;
    let reportAt = sweep.effort + REPORT_EFFORT * root.size;
    for (let clockAt = 0; sweep.effort < end && !incumbent.isProved; ) {
      const passIsOver = sweep.advance();
      if (passIsOver || sweep.effort >= reportAt) {
        yield* this.report(sweep, incumbent);
        reportAt = sweep.effort + REPORT_EFFORT * root.size;
      }
      if (passIsOver) this.beginPass(sweep, this.best.plan);
      if (sweep.effort < clockAt) continue;
      clockAt = sweep.effort + 1000;
      if (sliceIsOver()) yield;
    }
    yield* this.report(sweep, incumbent);
  }

  private get maySweep(): boolean {
    return this.root.heads.length * this.root.scaled.machines <= MOST_SWEPT;
  }

  private *tryLists(rough: RoughProblem, incumbent: Incumbent): Task {
    const { scaled, heads } = this.root;
    let criticalPath: Plan | undefined;
    for (const plan of startingPlans(scaled, heads)) {
      criticalPath ??= plan;
      yield* this.consider(plan, incumbent);
      if (incumbent.isProved) return;
    }
    if (criticalPath && this.maySweep && rough.problem.preemptive) {
      yield* this.consider(yield* levelledPlan(rough, this.byRelease, criticalPath), incumbent);
    }
    if (rough.isUniform) return;
    for (const build of yield* sequencedPlans(rough, heads)) {
      if (!incumbent.isProved) yield* this.consider(build(), incumbent);
    }
  }

  /** Restarts from a better schedule that came from elsewhere: from its order of completion, or of start if that does better. */
  private *followIncumbent(incumbent: Incumbent): Task {
    const isNew = !this.seen || compare(incumbent.value, this.seen) < 0;
    this.seen = incumbent.value;
    if (!isNew || !this.best || compare(incumbent.value, this.best.value) >= 0) return;
    const { schedule } = incumbent;
    if (sliceIsOver()) yield;
    this.best = this.sweep = undefined;
    [this.reported, this.round, this.pass] = [Infinity, FIRST_ROUND, 0];
    for (const orderOf of [completionOrder, startOrder]) {
      const order = orderOf(this.root.problem, schedule);
      for (const rule of ["none", "joining"] as const) yield* this.consider(planOf(order, rule), incumbent);
    }
  }

  /** Each round starts from the best plan, and its tolerance falls to 0 before it ends. */
  private beginPass(sweep: Sweep, best: Plan): void {
    if (++this.pass === this.round) [this.pass, this.round] = [0, 2 * this.round];
    const heat = this.round === FIRST_ROUND ? 0 : Math.max(0, 1 - (1.25 * this.pass) / this.round) ** 2;
    const { duration, weight } = this.rough as RoughProblem;
    const mean = (values: Float64Array): number => values.reduce((a, b) => a + b) / values.length;
    sweep.tolerance = WARMTH * heat * mean(duration) * mean(weight);
    sweep.load(this.pass === 0 ? best : sweep.plan);
  }

  private *report(sweep: Sweep, incumbent: Incumbent): Task {
    if (sweep.value >= this.reported) return;
    this.reported = sweep.value;
    yield* this.consider(sweep.plan, incumbent);
  }

  private *consider(plan: Plan, incumbent: Incumbent): Task {
    if (sliceIsOver()) yield;
    const [value, schedule] = this.valuation(plan);
    if (!this.best || compare(value, this.best.value) < 0) {
      this.best = { plan, value };
      incumbent.offer(value, schedule);
    }
    if (sliceIsOver()) yield;
  }
}
