/**
 * The least time in which some machines can do some jobs, in any order. With durations in milliseconds that is a little above the
 * mean load, and the learning search would try every order to show it.
 */

/** A set of jobs is a sum of powers of 2 in a double. */
export const MOST_PACKED = 52;

export interface Bins {
  /** For each machine, the places of its jobs. */
  readonly bins: readonly (readonly number[])[];
  readonly span: number;
}

/** Finds out whether jobs fit, one machine at a time. The checker makes the same search. */
export class BinSearch {
  /** Subsets tried so far. */
  steps = 0;
  private readonly sizes: readonly number[];
  private readonly machines: number;
  private readonly mostSteps: number;
  private failed: Set<number>[] = [];
  private span = 0;

  /** `sizes` has the longest first. */
  constructor(sizes: readonly number[], machines: number, mostSteps: number) {
    [this.sizes, this.machines, this.mostSteps] = [sizes, machines, mostSteps];
  }

  /** If so, a failure to fit proves nothing. */
  get isSpent(): boolean {
    return this.steps > this.mostSteps;
  }

  /** Each job in turn goes to the machine with the least. */
  greedy(): Bins {
    const bins = Array.from({ length: this.machines }, (): number[] => []);
    const loads = bins.map(() => 0);
    for (const [place, size] of this.sizes.entries()) {
      const lightest = loads.indexOf(Math.min(...loads));
      bins[lightest].push(place);
      loads[lightest] += size;
    }
    return { bins, span: Math.max(...loads) };
  }

  /** A way to fit within a span. */
  within(span: number): Bins | undefined {
    this.span = span;
    this.failed = Array.from({ length: this.machines + 1 }, () => new Set());
    const bins = this.fill([...this.sizes.keys()], this.machines);
    return bins && { bins, span: Math.max(...bins.map((bin) => this.loadOf(bin))) };
  }

  private loadOf(places: readonly number[]): number {
    return places.reduce((load, place) => load + this.sizes[place], 0);
  }

  /** Some machine has the longest job left. It may as well take jobs until no other fits, and of equal ones the first. */
  private fill(left: readonly number[], machines: number): number[][] | undefined {
    const { sizes, span } = this;
    const total = this.loadOf(left);
    if (total <= span) return [left.slice()];
    const key = left.reduce((set, place) => set + 2 ** place, 0);
    if (total > machines * span || sizes[left[0]] > span || this.failed[machines].has(key)) return undefined;

    const least = total - (machines - 1) * span;
    const taken = [left[0]];
    /** `rest` is the work of the jobs from `next` on, and `skipped` the shortest job that was passed over. */
    const extend = (next: number, load: number, rest: number, skipped: number): number[][] | undefined => {
      if (++this.steps > this.mostSteps || load + rest < least || load + rest + skipped <= span)
        return undefined;
      if (next === left.length) {
        this.steps += left.length;
        return this.fill(
          left.filter((place) => !taken.includes(place)),
          machines - 1,
        )?.concat([taken]);
      }
      const size = sizes[left[next]];
      if (load + size <= span && size !== skipped) {
        taken.push(left[next]);
        const found = extend(next + 1, load + size, rest - size, skipped);
        if (found) return found;
        taken.pop();
      }
      return extend(next + 1, load, rest - size, size);
    };
    const found = extend(1, sizes[left[0]], total - sizes[left[0]], Infinity);
    if (!found) this.failed[machines].add(key);
    return found;
  }
}
