/**
 * A sub-problem has some of a problem's jobs, arcs that the problem's order implies, and release dates no later than the heads.
 * Any schedule of the problem, less the other jobs, is then one of the sub-problem. So the optima of sub-problems with no job in
 * common add up to at most the problem's least sum.
 */

import { larger } from "../../../exact/integers.ts";
import { rational, ZERO } from "../../../exact/rational.ts";
import type { Adjacency } from "../../../model/precedence.ts";
import { restricted } from "../../../model/problem.ts";
import type { Piece, Schedule } from "../../../model/schedule.ts";
import type { Incumbent } from "../../runtime/incumbent.ts";
import { type ProofStep, written } from "../../runtime/proof.ts";
import type { ScaledProblem } from "../../runtime/scaled.ts";
import { Root } from "../bounds/root.ts";
import type { Context } from "./context.ts";

export interface Selection {
  /** In a topological order. The sub-problem numbers them from 0. */
  readonly jobs: readonly number[];
  /** By the new numbers. */
  readonly predecessors: Adjacency;
  /** On the scale of the problem that they are taken from. */
  readonly release: readonly bigint[];
}

export function rootOf({ problem, unit }: ScaledProblem, { jobs, predecessors, release }: Selection): Root {
  const dates = release.map((date) => (date === 0n ? ZERO : rational(date, unit)));
  return new Root(restricted(problem, jobs, dates, predecessors));
}

/** Each release date costs the search a layer. One that a path of predecessors already enforces is set to 0, which allows no new schedule. */
function neededDates({ duration }: ScaledProblem, { jobs, predecessors, release }: Selection): bigint[] {
  const ends: bigint[] = [];
  return release.map((date, place) => {
    const ready = predecessors[place].reduce((time, other) => larger(time, ends[other]), 0n);
    ends[place] = larger(ready, date) + duration[jobs[place]];
    return date > ready ? date : 0n;
  });
}

const renumbered = (schedule: Schedule, numberOf: (job: number) => number): Piece[] =>
  schedule.map(({ job, machine, start, end }) => ({ job: numberOf(job), machine, start, end }));

export class SubProblem {
  readonly root: Root;
  readonly jobs: readonly number[];
  readonly context: Context;

  /** If there is a certificate, the problem's heads must be in force in it. */
  constructor(scaled: ScaledProblem, selection: Selection, outer: Context) {
    const { jobs, predecessors } = selection;
    const release = neededDates(scaled, selection);
    this.root = rootOf(scaled, { jobs, predecessors, release });
    this.jobs = jobs;
    this.context = outer.open("part", () => [
      jobs.map((job, i) => [job, written(release[i]), ...predecessors[i]]),
    ]);
  }

  /** Its schedule, with the jobs numbered as in the problem. */
  lifted(schedule: Schedule): Piece[] {
    return renumbered(schedule, (job) => this.jobs[job]);
  }

  /** The pieces of its jobs, which must be all that the schedule has. */
  lowered(schedule: Schedule): Piece[] {
    const places = new Map(this.jobs.map((job, place) => [job, place]));
    return renumbered(schedule, (job) => places.get(job) as number);
  }
}

/** A sub-problem with a proved bound. */
export interface Summand {
  readonly sub: SubProblem;
  readonly incumbent: Incumbent;
}

/** Proves the sum of the bounds of sub-problems that have no job in common. */
export function* sumProof(summands: readonly Summand[]): Iterable<ProofStep> {
  for (const { sub, incumbent } of summands) yield* sub.context.wrap(incumbent.proof());
  yield ["add", summands.map(({ sub }) => sub.context.name)];
}
