/** The two exchanges of Section 4. Both trade work between the jobs of an A-configuration. */
import { compare, formatRational, isPositive, max, min, type Rational, ZERO } from "../../exact/rational.ts";
import { assignMachines, type Run } from "../../model/layout.ts";
import { aConfigurationOf } from "../a-configurations.ts";
import { type Attempt, attempt } from "../attempt.ts";
import { distinctTimes, indexAtOrBefore, sliceAt } from "../blocks.ts";
import { isSubChain } from "../chains.ts";
import { runsOutside, runsThroughout, runsWithin, totalLength } from "../job-runs.ts";
import type { Partition } from "../partition.ts";
import { intervalText, namer } from "./words.ts";

/**
 * 0-exchanging: from the start of `block` on, the time that the two jobs of an A-configuration hold is dealt out afresh,
 * so that `first` completes as early as possible. Either of the two may be `first`.
 * For ε > 0 the result is no schedule by itself: that ε-exchanging is the last step of `exchangeChains`.
 */
export function exchange(partition: Partition, first: number, second: number, block: number): Attempt {
  const name = namer(partition.problem);
  const found = aConfigurationOf(partition, first, second) ?? aConfigurationOf(partition, second, first);
  if (!found) return { failed: `job ${name(first)} and job ${name(second)} form no A-configuration` };
  const last = partition.lastBlock[found.b];
  if (block >= last) {
    return {
      failed: `block ${block + 1} is not before block ${last + 1}, where job ${name(found.b)} completes`,
    };
  }
  const { problem, schedule, completion, events } = partition;
  const ready = problem.predecessors[first].reduce(
    (time, job) => max(time, completion[job]),
    problem.release[first],
  );
  // Until `first` can start, all of the time that the two hold stays with `second`.
  const runs = exchangedRuns(schedule, first, second, max(ready, events[block]), ZERO);
  return attempt(problem, assignMachines(runs));
}

/** ε-exchanging from a time on: `first` gets ε less work there and completes as early as possible, and `second` ε more. */
function exchangedRuns(
  runs: readonly Run[],
  first: number,
  second: number,
  from: Rational,
  epsilon: Rational,
): Run[] {
  const isPair = ({ job }: Run): boolean => job === first || job === second;
  const pair = runs.filter(isPair);
  const until = pair.reduce((time, { end }) => max(time, end), from);
  const removed = runsWithin(pair, from, until);
  const times = distinctTimes(removed.flatMap(({ start, end }) => [start, end]));
  const gaps = sliceAt(assignMachines(removed), times);

  // Where both machines are free, each job must take one. Of the other gaps, `first` takes the earliest.
  let owed = totalLength(removed.filter(({ job }) => job === first)).sub(epsilon);
  for (const { start, end, work } of gaps) if (work.size === 2) owed = owed.sub(end.sub(start));
  const filled: Run[] = [];
  for (const { start, end, work } of gaps) {
    if (work.size === 2) filled.push({ job: first, start, end }, { job: second, start, end });
    else if (work.size === 1) {
      const change = min(end, start.add(owed));
      owed = owed.sub(change.sub(start));
      filled.push({ job: first, start, end: change }, { job: second, start: change, end });
    }
  }
  return runs
    .filter((run) => !isPair(run))
    .concat(runsOutside(pair, from, until), runsWithin(filled, from, until));
}

export interface ChainExchange {
  /** The sub-chain that moves earlier. It ends in the job that completes first in the A-configuration. */
  readonly earlier: readonly number[];
  /** The sub-chain that moves later. It ends in the other job. */
  readonly later: readonly number[];
  /** When both sub-chains start: the paper's t. */
  readonly time: Rational;
  /** The job that gives up its place just before `time`, and takes one just after: the paper's d. */
  readonly displaced: number;
  readonly epsilon: Rational;
}

/**
 * (ε, d)-exchanging (Lemma 4.5). One sub-chain moves ε earlier and the other ε later, up to the end of the block in which
 * their last jobs first run side by side. An ε-exchanging of those two jobs then puts their total work right.
 */
export function exchangeChains(partition: Partition, move: ChainExchange): Attempt {
  const failed = shapeFault(partition, move) ?? epsilonFault(partition, move);
  if (failed) return { failed };
  const { earlier, later, time, displaced, epsilon } = move;
  const [a, b] = lastJobs(move);
  const [before, until] = [time.sub(epsilon), sideBySide(partition, move).end];

  const shifted = (jobs: readonly number[], shift: Rational): Run[] =>
    jobs.map((job, i) => ({
      job,
      start: max(time, partition.start[job]).add(shift),
      end: i === jobs.length - 1 ? until : partition.completion[job].add(shift),
    }));
  const moving = new Set(earlier.concat(later));
  const runs = partition.schedule
    .flatMap((run) => (moving.has(run.job) ? runsOutside([run], time, until) : [run]))
    .flatMap((run) => (run.job === displaced ? runsOutside([run], before, time) : [run]))
    .concat(runsWithin(shifted(earlier, epsilon.neg()).concat(shifted(later, epsilon)), before, until), {
      job: displaced,
      start: time,
      end: time.add(epsilon),
    });
  return attempt(partition.problem, assignMachines(exchangedRuns(runs, a, b, until, epsilon)));
}

const lastJobs = ({ earlier, later }: ChainExchange): number[] => [
  earlier[earlier.length - 1],
  later[later.length - 1],
];

/** From when the later sub-chain reaches its last job to the next event: the paper's block j′. */
function sideBySide({ start, events }: Partition, move: ChainExchange): { start: Rational; end: Rational } {
  const from = max(move.time, start[lastJobs(move)[1]]);
  return { start: from, end: events[indexAtOrBefore(events, from) + 1] };
}

function shapeFault(partition: Partition, move: ChainExchange): string | undefined {
  const { earlier, later, time } = move;
  const name = namer(partition.problem);
  for (const [which, jobs] of Object.entries({ earlier, later })) {
    if (!isSubChain(partition, jobs, time)) {
      return `the jobs to move ${which} are no sub-chain that starts at ${formatRational(time)}`;
    }
  }
  const inLater = new Set(later);
  const shared = earlier.find((job) => inLater.has(job));
  if (shared !== undefined) return `job ${name(shared)} is in both sub-chains`;
  const [a, b] = lastJobs(move);
  if (!aConfigurationOf(partition, a, b)) {
    return `job ${name(a)} and job ${name(b)} form no A-configuration in which job ${name(a)} completes first`;
  }
  if (compare(partition.start[a], partition.start[b]) > 0)
    return `job ${name(a)} starts after job ${name(b)}`;
  const { end } = sideBySide(partition, move);
  for (const job of [a, b]) {
    const from = max(time, partition.start[job]);
    if (!runsThroughout(partition, job, from, end)) return breaks(partition, job, from, end);
  }
  return undefined;
}

function epsilonFault(partition: Partition, move: ChainExchange): string | undefined {
  const { earlier, time, displaced, epsilon } = move;
  const name = namer(partition.problem);
  const [a, b] = lastJobs(move);
  const above = (limit: Rational): string => `ε is above ${formatRational(limit)}`;
  if (!isPositive(epsilon)) return "ε must be above 0";
  const length = aConfigurationOf(partition, a, b)?.length ?? ZERO;
  if (compare(epsilon, length) > 0) return `${above(length)}, the length of the A-configuration`;
  for (const job of earlier) {
    const room = max(time, partition.start[job]).sub(partition.problem.release[job]);
    if (compare(epsilon, room) > 0)
      return `${above(room)}, so job ${name(job)} would run before its release date`;
  }
  const [head, before, after] = [earlier[0], time.sub(epsilon), time.add(epsilon)];
  if (!runsThroughout(partition, head, time, after)) return breaks(partition, head, time, after);
  if (!runsThroughout(partition, displaced, before, time)) return breaks(partition, displaced, before, time);
  if (partition.precedes(displaced, head))
    return `job ${name(displaced)} is a predecessor of job ${name(head)}`;

  // Lemma 4.5 leaves out these two conditions, and the precedence constraints that `attempt` checks.
  if (runsWithin(partition.pieces[head], before, time).length > 0) {
    return `job ${name(head)} already runs between ${formatRational(before)} and ${formatRational(time)}`;
  }
  const { start, end } = sideBySide(partition, move);
  if (compare(epsilon, end.sub(start)) > 0) {
    return `${above(end.sub(start))}, the work that job ${name(b)} can give up before ${formatRational(end)}`;
  }
  return undefined;
}

const breaks = (partition: Partition, job: number, from: Rational, to: Rational): string =>
  `job ${namer(partition.problem)(job)} does not run throughout ${intervalText({ start: from, end: to })}`;
