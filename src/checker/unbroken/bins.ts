/** Whether some machines can do some jobs within a span, in any order. */
import { needSmall } from "../format.ts";
import type { Account } from "../memory.ts";

const MOST_JOBS = 64;
const MOST_STEPS = 30_000_000;

/**
 * If they can, then they can with the longest job on a machine that has room for no job of the others: move such jobs over.
 * Equal jobs can trade places, so that machine has the first of each size. The search tries every such machine, and then the rest.
 * `sizes` has the longest first.
 */
export function fits(sizes: readonly bigint[], machines: number, span: bigint, account: Account): boolean {
  needSmall(sizes.length <= MOST_JOBS, "a crowd is too large to pack");
  const refuted = new Set<string>();
  let [steps, bytes] = [0, 0];

  function restFits(jobs: readonly bigint[], free: number): boolean {
    const suffix = [0n];
    for (const size of jobs.toReversed()) suffix.unshift(suffix[0] + size);
    if (suffix[0] > BigInt(free) * span || jobs[0] > span) return false;
    if (suffix[0] <= span) return true;
    const key = `${free}:${jobs}`;
    if (refuted.has(key)) return false;
    // The other machines hold no more than the span each, so this one can leave only so much room.
    const spare = BigInt(free) * span - suffix[0];
    const others: bigint[] = [];

    function fills(next: number, room: bigint): boolean {
      needSmall(++steps <= MOST_STEPS, "a crowd takes too long to pack");
      const [leastRoom, shortest] = [room - suffix[next], others.at(-1)];
      if (leastRoom > spare || (shortest !== undefined && leastRoom >= shortest)) return false;
      if (next === jobs.length) {
        steps += jobs.length;
        return restFits(others.slice(), free - 1);
      }
      const size = jobs[next];
      if (size <= room && size !== shortest && fills(next + 1, room - size)) return true;
      others.push(size);
      const isFound = fills(next + 1, room);
      others.pop();
      return isFound;
    }
    if (fills(1, span - jobs[0])) return true;
    refuted.add(key);
    bytes += 64 + key.length;
    account.hold(bytes);
    return false;
  }
  const result = restFits(sizes, machines);
  account.close();
  return result;
}
