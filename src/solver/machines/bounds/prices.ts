/**
 * A bound on ΣC_j for jobs of equal duration p that forgets precedence, from a whole price y_j ≥ 1 on each job's work.
 *
 * Number the jobs by head. Some optimal schedule completes them in that order: if i < j ends later, give i the earliest of
 * the times from h_j on at which just one of the two runs. At time t the jobs at hand are then some a, …, b, and the prices
 * of those that run add up to no more than the m highest among them. That sum is Σ (y_j − λ_j(t))⁺ over a ≤ j ≤ b, where
 * λ_j(t) is the m-th highest price among j + 1, …, b, or 0 if they are fewer. Integrate, and subtract from Σ (C_j − h_j):
 *
 *     ΣC_j  ≥  Σ (h_j + p·y_j − ∫ (y_j − 1 − λ_j(t))⁺ dt),    with t from h_j on.
 */

/** `heads` are sorted, and `prices` are the witness. There is no bound if some integral has no end. */
export function priceBound(
  heads: readonly bigint[],
  duration: bigint,
  machines: number,
  prices: Int32Array,
): bigint | undefined {
  let total = 0n;
  for (let job = 0; job < heads.length; job++) {
    total += heads[job] + duration * BigInt(prices[job]);
    let excess = prices[job] - 1;
    if (excess === 0) continue;
    const highest: number[] = [];
    for (let later = job + 1; excess > 0; later++) {
      if (later === heads.length) return undefined;
      total -= BigInt(excess) * (heads[later] - heads[later - 1]);
      let place = highest.length;
      for (; place > 0 && highest[place - 1] < prices[later]; place--) highest[place] = highest[place - 1];
      highest[place] = prices[later];
      if (highest.length > machines) highest.pop();
      if (highest.length === machines) excess = prices[job] - 1 - highest[machines - 1];
    }
  }
  return total;
}
