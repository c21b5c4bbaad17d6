import { formatRational, min } from "../../exact/rational.ts";
import { type InterlacingPair, interlacings } from "../interlacing.ts";
import { cyclicShift } from "../transform/cyclic-shift.ts";
import { namer } from "../transform/words.ts";
import { EVERY_JOB_COUNTS, once, proved, type Rule } from "./rule.ts";

/** Lemma 3.6. A place is a job `a`, with one job that it interlaces with. The shift moves only `a`'s completion. */
export const interlacingRule: Rule<InterlacingPair> = {
  lemma: "3.6",
  statement: "no two jobs interlace",
  assumes: EVERY_JOB_COUNTS,

  find: (partition) => [...interlacings(partition, 1)],

  mend: (partition, { a, b, block }) =>
    once(partition, `3.6 ${a} ${b} ${block}`, () => {
      const name = namer(partition.problem);
      const last = partition.lastBlock[a];
      const epsilon = [
        partition.workOf(b, block),
        partition.workOf(a, last),
        partition.lengthOf(last).sub(partition.workOf(b, last)),
        partition.lengthOf(block).sub(partition.workOf(a, block)),
        // The paper's ε lacks this term, which matters if `a` is released inside the block.
        partition.events[block + 1].sub(partition.problem.release[a]),
      ].reduce(min);
      return {
        jobs: [a, b],
        blocks: [block, last],
        explanation:
          `Jobs ${name(a)} and ${name(b)} interlace. Job ${name(a)} completes sooner if it takes ${formatRational(epsilon)} ` +
          `from job ${name(b)} in block ${block + 1} and gives as much back in block ${last + 1}.`,
        better: proved(cyclicShift(partition, [a, b], [last, block], epsilon)),
      };
    }),
};
