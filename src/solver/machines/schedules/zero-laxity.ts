/**
 * A list schedule that meets deadlines with few preemptions. A job runs on until it completes, unless a waiting job has no
 * laxity left: that one takes the machine of the job with the most, and keeps it. So each job causes at most one preemption.
 *
 * It may fail where a schedule exists. It never does for independent jobs with one release date and one deadline, as no machine
 * idles while a job waits, and more than m jobs with no laxity would be more work than there is room.
 */

import type { Adjacency } from "../../../model/precedence.ts";
import { Heap } from "../../runtime/heap.ts";
import type { ScaledRun } from "../../runtime/scaled.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";

/** Jobs are numbered in topological order, and each deadline leaves room for the job's descendants. */
export interface DeadlineProblem {
  readonly machines: number;
  readonly release: readonly bigint[];
  readonly work: readonly bigint[];
  readonly deadline: readonly bigint[];
  readonly successors: Adjacency;
}

/** Which waiting job takes a free machine. */
export const URGENCIES = ["latest-start", "deadline"] as const;
export type Urgency = (typeof URGENCIES)[number];

export function* meetDeadlines(problem: DeadlineProblem, urgency: Urgency): Task<ScaledRun[] | undefined> {
  const { machines, release, work, deadline, successors } = problem;
  const range = work.length;
  /** When a running job last started. */
  const since = release.slice();
  /** When a waiting job must start, or a running job will end. It changes only while the job is in no heap. */
  const until = deadline.slice();
  const laxity = (job: number): bigint => deadline[job] - until[job];
  const isSooner = (a: number, b: number): boolean => (until[a] === until[b] ? a < b : until[a] < until[b]);
  const waiting = new Heap({ range, winsTie: isSooner });
  const byDeadline = new Heap({
    range,
    winsTie: (a, b) => (deadline[a] === deadline[b] ? isSooner(a, b) : deadline[a] < deadline[b]),
  });
  const running = new Heap({ range, winsTie: isSooner });
  const byLaxity = new Heap({ range, winsTie: (a, b) => laxity(a) > laxity(b) });
  const unreleased = new Heap({ winsTie: (a, b) => release[a] < release[b] });
  const blockers = new Int32Array(range);
  for (const list of successors) for (const next of list) blockers[next]++;
  for (const job of work.keys()) if (blockers[job] === 0) unreleased.push(job, Number(release[job]));
  const runs: ScaledRun[] = [];
  let time = release[unreleased.peek() ?? 0];

  const isDue = (jobs: Heap): boolean => jobs.size > 0 && until[jobs.first] === time;
  const wait = (job: number, left: bigint): void => {
    until[job] = deadline[job] - left;
    waiting.push(job, Number(until[job]));
    if (urgency === "deadline") byDeadline.push(job, Number(deadline[job]));
  };
  const start = (job: number): void => {
    waiting.delete(job);
    byDeadline.delete(job);
    since[job] = time;
    until[job] = time + deadline[job] - until[job];
    running.push(job, Number(until[job]));
    byLaxity.push(job, -Number(laxity(job)));
  };
  const stop = (job: number): void => {
    running.delete(job);
    byLaxity.delete(job);
    runs.push({ job, start: since[job], end: time });
  };
  const complete = (job: number): void => {
    for (const next of successors[job])
      if (--blockers[next] === 0) unreleased.push(next, Number(release[next]));
  };

  for (let step = 1; ; step++) {
    while (isDue(running)) {
      const job = running.first;
      stop(job);
      complete(job);
    }
    for (let job = unreleased.peek(); job !== undefined && release[job] <= time; job = unreleased.peek()) {
      unreleased.pop();
      if (time + work[job] > deadline[job]) return undefined;
      if (work[job] > 0n) wait(job, work[job]);
      else {
        runs.push({ job, start: time, end: time });
        complete(job);
      }
    }
    while (isDue(waiting)) {
      const job = waiting.first;
      if (running.size === machines) {
        const displaced = byLaxity.first;
        if (laxity(displaced) === 0n) return undefined;
        stop(displaced);
        wait(displaced, until[displaced] - time);
      }
      start(job);
    }
    while (running.size < machines && waiting.size > 0)
      start((urgency === "deadline" ? byDeadline : waiting).first);

    const arrival = unreleased.peek();
    let next = arrival === undefined ? undefined : release[arrival];
    for (const job of [running.peek(), waiting.peek()]) {
      if (job !== undefined && (next === undefined || until[job] < next)) next = until[job];
    }
    if (next === undefined) return runs;
    time = next;
    if (step % 64 === 0 && sliceIsOver()) yield;
  }
}
