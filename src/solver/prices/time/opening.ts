/** The slices of a market, and the prices that it opens with. */
import { rational, toNumber } from "../../../exact/rational.ts";
import type { Schedule } from "../../../model/schedule.ts";
import { sidneyBlocks } from "../../machines/bounds/sidney.ts";
import { earliestOf } from "../../resources/bounds/earliest.ts";
import type { Costs } from "../../resources/costs.ts";
import { type Project, placeOf } from "../../resources/project.ts";
import type { SerialScheduler } from "../../resources/schedules/serial.ts";
import type { Task } from "../../runtime/task.ts";
import { Market, type Prices } from "./market.ts";
import type { Placement } from "./placement.ts";

function ticksOf({ unit, grid }: Project, schedule: Schedule): [job: number, start: number, end: number][] {
  const perUnit = rational(unit, grid);
  return schedule.map(({ job, start, end }) => [
    job,
    toNumber(start.mul(perUnit)),
    toNumber(end.mul(perUnit)),
  ]);
}

/** Each tick is a slice if they are no more than `fine`. Otherwise the cuts are the times at which the schedule ends a piece, thinned out or filled in evenly. */
export function marketFor(
  scheduler: SerialScheduler,
  { weightStep }: Costs,
  schedule: Schedule,
  fine: number,
  coarse: number,
): Market {
  const { project, duration, available, ticks } = scheduler;
  const ends = ticksOf(project, schedule).map(([, , end]) => Math.ceil(end));
  const last = ends.reduce((a, b) => Math.max(a, b)) + Math.max(...duration);
  const most = last <= fine ? last : coarse;
  const events = Float64Array.from(
    new Set([0, last, ...ends, ...available.time.filter((time) => time < last)]),
  ).sort();
  const parts = Math.max(1, Math.floor(most / (events.length - 1)));
  const cutAt = (k: number): number => {
    const place = Math.floor((k * (events.length - 1) * parts) / most) / parts;
    const low = Math.floor(place);
    return Math.round(events[low] + (place - low) * ((events[low + 1] ?? last) - events[low]));
  };
  const cuts = new Set(
    Array.from({ length: Math.min(last, most) + 1 }, (_, k) => (last <= most ? k : cutAt(k))),
  );
  const head = Float64Array.from(earliestOf(project).head, (time) => ticks.down(time));
  return new Market(
    scheduler,
    Float64Array.from(cuts),
    head,
    Float64Array.from(project.weight, (weight) => Number(weight / weightStep)),
  );
}

export function placementsOf({ cuts, weight, scheduler }: Market, schedule: Schedule): Placement[] {
  const jobs = Array.from(weight, (_, job) => ({
    job,
    start: Infinity,
    end: 0,
    work: new Map<number, number>(),
  }));
  for (const [job, start, end] of ticksOf(scheduler.project, schedule)) {
    const own = jobs[job];
    [own.start, own.end] = [Math.min(own.start, start), Math.max(own.end, end)];
    for (let k = placeOf(cuts, start); cuts[k] < end; k++)
      own.work.set(k, (own.work.get(k) ?? 0) + Math.min(end, cuts[k + 1] ?? end) - Math.max(start, cuts[k]));
  }
  return jobs.map((own) => ({ ...own, work: [...own.work] }));
}

/**
 * Jobs pass weight back along their arcs as on one machine, and φ rises by that. A moment of a supply is then worth the weight that
 * still waits for it in the schedule, shared among all of it.
 */
export function* openingPrices(market: Market, placements: readonly Placement[]): Task<Prices> {
  const { scheduler, cuts, slices, weight, arcs, supplies, capacity } = market;
  const { first, supply } = scheduler.uses;
  const { predecessors } = scheduler.project.problem;
  const { flow } = yield* sidneyBlocks({
    predecessors,
    weight,
    duration: scheduler.duration.map((work, job) => work * scheduler.share[job]),
  });
  const prices = new Float64Array(arcs.length * slices);
  const held = weight.slice();
  for (const [arc, amount] of flow.entries()) {
    const [from, to] = arcs[supplies + arc];
    held[from] += amount;
    held[to] -= amount;
    prices.fill(amount, (supplies + arc) * slices, (supplies + arc + 1) * slices);
  }
  for (const { job, work } of placements) {
    for (let i = first[job]; i < first[job + 1]; i++) {
      const rate =
        Math.max(0, held[job]) /
        capacity[supply[i]] /
        (first[job + 1] - first[job]) /
        scheduler.duration[job];
      for (const [slice, ticks] of work)
        for (let k = 0; k <= slice && k < cuts.length - 1; k++)
          prices[supply[i] * slices + k] += rate * ticks * (k < slice ? 1 : 0.5);
    }
  }
  return prices;
}

/** The prices of another market of the same problem, on these slices. */
export function carriedOver(market: Market, old: Market, prices: Prices): Prices {
  const tickOf = ({ scheduler: { project } }: Market): number =>
    toNumber(rational(project.grid, project.unit));
  const ratio = tickOf(market) / tickOf(old);
  const sources = Array.from({ length: market.slices }, (_, k) =>
    placeOf(old.cuts, (ratio * (market.cuts[k] + market.cuts[k + 1])) / 2),
  );
  return Float64Array.from({ length: market.arcs.length * market.slices }, (_, place) => {
    const source = sources[place % market.slices];
    return source < old.slices ? prices[Math.floor(place / market.slices) * old.slices + source] : 0;
  });
}
