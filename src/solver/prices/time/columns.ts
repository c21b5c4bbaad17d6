/** Solves the program of placements for one case, by making columns and rows on demand. */
import type { Random } from "../../runtime/random.ts";
import type { Spend } from "../../runtime/resumable.ts";
import type { Task } from "../../runtime/task.ts";
import type { Windows } from "../tree.ts";
import type { Market, Prices } from "./market.ts";
import { type Offer, Program } from "./program.ts";

export const MOST_ROWS = 700;
/** The prices that are tried lie this far from the best so far towards the duals. */
const STEP = 0.4;
/** Rows are added once the program's value is within this share of the gap of its bound. */
const NEARLY = 0.3;

export class Columns {
  program: Program;
  private readonly market: Market;
  private rounds = 0;

  constructor(market: Market, random: Random) {
    [this.market, this.program] = [market, new Program(market, [], random)];
  }

  /** Improves on some prices. It ends early once their bound is above the cutoff. If it is solved, they are the program's duals. */
  *solve(
    windows: Windows,
    start: Prices,
    cutoff: () => number,
    spend: Spend,
  ): Task<{ prices: Prices; isSolved: boolean }> {
    const { market } = this;
    const isAllowed = ({ placement: { job, end } }: Offer): boolean =>
      windows.low[job] <= end && end <= windows.high[job];
    this.program.master.restrict(isAllowed);
    let best = { prices: start, bound: -Infinity };
    for (let [prices, share, misses, left] = [start, 0, 0, 3000]; left > 0; left--) {
      const { program } = this;
      const before = market.effort;
      const { bound, placements } = market.evaluate(prices, 1, windows);
      if (bound > best.bound) best = { prices, bound };
      if (bound > cutoff() + 0.02) break;
      const isGaining = placements.filter((placement) => program.add(placement)).length > 0;
      if (spend(market.effort - before)) yield;
      misses = isGaining ? 0 : misses + 1;
      const isSolved = share === 1 && !isGaining;
      if (isSolved || (share > 0 && program.value - best.bound <= NEARLY * (cutoff() - best.bound))) {
        const broken = program.broken().slice(0, MOST_ROWS - program.master.simplex.size);
        if (isSolved && (broken.length === 0 || bound > cutoff() - 1e-6)) return { prices, isSolved };
        if (broken.length > 0) {
          this.program = program.extended(broken, isAllowed, ++this.rounds % 8 === 0);
          if (spend(this.program.master.simplex.work / 400)) yield;
        }
      }
      if (!(yield* this.program.master.optimise(spend))) break;
      share = Math.min(1, STEP * (1 + misses));
      const [duals, from] = [this.program.prices, share];
      prices = share === 1 ? duals : best.prices.map((price, place) => price + from * (duals[place] - price));
    }
    return { prices: best.prices, isSolved: false };
  }
}
