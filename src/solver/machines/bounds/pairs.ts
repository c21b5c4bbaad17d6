/**
 * A bound on ΣC_j for unit jobs on two machines, which sees that only unrelated jobs can complete as a pair.
 *
 * Sort the heads, and let S_k = max(h_k, S_{k−1} + 1/2). The k-th completion time D_k is at least S_k + 1/2, and
 *
 *     D_{k−1} + D_k  ≥  S_{k−1} + S_k + 3/2,
 *
 * by the load lemma if S_k = S_{k−1} + 1/2, and as D_k ≥ h_k + 1 if not. Cut the order of completion before each job that
 * descends from the one before it. The first job of a part has D_k ≥ S_k + 1, as it ends 1 after its head and after D_{k−1}.
 * Pair off each part from its end, and ΣD_k ≥ ΣS_k + 3n/4 + (the number of odd parts)/4.
 *
 * Those pairs are unrelated jobs, and ν such pairs give a schedule in n − ν whole slots (Fujii, Kasami and Ninomiya 1969).
 * So if every such schedule takes N slots, even with no release dates, then at least 2N − n parts are odd.
 */
import { compareIntegers, larger } from "../../../exact/integers.ts";

/** For jobs of an even `duration`, given N as `slots`. */
export function pairBound(heads: readonly bigint[], duration: bigint, slots: number): bigint {
  const half = duration / 2n;
  let [start, total] = [-half, 0n];
  for (const head of heads.toSorted(compareIntegers)) {
    start = larger(head, start + half);
    total += start;
  }
  return total + BigInt(heads.length + slots) * half;
}
