/** What the readers of task graphs and workflows share. */
import { parseRational } from "../exact/rational.ts";
import { FieldReader, type Locate, type Path } from "../model/fields.ts";
import { InputError, quote } from "../model/input-error.ts";
import { LIMITS } from "../model/limits.ts";
import { counted } from "../model/words.ts";
import type { ParseOptions } from "./options.ts";
import { lineAndColumn } from "./text.ts";

/** Gathers faults whose paths start with an offset in the text. */
export const faultsIn = (text: string): FieldReader =>
  new FieldReader(([offset]) => lineAndColumn(text, Number(offset)), LIMITS.digits);

/** Where a job, its fields and each of its predecessors stand in a text. */
export type OffsetOf = (job: number, field: Path[number], entry: number) => number | undefined;

export const jobLocator =
  (text: string, offsetOf: OffsetOf): Locate =>
  ([, job, field, entry = 0]) => {
    const offset = typeof job === "number" ? offsetOf(job, field, Number(entry)) : undefined;
    return offset === undefined ? undefined : lineAndColumn(text, offset);
  };

export const tooMany = (what: "jobs" | "arcs"): string =>
  `there are more ${what} than the limit of ${LIMITS[what]}`;

/** For a format whose parser needs a lower limit than that of all files. */
export function assertLength(text: string, format: string, most: number): void {
  if (text.length > most) {
    throw new InputError(`the file is longer than the limit of ${most} characters for ${format}`);
  }
}

/** Whether a value is the text of a number above a bound. */
export function exceeds(value: unknown, bound: number): boolean {
  const number = typeof value === "string" ? parseRational(value, LIMITS.digits) : "malformed";
  return typeof number !== "string" && number.gt(bound);
}

/** Whether two values are the same number, or else the same text. */
export function agree(first: string, second: string): boolean {
  const [a, b] = [first, second].map((value) => parseRational(value, LIMITS.digits));
  return typeof a === "string" || typeof b === "string" ? first === second : a.equals(b);
}

export function warnOfCosts(arcs: number, { onWarning }: ParseOptions): void {
  if (arcs > 0) onWarning?.(`left out the communication costs of ${counted(arcs, "arc")}`);
}

export interface WorkflowTask {
  readonly id: string;
  readonly duration: unknown;
  readonly cores: unknown;
  /** In MB. */
  readonly memory: unknown;
  readonly hasFiles: boolean;
}

/**
 * Says what a workflow holds that the model lacks. One with no run times at all is a graph of unit jobs,
 * but a unit among measured seconds would be a guess, so each such gap is a fault.
 */
export function reviewWorkflow(
  tasks: readonly WorkflowTask[],
  { onWarning, run, needs }: ParseOptions,
  faults: FieldReader,
  pathOf: (task: number) => Path,
): void {
  const isTimed = tasks.some(({ duration }) => duration !== undefined);
  tasks.forEach(({ id, duration }, i) => {
    if (isTimed && duration === undefined && run === undefined) {
      faults.fault(pathOf(i), `the task ${quote(id)} has no run time, though others have; give it one, or 0`);
    }
  });
  faults.throwIfFaulty();

  const parallel = tasks.filter(({ cores }) => exceeds(cores, 1)).length;
  const withFiles = tasks.filter(({ hasFiles }) => hasFiles).length;
  if (!isTimed && tasks.length > 0 && run === undefined) {
    onWarning?.(
      `there are no run times, so ${counted(tasks.length, "task")} got duration 1; --run can give them`,
    );
  }
  if (parallel > 0 && !needs?.includes("cores")) {
    onWarning?.(
      `left out the cores of ${counted(parallel, "task")} with several; a job takes one machine, unless --needs cores`,
    );
  }
  if (withFiles > 0) onWarning?.(`left out the data transfers of ${counted(withFiles, "task")}`);
}
