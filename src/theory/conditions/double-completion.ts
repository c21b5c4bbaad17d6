import { formatRational } from "../../exact/rational.ts";
import type { Partition } from "../partition.ts";
import { namer } from "../transform/words.ts";
import { mendAmong, surely, swapped } from "./reductions.ts";
import { EVERY_JOB_COUNTS, JOBS_ALIKE, type Rule, reduced, TWO_MACHINES } from "./rule.ts";

/** Whether an immediate successor of the job starts as it completes. Only then does the next block depend on it. */
export const isFollowedAtOnce = ({ problem, firstBlock, lastBlock }: Partition, job: number): boolean =>
  problem.successors[job].some((next) => firstBlock[next] === lastBlock[job] + 1);

/**
 * Lemma 3.9. A place is the paper's c, c′ and d. If c and c′ fill their last block, d does not run in it. Then d gains by a
 * swap with one that started after it; and if both started first, d took time from one of them, and they interlace.
 */
export const doubleCompletionRule: Rule<number[]> = {
  lemma: "3.9",
  statement:
    "when two jobs complete together and no successor starts, no older job completes at the next event",
  assumes: [...EVERY_JOB_COUNTS, TWO_MACHINES, ...JOBS_ALIKE],

  find(partition) {
    const { blocks, firstBlock, lastBlock } = partition;
    const completing = (block: number): number[] =>
      [...(blocks[block]?.work.keys() ?? [])].filter((job) => lastBlock[job] === block);
    return blocks.flatMap((_, block) => {
      const pair = completing(block).filter((job) => !isFollowedAtOnce(partition, job));
      const d = pair.length < 2 ? undefined : completing(block + 1).find((job) => firstBlock[job] <= block);
      return d === undefined ? [] : [[...pair, d]];
    });
  },

  mend(partition, jobs) {
    const { firstBlock, lastBlock, events } = partition;
    const [c, twin, d] = jobs.map(namer(partition.problem));
    const [older, block] = [jobs[2], lastBlock[jobs[2]]];
    const fault = `Jobs ${c} and ${twin} complete at ${formatRational(events[block])}, and job ${d}, which started before then, completes at the next event.`;
    const rest =
      mendAmong(partition, jobs) ??
      swapped(partition, older, surely(jobs.find((job) => firstBlock[job] > firstBlock[older])));
    return reduced(jobs, [block - 1, block], fault, rest);
  },
};
