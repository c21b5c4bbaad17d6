/** A partial order on a network's jobs: the instance's arcs, those of some cases, and those that follow from the jobs' windows. */
import type { Network } from "./network.ts";

/** Calls `visit` with each member of the set that has `words` words from `at` on. */
function forEachBit(bits: Int32Array, at: number, words: number, visit: (job: number) => void): void {
  for (let word = 0; word < words; word++)
    for (let rest = bits[at + word]; rest !== 0; rest &= rest - 1)
      visit(32 * word + 31 - Math.clz32(rest & -rest));
}

/** The network's times in ticks, each rounded so that it can only weaken a window. */
interface Times {
  readonly duration: Float64Array;
  readonly endsAt: Float64Array;
  readonly startsBefore: Float64Array;
}

export class Order {
  readonly size: number;
  readonly words: number;
  /** For each job, the sets of its descendants and of its ancestors. */
  readonly after: Int32Array;
  readonly before: Int32Array;
  /** The longest path before each job and after it, as of the last `narrow`. */
  readonly head: Float64Array;
  readonly tail: Float64Array;
  private readonly times: Times;

  private constructor(times: Times, from?: Order) {
    this.times = times;
    this.size = times.duration.length;
    this.words = (this.size + 31) >> 5;
    this.after = from?.after.slice() ?? new Int32Array(this.size * this.words);
    this.before = from?.before.slice() ?? new Int32Array(this.size * this.words);
    this.head = from?.head.slice() ?? new Float64Array(this.size);
    this.tail = from?.tail.slice() ?? new Float64Array(this.size);
  }

  static of({ duration, ticks, endsAt, startsBefore, arcs }: Network): Order {
    const dates = (known: ReadonlyMap<number, bigint>): Float64Array =>
      Float64Array.from(duration, (_, job) =>
        known.has(job) ? ticks.up(known.get(job) as bigint) : Infinity,
      );
    const order = new Order({
      duration: Float64Array.from(duration, (work) => ticks.down(work)),
      endsAt: dates(endsAt),
      startsBefore: dates(startsBefore),
    });
    for (const [first, second] of arcs) order.addArc(first, second);
    return order;
  }

  copy(): Order {
    return new Order(this.times, this);
  }

  precedes(first: number, second: number): boolean {
    return (this.after[first * this.words + (second >> 5)] & (1 << (second & 31))) !== 0;
  }

  /** Whether none of the jobs precedes another. */
  allows(jobs: ArrayLike<number>): boolean {
    for (let i = 1; i < jobs.length; i++)
      for (let k = 0; k < i; k++)
        if (this.precedes(jobs[i], jobs[k]) || this.precedes(jobs[k], jobs[i])) return false;
    return true;
  }

  addArc(first: number, second: number): boolean {
    const targets = new Int32Array(this.words);
    targets[second >> 5] |= 1 << (second & 31);
    return this.link(first, targets, 0, this.after, this.before) !== "cycle";
  }

  /** If one job ends no later than another, it precedes that one's descendants. False if that makes a cycle. */
  endsBy(job: number, other: number): boolean {
    return this.link(job, this.after, other * this.words, this.after, this.before) !== "cycle";
  }

  /** With each arc turned round. */
  reversed(): Order {
    const order = this.copy();
    order.after.set(this.before);
    order.before.set(this.after);
    return order;
  }

  /** With the jobs ending in the order of a list that this order allows, except that `free` of them, from `first` on, end in any order. */
  endingInOrder(jobs: readonly number[], first: number, free: number): Order {
    const { words } = this;
    const order = this.copy();
    const [later, known] = [new Int32Array(words), new Int32Array(words)];
    for (let place = jobs.length - 1; place >= 0; place--) {
      if (place < first || place >= first + free - 1) known.set(later);
      order.link(jobs[place], known, 0, order.after, order.before);
      for (let word = 0; word < words; word++) later[word] |= this.after[jobs[place] * words + word];
    }
    return order;
  }

  /**
   * Adds the arcs that hold in every schedule shorter than `limit` ticks, and returns false if there is no such schedule.
   * A job ends before limit − its tail, and a clock or head mark at its date, so it precedes each job whose head is no earlier.
   * Likewise a tail mark follows each job whose tail reaches back to its start.
   */
  narrow(limit: number): boolean {
    const { size, words, after, before, head, tail } = this;
    const { duration, endsAt, startsBefore } = this.times;
    for (let isChanged = true; isChanged; ) {
      isChanged = false;
      const [byHead, byTail] = [this.measure(before, head), this.measure(after, tail)];
      for (let job = 0; job < size; job++) {
        if (head[job] + duration[job] + tail[job] >= limit) return false;
        const later = byHead.from(Math.min(endsAt[job], limit - tail[job]));
        const forwards = this.link(job, byHead.sets, later * words, after, before);
        const backwards =
          startsBefore[job] < Infinity &&
          this.link(job, byTail.sets, byTail.from(startsBefore[job]) * words, before, after);
        if (forwards === "cycle" || backwards === "cycle") return false;
        isChanged ||= forwards === "added" || backwards === "added";
      }
    }
    return true;
  }

  /** Fills in the longest path through each job's relatives. `sets` has at place `from(t)` the jobs whose path is t or longer. */
  private measure(
    relatives: Int32Array,
    path: Float64Array,
  ): { sets: Int32Array; from(time: number): number } {
    const { size, words } = this;
    const { duration } = this.times;
    // A job has more relatives than any of them has.
    const keys = new Int32Array(size);
    for (let job = 0; job < size; job++) {
      let count = 0;
      for (let word = 0; word < words; word++) count += bitCount(relatives[job * words + word]);
      keys[job] = count * size + job;
    }
    const jobs = keys.sort().map((key) => key % size);
    for (let place = 0; place < size; place++) {
      const job = jobs[place];
      let longest = 0;
      for (let word = 0; word < words; word++) {
        for (let rest = relatives[job * words + word]; rest !== 0; rest &= rest - 1) {
          const other = 32 * word + 31 - Math.clz32(rest & -rest);
          if (path[other] + duration[other] > longest) longest = path[other] + duration[other];
        }
      }
      path[job] = longest;
      let k = place;
      for (; k > 0 && path[jobs[k - 1]] > longest; k--) jobs[k] = jobs[k - 1];
      jobs[k] = job;
    }
    const sets = new Int32Array((size + 1) * words);
    for (let place = size - 1; place >= 0; place--) {
      for (let word = 0; word < words; word++) sets[place * words + word] = sets[(place + 1) * words + word];
      sets[place * words + (jobs[place] >> 5)] |= 1 << (jobs[place] & 31);
    }
    const from = (time: number): number => {
      let low = 0;
      for (let high = size; low < high; ) {
        const middle = (low + high) >> 1;
        if (path[jobs[middle]] < time) low = middle + 1;
        else high = middle;
      }
      return low;
    };
    return { sets, from };
  }

  /** Makes a job precede the set at `at`, and keeps the order transitive. With `ahead` and `behind` exchanged, it follows the set. */
  private link(
    job: number,
    sets: Int32Array,
    at: number,
    ahead: Int32Array,
    behind: Int32Array,
  ): "known" | "added" | "cycle" {
    const { words } = this;
    const own = job * words;
    let isNew = 0;
    for (let word = 0; word < words; word++) isNew |= sets[at + word] & ~ahead[own + word];
    if (isNew === 0) return "known";
    const fresh = new Int32Array(words);
    const sources = behind.slice(own, own + words);
    sources[job >> 5] |= 1 << (job & 31);
    for (let word = 0; word < words; word++) {
      fresh[word] = sets[at + word] & ~ahead[own + word];
      if (fresh[word] & sources[word]) return "cycle";
    }
    forEachBit(fresh.slice(), 0, words, (other) => {
      for (let word = 0; word < words; word++) fresh[word] |= ahead[other * words + word];
    });
    forEachBit(sources, 0, words, (other) => {
      for (let word = 0; word < words; word++) ahead[other * words + word] |= fresh[word];
    });
    forEachBit(fresh, 0, words, (other) => {
      for (let word = 0; word < words; word++) behind[other * words + word] |= sources[word];
    });
    return "added";
  }
}

function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
