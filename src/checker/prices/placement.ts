/** The least that one job can pay at some prices, over all real times. */
import { larger, smaller } from "../../exact/integers.ts";

/** A function of time that is 0 at first, and rises at a rate on each slice. The last slice has no end. */
export class Rising {
  readonly rates: readonly bigint[];
  private readonly cuts: readonly bigint[];
  private readonly sums = [0n];

  constructor(cuts: readonly bigint[], rates: readonly bigint[]) {
    [this.cuts, this.rates] = [cuts, rates];
    for (let k = 1; k < cuts.length; k++)
      this.sums.push(this.sums[k - 1] + rates[k - 1] * (cuts[k] - cuts[k - 1]));
  }

  at(time: bigint): bigint {
    let low = 0;
    for (let high = this.cuts.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (this.cuts[middle] <= time) low = middle;
      else high = middle;
    }
    return this.sums[low] + this.rates[low] * (time - this.cuts[low]);
  }
}

/** A job pays for the time in which it runs and for its end, and earns for its start. It ends from `low` to `high`. */
interface Terms {
  readonly cuts: readonly bigint[];
  readonly head: bigint;
  readonly duration: bigint;
  readonly low: bigint;
  readonly high?: bigint;
  readonly running: Rising;
  readonly starting: Rising;
  readonly ending: Rising;
}

/** The cost is linear between the starts at which the start or the end meets a cut or a limit, and does not fall after the last. */
export function leastInOnePiece({
  cuts,
  head,
  duration,
  low,
  high,
  running,
  starting,
  ending,
}: Terms): bigint | undefined {
  const costs = [head, ...cuts, ...[...cuts, low, high ?? low].map((end) => end - duration)]
    .filter(
      (start) => start >= head && start + duration >= low && (high === undefined || start + duration <= high),
    )
    .map(
      (start) =>
        running.at(start + duration) - running.at(start) - starting.at(start) + ending.at(start + duration),
    );
  return costs.length > 0 ? costs.reduce(smaller) : undefined;
}

/** Some ticks of a slice, at one price. */
type Offer = readonly [price: bigint, ticks: bigint, slice: number];

/**
 * Fix the slices of its start and of its end. Work in the first moves the start back from that slice's end, and work in the last
 * moves the end on. So each slice has one price, and the job takes the cheapest time. An end before `low` is paid for as `low`.
 */
export function leastWithPauses({
  cuts,
  head,
  duration,
  low,
  high,
  running,
  starting,
  ending,
}: Terms): bigint | undefined {
  const limit = high ?? larger(larger(head, low), cuts[cuts.length - 1]) + duration;
  if (limit < low) return undefined;
  const slices = cuts
    .flatMap((cut, k) => {
      const [from, to] = [larger(head, cut), smaller(limit, cuts.at(k + 1) ?? limit)];
      return [
        { k, from, to: smaller(to, low) },
        { k, from: larger(from, low), to },
      ];
    })
    .filter(({ from, to }) => from < to);
  // A job that runs wholly in the last slice, as late as it can, ends in this empty one.
  slices.push({ k: cuts.length - 1, from: limit, to: limit });
  /** The cheapest of sorted offers and one more that hold the job, or all of them. */
  const merged = (offers: readonly Offer[], offer: Offer): Offer[] => {
    let left = duration;
    return offers
      .toSpliced(offers.findLastIndex(([price]) => price < offer[0]) + 1, 0, offer)
      .flatMap(([price, ticks, slice]): Offer[] => {
        const taken = smaller(left, ticks);
        left -= taken;
        return taken > 0n ? [[price, taken, slice]] : [];
      });
  };
  const isEnough = (offers: readonly Offer[]): boolean =>
    offers.reduce((sum, [, ticks]) => sum + ticks, 0n) === duration;

  // A first slice in which the start earns nothing is no better than the one before it. Slice -1 is the head itself.
  const firsts = [-1, ...[...slices.keys()].filter((slice) => starting.rates[slices[slice].k] > 0n)];
  let least: bigint | undefined;
  for (const [place, first] of firsts.entries()) {
    const opening = slices[first];
    const earned = starting.at(opening?.to ?? head);
    let offers = opening
      ? merged([], [running.rates[opening.k] + starting.rates[opening.k], opening.to - opening.from, first])
      : [];
    for (let last = first + 1; last < slices.length; last++) {
      const { k, from, to } = slices[last];
      const base = ending.at(larger(from, low)) - earned;
      // From here on, either the end alone costs too much, or the next first slice holds all that this one would use.
      if (least !== undefined && base >= least) break;
      if (isEnough(offers) && offers.every(([, , slice]) => slice >= (firsts[place + 1] ?? slices.length)))
        break;
      const taken = merged(offers, [running.rates[k] + (from < low ? 0n : ending.rates[k]), to - from, last]);
      const cost = taken.reduce((sum, [price, ticks]) => sum + price * ticks, base);
      if (isEnough(taken)) least = smaller(least ?? cost, cost);
      offers = merged(offers, [running.rates[k], to - from, last]);
    }
  }
  return least;
}
