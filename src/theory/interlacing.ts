import { indexAtOrBefore } from "./blocks.ts";
import type { Partition } from "./partition.ts";

/**
 * Jobs that interlace (Section 3.3): `b` completes later than `a` and does not span its last block, yet runs in an earlier
 * `block` where `a` is ready and has room. Of such blocks, this is the last.
 */
export interface InterlacingPair {
  readonly a: number;
  readonly b: number;
  readonly block: number;
}

/** The first block that ends after the job's release date and follows all the work of its predecessors. */
function readyBlock({ problem, events, lastBlock }: Partition, job: number): number {
  return problem.predecessors[job].reduce(
    (block, other) => Math.max(block, lastBlock[other] + 1),
    indexAtOrBefore(events, problem.release[job]),
  );
}

const blockLists = new WeakMap<Partition, number[][]>();

/** The blocks in which the job runs, from the last one before `before` down to `least`. */
export function* blocksBackwards(partition: Partition, job: number, before: number, least: number) {
  let lists = blockLists.get(partition);
  if (!lists) {
    lists = partition.pieces.map((): number[] => []);
    for (const [i, { work }] of partition.blocks.entries())
      for (const runner of work.keys()) lists[runner].push(i);
    blockLists.set(partition, lists);
  }
  const list = lists[job];
  let [low, high] = [-1, list.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (list[middle] < before) low = middle;
    else high = middle;
  }
  for (let i = low; i >= 0 && list[i] >= least; i--) yield list[i];
}

/** The two jobs as a pair, if they interlace with `a` completing first. */
export function interlacingOf(
  partition: Partition,
  a: number,
  b: number,
  ready = readyBlock(partition, a),
): InterlacingPair | undefined {
  const last = partition.lastBlock[a];
  if (last >= partition.lastBlock[b] || partition.firstBlock[b] >= last || partition.spans(b, last)) {
    return undefined;
  }
  for (const block of blocksBackwards(partition, b, last, ready)) {
    if (!partition.spans(a, block)) return { a, b, block };
  }
  return undefined;
}

/**
 * The interlacing pairs in order of the completion of `a`, with at most `perJob` for each `a`.
 * The sweep keeps the unfinished jobs in order of when they last ran. Each that ran since `a` became ready interlaces
 * with it, unless it spans the last block of `a` or ran in a block that `a` spans. So the time is near-linear, plus the pairs.
 */
export function* interlacings(partition: Partition, perJob = Infinity): Generator<InterlacingPair> {
  const { blocks, lastBlock } = partition;
  // A ring through the jobs and the head, which is numbered after them.
  const head = lastBlock.length;
  const older = Int32Array.from({ length: head + 1 }, (_, job) => job);
  const newer = older.slice();
  const lastRan = new Int32Array(head);

  for (const [block, { work }] of blocks.entries()) {
    for (const a of work.keys()) {
      if (lastBlock[a] !== block) continue;
      const ready = readyBlock(partition, a);
      let found = 0;
      for (let b = older[head]; b !== head && lastRan[b] >= ready && found < perJob; b = older[b]) {
        const pair = interlacingOf(partition, a, b, ready);
        if (!pair) continue;
        found++;
        yield pair;
      }
    }
    for (const job of work.keys()) {
      older[newer[job]] = older[job];
      newer[older[job]] = newer[job];
      if (lastBlock[job] === block) continue;
      [older[job], newer[job], lastRan[job]] = [older[head], head, block];
      newer[older[head]] = job;
      older[head] = job;
    }
  }
}

/** The first `limit` interlacing pairs. A bad schedule can have a quadratic number of them. */
export function interlacingPairs(partition: Partition, limit: number): InterlacingPair[] {
  const pairs: InterlacingPair[] = [];
  for (const pair of interlacings(partition)) {
    if (pairs.length >= limit) break;
    pairs.push(pair);
  }
  return pairs;
}
