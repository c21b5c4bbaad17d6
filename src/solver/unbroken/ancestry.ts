import type { Adjacency } from "../../model/precedence.ts";

/** The ancestors of one job after another, in a topological order. */
export class Ancestry {
  /** Arcs followed in the last visit. */
  looks = 0;
  private readonly predecessors: Adjacency;
  private readonly counts: Int32Array;
  /** By job, the last visited that it is an ancestor of. */
  private readonly seen: Int32Array;
  private job = -1;

  constructor(predecessors: Adjacency) {
    this.predecessors = predecessors;
    this.counts = new Int32Array(predecessors.length + 1);
    this.seen = new Int32Array(predecessors.length).fill(-1);
  }

  /** Whether the job is a join: none of those before it follows all the rest. Only then does `has` speak of it. */
  visit(job: number, before: readonly number[]): boolean {
    const { predecessors, counts, seen } = this;
    const most = before.reduce((count, other) => Math.max(count, counts[other] + 1), 0);
    [this.job, this.looks] = [job, 0];
    counts[job] = before.length < 2 ? most : 0;
    if (before.length < 2) return false;
    const open = before.slice();
    for (const other of before) seen[other] = job;
    for (let other = open.pop(); other !== undefined; other = open.pop()) {
      counts[job]++;
      this.looks += predecessors[other].length;
      for (const further of predecessors[other]) {
        if (seen[further] !== job) open.push(further);
        seen[further] = job;
      }
    }
    return counts[job] > most;
  }

  has(other: number): boolean {
    return this.seen[other] === this.job;
  }
}
