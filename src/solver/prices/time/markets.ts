/** Runs one market after another, each on finer slices than the last, and from its prices. */
import type { Problem } from "../../../model/problem.ts";
import { Costs } from "../../resources/costs.ts";
import { projectOf } from "../../resources/project.ts";
import { SerialScheduler } from "../../resources/schedules/serial.ts";
import type { Incumbent } from "../../runtime/incumbent.ts";
import type { Spend } from "../../runtime/resumable.ts";
import type { Task } from "../../runtime/task.ts";
import type { Market, Prices } from "./market.ts";
import { carriedOver, marketFor, openingPrices, placementsOf } from "./opening.ts";
import { PriceSearch } from "./search.ts";

const MOST_SLICES = 600;
const FEWEST_SLICES = 8;
/** Slices times supplies and arcs. */
const MOST_PRICES = 1e6;
/** With pauses, an optimum may need halves or less of a tick. */
const PARTS = [1, 2, 4, 6, 12];

export function* runMarkets(
  problem: Problem,
  kept: readonly number[],
  incumbent: Incumbent,
  spend: Spend,
): Task {
  const jobs = problem.ids.length;
  const rows = problem.predecessors.reduce((count, before) => count + before.length, kept.length);
  const most = Math.floor(Math.min(MOST_SLICES, MOST_PRICES / rows));
  let last: { market: Market; prices: Prices } | undefined;
  for (const parts of problem.preemptive ? PARTS : [1]) {
    const scheduler = new SerialScheduler(projectOf(problem, kept, BigInt(parts)));
    const { project, ticks, weight } = scheduler;
    const isExact = ticks.tick === project.grid && ticks.hasExactAmounts;
    if (!isExact || most < FEWEST_SLICES || !weight.some((each) => each > 0)) return;
    for (let slices = jobs + 20; !incumbent.isProved; slices *= 3) {
      const fine = Math.min(most, 3 * slices * parts);
      const market = marketFor(
        scheduler,
        new Costs(project),
        incumbent.schedule,
        fine,
        Math.min(most, slices),
      );
      if (parts > 1 && !market.isFine) return;
      const prices = last
        ? carriedOver(market, last.market, last.prices)
        : yield* openingPrices(market, placementsOf(market, incumbent.schedule));
      const search = new PriceSearch(market, parts, prices, incumbent, spend);
      yield* search.run();
      last = { market, prices: search.prices };
      if (market.isFine) break;
      if (slices >= most) return;
    }
    if (incumbent.isProved) return;
  }
}
