import { bitLength } from "../exact/integers.ts";
import type { Rational } from "../exact/rational.ts";
import type { Slice } from "../model/layout.ts";

/** Whether x is a multiple of 2^−level: the paper's l-normal (Section 3.4). */
export function isNormalNumber(x: Rational, level: number): boolean {
  return x.d === 1n || ((x.d & (x.d - 1n)) === 0n && bitLength(x.d) - 1 <= level);
}

/** Whether the block's length is normal at this level, and each job's work in it at the next. */
export function isNormalBlock({ start, end, work }: Slice, level: number): boolean {
  for (const amount of work.values()) if (!isNormalNumber(amount, level + 1)) return false;
  return isNormalNumber(end.sub(start), level);
}

/** The least i, counting from 1, whose block is not i-normal. A normal schedule has none. */
export function abnormalityPoint(blocks: readonly Slice[]): number | undefined {
  const index = blocks.findIndex((block, i) => !isNormalBlock(block, i + 1));
  return index < 0 ? undefined : index + 1;
}
