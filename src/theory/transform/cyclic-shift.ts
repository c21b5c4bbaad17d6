import { compare, formatRational, isPositive, type Rational } from "../../exact/rational.ts";
import type { Attempt } from "../attempt.ts";
import type { Partition } from "../partition.ts";
import { handOver, replaceSlices } from "./lay-out.ts";
import { namer } from "./words.ts";

/**
 * The cyclic shift of Section 3.2: `jobs[k]` moves ε of its work from `blocks[k]` to `blocks[k + 1]`, and the last job to
 * the first block. A shifted job comes first in the block where it now completes, and last in one that holds its release date.
 */
export function cyclicShift(
  partition: Partition,
  jobs: readonly number[],
  blocks: readonly number[],
  epsilon: Rational,
): Attempt {
  const failed = shiftFault(partition, jobs, blocks, epsilon);
  if (failed) return { failed };
  const changed = blocks.map((block, k) =>
    handOver(partition.blocks[block], epsilon, { from: jobs[k], to: jobs.at(k - 1) }),
  );
  return replaceSlices(partition, changed, jobs);
}

function shiftFault(
  partition: Partition,
  jobs: readonly number[],
  blocks: readonly number[],
  epsilon: Rational,
): string | undefined {
  if (!isPositive(epsilon)) return `ε must be positive, not ${formatRational(epsilon)}`;
  if (jobs.length === 0 || jobs.length !== blocks.length) {
    return "a cyclic shift needs at least one job, and one block for each job";
  }
  if (new Set(jobs).size < jobs.length) return "the jobs of a cyclic shift must differ";
  if (new Set(blocks).size < blocks.length) return "the blocks of a cyclic shift must differ";
  const missing = blocks.find((block) => !partition.blocks[block]);
  if (missing !== undefined) return `the schedule has no block ${missing + 1}`;

  const name = namer(partition.problem);
  const tooLittle = `less than ε = ${formatRational(epsilon)}`;
  for (const [k, job] of jobs.entries()) {
    const [from, to] = [blocks[k], blocks[(k + 1) % blocks.length]];
    const [work, room] = [partition.workOf(job, from), partition.lengthOf(to).sub(partition.workOf(job, to))];
    if (compare(work, epsilon) < 0) {
      return `job ${name(job)} runs for ${formatRational(work)} in block ${from + 1}, ${tooLittle}`;
    }
    if (compare(room, epsilon) < 0) {
      return `job ${name(job)} has room for ${formatRational(room)} more in block ${to + 1}, ${tooLittle}`;
    }
  }
  return undefined;
}
