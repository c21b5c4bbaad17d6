import type { Adjacency } from "../../../model/precedence.ts";

/** The arcs of a precedence graph, numbered so that those into job j are `first[j]` up to `first[j + 1]`. */
export class Arcs {
  readonly first: Int32Array;
  readonly from: Int32Array;
  readonly to: Int32Array;

  constructor(predecessors: Adjacency) {
    this.first = new Int32Array(predecessors.length + 1);
    for (const [job, list] of predecessors.entries()) this.first[job + 1] = this.first[job] + list.length;
    this.from = Int32Array.from(predecessors.flat());
    this.to = new Int32Array(this.from.length);
    for (const job of predecessors.keys()) this.to.fill(job, this.first[job], this.first[job + 1]);
  }
}
