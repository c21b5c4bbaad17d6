import type { Problem } from "../../../model/problem.ts";
import { Heap } from "../../runtime/heap.ts";

/** Hands out jobs for a schedule that is built from its end: of those whose successors are placed, the last in `order`. */
export class LastJobs {
  private readonly problem: Problem;
  private readonly rank: Int32Array;
  private readonly blockers: number[];
  private readonly free = new Heap();
  private readonly taken: number[] = [];

  constructor(problem: Problem, order: readonly number[]) {
    this.problem = problem;
    this.rank = new Int32Array(order.length);
    this.blockers = problem.successors.map((list) => list.length);
    for (const [rank, job] of order.entries()) {
      this.rank[job] = rank;
      if (this.blockers[job] === 0) this.free.push(job, -rank);
    }
  }

  peek(): number | undefined {
    return this.free.peek();
  }

  /** A job that may run beside the others taken since the last step. */
  take(): number | undefined {
    const job = this.free.pop();
    if (job !== undefined) this.taken.push(job);
    return job;
  }

  /** Moves to the time before the jobs taken so far. */
  stepBack(): void {
    for (const job of this.taken.splice(0)) {
      for (const other of this.problem.predecessors[job]) {
        if (--this.blockers[other] === 0) this.free.push(other, -this.rank[other]);
      }
    }
  }
}
