import { compare, formatRational, min, type Rational, ZERO } from "../exact/rational.ts";
import type { InstanceInput } from "../model/instance.ts";
import type { Run } from "../model/layout.ts";
import { isCoreProblem, isInForest, type Problem } from "../model/problem.ts";
import { interruptionsOf } from "../model/schedule.ts";
import type { SolutionInput } from "../model/solution.ts";
import { aConfigurations } from "./a-configurations.ts";
import { abnormalJobs } from "./abnormality.ts";
import { alternatingChains } from "./alternating-chains.ts";
import type { Analysis, BlockAnalysis, ConditionAnalysis, JobAnalysis } from "./analysis-data.ts";
import { distinctTimes } from "./blocks.ts";
import { chains } from "./chains.ts";
import type { Condition } from "./conditions/condition.ts";
import { checkConditions } from "./conditions/index.ts";
import { interlacingPairs } from "./interlacing.ts";
import { runsOf } from "./job-runs.ts";
import { abnormalityPoint, isNormalBlock } from "./normality.ts";
import { type Partition, partitionOf, scheduleData } from "./partition.ts";

/** A bad schedule can have n² interlacing pairs. */
const MOST_INTERLACING_PAIRS = 1000;

/** The structure of a schedule. If it is not feasible, an `InputError` names each broken constraint. */
export const analyze = (instance: InstanceInput, solution: SolutionInput): Analysis =>
  analysisOf(partitionOf(instance, solution));

export function analysisOf(partition: Partition): Analysis {
  const { problem, blocks } = partition;
  const id = (job: number): string => problem.ids[job];
  const point = abnormalityPoint(blocks);
  const runs = problem.ids.map((_, job) => runsOf(partition, job));
  const shifts = gapsBetween(
    distinctTimes([ZERO].concat(runs.flat().flatMap(({ start, end }) => [start, end]))),
  );
  const jobs = runs.map((own, job) => jobAnalysis(partition, job, own));
  const pairs = interlacingPairs(partition, MOST_INTERLACING_PAIRS + 1);
  const notes = scopeNotes(problem);
  if (pairs.length > MOST_INTERLACING_PAIRS)
    notes.push(`Only ${MOST_INTERLACING_PAIRS} interlacing pairs are listed.`);
  return {
    value: formatRational(partition.value),
    events: partition.events.map(formatRational),
    blocks: blocks.map((_, block) => blockAnalysis(partition, block)),
    normal: point === undefined,
    abnormalityPoint: point ?? null,
    abnormalJobs: point ? abnormalJobs(partition, point - 1).map(id) : [],
    shifts: shifts.map(formatRational),
    resolution: shifts.length > 0 ? formatRational(shifts.reduce(min)) : null,
    preemptions: jobs.reduce((total, job) => total + job.preemptions, 0),
    migrations: jobs.reduce((total, job) => total + job.migrations, 0),
    jobs,
    interlacing: pairs
      .slice(0, MOST_INTERLACING_PAIRS)
      .map(({ a, b, block }) => ({ a: id(a), b: id(b), block: block + 1 })),
    aConfigurations: aConfigurations(partition).map(({ a, b, time, length }) => ({
      a: id(a),
      b: id(b),
      time: formatRational(time),
      length: formatRational(length),
    })),
    chains: chains(partition).map((chain) => ({
      jobs: chain.jobs.map(id),
      start: formatRational(chain.start),
    })),
    alternatingChains: alternatingChains(partition).map((chain) => ({
      jobs: chain.jobs.map(id),
      almost: chain.almost,
    })),
    conditions: checkConditions(partition).map((condition) => conditionAnalysis(problem, condition)),
    notes,
  };
}

const gapsBetween = (times: readonly Rational[]): Rational[] =>
  times.slice(1).map((time, i) => time.sub(times[i]));

function blockAnalysis(partition: Partition, block: number): BlockAnalysis {
  const slice = partition.blocks[block];
  const length = partition.lengthOf(block);
  return {
    start: formatRational(slice.start),
    end: formatRational(slice.end),
    length: formatRational(length),
    jobs: Array.from(slice.work, ([job, work]) => ({
      job: partition.problem.ids[job],
      work: formatRational(work),
      spanning: compare(work, length) === 0,
    })),
    idle: formatRational(partition.idleTimeIn(block)),
    normal: isNormalBlock(slice, block + 1),
  };
}

function jobAnalysis(partition: Partition, job: number, runs: readonly Run[]): JobAnalysis {
  return {
    job: partition.problem.ids[job],
    start: formatRational(partition.start[job]),
    completion: formatRational(partition.completion[job]),
    lastBlock: partition.lastBlock[job] + 1,
    runs: runs.map(({ start, end }) => formatRational(end.sub(start))),
    ...interruptionsOf(partition.pieces[job]),
  };
}

function conditionAnalysis(problem: Problem, { violation, ...rest }: Condition): ConditionAnalysis {
  if (!violation) return rest;
  return {
    ...rest,
    violation: {
      jobs: violation.jobs.map((job) => problem.ids[job]),
      blocks: violation.blocks.map((block) => block + 1),
      explanation: violation.explanation,
      better: scheduleData(violation.better),
    },
  };
}

function scopeNotes(problem: Problem): string[] {
  if (!isCoreProblem(problem)) {
    return [
      "The paper is about the total completion time of unit jobs of equal weight, with whole release dates, on two machines. Its definitions are applied here as they stand, but Theorem 3, Corollary 4 and the lemmas of Sections 4 and 5 do not apply.",
    ];
  }
  if (isInForest(problem)) return [];
  return [
    "The graph is not an in-forest, so Proposition 1, Theorem 3 and Corollary 4 do not apply: a normal optimal schedule may not exist.",
  ];
}
