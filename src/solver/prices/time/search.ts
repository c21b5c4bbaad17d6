/**
 * Prices on time in one market. Small steps raise the bound first. If each tick is a slice and they are few, the linear
 * program then finds the best prices exactly, and the search goes on by cases. Both give lists to breed schedules from.
 */
import { type Rational, rational, toNumber } from "../../../exact/rational.ts";
import { violations } from "../../../model/feasibility.ts";
import { onMachines } from "../../../model/lanes.ts";
import { scheduleValue } from "../../../model/schedule.ts";
import { guessedDenominator } from "../../linear/denominator.ts";
import { Costs } from "../../resources/costs.ts";
import { Breeding } from "../../resources/schedules/breeding.ts";
import { listBy } from "../../resources/schedules/lists.ts";
import type { Incumbent } from "../../runtime/incumbent.ts";
import type { ProofStep } from "../../runtime/proof.ts";
import { seededRandom } from "../../runtime/random.ts";
import type { Spend } from "../../runtime/resumable.ts";
import type { Task } from "../../runtime/task.ts";
import { type Closing, type Relaxation, type Split, searchCases, spreadOf, type Windows } from "../tree.ts";
import { Ascent } from "./ascent.ts";
import { Columns, MOST_ROWS } from "./columns.ts";
import type { Market, Prices } from "./market.ts";
import { placementsOf } from "./opening.ts";
import type { Placement } from "./placement.ts";

/** Prices count in this fraction, unless the duals have a denominator of their own. */
const PER = 5040;
const LARGEST_DENOMINATOR = 2 ** 20;
/** With pauses, so many cases that bring nothing are a sign that the optimum needs finer ticks. */
const PATIENCE = 30;
/** The steps of the ascent: at most so many for each row of the program squared, and so many between two reports. */
const STEPS_PER_PAIR = 0.02;
const REPORT = 50;
/** It ends when its steps have shrunk to this. On coarse slices, finer ones then gain more. */
const FINE_END = 1e-4;
const COARSE_END = 0.03;

export class PriceSearch implements Relaxation<Prices | undefined> {
  readonly opening: ProofStep;
  /** The best that the ascent has found. */
  prices: Prices;
  private readonly market: Market;
  private readonly incumbent: Incumbent;
  private readonly costs: Costs;
  private readonly breeding: Breeding;
  private readonly spend: Spend;
  private columns?: Columns;

  /** `parts` says how many times finer the market's ticks are than the grid. */
  constructor(market: Market, parts: number, prices: Prices, incumbent: Incumbent, spend: Spend) {
    const { scheduler } = market;
    [this.market, this.prices, this.incumbent, this.spend, this.costs] = [
      market,
      prices,
      incumbent,
      spend,
      new Costs(scheduler.project),
    ];
    this.breeding = new Breeding(scheduler, scheduler.project.problem.preemptive);
    this.opening = ["market", parts, [...market.cuts.subarray(1)]];
  }

  *run(): Task {
    const { weight, scheduler } = this.market;
    yield* searchCases(
      this,
      { low: weight.map(() => 0), high: weight.map(() => Infinity) },
      undefined,
      this.incumbent,
      scheduler.project.problem.preemptive ? PATIENCE : Infinity,
    );
  }

  *solve(
    windows: Windows,
    outer: Prices | undefined,
    report: (closing: Closing) => void,
  ): Task<{ state: Prices; split?: Split }> {
    const { market, incumbent, spend } = this;
    const prove = (prices: Prices, isExact = false): void => {
      const closing = this.closingOf(prices, windows, isExact);
      if (closing) report(closing);
    };
    const start = outer ?? (yield* this.ascend(windows, prove));
    if (!this.columns || incumbent.isProved) return { state: start };
    const { prices, isSolved } = yield* this.columns.solve(windows, start, () => this.cutoff, spend);
    prove(prices, isSolved);
    if (!isSolved || incumbent.isProved) return { state: prices };

    const { mixes } = this.columns.program;
    const meanOf = (which: "start" | "end"): [number, number][] =>
      mixes.map((mix) => spreadOf(mix.map(({ placement, amount }) => [placement[which], amount])));
    const [starts, ends] = [meanOf("start"), meanOf("end")];
    if (mixes.every((mix) => mix.length === 1)) this.take(mixes.map(([{ placement }]) => placement));
    yield* this.guide(
      starts.map(([mean]) => mean),
      ends.map(([mean]) => mean),
    );
    // With pauses both cases hold the time itself, so the ends must lie on either side of it.
    const gap = market.scheduler.project.problem.preemptive ? 0 : 1;
    const splits = mixes.flatMap((mix, job) => {
      const times = mix.map(({ placement }) => placement.end);
      const [first, last, [mean, spread]] = [
        Math.ceil(Math.min(...times) + 0.5) - gap,
        Math.floor(Math.max(...times) - 0.5),
        ends[job],
      ];
      const time = Math.max(first, Math.min(last, Math.round(mean - gap / 2), market.slices - 1));
      return first <= last && time < market.slices
        ? { job, time, later: time + gap, score: this.scoreOf(job, spread) }
        : [];
    });
    return { state: prices, split: splits.sort((a, b) => b.score - a.score)[0] };
  }

  /** The highest bound that leaves a case open. Without pauses, all above it round up to the best schedule. */
  private get cutoff(): number {
    const { incumbent, costs, market } = this;
    return (
      toNumber(incumbent.value.div(costs.valueAt(1n))) -
      (market.scheduler.project.problem.preemptive ? 0 : 0.99)
    );
  }

  /** A job matters by its own weight, and more if it has arcs. */
  private scoreOf(job: number, spread: number): number {
    const { weight, scheduler } = this.market;
    const { successors, predecessors } = scheduler.project.problem;
    return (
      spread *
      (Math.sqrt(weight[job]) +
        2 * Math.min(1, successors[job].length) +
        Math.min(1, predecessors[job].length))
    );
  }

  private *ascend(windows: Windows, prove: (prices: Prices) => void): Task<Prices> {
    const { market, incumbent, spend } = this;
    const placements = placementsOf(market, incumbent.schedule);
    const ascent = new Ascent(market, windows, this.prices);
    const rows = market.weight.length + market.given.length;
    this.columns = market.isFine && 2 * rows <= MOST_ROWS ? new Columns(market, seededRandom(1)) : undefined;
    const most = this.columns ? STEPS_PER_PAIR * rows ** 2 : Infinity;
    for (
      let [steps, reportAt] = [1, REPORT];
      ascent.boldness > (market.isFine ? FINE_END : COARSE_END) && steps <= most && !incumbent.isProved;
      steps++
    ) {
      const before = market.effort;
      ascent.step(this.cutoff + 1);
      if (steps > most - 4) for (const placement of ascent.placements) this.columns?.program.add(placement);
      if (spend(market.effort - before)) yield;
      if (steps < reportAt) continue;
      reportAt = steps + Math.max(REPORT, steps / 4);
      prove(ascent.best.prices);
      yield* this.guide(ascent.start, ascent.end);
    }
    prove(ascent.best.prices);
    for (const placement of placements) this.columns?.program.add(placement);
    this.prices = ascent.best.prices;
    return this.prices;
  }

  /** Rounds prices to short fractions, and works out their bound exactly. The duals of a solved program may be such fractions already. */
  private closingOf(prices: Prices, windows: Windows, isExact: boolean): Closing | undefined {
    const { market, costs, incumbent } = this;
    const own = isExact ? guessedDenominator(prices, LARGEST_DENOMINATOR, 1e-8) : undefined;
    const per = own ?? PER * Math.max(1, ...market.capacity.map((amount) => Math.ceil(amount / 8)));
    const whole = prices.map((price) => Math.round(per * price));
    if (!(market.magnitude(whole, per) < 2 ** 52)) return undefined;
    const { bound } = market.evaluate(whole, per, windows);
    const value: Rational =
      bound < Infinity ? rational(BigInt(bound), BigInt(per)).mul(costs.valueAt(1n)) : incumbent.value;
    const step = market.stepOf(whole, per);
    return {
      bound: market.scheduler.project.problem.preemptive ? value : costs.valueAt(costs.of(value)),
      step: () => step,
    };
  }

  /** Lists the jobs by some point between their mean starts and ends, and breeds from those lists. */
  private *guide(starts: ArrayLike<number>, ends: ArrayLike<number>): Task {
    const { breeding, incumbent } = this;
    const { scheduler } = this.market;
    const { problem } = scheduler.project;
    const before = scheduler.effort;
    for (const share of [0, 0.25, 0.5, 1]) {
      const key = Float64Array.from(starts, (start, job) => start + share * (ends[job] - start));
      yield* breeding.admit({ list: listBy(problem, key), mayPause: problem.preemptive }, incumbent);
    }
    yield* breeding.improve(incumbent, 50 * starts.length);
    if (this.spend(scheduler.effort - before)) yield;
  }

  /** For slices of one tick. The program sees neither the time past them nor the rows that it lacks, so the schedule is checked. */
  private take(placements: readonly Placement[]): void {
    const { problem, unit, grid } = this.market.scheduler.project;
    const runs = placements.flatMap(({ job, start, work }) =>
      work.length > 0 ? work.map(([slice, ticks]) => [job, slice, slice + ticks]) : [[job, start, start]],
    );
    if (!runs.flat().every(Number.isInteger)) return;
    const at = (ticks: number): Rational => rational(BigInt(ticks) * grid, unit);
    const schedule = onMachines(
      problem,
      runs.map(([job, start, end]) => ({ job, start: at(start), end: at(end) })),
    );
    if (violations(problem, schedule).length === 0)
      this.incumbent.offer(scheduleValue(problem, schedule), schedule);
  }
}
