import { blocksBackwards } from "../interlacing.ts";
import type { Partition } from "../partition.ts";
import { namer } from "../transform/words.ts";
import { isFollowedAtOnce } from "./double-completion.ts";
import { interlacingRule } from "./no-interlacing.ts";
import { swapped } from "./reductions.ts";
import { EVERY_JOB_COUNTS, JOBS_ALIKE, type Rule, reduced } from "./rule.ts";

/** The paper's a, a′ and j. Its j′ is the block after the last of a′. */
interface Overtaking {
  readonly a: number;
  readonly other: number;
  readonly block: number;
}

function overtakingBy(partition: Partition, other: number): Overtaking | undefined {
  const { blocks, firstBlock, lastBlock } = partition;
  const last = lastBlock[other];
  if (isFollowedAtOnce(partition, other)) return undefined;
  for (const a of blocks[last + 1]?.work.keys() ?? []) {
    if (partition.spans(a, last)) continue;
    // Unless `a` completes next, the lemma only forbids `other` to have started before the block.
    const least = lastBlock[a] === last + 1 ? 0 : firstBlock[other];
    for (const block of blocksBackwards(partition, a, last, least)) {
      if (!blocks[block].work.has(other)) return { a, other, block };
    }
  }
  return undefined;
}

/**
 * Lemma 3.10. A place is a job a′. As printed, a spans the blocks between j and j′, and then an optimal schedule of three
 * jobs breaks it. Its interlacing and its swap both need a not to span block j′ − 1, and need nothing of the other blocks.
 */
export const overtakingRule: Rule<Overtaking> = {
  lemma: "3.10",
  statement:
    "a job that overtakes a waiting job, with no successor starting, began after it, and the waiting job does not complete next",
  assumes: [...EVERY_JOB_COUNTS, ...JOBS_ALIKE],

  find: (partition) =>
    partition.blocks.flatMap(({ work }, block) =>
      [...work.keys()].flatMap(
        (job) => (partition.lastBlock[job] === block && overtakingBy(partition, job)) || [],
      ),
    ),

  mend(partition, { a, other, block }) {
    const name = namer(partition.problem);
    const last = partition.lastBlock[other];
    const hadStarted = partition.firstBlock[other] < block;
    const fault =
      `Job ${name(a)} runs in block ${block + 1} ${hadStarted ? `while job ${name(other)} waits` : `before job ${name(other)} starts`}, ` +
      `is overtaken by it in block ${last + 1}, and ${hadStarted ? "runs" : "completes"} in block ${last + 2}.`;
    const rest = hadStarted
      ? interlacingRule.mend(partition, { a: other, b: a, block })
      : swapped(partition, a, other);
    return reduced([a, other], [block, last, last + 1], fault, rest);
  },
};
