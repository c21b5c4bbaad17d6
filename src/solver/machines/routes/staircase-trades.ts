/**
 * P|pmtn,r_j,p_j=p|ΣC_j. A staircase is mostly optimal, and the ranks mostly meet it. Where they do not, cycles of trades
 * improve the schedule until their prices meet it.
 *
 * Two jobs that end together can make a chain of trades seem to gain when it does not. So the trades work on release dates
 * that are each put off by a different, negligible amount. The schedule is rounded back, and the prices hold for any dates.
 */

import { seededRandom } from "../../runtime/random.ts";
import type { ScaledRun } from "../../runtime/scaled.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import { priceBound } from "../bounds/prices.ts";
import { byHead, hasAlikeJobs, offerScaledRuns, raiseTotal } from "./equal-jobs.ts";
import type { Route } from "./route.ts";
import { staircase } from "./staircase.ts";
import { type Snapshot, Timetable } from "./timetable.ts";
import { findCycles, trade } from "./trade-cycles.ts";

/** The bits added below a scaled time. The delays take 40 of them at most. */
const FINE_BITS = 96n;
const DELAY_STEP = 2 ** 20;
/** How many rounds of trades back a repeating change is looked for. */
const LONGEST_REPEAT = 6;

const rounded = (time: bigint): bigint => (time + (1n << (FINE_BITS - 1n))) >> FINE_BITS;

export const staircaseTrades: Route = {
  name: "staircase",
  applies: (problem) => hasAlikeJobs(problem) && problem.predecessors.every((list) => list.length === 0),
  *run({ problem, scaled }, incumbent) {
    const { machines } = scaled;
    const [duration] = scaled.duration;
    const order = byHead(problem, scaled.release);
    const release = order.map((job) => scaled.release[job]);
    const offer = (runs: readonly ScaledRun[]): void =>
      offerScaledRuns(
        scaled,
        runs.map((run) => ({ ...run, job: order[run.job] })),
        incumbent,
      );
    offer(yield* staircase(release, duration, machines));
    if (incumbent.isProved) return;

    const delayed = delayedDates(release);
    const table = new Timetable(delayed, yield* staircase(delayed, duration << FINE_BITS, machines));
    const prices = yield* tradeToTheEnd(table, machines);
    const total = prices && priceBound(release, duration, machines, prices);
    if (prices && total) raiseTotal({ scaled }, total, () => ["prices", Array.from(prices)], incumbent);

    // Rounding keeps the order of all times, so only a job's work can come out wrong.
    const runs = table
      .runs()
      .map(({ job, start, end }) => ({ job, start: rounded(start), end: rounded(end) }));
    const left = scaled.duration.slice();
    for (const { job, start, end } of runs) left[job] -= end - start;
    if (left.every((work) => work === 0n)) offer(runs.filter(({ start, end }) => start < end));
  },
};

function delayedDates(release: readonly bigint[]): bigint[] {
  const random = seededRandom(1);
  let delay = 0n;
  return release.map((date) => {
    delay += BigInt(1 + random(DELAY_STEP));
    return (date << FINE_BITS) + delay;
  });
}

/** No polynomial limit on the rounds is proved. They are cut off far beyond what they have been seen to need. */
function* tradeToTheEnd(table: Timetable, machines: number): Task<Int32Array | undefined> {
  let recent: Snapshot[] = [];
  for (let round = 0; round < 200 + table.release.length; round++) {
    const found = yield* findCycles(table, machines);
    if ("prices" in found) return found.prices;
    recent = [table.snapshot(), ...recent].slice(0, LONGEST_REPEAT);
    trade(table, found.cycles);
    // A cycle that a sliver of time holds back may leave another sliver like it, and so come again and again.
    for (const before of recent) {
      if (sliceIsOver()) yield;
      if (table.repeatSince(before)) {
        recent = [];
        break;
      }
    }
  }
  return undefined;
}
