/**
 * Chains and sub-chains (Section 4): jobs that follow one another in precedence, each starting as the one before completes.
 *
 * They are read as (15) to (18) use them. The jobs keep one machine busy from the start of the chain until its last job
 * has begun, and only that job may be preempted afterwards.
 */
import { compare, type Rational } from "../exact/rational.ts";
import { lastResumption, runsOf } from "./job-runs.ts";
import type { Partition } from "./partition.ts";

export interface Chain {
  readonly jobs: number[];
  readonly start: Rational;
}

/** How the chain that ends in a job leads up to it. */
interface Link {
  readonly previous?: number;
  readonly start: Rational;
  /** Whether the job has no break, so that a chain can pass through it. */
  readonly isUnbroken: boolean;
}

/** Of two predecessors that complete as a job starts, the link is to the one whose chain starts first. */
function linksOf(partition: Partition): Link[] {
  const { problem, start, completion } = partition;
  const resumption = start.map((_, job) => lastResumption(partition, job));
  const links = new Array<Link>(start.length);
  for (const job of problem.order) {
    let best: Omit<Link, "isUnbroken"> = { start: start[job] };
    for (const previous of problem.predecessors[job]) {
      if (compare(completion[previous], start[job]) !== 0) continue;
      const from = links[previous].isUnbroken ? links[previous].start : resumption[previous];
      if (best.previous === undefined || compare(from, best.start) < 0) best = { previous, start: from };
    }
    links[job] = { ...best, isUnbroken: compare(resumption[job], start[job]) === 0 };
  }
  return links;
}

/** Follows the links back from a job, as far as the chain goes or to the first job that `stopsAt`. */
function walkBack(links: readonly Link[], last: number, stopsAt: (job: number) => boolean): number[] {
  const jobs = [last];
  for (let job = links[last].previous; job !== undefined; job = links[job].previous) {
    jobs.push(job);
    if (!links[job].isUnbroken || stopsAt(job)) break;
  }
  return jobs.reverse();
}

/** The chain that ends in a job. If no predecessor completes as it starts, that is the job alone, from its start. */
export function chainEndingIn(partition: Partition, job: number): Chain {
  const links = linksOf(partition);
  return { jobs: walkBack(links, job, () => false), start: links[job].start };
}

/**
 * The chains of two or more jobs that no other chain continues, in order of start. In an in-forest that is all.
 * Elsewhere chains can fork, and to keep the output linear only the branch whose last job starts latest is given whole.
 * Each other branch is given as the sub-chain from the fork.
 */
export function chains(partition: Partition): Chain[] {
  const { start } = partition;
  const links = linksOf(partition);
  const continued = new Set(links.map(({ previous }) => previous));
  const ends = partition.problem.order
    .filter((job) => links[job].previous !== undefined && !(links[job].isUnbroken && continued.has(job)))
    .sort((a, b) => compare(start[b], start[a]));
  const listed = new Set<number>();
  const found = ends.map((last): Chain => {
    const jobs = walkBack(links, last, (job) => listed.has(job));
    for (const job of jobs) listed.add(job);
    return { jobs, start: lastResumption(partition, jobs[0]) };
  });
  return found.sort((x, y) => compare(x.start, y.start) || x.jobs[0] - y.jobs[0]);
}

/** Whether the jobs form a sub-chain that starts at `time`: (S1) to (S3). */
export function isSubChain(partition: Partition, jobs: readonly number[], time: Rational): boolean {
  const { start, completion } = partition;
  if (jobs.length === 0) return false;
  const run = runsOf(partition, jobs[0]).find(({ end }) => compare(time, end) < 0);
  if (!run || compare(run.start, time) > 0) return false;
  return jobs.slice(1).every((job, i) => {
    const previous = jobs[i];
    return (
      partition.precedes(previous, job) &&
      compare(completion[previous], start[job]) === 0 &&
      compare(lastResumption(partition, previous), i === 0 ? time : start[previous]) <= 0
    );
  });
}

/** What is left at `time` of the chain that ends in a job, if that is a sub-chain that starts then. */
export function subChainEndingIn(partition: Partition, job: number, time: Rational): Chain | undefined {
  const { jobs } = chainEndingIn(partition, job);
  const left = jobs.filter((other) => compare(time, partition.completion[other]) < 0);
  return isSubChain(partition, left, time) ? { jobs: left, start: time } : undefined;
}
