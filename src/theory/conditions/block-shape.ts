import { compare } from "../../exact/rational.ts";
import type { Partition } from "../partition.ts";
import { swapFault } from "../transform/swap.ts";
import { namer } from "../transform/words.ts";
import type { Violation } from "./condition.ts";
import { idleTimeRule } from "./idle-time.ts";
import { lastBlockRule } from "./last-block.ts";
import { interlacingRule } from "./no-interlacing.ts";
import { mendAmong, surely, swapped } from "./reductions.ts";
import { EVERY_JOB_COUNTS, JOBS_ALIKE, type Rule, reduced, TWO_MACHINES } from "./rule.ts";
import { sharedIntervalRule, sharingJobs } from "./shared-interval.ts";

/** Lemma 3.8. A place is a block. */
export const blockShapeRule: Rule<number> = {
  lemma: "3.8",
  statement: "a busy block has a spanning job and at most three jobs, and with three it ends at a completion",
  assumes: [...EVERY_JOB_COUNTS, TWO_MACHINES, ...JOBS_ALIKE],

  find: (partition) =>
    partition.blocks.flatMap(({ work }, block) => {
      const jobs = [...work.keys()];
      const fits =
        jobs.length < 3 || (jobs.length === 3 && jobs.some((job) => partition.lastBlock[job] === block));
      return jobs.length === 0 || (fits && jobs.some((job) => partition.spans(job, block))) ? [] : [block];
    }),

  mend(partition, block) {
    const slice = partition.blocks[block];
    const jobs = [...slice.work.keys()];
    const sharing = sharingJobs(partition, slice);
    const spanning = jobs.find((job) => partition.spans(job, block));
    const because = (fault: string, rest: Violation): Violation =>
      reduced(jobs, [block], `Block ${block + 1} ${fault}.`, rest);

    if (sharing.length > 2) {
      const fault = jobs.length > 3 ? `has ${jobs.length} jobs` : "has no spanning job";
      return because(fault, sharedIntervalRule.mend(partition, slice));
    }
    if (spanning === undefined) return because("has no spanning job", idleTimeRule.mend(partition, block));
    return because(
      `holds jobs ${jobs.map(namer(partition.problem)).join(", ")}, and none of them completes there`,
      surely(mendThree(partition, [...sharing, spanning], block)),
    );
  },
};

/**
 * Jobs b and b′ share a block that c′ spans, and a fourth job starts at its end. Unless Lemma 3.4 or 3.6 fails, b and b′
 * fill the last block of b. So a job that started later completes just before that block, or else c′ does and such a job
 * completes just before the last block of c′. A swap with it gains, or leads to the case before, or makes b and b′ interlace.
 */
function mendThree(partition: Partition, jobs: number[], block: number): Violation | undefined {
  const [b, , spanning] = jobs;
  const later = partition.events[block + 1];

  const mend = (current: Partition, swapsLeft: number): Violation | undefined => {
    const near = mendAmong(current, jobs);
    if (near) return near;
    for (const a of swapsLeft > 0 ? [b, spanning] : []) {
      const before = current.lastBlock[a] - 1;
      const other = [...(current.blocks[before]?.work.keys() ?? [])].find(
        (job) => current.lastBlock[job] === before && compare(current.start[job], later) >= 0,
      );
      if (other === undefined || swapFault(current, a, other)) continue;
      const step = swapped(current, a, other);
      if (compare(step.better.value, current.value) < 0) return step;
      const rest = mend(step.better, swapsLeft - 1);
      if (rest) return reduced(step.jobs, step.blocks, `${step.explanation} In that schedule:`, rest);
    }
    const [short] = lastBlockRule.find(current);
    if (short !== undefined) return lastBlockRule.mend(current, short);
    const pairs = interlacingRule.find(current);
    const pair = pairs.find((found) => jobs.includes(found.a) || jobs.includes(found.b)) ?? pairs[0];
    return pair && interlacingRule.mend(current, pair);
  };
  return mend(partition, 2);
}
