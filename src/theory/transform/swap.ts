import { compare, formatRational, isZero, min } from "../../exact/rational.ts";
import type { Attempt } from "../attempt.ts";
import type { Partition } from "../partition.ts";
import { handOver, replaceSlices } from "./lay-out.ts";
import { namer } from "./words.ts";

/**
 * Swapping (Section 3.2), with `other` as the paper's a′. It completes one block before `a`, but started no sooner, so `a`
 * has less left to do. It takes the work of `a` in that last block, and pays it back as early as `a` has room.
 * With equal durations and weights, the total completion time does not grow (Lemma 3.3).
 */
export function swap(partition: Partition, a: number, other: number): Attempt {
  const failed = swapFault(partition, a, other);
  if (failed) return { failed };

  const last = partition.lastBlock[a];
  let owed = partition.workOf(a, last);
  const changed = [handOver(partition.blocks[last], owed, { from: a, to: other })];
  for (let block = partition.firstBlock[other]; block < last; block++) {
    const room = partition.lengthOf(block).sub(partition.workOf(a, block));
    const amount = min(owed, min(room, partition.workOf(other, block)));
    // The block before the last is laid out afresh in any case, as `a` may now complete in it.
    if (isZero(amount) && block < last - 1) continue;
    changed.push(handOver(partition.blocks[block], amount, { from: other, to: a }));
    owed = owed.sub(amount);
  }
  if (isZero(owed)) return replaceSlices(partition, changed, [a, other]);
  const name = namer(partition.problem);
  return {
    failed: `job ${name(other)} is shorter than job ${name(a)}, and the time that it can hand over falls short by ${formatRational(owed)}`,
  };
}

/** The precondition of Lemma 3.3 that fails, if any. */
export function swapFault(partition: Partition, a: number, other: number): string | undefined {
  const { problem, start, completion, events } = partition;
  const name = namer(problem);
  const instant = [a, other].find((job) => isZero(problem.duration[job]));
  if (instant !== undefined) return `job ${name(instant)} has duration 0, so it runs in no block`;

  const last = partition.lastBlock[a];
  if (partition.lastBlock[other] !== last - 1) {
    return `job ${name(other)} must complete at ${formatRational(events[last])}, where the last block of job ${name(a)} begins, not at ${formatRational(completion[other])}`;
  }
  if (compare(start[a], start[other]) > 0) {
    return `job ${name(a)} must start no later than job ${name(other)}, but they start at ${formatRational(start[a])} and ${formatRational(start[other])}`;
  }
  const successor = [...partition.blocks[last].work.keys()].find((job) => partition.precedes(other, job));
  if (successor === undefined) return undefined;
  return `job ${name(other)} must be independent of the jobs in block ${last + 1}, but precedes job ${name(successor)}`;
}
