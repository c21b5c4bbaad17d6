/** What precedes what in all the schedules of one case. */
import { larger } from "../../exact/integers.ts";

/** The jobs, then the clocks and marks. Times are scaled. */
export interface Nodes {
  readonly duration: readonly bigint[];
  /** Each starts no earlier than this, and completes at least that long before the length. */
  readonly release: readonly bigint[];
  readonly tail: readonly bigint[];
  /** A clock or head mark ends at a known time. A tail mark starts a known time before the length. */
  readonly endsAt: ReadonlyMap<number, bigint>;
  readonly startsBefore: ReadonlyMap<number, bigint>;
}

export class Order {
  /** Set once some node is known to precede itself. The case then has no schedule. */
  isEmpty: boolean;
  private readonly nodes: Nodes;
  private readonly all: readonly number[];
  /** Entry k of row i is 1 if i completes before k starts. It is kept transitive. */
  private readonly rows: Uint8Array[];

  constructor(nodes: Nodes, from?: Order) {
    this.nodes = nodes;
    this.all = from?.all ?? [...nodes.duration.keys()];
    this.rows = this.all.map((node) => from?.rows[node].slice() ?? new Uint8Array(nodes.duration.length));
    this.isEmpty = from?.isEmpty ?? false;
  }

  precedes(first: number, second: number): boolean {
    return this.rows[first][second] === 1;
  }

  descendants(node: number): number[] {
    return this.all.filter((other) => this.precedes(node, other));
  }

  /** Returns whether the arc is new. One of its ends must have work, or the arc must be strict, so that no schedule has a cycle with it. */
  add(first: number, second: number): boolean {
    if (this.isEmpty || this.precedes(first, second)) return false;
    this.isEmpty = first === second || this.precedes(second, first);
    const later = [second, ...this.descendants(second)];
    for (const node of this.all) {
      if ((node !== first && !this.precedes(node, first)) || this.precedes(node, second)) continue;
      for (const other of later) this.rows[node][other] = 1;
    }
    return true;
  }

  /** Adds what holds if the length is below `limit`, until nothing more follows. */
  narrow(limit: bigint): void {
    const { duration, endsAt, startsBefore } = this.nodes;
    for (let isChanged = true; isChanged && !this.isEmpty; ) {
      isChanged = false;
      const { head, tail } = this.paths();
      for (const node of this.all) {
        if (head[node] + duration[node] + tail[node] >= limit) this.isEmpty = true;
        const [deadline, end] = [limit - tail[node], endsAt.get(node)];
        const latest = end !== undefined && end < deadline ? end : deadline;
        for (const other of this.all)
          if (!this.precedes(node, other) && latest <= head[other] && this.add(node, other)) isChanged = true;
        for (const [mark, start] of startsBefore)
          if (tail[node] >= start && this.add(node, mark)) isChanged = true;
      }
    }
  }

  private paths(): { head: bigint[]; tail: bigint[] } {
    const { duration, release } = this.nodes;
    const later = this.all.map((node) => this.descendants(node));
    // A node has more descendants than any of them has.
    const sorted = this.all.toSorted((a, b) => later[b].length - later[a].length);
    const [head, tail] = [release.slice(), this.nodes.tail.slice()];
    for (const node of sorted) {
      const end = head[node] + duration[node];
      for (const other of later[node]) head[other] = larger(head[other], end);
    }
    const level = tail.slice();
    for (const node of sorted.toReversed()) {
      for (const other of later[node]) tail[node] = larger(tail[node], level[other]);
      level[node] = tail[node] + duration[node];
    }
    return { head, tail };
  }
}
