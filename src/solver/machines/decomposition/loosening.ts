/** Which arcs a relaxation of equal jobs keeps. Any choice is sound, so all here is heuristic. */

import { compareIntegers, larger } from "../../../exact/integers.ts";
import { compare, isPositive, min, type Rational, ZERO } from "../../../exact/rational.ts";
import { precedenceOf } from "../../../model/precedence.ts";
import type { Problem } from "../../../model/problem.ts";
import { completionTimes, type Schedule } from "../../../model/schedule.ts";
import type { Root } from "../bounds/root.ts";
import { rootOf, type Selection } from "./sub-problem.ts";

/** For each machine, how far from a gain jobs are tied, in ranks, and how many waiting jobs make a crowd. */
const FIRST_REACH = 1;
const FIRST_CROWD = 2;
/** Both grow by this factor each time. */
const GROWTH = 1.4;

/** A *loose* job has lost its predecessors, and a *tied* one keeps all its ancestors. At first every job that has any is loose. */
export class Loosening {
  isLoose: readonly boolean[];
  private readonly root: Root;
  /** For each head, m times when all work that has arrived by then is done, at full speed. */
  private readonly clearedAt = new Map<bigint, bigint>();
  /** At each job's head. */
  private readonly waiting: readonly number[];
  private extent: number;

  constructor(root: Root) {
    const { duration, machines } = root.scaled;
    this.root = root;
    this.isLoose = root.problem.predecessors.map((before) => before.length > 0);
    this.extent = machines;
    let cleared = 0n;
    for (const head of root.heads.toSorted(compareIntegers)) {
      cleared = larger(cleared, BigInt(machines) * head) + duration[0];
      this.clearedAt.set(head, cleared);
    }
    this.waiting = root.heads.map((head) => this.waitingAt(head));
  }

  /** Ties one job or more: those that complete near where a relaxed schedule gains on the real one, unless they come in a crowd. */
  tighten(relaxed: Schedule, real: Schedule, places: Float64Array): void {
    const distance = distancesToGains(this.root.problem, relaxed, real);
    for (
      const before = this.isLoose;
      this.isLoose.every((loose, job) => loose === before[job]);
      this.extent *= GROWTH
    ) {
      this.isLoose = before.map(
        (loose, job) =>
          loose &&
          (distance[places[job]] > FIRST_REACH * this.extent ||
            this.waiting[job] >= FIRST_CROWD * this.extent),
      );
    }
  }

  /** Among interchangeable jobs the search takes the lowest number first, so they are numbered by `places`, a topological order. */
  selection(places: Float64Array): Selection {
    const { problem, scaled, heads, headReasons } = this.root;
    const { isLoose } = this;
    const jobs = problem.order.toSorted((a, b) => places[a] - places[b]);
    const predecessors = jobs.map((job) =>
      isLoose[job] ? [] : this.keptBefore(job).map((other) => places[other]),
    );
    // Each new release date costs the search a layer. So a loose job's is rounded down if the machines are busy anyway,
    // and a tied job gets one only if its head would be lower without.
    const release = jobs.map((job) => {
      const earlier = heads[job] - (heads[job] % scaled.refinement);
      return !isLoose[job]
        ? scaled.release[job]
        : this.waitingAt(earlier) >= 2 * scaled.machines
          ? earlier
          : heads[job];
    });
    const trial = rootOf(scaled, { jobs, predecessors, release });
    const held = new Set(headReasons.map(([job]) => job));
    jobs.forEach((job, place) => {
      const isEarly = trial.heads[place] * scaled.unit < heads[job] * trial.scaled.unit;
      if (
        isEarly &&
        !isLoose[job] &&
        (held.has(job) || problem.predecessors[job].some((other) => isLoose[other]))
      )
        release[place] = heads[job];
    });
    return { jobs, predecessors, release };
  }

  /** A tied job's ancestors, less those that a tied ancestor has already. */
  private keptBefore(job: number): number[] {
    const { problem } = this.root;
    const reached = new Set(problem.predecessors[job]);
    for (const other of reached)
      if (this.isLoose[other]) for (const further of problem.predecessors[other]) reached.add(further);
    const tied = [...reached].filter(
      (other) => !this.isLoose[other] && problem.predecessors[other].length > 0,
    );
    const precedes = precedenceOf(problem);
    return [...reached].filter((other) => !tied.some((later) => precedes(other, later)));
  }

  /** How many jobs' work is waiting at a time. It counts none unless that is some job's head. */
  private waitingAt(time: bigint): number {
    const { duration, machines } = this.root.scaled;
    const now = BigInt(machines) * time;
    return Number(((this.clearedAt.get(time) ?? now) - now) / duration[0]);
  }
}

/** For each rank of completion, how many ranks away the first schedule's total gets further below the second's for good. */
function distancesToGains(problem: Problem, better: Schedule, worse: Schedule): number[] {
  const [low, high] = [better, worse].map((schedule) => completionTimes(problem, schedule).sort(compare));
  let total = ZERO;
  const lead = low.map((time, rank): Rational => {
    total = total.add(high[rank]).sub(time);
    return total;
  });
  for (let rank = lead.length - 2; rank >= 0; rank--) lead[rank] = min(lead[rank], lead[rank + 1]);
  const distance = lead.map((gain, rank) =>
    isPositive(gain) && (rank === 0 || gain.gt(lead[rank - 1])) ? 0 : Infinity,
  );
  for (let rank = 1; rank < lead.length; rank++)
    distance[rank] = Math.min(distance[rank], distance[rank - 1] + 1);
  for (let rank = lead.length - 2; rank >= 0; rank--)
    distance[rank] = Math.min(distance[rank], distance[rank + 1] + 1);
  return distance;
}
