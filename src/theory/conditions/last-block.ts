import { formatRational } from "../../exact/rational.ts";
import { replaceSlices } from "../transform/lay-out.ts";
import { namer } from "../transform/words.ts";
import { EVERY_JOB_COUNTS, once, proved, type Rule } from "./rule.ts";

/** Lemma 3.4. A place is a job. No job starts or completes inside a block, so its work may be laid out in any order. */
export const lastBlockRule: Rule<number> = {
  lemma: "3.4",
  statement: "each job runs throughout its last block",
  assumes: EVERY_JOB_COUNTS,

  find: (partition) =>
    partition.blocks.flatMap(({ work }, block) =>
      [...work.keys()].filter((job) => partition.lastBlock[job] === block && !partition.spans(job, block)),
    ),

  mend: (partition, job) =>
    once(partition, `3.4 ${job}`, () => {
      const block = partition.lastBlock[job];
      const better = proved(replaceSlices(partition, [partition.blocks[block]], [job]));
      const explanation =
        `Job ${namer(partition.problem)(job)} does not span its last block, ${block + 1}. ` +
        `Run first in that block, it completes at ${formatRational(better.completion[job])}, not ${formatRational(partition.completion[job])}.`;
      return { jobs: [job], blocks: [block], explanation, better };
    }),
};
