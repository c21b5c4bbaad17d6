/** Among schedules of the same value, looks for one with fewer preemptions and simpler fractions. */
import { bitLength, commonDenominator, gcd, scaledDown } from "../../../exact/integers.ts";
import { compare, type Rational, rational, ZERO } from "../../../exact/rational.ts";
import { completionTimes, countInterruptions, type Schedule } from "../../../model/schedule.ts";
import { distinctTimes, sliceAt } from "../../../theory/blocks.ts";
import type { Incumbent } from "../../runtime/incumbent.ts";
import { lengthFactor, unscaledValue } from "../../runtime/scaled.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import { type ListScheduler, type Outcome, type Plan, type Share, stepKey } from "./list-schedule.ts";
import { completionOrder, planOf } from "./priorities.ts";

/** Trials times jobs. */
const EFFORT = 200_000;

export function* simplify(scheduler: ListScheduler, incumbent: Incumbent): Task {
  const { scaled } = scheduler;
  const jobs = scaled.duration.length;
  const cost = jobs * lengthFactor(scaled);
  if (cost * Math.max(8, scaled.machines) > EFFORT) return;
  const { preemptions } = countInterruptions(scaled.problem, incumbent.schedule);
  if (preemptions === 0) return;

  /** Lower is simpler. Preemptions count whole, and the shares' denominators add less than 1. */
  const intricacy = ({ pauses, shares }: Outcome): number => {
    const bits = shares.reduce(
      (total, { amount }) => total + bitLength(scaled.unit / gcd(amount, scaled.unit)),
      0,
    );
    return pauses.length + bits / (bits + 1);
  };
  let plan = planFor(scheduler, incumbent.schedule);
  let outcome = scheduler.simulate(plan);
  let best = preemptions + 1;
  const take = (candidate: Plan, result: Outcome): boolean => {
    const value = unscaledValue(scaled, result.value);
    const order = compare(value, incumbent.value);
    if (order > 0 || (order === 0 && intricacy(result) >= best)) return false;
    [plan, outcome, best] = [candidate, result, intricacy(result)];
    incumbent.offer(value, () => scheduler.schedule(candidate));
    incumbent.replace(() => scheduler.schedule(candidate));
    return true;
  };
  take(plan, outcome);

  let trials = EFFORT / cost;
  for (let improved = true; improved; ) {
    improved = false;
    for (const change of changesTo(outcome, scaled.unit)) {
      if (trials-- <= 0 || best === 0) return;
      const candidate = change(plan);
      if (take(candidate, scheduler.simulate(candidate))) improved = true;
      if (sliceIsOver()) yield;
    }
  }
}

/** A plan that replays a schedule, if that runs jobs in order of completion but for one share a step. */
export function planFor({ scaled }: ListScheduler, schedule: Schedule): Plan {
  const { problem, unit } = scaled;
  const priority = completionOrder(problem, schedule);
  // On a scale that makes all times whole, their differences need no gcd.
  const times = schedule.flatMap(({ start, end }) => [start, end]);
  const scale = commonDenominator(times.concat(problem.release));
  const whole = (time: Rational): Rational => rational(scaledDown(time, scale));
  const pieces = schedule.map((piece) => ({ ...piece, start: whole(piece.start), end: whole(piece.end) }));
  const releases = problem.release.map(whole).sort(compare);
  const shares = new Map<number, Share[]>();
  let released = 0;
  for (const { start, work } of sliceAt(
    pieces,
    distinctTimes([ZERO].concat(releases, completionTimes(problem, pieces))),
  )) {
    while (released < releases.length && compare(releases[released], start) <= 0) released++;
    const [leader, ...others] = [...work].sort(([a], [b]) => priority[a] - priority[b]);
    if (others.length === 0) continue;
    const offers = others.map(([partner, amount]) => ({ partner, amount: (amount.n * unit) / scale }));
    shares.set(stepKey(leader[0], released, releases.length), offers);
  }
  return { ...planOf(priority, "none"), shares };
}

function* changesTo({ shares, pauses }: Outcome, unit: bigint): Generator<(plan: Plan) => Plan> {
  yield (plan) => ({ ...plan, shares: undefined });
  const sharing = (key: number, offers: Share[]) => (plan: Plan) => ({
    ...plan,
    shares: new Map(plan.shares).set(key, offers),
  });
  for (const { key } of shares) yield sharing(key, []);
  for (const [paused, displacer] of pauses) {
    if (displacer < 0) continue;
    yield (plan) => ({
      ...plan,
      priority: plan.priority.with(paused, plan.priority[displacer] - 0.5 / (2 + paused)),
    });
  }
  for (const { key, partner, amount, length } of shares) {
    const rounded = [unit / 2n, unit / 4n].flatMap((step) => [
      amount - (amount % step),
      amount - (amount % step) + step,
    ]);
    for (const simpler of new Set([length, ...rounded])) {
      if (simpler > 0n && simpler <= length && simpler !== amount)
        yield sharing(key, [{ partner, amount: simpler }]);
    }
  }
}
