/** Chooses the columns that enter a simplex method, from lists of known ones. */
import type { Column, Simplex } from "./simplex.ts";

export interface Candidate extends Column {
  readonly cost: number;
}

const LENGTH = 8;

/** By how much a column is worth more at the duals than it costs. */
export function gainOf({ rows, sign, values, cost }: Candidate, dual: Float64Array): number {
  let sum = 0;
  if (values) for (let i = 0; i < rows.length; i++) sum += values[i] * dual[rows[i]];
  else for (let i = 0; i < rows.length; i++) sum += dual[rows[i]];
  return sign * sum - cost;
}

/** Lists the allowed columns that gain most, and brings in those that still gain. False if none gains more than `tolerance`. */
export function pivotOnBest<C extends Candidate>(
  simplex: Simplex,
  lists: readonly (readonly C[])[],
  tolerance: number,
  isAllowed: (column: C) => boolean,
): boolean {
  const { dual } = simplex;
  const best: C[] = [];
  const gains: number[] = [];
  let least = tolerance;
  for (const columns of lists) {
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i];
      const gain = gainOf(column, dual);
      simplex.work += 3 * column.rows.length;
      if (gain <= least || !isAllowed(column)) continue;
      let k = Math.min(best.length, LENGTH - 1);
      for (; k > 0 && gains[k - 1] < gain; k--) {
        best[k] = best[k - 1];
        gains[k] = gains[k - 1];
      }
      best[k] = column;
      gains[k] = gain;
      if (best.length === LENGTH) least = gains[LENGTH - 1];
    }
  }
  for (let hasPivoted = false; ; hasPivoted = true) {
    let [next, most] = [-1, tolerance];
    for (let k = 0; k < best.length; k++) {
      const gain = gainOf(best[k], dual);
      if (gain > most && gain > 0.3 * gains[k]) [next, most] = [k, gain];
    }
    if (next < 0 || !simplex.enter(best[next], best[next].cost, most)) return hasPivoted;
    gains[next] = Infinity;
  }
}
