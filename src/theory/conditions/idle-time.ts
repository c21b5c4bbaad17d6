import { formatRational, isPositive, min } from "../../exact/rational.ts";
import { handOver, replaceSlices } from "../transform/lay-out.ts";
import { namer } from "../transform/words.ts";
import { lastBlockRule } from "./last-block.ts";
import { EVERY_JOB_COUNTS, once, proved, type Rule, reduced } from "./rule.ts";

/** Lemma 3.5. A place is a block. A job that has started may run at any later time, so it can use the idle time. */
export const idleTimeRule: Rule<number> = {
  lemma: "3.5",
  statement: "no machine is idle in a block where a started job waits",
  assumes: EVERY_JOB_COUNTS,

  find(partition) {
    const found: number[] = [];
    let started = 0;
    partition.blocks.forEach(({ work }, block) => {
      const jobs = [...work.keys()];
      started += jobs.filter((job) => partition.firstBlock[job] === block).length;
      const spanning = jobs.filter((job) => partition.spans(job, block)).length;
      if (started > spanning && isPositive(partition.idleTimeIn(block))) found.push(block);
      started -= jobs.filter((job) => partition.lastBlock[job] === block).length;
    });
    return found;
  },

  mend: (partition, block) =>
    once(partition, `3.5 ${block}`, () => {
      const { firstBlock, lastBlock, blocks } = partition;
      const job = firstBlock.findIndex(
        (first, other) => first <= block && block <= lastBlock[other] && !partition.spans(other, block),
      );
      const [last, idle] = [lastBlock[job], partition.idleTimeIn(block)];
      const fault = `Block ${block + 1} has idle time ${formatRational(idle)} while job ${namer(partition.problem)(job)} waits.`;
      if (last === block) return reduced([job], [block], fault, lastBlockRule.mend(partition, job));

      const room = partition.lengthOf(block).sub(partition.workOf(job, block));
      const amount = min(min(idle, room), partition.workOf(job, last));
      const changed = [
        handOver(blocks[block], amount, { to: job }),
        handOver(blocks[last], amount, { from: job }),
      ];
      return {
        jobs: [job],
        blocks: [block, last],
        explanation: `${fault} Moving ${formatRational(amount)} of its work there from block ${last + 1} completes it sooner.`,
        better: proved(replaceSlices(partition, changed, [job])),
      };
    }),
};
