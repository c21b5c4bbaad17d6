/**
 * A bound on ΣC_j for jobs of equal duration p that forgets precedence and keeps the heads.
 *
 * Sort the earliest ends, e_1 ≤ … ≤ e_n, and let D_k be the k-th completion time. Then D_k ≥ e_k.
 * Any m or more jobs keep at most one more machine busy with each of their first m starts, and one fewer
 * with each of their last m completions; so those m completions add up to at least those m starts plus all
 * their work. Among the first k jobs to complete, k − l + 1 have ends no earlier than e_l, …, e_k in turn, so
 *
 *     D_{k−m+1} + … + D_k  ≥  R_k  =  max over l of  e_l + … + e_{l+m−1} + (k − l − m + 1)·p,
 *
 * and D_k, the largest of them, is at least R_k / m. The bound splits the ranks into single ones and groups
 * of m in the best way.
 */
import { sortedIntegers } from "../../../exact/integers.ts";

export function rankBound(earliestEnds: readonly bigint[], duration: bigint, machines: number): bigint {
  const ends = sortedIntegers(earliestEnds);
  const best = [0n];
  let window = 0n;
  let group = 0n;
  for (let k = 1; k <= ends.length; k++) {
    window += ends[k - 1] - (k > machines ? ends[k - 1 - machines] : 0n);
    let bound = best[k - 1] + ends[k - 1];
    if (k >= machines) {
      group = k > machines && group + duration > window ? group + duration : window;
      const asSingle = best[k - 1] + group / BigInt(machines);
      const asGroup = best[k - machines] + group;
      if (asSingle > bound) bound = asSingle;
      if (asGroup > bound) bound = asGroup;
    }
    best.push(bound);
  }
  return best[ends.length];
}
