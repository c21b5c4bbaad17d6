/**
 * The solver in outline. docs/how-it-works/method.md explains each stage.
 *
 * 1. Get a first schedule and a first bound in about linear time, and take a polynomial route if the instance has one.
 * 2. Improve the bound by relaxations and the schedule by local search, until they meet or their turn is over.
 * 3. Close any gap by passes of the search over convex sets of states, each wider than the last, until one is complete.
 *    A sum is split into busy periods, and each part then goes through stages 1 to 3.
 * 4. Make the optimal schedule simple, and normal where the paper shows that it can be.
 */

import type { Rational } from "../../exact/rational.ts";
import { isCoreProblem, isInForest, type Problem } from "../../model/problem.ts";
import { pricing } from "../prices/prices.ts";
import { hasFreeJobs } from "../prices/sequences/shop.ts";
import { Costs } from "../resources/costs.ts";
import { projectOf } from "../resources/project.ts";
import { roundBounds } from "../resources/rounding.ts";
import { Budget } from "../runtime/budget.ts";
import { Incumbent } from "../runtime/incumbent.ts";
import { type WriteStep, withPauses } from "../runtime/proof.ts";
import type { Solver } from "../runtime/solver.ts";
import type { Task } from "../runtime/task.ts";
import { Root } from "./bounds/root.ts";
import { firstProvedBound } from "./bounds/root-bound.ts";
import { hasEqualJobs } from "./bounds/sum-bound.ts";
import { Context } from "./decomposition/context.ts";
import { Split } from "./decomposition/split.ts";
import { Turns } from "./decomposition/turns.ts";
import { findNormalSchedule, normalFormFlaw } from "./labels/normal-form.ts";
import { ALL_RULES } from "./labels/rules.ts";
import { Search } from "./labels/search.ts";
import { hasUnitPairs, routeFor } from "./routes/routes.ts";
import { firstSchedule } from "./schedules/first-schedule.ts";
import { ListScheduler } from "./schedules/list-schedule.ts";
import { completionOrder } from "./schedules/priorities.ts";
import { simplify } from "./schedules/simplify.ts";

/** Prices wait for this effort for each job and arc. That is three turns, which settle most instances. */
const PRICES_AFTER = 28;

export class Stages implements Solver {
  readonly incumbent: Incumbent;
  private readonly root: Root;
  private readonly scheduler: ListScheduler;
  private readonly context: Context;
  private readonly original: Problem;
  private provingRoute?: string;

  /** `original` may have resources that act just as the machines do. A certificate speaks of that. */
  constructor(
    problem: Problem,
    memoryBytes: number,
    write?: WriteStep,
    rules = ALL_RULES,
    original = problem,
  ) {
    this.original = original;
    this.root = new Root(problem);
    this.scheduler = new ListScheduler(this.root.scaled);
    this.context = new Context({ budget: new Budget(memoryBytes), rules, hasSearched: false }, write);
    const { value, schedule } = firstSchedule(this.root, this.scheduler);
    const [bound, proof] = firstProvedBound(this.root);
    // Without preemption, only the routes for unit jobs have rules of their own.
    const isRelaxed = !problem.preemptive && !hasUnitPairs(problem);
    this.incumbent = new Incumbent(value, schedule, bound, isRelaxed ? withPauses(proof) : proof);
    if (isRelaxed) this.incumbent.strengthen = (higher, steps) => [higher, withPauses(steps)];
  }

  get method(): string {
    return this.provingRoute ?? (this.context.shared.hasSearched ? "search" : "bound");
  }

  *run(): Task {
    const { root, scheduler, incumbent } = this;
    const { problem } = root;
    const route = routeFor(problem);
    if (route) {
      yield* route.run(root, incumbent);
      if (incumbent.isProved) this.provingRoute = route.name;
    }
    if (!problem.preemptive) return;
    if (!incumbent.isProved) yield* this.closeGap();

    yield* simplify(scheduler, incumbent);
    if (isCoreProblem(problem) && normalFormFlaw(problem, incumbent.schedule) && isInForest(problem)) {
      const search = new Search(root, this.context.shared.budget);
      const guide = completionOrder(problem, incumbent.schedule);
      const normal = yield* findNormalSchedule(search, incumbent.value, guide);
      if (!normal)
        throw new Error("pmtn found no normal optimal schedule of an in-forest, against Theorem 3");
      incumbent.replace(normal);
    }
  }

  private *closeGap(): Task {
    const { root, incumbent, context } = this;
    const maySplit = root.scaled.isSum && context.shared.rules.split;
    const turns = new Turns(root, this.scheduler, incumbent, context);
    const { original } = this;
    const { rules } = context.shared;
    if (rules.round && hasFreeJobs(original)) roundBounds(incumbent, new Costs(projectOf(original, [])));
    // Prices would only slow the search on the equal jobs that suit it.
    const prices =
      !(root.scaled.machines <= 2 && hasEqualJobs(root.scaled)) && pricing(original, incumbent, rules);
    let spent = 0;
    function* price(effort: number): Task {
      spent += effort;
      if (prices && prices.share() > 0 && spent > PRICES_AFTER * root.size && !incumbent.isProved)
        yield* prices.work(prices.share() * effort);
    }
    for (let tried: Rational | undefined; !incumbent.isProved; ) {
      yield* turns.turn();
      yield* price(turns.effort);
      if (!maySplit || incumbent.isProved || incumbent.value === tried) continue;
      tried = incumbent.value;
      yield* new Split(root, incumbent, context).close(() => turns.release(), price);
    }
    turns.release();
  }
}
