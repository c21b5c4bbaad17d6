/**
 * Searches relaxations of a problem of equal jobs, which keep only the arcs that seem to matter.
 *
 * While many jobs wait, the machines are busy whatever the arcs among them. Yet those arcs are what makes the search wide, as they
 * keep the jobs from dominating each other. Without them, Order and Starve leave few jobs to choose from. Each relaxation is a
 * sub-problem, so its bound holds. If it has a schedule that beats the incumbent, the real jobs may fit into that. If they do not,
 * a tighter relaxation takes over, until the incumbent catches up.
 */

import { compare, max } from "../../../exact/rational.ts";
import type { Problem } from "../../../model/problem.ts";
import { completionTimes, type Schedule } from "../../../model/schedule.ts";
import type { Prover } from "../../runtime/improver.ts";
import { Incumbent } from "../../runtime/incumbent.ts";
import type { ScaledProblem } from "../../runtime/scaled.ts";
import type { Task } from "../../runtime/task.ts";
import { factSteps } from "../bounds/facts.ts";
import type { Root } from "../bounds/root.ts";
import { firstProvedBound } from "../bounds/root-bound.ts";
import { hasEqualJobs } from "../bounds/sum-bound.ts";
import { completionOrder } from "../schedules/priorities.ts";
import { searchByCases } from "./cases.ts";
import type { Context } from "./context.ts";
import { Loosening } from "./loosening.ts";
import { refill } from "./refill.ts";
import { SubProblem, sumProof } from "./sub-problem.ts";

/** With at most this many jobs available for each machine, to drop arcs only widens the search. */
const NARROW = 3;
/** To make a relaxation takes quadratic time, and cannot pause. */
const MOST_JOBS = 3000;

export function isWorthRelaxing(scaled: ScaledProblem, incumbent: Incumbent): boolean {
  const { isSum, duration, problem, machines } = scaled;
  const applies = isSum && hasEqualJobs(scaled) && duration[0] > 0n;
  return (
    applies && duration.length <= MOST_JOBS && mostAvailable(problem, incumbent.schedule) > NARROW * machines
  );
}

interface Relaxation {
  readonly sub: SubProblem;
  readonly incumbent: Incumbent;
  readonly prover: Prover;
  readonly isLoose: readonly boolean[];
}

export class Relaxations implements Prover {
  private readonly root: Root;
  private readonly incumbent: Incumbent;
  private readonly context: Context;
  private readonly loosening: Loosening;
  /** The loosest first. */
  private readonly made: Relaxation[] = [];

  constructor(root: Root, incumbent: Incumbent, context: Context) {
    [this.root, this.incumbent, this.context] = [root, incumbent, context];
    this.loosening = new Loosening(root);
  }

  *work(effort: number): Task {
    const { incumbent } = this;
    const relaxation =
      this.made.find((each) => compare(each.incumbent.value, incumbent.value) >= 0) ?? this.next();
    if (!relaxation) return;
    const { sub, prover, isLoose, incumbent: relaxed } = relaxation;
    if (compare(incumbent.value, relaxed.value) < 0)
      relaxed.offer(incumbent.value, sub.lowered(incumbent.schedule));
    yield* prover.work(effort);
    if (compare(relaxed.value, incumbent.value) < 0) {
      const schedule = yield* refill(this.root.scaled, sub.lifted(relaxed.schedule), isLoose);
      if (schedule) incumbent.offer(relaxed.value, schedule);
    }
    incumbent.raise(relaxed.lowerBound, () => sumProof([relaxation]));
  }

  release(): void {
    for (const { prover } of this.made) prover.release();
  }

  /** One that is tighter than the last, unless that would be the problem itself. */
  private next(): Relaxation | undefined {
    const { root, context, loosening } = this;
    const { value, schedule } = this.incumbent;
    if (!loosening.isLoose.includes(true)) return undefined;
    const places = completionOrder(root.problem, schedule);
    const last = this.made.at(-1);
    if (last) loosening.tighten(last.sub.lifted(last.incumbent.schedule), schedule, places);
    const { isLoose } = loosening;
    if (!isLoose.includes(true)) return undefined;

    if (context.write) for (const step of factSteps(root.scaled, root.headReasons)) context.write(step);
    const sub = new SubProblem(root.scaled, loosening.selection(places), context);
    const incumbent = new Incumbent(value, sub.lowered(schedule), ...firstProvedBound(sub.root));
    this.made.push({ sub, incumbent, prover: searchByCases(sub.root, incumbent, sub.context), isLoose });
    return this.made.at(-1);
  }
}

/** The most jobs that are available at one time in a schedule. */
function mostAvailable(problem: Problem, schedule: Schedule): number {
  const completion = completionTimes(problem, schedule);
  const arrivals = problem.predecessors.map((before, job) =>
    before.reduce((time, other) => max(time, completion[other]), problem.release[job]),
  );
  completion.sort(compare);
  let [most, complete] = [0, 0];
  for (const [i, time] of arrivals.sort(compare).entries()) {
    while (complete < i && compare(completion[complete], time) <= 0) complete++;
    most = Math.max(most, i + 1 - complete);
  }
  return most;
}
