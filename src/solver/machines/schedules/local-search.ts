import { compareIntegers } from "../../../exact/integers.ts";
import type { Incumbent } from "../../runtime/incumbent.ts";
import { type Random, seededRandom } from "../../runtime/random.ts";
import { unscaledValue } from "../../runtime/scaled.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import { type ListScheduler, type Outcome, type Plan, SHARE_RULES } from "./list-schedule.ts";
import { placesBy } from "./priorities.ts";

/** A seeded walk over plans that takes every change that is no worse. */
export class LocalSearch {
  plan: Plan;
  outcome: Outcome;
  private readonly scheduler: ListScheduler;
  private random?: Random;

  constructor(scheduler: ListScheduler, plan: Plan) {
    this.scheduler = scheduler;
    this.plan = plan;
    this.outcome = scheduler.simulate(plan);
  }

  /** Moves to a plan if it is no worse, and reports it if it is better. */
  consider(plan: Plan, incumbent: Incumbent): void {
    const outcome = this.scheduler.simulate(plan);
    if (outcome.value > this.outcome.value) return;
    if (outcome.value < this.outcome.value) {
      incumbent.offer(unscaledValue(this.scheduler.scaled, outcome.value), () =>
        this.scheduler.layOut(outcome.runs),
      );
    }
    this.plan = plan;
    this.outcome = outcome;
  }

  *improve(incumbent: Incumbent, trials: number): Task {
    const jobs = this.plan.priority.length;
    let byCompletion: number[] = [];
    for (let trial = 0; trial < trials && !incumbent.isProved; trial++) {
      this.random ??= seededRandom(1);
      if (trial % 32 === 0) {
        const { completion } = this.outcome;
        const { priority } = this.plan;
        byCompletion = Array.from(completion.keys()).sort((a, b) =>
          compareIntegers(completion[a], completion[b]),
        );
        // Repeated moves halve the gaps between priorities, so spread them out again.
        this.plan = { ...this.plan, priority: placesBy(jobs, (a, b) => priority[a] - priority[b]) };
      }
      this.consider(neighbour(this.plan, byCompletion, this.random), incumbent);
      if (sliceIsOver()) yield;
    }
  }
}

/** Changes one share rule, or moves a job in the list next to one that completes at about the same time. */
function neighbour(plan: Plan, byCompletion: readonly number[], random: Random): Plan {
  const place = random(byCompletion.length);
  const job = byCompletion[place];
  if (random(3) === 0)
    return { ...plan, rules: plan.rules.with(job, SHARE_RULES[random(SHARE_RULES.length)]) };
  const other = byCompletion[Math.max(0, place - 1 - random(2 << random(4)))];
  const priority = plan.priority.slice();
  const nudge = (1 + random(1000)) / 2003;
  if (random(2) === 0) priority[job] = priority[other] - nudge;
  else priority[other] = priority[job] + nudge;
  return { ...plan, priority };
}
