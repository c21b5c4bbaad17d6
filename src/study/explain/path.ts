/** The longest chain of jobs, which no schedule can beat. Times are scaled. */
import { larger } from "../../exact/integers.ts";
import type { Project } from "../../solver/resources/project.ts";

export class CriticalPath {
  readonly jobs: readonly number[];
  readonly length: bigint;
  private readonly project: Project;
  /** When each job would end if it waited only for its release date and its predecessors. */
  private readonly end: bigint[];

  constructor(project: Project) {
    const { problem, release, duration } = project;
    const end = release.slice();
    for (const job of problem.order) {
      for (const other of problem.predecessors[job]) end[job] = larger(end[job], end[other]);
      end[job] += duration[job];
    }
    [this.project, this.end, this.length] = [project, end, end.reduce(larger)];

    const jobs = [];
    let job = problem.order.findLast((each) => end[each] === this.length);
    while (job !== undefined) {
      jobs.push(job);
      const start = end[job] - duration[job];
      job = problem.predecessors[job].find((other) => end[other] === start);
    }
    this.jobs = jobs.reverse();
  }

  /**
   * For each job of the path, the longest chain once that job takes no time. The others leave the path as it is.
   *
   * A chain through the job is shorter by its duration. Any other passes the job's place in a topological order by one arc, or
   * begins after that place, or ends before it. The longest chain that does so in a given way cannot hold the job.
   */
  lengthsWithout(): Map<number, bigint> {
    const { problem, release, duration, tail } = this.project;
    const { jobs, end } = this;
    const [before, upTo] = [new Int32Array(end.length), new Int32Array(end.length)];
    let count = 0;
    for (const job of problem.order) {
      before[job] = count;
      if (jobs[count] === job) count++;
      upTo[job] = count;
    }

    const longest = new RangeMaxima(count);
    for (const job of problem.order) {
      const rest = duration[job] + (tail[job] as bigint);
      longest.raise(0, before[job], release[job] + rest);
      longest.raise(upTo[job], count, end[job]);
      for (const other of problem.predecessors[job])
        longest.raise(upTo[other], before[job], end[other] + rest);
    }
    return new Map(jobs.map((job, place) => [job, larger(longest.at(place), this.length - duration[job])]));
  }
}

/** A list of numbers, any stretch of which can be raised in logarithmic time. It is a binary tree with the list as its leaves. */
class RangeMaxima {
  private readonly size: number;
  private readonly nodes: bigint[];

  constructor(size: number) {
    [this.size, this.nodes] = [size, new Array(2 * size).fill(0n)];
  }

  raise(from: number, to: number, value: bigint): void {
    const { size, nodes } = this;
    for (let [low, high] = [from + size, to + size]; low < high; low = (low + 1) >> 1, high >>= 1) {
      if (low % 2 === 1) nodes[low] = larger(nodes[low], value);
      if (high % 2 === 1) nodes[high - 1] = larger(nodes[high - 1], value);
    }
  }

  at(place: number): bigint {
    let value = 0n;
    for (let node = place + this.size; node > 0; node >>= 1) value = larger(value, this.nodes[node]);
    return value;
  }
}
