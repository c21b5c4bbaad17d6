/** Which cycles are worth splitting by, judged by what they have gained before. It only guides. */
import type { Cycle } from "./arrows.ts";
import type { Network } from "./network.ts";
import type { Order } from "./order.ts";

const DECAY = 0.03;
/** How many trials a guess counts for. */
const PRIOR = 0.5;

export class History {
  /** A running mean of each job's dual. */
  readonly activity: Float64Array;
  private readonly size: number;
  private readonly duration: Float64Array;
  /** A fifth of the mean duration. Guesses are reckoned in it. */
  private readonly unit: number;
  /** At `i * size + k`, for the cases in which i ends before k. */
  private readonly gain: Float32Array;
  private readonly tries: Float32Array;

  constructor({ size, duration, ticks }: Network) {
    this.size = size;
    this.activity = new Float64Array(size);
    this.duration = Float64Array.from(duration, (work) => ticks.down(work));
    this.unit = this.duration.reduce((a, b) => a + b) / size / 5 || 1;
    this.gain = new Float32Array(size * size);
    this.tries = new Float32Array(size * size);
  }

  credit(dual: Float64Array): void {
    const { activity } = this;
    for (let job = 0; job < activity.length; job++)
      activity[job] += DECAY * (Math.max(0, Math.min(1, dual[job])) - activity[job]);
  }

  record(jobs: readonly number[], gains: readonly number[]): void {
    if (jobs.length !== 2) return;
    for (const [side, gain] of gains.entries()) {
      const at = jobs[side] * this.size + jobs[1 - side];
      this.gain[at] += gain;
      this.tries[at]++;
    }
  }

  /** The most promising first. `gap` is what a case must gain to close. */
  ranked(cycles: readonly Cycle[], { head, tail }: Order, value: number, gap: number): Cycle[] {
    const { size, gain, tries, duration, activity, unit } = this;
    const scoreOf = ({ jobs: [i, k], weight }: Cycle): number => {
      const promise =
        3 * Math.sqrt(0.3 * weight * (activity[i] + 0.02) * (activity[k] + 0.02)) * Math.min(gap / unit, 1);
      const side = (a: number, b: number): number => {
        const path = head[a] + duration[a] + tail[b] - value;
        const guess = promise / (1 + Math.max(0, -path) / unit / 2);
        const mean = (gain[a * size + b] + PRIOR * guess) / (tries[a * size + b] + PRIOR);
        return Math.min(gap, Math.max(mean, path)) + 0.01 * gap;
      };
      return side(i, k) * side(k, i);
    };
    return cycles
      .map((cycle) => ({ cycle, score: scoreOf(cycle) }))
      .sort((a, b) => b.score - a.score)
      .map(({ cycle }) => cycle);
  }
}
