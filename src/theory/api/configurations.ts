/** Questions about the order on schedules, chains and covering, by job id and with blocks counted from 1. */
import { compare, formatRational } from "../../exact/rational.ts";
import { InputError } from "../../model/input-error.ts";
import type { InstanceInput, NumberInput } from "../../model/instance.ts";
import type { SolutionInput } from "../../model/solution.ts";
import * as abnormality from "../abnormality.ts";
import * as alternating from "../alternating-chains.ts";
import * as chains from "../chains.ts";
import { type Partition, partitionOf } from "../partition.ts";
import { readBlock, readJob, readNumber } from "./boundary.ts";

export interface ChainData {
  readonly jobs: readonly string[];
  readonly start: string;
}

const chainData = ({ problem }: Partition, { jobs, start }: chains.Chain): ChainData => ({
  jobs: jobs.map((job) => problem.ids[job]),
  start: formatRational(start),
});

/** The chain that ends in a job (Section 4). It may be that job alone. */
export function chainEndingIn(instance: InstanceInput, solution: SolutionInput, job: string): ChainData {
  const partition = partitionOf(instance, solution);
  return chainData(partition, chains.chainEndingIn(partition, readJob(partition.problem, job, "job")));
}

/** The part of the chain ending in `job` that is a sub-chain from `start`, if there is one (Section 4). */
export function subChain(
  instance: InstanceInput,
  solution: SolutionInput,
  job: string,
  start: NumberInput,
): ChainData | undefined {
  const partition = partitionOf(instance, solution);
  const last = readJob(partition.problem, job, "job");
  const chain = chains.subChainEndingIn(partition, last, readNumber(start, "start"));
  return chain && chainData(partition, chain);
}

/** Whether `job` spans each of the blocks `from` to `to`, both included, in which `other` runs (Section 5.1). */
export function covers(
  instance: InstanceInput,
  solution: SolutionInput,
  job: string,
  other: string,
  from: number,
  to: number,
): boolean {
  const partition = partitionOf(instance, solution);
  const [a, b] = [readJob(partition.problem, job, "job"), readJob(partition.problem, other, "other")];
  const [first, last] = [readBlock(partition, from, "from"), readBlock(partition, to, "to")];
  if (last < first) throw new InputError(`to must be at least from, which is ${first + 1}, not ${last + 1}`);
  return alternating.covers(partition, a, b, first, last);
}

/** The paper's order on schedules, `first` ⊴ `second` (Section 3.4). `optimum` is the optimal value, as `solve` gives it. */
export function isAtMost(
  instance: InstanceInput,
  first: SolutionInput,
  second: SolutionInput,
  optimum: NumberInput,
): boolean {
  const partitions = [partitionOf(instance, first), partitionOf(instance, second)];
  const value = readNumber(optimum, "optimum");
  const better = partitions.find((partition) => compare(partition.value, value) < 0);
  if (better) {
    throw new InputError(
      `optimum cannot be ${formatRational(value)}: one of the schedules has value ${formatRational(better.value)}`,
    );
  }
  return abnormality.isAtMost(partitions[0], partitions[1], value);
}
