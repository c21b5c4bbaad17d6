/**
 * ε-pushing (Section 5.2). The jobs of an alternating chain take turns on the two machines. Those on the machine of the
 * last job move ε earlier and the others ε later, which the first two pay for by trading ε in the abnormal block.
 * The total completion time stays the same if the chain has an even number of jobs, and falls by ε otherwise.
 */
import { compare, formatRational, isPositive, min, type Rational, ZERO } from "../../exact/rational.ts";
import { assignMachines, type Run } from "../../model/layout.ts";
import { abnormalJobs } from "../abnormality.ts";
import { type Attempt, attempt } from "../attempt.ts";
import { runsOf, runsOutside, runsThroughout, runsWithin, totalLength } from "../job-runs.ts";
import { abnormalityPoint } from "../normality.ts";
import type { Partition } from "../partition.ts";
import { type Ending, endingOf } from "./push-ending.ts";
import { namer } from "./words.ts";

/** The bounds on ε. The first three are those of (21). */
export interface PushLimits {
  /** The work that one of the first two jobs can hand to the other in the abnormal block. */
  readonly alpha: Rational;
  /** Half the least gap between two completions that move towards each other. */
  readonly beta: Rational;
  /** The least room that a job moving earlier has before its release date. Chains of two jobs have no such bound. */
  readonly gamma?: Rational;
  /** What the jobs beside the last one allow. For two jobs that fill the machine, this is (22). */
  readonly room: Rational;
  /** The least of them. It can be 0. */
  readonly largest: Rational;
}

type Failure = { readonly failed: string };

interface PushPlan {
  readonly limits: PushLimits;
  readonly block: number;
  /** When the job that moves later runs in the abnormal block while the one that moves earlier does not. */
  readonly tradable: readonly Run[];
  readonly ending: Ending;
}

const movesEarlier = (jobs: readonly number[], place: number): boolean => (jobs.length - place) % 2 === 1;

/** The largest ε by which the chain's last job can be pushed, with the bounds that it comes from. */
export function pushLimits(partition: Partition, jobs: readonly number[]): PushLimits | Failure {
  const plan = pushPlanOf(partition, jobs);
  return "failed" in plan ? plan : plan.limits;
}

/**
 * Pushes the last job of an alternating chain of two or more jobs, by the largest ε if none is given. The chain need not be
 * maximal. Its last job may be preempted after the one before it completes: that is the extended pushing of Section 5.3.
 */
export function push(partition: Partition, jobs: readonly number[], amount?: Rational): Attempt {
  const plan = pushPlanOf(partition, jobs);
  if ("failed" in plan) return plan;
  if (amount && !isPositive(amount)) return { failed: "ε must be above 0" };
  const epsilon = amount ?? plan.limits.largest;
  const failed = limitFault(plan.limits, epsilon);
  if (failed) return { failed };

  const { completion, events } = partition;
  const inChain = new Set(jobs);
  const moved = jobs.flatMap((job, place) => {
    const from = place < 2 ? events[plan.block + 1] : completion[jobs[place - 2]];
    const shift = movesEarlier(jobs, place) ? epsilon.neg() : epsilon;
    const end = completion[job].add(shift);
    const runs = runsOf(partition, job);
    // Only the last job can have breaks after `from`, and they stay where they are.
    const tail = place === jobs.length - 1 ? runsWithin(runs, from, end) : [{ job, start: from, end }];
    if (place >= 2) tail[0] = { ...tail[0], start: from.add(shift) };
    return runsWithin(runs, ZERO, from).concat(tail);
  });
  const [gainer, giver] = movesEarlier(jobs, 0) ? jobs : [jobs[1], jobs[0]];
  const others = partition.schedule.filter(({ job }) => !inChain.has(job));
  const runs = traded(moved, plan.tradable, giver, gainer, epsilon);
  return attempt(partition.problem, assignMachines(runs.concat(plan.ending.rearrange(others, epsilon))));
}

function limitFault({ alpha, beta, gamma, room }: PushLimits, epsilon: Rational): string | undefined {
  const bounds = [
    [alpha, "α, the work that the first two jobs can trade in the abnormal block"],
    [beta, "β, half the gap between two completions that approach each other"],
    [gamma, "γ, the room before a release date"],
    [room, "the room that the jobs beside the last one leave"],
  ] as const;
  for (const [bound, meaning] of bounds) {
    if (bound && (compare(epsilon, bound) > 0 || !isPositive(bound))) {
      return `ε can be at most ${formatRational(bound)}: that is ${meaning}`;
    }
  }
  return undefined;
}

/** Gives the last ε of the tradable time to the other job. The last, so that no new start cuts the block short. */
function traded(
  runs: readonly Run[],
  tradable: readonly Run[],
  giver: number,
  gainer: number,
  epsilon: Rational,
): Run[] {
  let kept = runs.filter(({ job }) => job === giver);
  const result = runs.filter(({ job }) => job !== giver);
  let left = epsilon;
  for (const { start, end } of tradable.toReversed()) {
    if (!isPositive(left)) break;
    const taken = min(left, end.sub(start));
    kept = runsOutside(kept, end.sub(taken), end);
    result.push({ job: gainer, start: end.sub(taken), end });
    left = left.sub(taken);
  }
  return result.concat(kept);
}

function pushPlanOf(partition: Partition, jobs: readonly number[]): PushPlan | Failure {
  const { problem, completion, blocks } = partition;
  if (problem.machines !== 2) return { failed: `pushing needs 2 machines, not ${problem.machines}` };
  const point = abnormalityPoint(blocks);
  if (point === undefined) return { failed: "the schedule is normal, so it has no alternating chain" };
  const block = point - 1;
  const failed = chainFault(partition, jobs, block);
  if (failed) return { failed };
  const [before, last] = jobs.slice(-2);
  const ending = endingOf(partition, last, completion[before]);
  if ("failed" in ending) return ending;

  const { start, end } = blocks[block];
  const [gainer, giver] = movesEarlier(jobs, 0) ? jobs : [jobs[1], jobs[0]];
  const tradable = runsOf(partition, gainer).reduce(
    (runs, run) => runsOutside(runs, run.start, run.end),
    runsWithin(runsOf(partition, giver), start, end),
  );
  const gaps: Rational[] = [];
  const slacks: Rational[] = [];
  jobs.forEach((job, place) => {
    if (!movesEarlier(jobs, place)) return;
    gaps.push(completion[job].sub(place === 0 ? end : completion[jobs[place - 1]]));
    if (place >= 2) slacks.push(completion[jobs[place - 2]].sub(problem.release[job]));
  });
  const [alpha, beta, { room }] = [totalLength(tradable), gaps.reduce(min).div(2), ending];
  const gamma = slacks.length > 0 ? slacks.reduce(min) : undefined;
  const largest = [alpha, beta, gamma ?? beta, room].reduce(min);
  return { limits: { alpha, beta, gamma, room, largest }, block, tradable, ending };
}

/** (C1) to (C3), except that the last job need only run until just after the one before it completes. */
function chainFault(partition: Partition, jobs: readonly number[], block: number): string | undefined {
  const { completion, lastBlock, events } = partition;
  const name = namer(partition.problem);
  if (jobs.length < 2) return "pushing needs an alternating chain of at least two jobs";
  const abnormal = abnormalJobs(partition, block);
  if (abnormal.length !== 2 || !abnormal.every((job) => job === jobs[0] || job === jobs[1])) {
    return `(C1) the first two jobs are not the set A_${block + 1} of the abnormality point`;
  }
  if (lastBlock[jobs[0]] !== block + 1) {
    return `(C1) job ${name(jobs[0])} does not complete in block ${block + 2}`;
  }
  for (const [place, job] of jobs.entries()) {
    if (place > 0 && lastBlock[job] <= lastBlock[jobs[place - 1]]) {
      return `(C2) job ${name(job)} does not complete after job ${name(jobs[place - 1])}`;
    }
    const from = place < 2 ? events[block + 1] : completion[jobs[place - 2]];
    const runsOn =
      place < jobs.length - 1
        ? runsThroughout(partition, job, from, completion[job])
        : runsOf(partition, job).some(
            ({ start, end }) => compare(start, from) <= 0 && compare(completion[jobs[place - 1]], end) < 0,
          );
    if (!runsOn) {
      return `(C3) job ${name(job)} does not run without a break from ${formatRational(from)}`;
    }
  }
  return undefined;
}
