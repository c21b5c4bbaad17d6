import { Heap } from "../../runtime/heap.ts";
import type { Deadlines } from "../bounds/deadlines.ts";

/** A list schedule of unit jobs on two machines, earliest deadline first, that can be taken back when deadlines fall. */
export class DeadlineList {
  /** The jobs that have run, in order. */
  readonly placed: number[] = [];
  /** The slot of each job that has run, and −1 for the others. */
  readonly starts: Float64Array;
  /** The slot to fill next. */
  time = 0;
  private readonly deadlines: Deadlines;
  private readonly byRelease: readonly number[];
  private released = 0;
  /** A job waits for its predecessors and for its release date. */
  private readonly blockers: Int32Array;
  /** Holds every available job. Entries that were taken back stay until they come to the front. */
  private readonly queue = new Heap();
  /** The deadline under which a job is in the queue, or NaN. */
  private readonly queuedAs: Float64Array;

  constructor(deadlines: Deadlines) {
    const { problem, release } = deadlines;
    this.deadlines = deadlines;
    this.byRelease = problem.order.toSorted((a, b) => release[a] - release[b]);
    this.blockers = Int32Array.from(problem.predecessors, (list) => list.length + 1);
    this.starts = new Float64Array(release.length).fill(-1);
    this.queuedAs = new Float64Array(release.length).fill(Number.NaN);
  }

  /** Waits until a job is available, and gives the one that runs next. There is none once all have run. */
  next(): number | undefined {
    const { byRelease } = this;
    const { release } = this.deadlines;
    for (;;) {
      while (this.released < byRelease.length && release[byRelease[this.released]] <= this.time) {
        this.unblock(byRelease[this.released++]);
      }
      const job = this.front();
      if (job !== undefined || this.released === byRelease.length) return job;
      this.time = release[byRelease[this.released]];
    }
  }

  /** Runs the job that `next` gave, and beside it the next best if there is one. */
  fillSlot(): void {
    const { placed } = this;
    const before = placed.length;
    for (let job = this.front(); job !== undefined && placed.length < before + 2; job = this.front()) {
      this.starts[job] = this.time;
      placed.push(job);
    }
    for (let k = before; k < placed.length; k++) {
      for (const other of this.deadlines.problem.successors[placed[k]]) this.unblock(other);
    }
    this.time++;
  }

  /** Goes back to when the first of these jobs, which have all run, became available. Their deadlines played no part before. */
  reconsider(jobs: readonly number[]): void {
    const { placed, starts, blockers, byRelease } = this;
    const { problem, release } = this.deadlines;
    for (const job of jobs) {
      let available = release[job];
      for (const other of problem.predecessors[job]) available = Math.max(available, starts[other] + 1);
      this.time = Math.min(this.time, available);
    }
    while (release[byRelease[this.released - 1]] > this.time) blockers[byRelease[--this.released]]++;
    for (const job of placed.splice(placed.findLastIndex((other) => starts[other] < this.time) + 1)) {
      starts[job] = -1;
      for (const other of problem.successors[job]) blockers[other]++;
      if (blockers[job] === 0) this.enqueue(job);
    }
  }

  private front(): number | undefined {
    const { queue } = this;
    for (let job = queue.peek(); job !== undefined; job = queue.peek()) {
      if (this.blockers[job] === 0 && this.starts[job] < 0) return job;
      if (queue.firstKey === this.queuedAs[job]) this.queuedAs[job] = Number.NaN;
      queue.pop();
    }
    return undefined;
  }

  private unblock(job: number): void {
    if (--this.blockers[job] === 0) this.enqueue(job);
  }

  private enqueue(job: number): void {
    const deadline = this.deadlines.of[job];
    if (this.queuedAs[job] !== deadline) this.queue.push(job, deadline);
    this.queuedAs[job] = deadline;
  }
}
