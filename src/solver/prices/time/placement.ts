/**
 * The cheapest way for one job to run, alone, at given prices. Time is cut into slices, and the last has no end. In slice k the job
 * pays `running[k]` for each tick of work. Its end costs `ending[k]` more for each tick that it is later there, and its start earns
 * `starting[k]`. For whole numbers all of this is exact.
 */
import { placeOf } from "../../resources/project.ts";

export interface Placement {
  readonly job: number;
  readonly start: number;
  readonly end: number;
  /** Slices, each with the work in it. */
  readonly work: readonly (readonly [slice: number, ticks: number])[];
}

export class Placer {
  readonly running: Float64Array;
  readonly starting: Float64Array;
  readonly ending: Float64Array;
  /** What the last placement costs. */
  cost = 0;
  /** Slices looked at so far. */
  looks = 0;
  /** The slices' starts, and then Infinity. */
  private readonly cuts: Float64Array;
  /** The three rates, added up to each cut. */
  private readonly sums: readonly Float64Array[];
  /** The cheapest slices so far, as many as the job can use. */
  private readonly prices: Float64Array;
  private readonly lengths: Float64Array;
  private readonly slices: Int32Array;
  /** From each slice on, the least that the end and the work can cost if the cheapest tick used lies there. */
  private readonly ahead: Float64Array;
  private count = 0;
  /** The earliest of those slices, once they hold the job. A later first slice then holds all that will be used. */
  private earliest = -1;

  constructor(cuts: Float64Array) {
    this.cuts = Float64Array.of(...cuts, Infinity);
    [this.running, this.starting, this.ending, this.prices, this.lengths, this.ahead] = [
      0, 0, 0, 0, 0, 0,
    ].map(() => new Float64Array(cuts.length + 2));
    this.sums = [0, 0, 0].map(() => new Float64Array(cuts.length));
    this.slices = new Int32Array(cuts.length + 1);
  }

  /** It must end from `low` to `high`, which are cuts. The cost is linear between the starts at which the start or the end meets a cut. */
  inOnePiece(job: number, head: number, duration: number, low: number, high: number): Placement {
    const { cuts } = this;
    this.addUp();
    let start = head;
    this.cost = Infinity;
    const [soonest, latest] = [Math.max(head, low - duration), high - duration];
    for (let k = -1; k < 2 * (cuts.length - 1); k++) {
      const at = k < 0 ? soonest : cuts[k >> 1] - (k & 1) * duration;
      if (at < soonest || at > latest) continue;
      const cost =
        this.upTo(0, at + duration) - this.upTo(0, at) - this.upTo(1, at) + this.upTo(2, at + duration);
      if (cost < this.cost) [this.cost, start] = [cost, at];
    }
    this.looks += 16 * cuts.length;
    const end = start + duration;
    const work: [number, number][] = [];
    for (let k = placeOf(cuts, start); cuts[k] < end; k++)
      work.push([k, Math.min(end, cuts[k + 1]) - Math.max(start, cuts[k])]);
    return { job, start, end, work };
  }

  /**
   * Fix the slice `first` of its start and the slice `last` of its end. A tick of work in the first moves the start back from that
   * slice's end, and one in the last moves the end on. So each slice has one price, and the job takes the cheapest ticks.
   * A first slice in which the start earns nothing is no better than the one before it.
   */
  withPauses(job: number, head: number, duration: number, low: number, high: number): Placement {
    const { cuts, starting } = this;
    const lowest = placeOf(cuts, head);
    this.addUp();
    // An end before `low` is paid for as `low`.
    const floor = placeOf(cuts, low);
    this.sums[2].fill(this.sums[2][floor], 0, floor);
    this.ending.fill(0, 0, floor);
    const { ahead, running } = this;
    ahead[cuts.length - 1] = Infinity;
    for (let k = cuts.length - 2; k >= 0; k--)
      ahead[k] = Math.min(ahead[k + 1], this.sums[2][k] + duration * running[k]);
    let first = 0;
    let last = 0;
    this.cost = Infinity;
    for (let a = lowest - 1, next = lowest; a < cuts.length - 2; a = next++) {
      while (next < cuts.length && starting[next] === 0) next++;
      const end = this.bestEnd(a, next, head, duration, high);
      if (end < 0) continue;
      first = a;
      last = end;
    }

    this.begin(first, head, duration);
    for (let k = first + 1; k <= last && cuts[k] < high; k++)
      this.insert(k, this.running[k] + (k === last ? this.ending[k] : 0), head, duration);
    const work: [number, number][] = [];
    for (let [i, left] = [0, duration]; left > 0; left -= this.lengths[i++])
      work.push([this.slices[i], Math.min(left, this.lengths[i])]);
    work.sort((a, b) => a[0] - b[0]);
    const [[early, opening], [late, closing]] = [work[0], work[work.length - 1]];
    const [start, end] = [
      early === first ? cuts[first + 1] - opening : Math.max(head, cuts[early]),
      late === last ? Math.max(head, cuts[late]) + closing : cuts[late + 1],
    ];
    return { job, start, end: Math.max(end, low), work };
  }

  /** The last slice that does best with this first one, or -1 if none beats `cost`. `next` is the next first slice to be tried. */
  private bestEnd(first: number, next: number, head: number, duration: number, high: number): number {
    const { cuts, ahead, prices, running, ending } = this;
    const ends = this.sums[2];
    const earned = cuts[first + 1] < head ? this.upTo(1, head) : this.sums[1][first + 1];
    if (ahead[Math.max(0, first)] - earned >= this.cost) return -1;
    let last = -1;
    this.begin(first, head, duration);
    // A job that runs wholly in its first slice ends in the next, even if that begins at `high` and so has no room.
    for (let b = first + 1; cuts[b] < high || (b === first + 1 && cuts[b] === high); b++) {
      const from = Math.max(head, cuts[b]);
      const base = ends[b] + ending[b] * (from - cuts[b]) - earned;
      // From here on, the cheapest tick lies in the slices so far, or ahead.
      const least = Math.min(this.count > 0 ? base + duration * prices[0] : Infinity, ahead[b] - earned);
      if (least >= this.cost || base >= this.cost || this.earliest >= next) break;
      const room = Math.min(high, cuts[b + 1]) - from;
      const cost = base + this.cheapest(duration, running[b] + ending[b], room);
      if (cost < this.cost) {
        this.cost = cost;
        last = b;
      }
      this.insert(b, running[b], head, duration);
    }
    return last;
  }

  private addUp(): void {
    const { cuts } = this;
    for (const [i, rate] of [this.running, this.starting, this.ending].entries()) {
      const sum = this.sums[i];
      sum[0] = 0;
      for (let k = 1; k < sum.length; k++) sum[k] = sum[k - 1] + rate[k - 1] * (cuts[k] - cuts[k - 1]);
    }
    this.looks += cuts.length;
  }

  private upTo(which: number, time: number): number {
    const { cuts } = this;
    const k = time < cuts.length && cuts[time] === time ? time : placeOf(cuts, time);
    return (
      this.sums[which][k] +
      (which === 0 ? this.running : which === 1 ? this.starting : this.ending)[k] * (time - cuts[k])
    );
  }

  private begin(first: number, head: number, duration: number): void {
    this.count = 0;
    this.earliest = -1;
    if (first >= 0 && this.cuts[first + 1] > head)
      this.insert(first, this.running[first] + this.starting[first], head, duration);
  }

  private insert(slice: number, price: number, head: number, duration: number): void {
    const { prices, lengths, slices, cuts } = this;
    let at = this.count++;
    for (; at > 0 && prices[at - 1] >= price; at--) {
      prices[at] = prices[at - 1];
      lengths[at] = lengths[at - 1];
      slices[at] = slices[at - 1];
    }
    prices[at] = price;
    lengths[at] = cuts[slice + 1] - Math.max(head, cuts[slice]);
    slices[at] = slice;
    let enough = 0;
    let left = duration;
    let earliest = slice;
    for (; left > 0 && enough < this.count; enough++) {
      left -= lengths[enough];
      earliest = Math.min(earliest, slices[enough]);
    }
    this.earliest = left > 0 ? -1 : earliest;
    this.count = enough;
    this.looks += 2 + enough;
  }

  /** What the work costs in the slices so far and one more. Infinity if there is no room. */
  private cheapest(duration: number, price: number, length: number): number {
    const { prices, lengths, count } = this;
    let [cost, left, isUsed] = [0, duration, false];
    for (let i = 0; left > 0; ) {
      const isExtra: boolean = !isUsed && (i === count || price < prices[i]);
      if (!isExtra && i === count) return Infinity;
      const ticks = Math.min(left, isExtra ? length : lengths[i]);
      cost += ticks * (isExtra ? price : prices[i++]);
      left -= ticks;
      isUsed ||= isExtra;
    }
    return cost;
  }
}
