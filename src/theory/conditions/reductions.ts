import { formatRational } from "../../exact/rational.ts";
import { interlacingOf } from "../interlacing.ts";
import type { Partition } from "../partition.ts";
import { swap } from "../transform/swap.ts";
import { namer } from "../transform/words.ts";
import type { Violation } from "./condition.ts";
import { lastBlockRule } from "./last-block.ts";
import { interlacingRule } from "./no-interlacing.ts";
import { once, proved } from "./rule.ts";

/** Mends one of the jobs that does not span its last block (Lemma 3.4), or two of them that interlace (Lemma 3.6). */
export function mendAmong(partition: Partition, jobs: readonly number[]): Violation | undefined {
  const short = jobs.find((job) => !partition.spans(job, partition.lastBlock[job]));
  if (short !== undefined) return lastBlockRule.mend(partition, short);
  const [pair] = jobs.flatMap((a) => jobs.flatMap((b) => interlacingOf(partition, a, b) ?? []));
  return pair && interlacingRule.mend(partition, pair);
}

/** Swaps two jobs (Lemma 3.3). The result is no worse, and better if `a` started sooner and does not span `other`'s last block. */
export const swapped = (partition: Partition, a: number, other: number): Violation =>
  once(partition, `3.3 ${a} ${other}`, () => {
    const name = namer(partition.problem);
    const better = proved(swap(partition, a, other));
    const times = ({ completion }: Partition): string =>
      `${formatRational(completion[a])} and ${formatRational(completion[other])}`;
    return {
      jobs: [a, other],
      blocks: [partition.lastBlock[other], partition.lastBlock[a]],
      explanation: `Swapped, jobs ${name(a)} and ${name(other)} complete at ${times(better)}, not ${times(partition)}.`,
      better,
    };
  });

/** For the last case of a proof, which always gives a violation. */
export function surely<T>(found: T | undefined): T {
  if (found === undefined) throw new Error("pmtn found a condition violated, but not the better schedule");
  return found;
}
