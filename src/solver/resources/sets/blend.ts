import type { Network } from "./network.ts";

const ROUNDS = 24;

/**
 * Shares for the supplies, adding up to 1, for which the fractional knapsack on their blend is low. Each round raises the shares of
 * the supplies that the knapsack's jobs overfill. Any shares give a true bound, so this is all in doubles.
 */
export function blendFor(
  { need, width }: Network,
  jobs: readonly number[],
  weight: Float64Array,
  free: Float64Array,
  start: Float64Array,
): Float64Array {
  const part = (job: number, r: number): number => (free[r] > 0 ? need[job * width + r] / free[r] : 0);
  const size = new Float64Array(weight.length);
  const sorted = jobs.slice();
  let shares = start.map((share) => 0.95 * share + 0.05 / width);
  let [best, least] = [start, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    for (const job of jobs) size[job] = shares.reduce((sum, share, r) => sum + share * part(job, r), 0);
    sorted.sort((a, b) => weight[b] * size[a] - weight[a] * size[b]);
    const used = new Float64Array(width);
    let [room, bound] = [1, 0];
    for (const job of sorted) {
      const taken = size[job] > room ? room / size[job] : 1;
      bound += taken * weight[job];
      room -= taken * size[job];
      for (let r = 0; r < width; r++) used[r] += taken * part(job, r);
      if (taken < 1) break;
    }
    if (bound < least) [best, least] = [shares, bound];
    const step = 0.8 * 0.85 ** round;
    const raised = shares.map((share, r) => share * Math.exp(step * Math.min(1, used[r] - 1)));
    const sum = raised.reduce((a, b) => a + b);
    shares = raised.map((share) => share / sum);
  }
  return best;
}
