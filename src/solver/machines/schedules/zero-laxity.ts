/**
 * A list schedule that meets deadlines with few preemptions. A job runs on until it completes, unless a waiting job has no
 * laxity left: that one takes the machine of the job with the most, and keeps it. So each job causes at most one preemption.
 *
 * It may fail where a schedule exists. It never does for independent jobs with one release date and one deadline, as no machine
 * idles while a job waits, and more than m jobs with no laxity would be more work than there is room.
 */
import { Heap } from "heap-js";
import { compareIntegers } from "../../../exact/integers.ts";
import type { Adjacency } from "../../../model/precedence.ts";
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

/** A spell of waiting or running. Queues skip those that are over. */
interface Spell {
  readonly job: number;
  readonly since: bigint;
  /** When a waiting job must start, or a running job will end. */
  readonly until: bigint;
  isOver: boolean;
}

class Spells extends Heap<Spell> {
  first(): Spell | undefined {
    while (this.peek()?.isOver) this.pop();
    return this.peek();
  }
}

export function* meetDeadlines(problem: DeadlineProblem, urgency: Urgency): Task<ScaledRun[] | undefined> {
  const { machines, release, work, deadline, successors } = problem;
  const soonest = (a: Spell, b: Spell): number => compareIntegers(a.until, b.until) || a.job - b.job;
  const waiting = new Spells(soonest);
  const byDeadline = new Spells((a, b) => compareIntegers(deadline[a.job], deadline[b.job]) || soonest(a, b));
  const running = new Spells(soonest);
  const laxity = ({ job, until }: Spell): bigint => deadline[job] - until;
  const byLaxity = new Spells((a, b) => compareIntegers(laxity(b), laxity(a)));
  const unreleased = new Heap<number>((a, b) => compareIntegers(release[a], release[b]));
  const blockers = new Int32Array(work.length);
  for (const list of successors) for (const next of list) blockers[next]++;
  for (const job of work.keys()) if (blockers[job] === 0) unreleased.push(job);
  const runs: ScaledRun[] = [];
  let time = release[unreleased.peek() ?? 0];
  let busy = 0;

  const wait = (job: number, left: bigint): void => {
    const spell = { job, since: time, until: deadline[job] - left, isOver: false };
    waiting.push(spell);
    if (urgency === "deadline") byDeadline.push(spell);
  };
  const start = (waited: Spell): void => {
    waited.isOver = true;
    const spell = { job: waited.job, since: time, until: time + laxity(waited), isOver: false };
    running.push(spell);
    byLaxity.push(spell);
    busy++;
  };
  const stop = (spell: Spell): void => {
    spell.isOver = true;
    runs.push({ job: spell.job, start: spell.since, end: time });
    busy--;
  };
  const complete = (job: number): void => {
    for (const next of successors[job]) if (--blockers[next] === 0) unreleased.push(next);
  };

  for (let step = 1; ; step++) {
    for (let spell = running.first(); spell?.until === time; spell = running.first()) {
      stop(spell);
      complete(spell.job);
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
    for (let spell = waiting.first(); spell?.until === time; spell = waiting.first()) {
      if (busy === machines) {
        const displaced = byLaxity.first() as Spell;
        if (laxity(displaced) === 0n) return undefined;
        stop(displaced);
        wait(displaced.job, displaced.until - time);
      }
      start(spell);
    }
    while (busy < machines && waiting.first())
      start((urgency === "deadline" ? byDeadline : waiting).first() as Spell);

    const arrival = unreleased.peek();
    let next = arrival === undefined ? undefined : release[arrival];
    for (const spell of [running.first(), waiting.first()]) {
      if (spell && (next === undefined || spell.until < next)) next = spell.until;
    }
    if (next === undefined) return runs;
    time = next;
    if (step % 64 === 0 && sliceIsOver()) yield;
  }
}
