/** One of `count` disjoint shares of the work, as `--shard index/count` names it. */
export interface Shard {
  /** Counts from 1. */
  readonly index: number;
  readonly count: number;
}

export const WHOLE: Shard = { index: 1, count: 1 };

/** Whether the item at a place in the whole sequence, counted from 0, falls to the shard. */
export const isInShard = (place: number, { index, count }: Shard): boolean => place % count === index - 1;
