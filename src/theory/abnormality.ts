import { compare, type Rational } from "../exact/rational.ts";
import { abnormalityPoint, isNormalNumber } from "./normality.ts";
import type { Partition } from "./partition.ts";

/** The paper's A_i (Section 3.4), in input order: the jobs whose work is not (i + 1)-normal, where i is `block + 1`. */
export function abnormalJobs({ blocks }: Partition, block: number): number[] {
  return [...(blocks[block]?.work ?? [])]
    .filter(([, amount]) => !isNormalNumber(amount, block + 2))
    .map(([job]) => job)
    .sort((a, b) => a - b);
}

/**
 * The paper's P ⊴ P′ (Section 3.4), for two schedules of one problem. It is only a preorder: optimal schedules with the
 * same abnormality point are each at most the other. Two different schedules that are both normal and optimal, or both
 * not optimal, are not related.
 */
export function isAtMost(first: Partition, second: Partition, optimum: Rational): boolean {
  if (areSame(first, second)) return true;
  if (compare(second.value, optimum) !== 0) return false;
  if (compare(first.value, optimum) !== 0) return true;
  const point = abnormalityPoint(first.blocks);
  return point !== undefined && point <= (abnormalityPoint(second.blocks) ?? Infinity);
}

function areSame(first: Partition, second: Partition): boolean {
  return (
    first.schedule.length === second.schedule.length &&
    first.pieces.every((pieces, job) =>
      pieces.every(({ machine, start, end }, i) => {
        const other = second.pieces[job].at(i);
        return other?.machine === machine && other.start.equals(start) && other.end.equals(end);
      }),
    )
  );
}
