import type { Rational } from "../../exact/rational.ts";
import { FieldReader } from "../../model/fields.ts";
import { InputError, quote } from "../../model/input-error.ts";
import { LIMITS } from "../../model/limits.ts";
import type { Problem } from "../../model/problem.ts";
import type { ScheduleData } from "../../model/solution.ts";
import { suggest } from "../../model/suggest.ts";
import type { Attempt } from "../attempt.ts";
import { type Partition, scheduleData } from "../partition.ts";

/** A checked schedule, or the precondition of the transformation that fails. */
export type TransformResult =
  ({ readonly ok: true } & ScheduleData) | { readonly ok: false; readonly precondition: string };

export const resultOf = (attempt: Attempt): TransformResult =>
  "failed" in attempt ? { ok: false, precondition: attempt.failed } : { ok: true, ...scheduleData(attempt) };

/** Reads one argument, or throws an `InputError` that names it. */
function read<T>(take: (reader: FieldReader) => T | undefined): T {
  const reader = new FieldReader(() => undefined, LIMITS.solutionDigits);
  const value = take(reader);
  reader.throwIfFaulty();
  return value as T;
}

export const readNumber = (value: unknown, argument: string): Rational =>
  read((reader) => reader.number(value, [argument]));

export const readList = (value: unknown, argument: string): unknown[] =>
  Array.from(read((reader) => reader.list(value, [argument])));

export const readObject = (value: unknown, argument: string): Record<string, unknown> =>
  read((reader) => reader.object(value, [argument], argument));

/** A block that the user counts from 1, as an index from 0. */
export const readBlock = (partition: Partition, value: unknown, argument: string): number =>
  read((reader) => reader.whole(value, [argument], 1, partition.blocks.length)) - 1;

const jobNumbers = new WeakMap<Problem, Map<string, number>>();

/** The number of the job with this id. */
export function readJob(problem: Problem, value: unknown, argument: string): number {
  const id = read((reader) => reader.id(value, [argument]));
  const numbers = jobNumbers.get(problem) ?? new Map(problem.ids.map((known, job) => [known, job]));
  jobNumbers.set(problem, numbers);
  const job = numbers.get(id);
  if (job !== undefined) return job;
  throw new InputError([
    { place: argument, message: `the instance has no job ${quote(id)}${suggest(id, problem.ids)}` },
  ]);
}

export const readJobs = ({ problem }: Partition, value: unknown, argument: string): number[] =>
  readList(value, argument).map((id, k) => readJob(problem, id, `${argument}[${k}]`));
