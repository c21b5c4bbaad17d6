import { InputError, quote } from "../../model/input-error.ts";
import type { InstanceInput, NumberInput } from "../../model/instance.ts";
import type { SolutionInput } from "../../model/solution.ts";
import { partitionOf } from "../partition.ts";
import { problemOnMachines } from "../scope.ts";
import { buildSchedule as build } from "../transform/build.ts";
import { cyclicShift as shift } from "../transform/cyclic-shift.ts";
import { swap } from "../transform/swap.ts";
import {
  readBlock,
  readJob,
  readJobs,
  readList,
  readNumber,
  readObject,
  resultOf,
  type TransformResult,
} from "./boundary.ts";

/**
 * A schedule in which each job gets the work `partition[i][id]` between `events[i]` and `events[i + 1]`, by McNaughton's
 * rule (Lemma 3.2). A job that completes in a block runs first in it, so the result's own events may differ.
 */
export function buildSchedule(
  instance: InstanceInput,
  events: readonly NumberInput[],
  partition: readonly Readonly<Record<string, NumberInput>>[],
): TransformResult {
  const problem = problemOnMachines(instance);
  const times = readList(events, "events").map((time, i) => readNumber(time, `events[${i}]`));
  const blocks = readList(partition, "partition");
  if (times.length !== blocks.length + 1) {
    throw new InputError(
      `events must have one entry more than partition, but they have ${times.length} and ${blocks.length}`,
    );
  }
  const slices = blocks.map((block, i) => {
    const place = `partition[${i}]`;
    const work = Object.entries(readObject(block, place)).map(
      ([id, amount]) => [readJob(problem, id, place), readNumber(amount, `${place}[${quote(id)}]`)] as const,
    );
    return { start: times[i], end: times[i + 1], work: new Map(work) };
  });
  return resultOf(build(problem, slices));
}

/** Moves `epsilon` of `jobs[k]` from `blocks[k]` to the next block listed, and of the last job to the first. Blocks count from 1. */
export function cyclicShift(
  instance: InstanceInput,
  solution: SolutionInput,
  jobs: readonly string[],
  blocks: readonly number[],
  epsilon: NumberInput,
): TransformResult {
  const partition = partitionOf(instance, solution);
  return resultOf(
    shift(
      partition,
      readJobs(partition, jobs, "jobs"),
      readList(blocks, "blocks").map((block, k) => readBlock(partition, block, `blocks[${k}]`)),
      readNumber(epsilon, "epsilon"),
    ),
  );
}

/** Swaps job `a` with job `other`, which starts no sooner and completes one block earlier (Lemma 3.3). */
export function swapJobs(
  instance: InstanceInput,
  solution: SolutionInput,
  a: string,
  other: string,
): TransformResult {
  const partition = partitionOf(instance, solution);
  const { problem } = partition;
  return resultOf(swap(partition, readJob(problem, a, "a"), readJob(problem, other, "other")));
}
