/** Solving some lines of a batch. Lines are read and answers written here, so that this work is shared out too. */
import { readJson } from "../../formats/json.ts";
import { LONGEST_LINE } from "../../formats/json-lines.ts";
import type { Locate } from "../../model/fields.ts";
import { escapeControls, InputError } from "../../model/input-error.ts";
import { type InstanceInput, OBJECTIVES, type Objective } from "../../model/instance.ts";
import { overlookedJobs } from "../../model/late-jobs.ts";
import type { Solution } from "../../model/solution.ts";
import { validateInstance } from "../../model/validate.ts";
import type { SolveOptions } from "../../solver/options.ts";
import { solve } from "../../solver/solve.ts";
import type { BatchLine } from "./lines.ts";

export interface BatchSettings {
  /** Seconds and megabytes for each instance. `null` is no limit, as JSON has no infinity. */
  readonly timeLimit: number | null;
  readonly memoryLimit: number | null;
  readonly preemption: boolean;
  readonly machines?: number;
  readonly objective?: Objective;
}

export interface BatchUnit {
  readonly kind: "batch";
  readonly settings: BatchSettings;
  readonly lines: readonly BatchLine[];
}

export interface Answer {
  /** `error` is the line's fault, and `bug` is pmtn's. */
  readonly status: "optimal" | "feasible" | "error" | "bug";
  /** A line of output, without its end. */
  readonly text: string;
  /** Whether a job ends after a due date that the objective takes no account of. */
  readonly isLate?: true;
}

export const answerOf = (status: Answer["status"], fields: object): Answer => ({
  status,
  text: escapeControls(JSON.stringify(fields)),
});

/** Seconds after which a unit of several lines gives up the rest, so that they do not wait behind a slow one. */
const SHARED_SECONDS = 0.25;

/** Answers the first lines of a unit: as many as are quick, or the only one however long it takes. */
export async function runBatchUnit(unit: BatchUnit): Promise<Answer[]> {
  if (!isWellFormed(unit))
    throw new InputError("the batch unit is malformed; run the same version of pmtn everywhere");
  const { lines, settings } = unit;
  const end = lines.length > 1 ? performance.now() / 1000 + SHARED_SECONDS : Infinity;
  const answers: Answer[] = [];
  for (const line of lines) {
    const secondsLeft = end - performance.now() / 1000;
    const answer = secondsLeft > 0 && (await answerTo(line, settings, secondsLeft));
    if (!answer) break;
    answers.push(answer);
  }
  return answers;
}

const isWellFormed = ({ lines, settings }: BatchUnit): boolean =>
  Array.isArray(lines) &&
  lines.every((line) => Number.isSafeInteger(line?.number) && typeof line.text === "string") &&
  typeof settings?.preemption === "boolean" &&
  [settings.timeLimit, settings.memoryLimit].every(
    (limit) => limit === null || (typeof limit === "number" && limit >= 0),
  ) &&
  (settings.machines === undefined || Number.isSafeInteger(settings.machines)) &&
  (settings.objective === undefined || OBJECTIVES.includes(settings.objective));

/** Nothing if the seconds ran out before the instance had its full time limit. */
async function answerTo(
  { number, text }: BatchLine,
  settings: BatchSettings,
  seconds: number,
): Promise<Answer | undefined> {
  let name: string | undefined;
  const answer = (status: Answer["status"], fields: object): Answer =>
    answerOf(status, { line: number, name, ...fields });
  try {
    const entry = readEntry(text, settings);
    name = entry.name;
    const timeLimit = settings.timeLimit ?? Infinity;
    const solution = await solveEntry(entry, {
      timeLimit: Math.min(timeLimit, seconds),
      memoryLimit: settings.memoryLimit ?? Infinity,
      preemption: settings.preemption,
    });
    if (solution.stopped === "time-limit" && seconds < timeLimit) return undefined;
    // Few lines have due dates, and the others need not be validated again.
    const isLate =
      text.includes('"due"') && overlookedJobs(validateInstance(entry.instance), solution.pieces).length > 0;
    return { ...answer(solution.status, solution), ...(isLate && { isLate }) };
  } catch (error) {
    if (!(error instanceof InputError))
      return answer("bug", { status: "error", error: `this is a bug in pmtn: ${error}` });
    // The reader saw this line alone, and took it for the first.
    const message = error.message
      .replace(/^line 1, /gm, "")
      .replaceAll("the end of the file", "the end of the line");
    return answer("error", { status: "error", error: message });
  }
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

interface Entry {
  readonly name?: string;
  /** Not yet validated. */
  readonly instance: unknown;
  readonly locate: Locate;
}

/** The solver validates the instance. Only one that it refuses is read again, to place its faults in the line. */
async function solveEntry({ instance, locate }: Entry, options: SolveOptions): Promise<Solution> {
  try {
    return await solve(instance as InstanceInput, options);
  } catch (error) {
    if (error instanceof InputError) validateInstance(instance, locate);
    throw error;
  }
}

function readEntry(text: string, { machines, objective }: BatchSettings): Entry {
  if (text.length > LONGEST_LINE)
    throw new InputError(`the line is longer than the limit of ${LONGEST_LINE} characters`);
  if (text.includes("\ufffd")) throw new InputError("the line is not valid UTF-8; save the file as UTF-8");
  const { data, locate } = readJson(text);
  if (!isObject(data)) throw new InputError('a line must hold an instance, or { "name", "instance" }');
  const { name = null, ...rest } = data;
  if (name !== null && typeof name !== "string") throw new InputError("the name must be text");
  const root = Object.hasOwn(rest, "instance") ? ["instance"] : [];
  const given = root.length > 0 ? rest.instance : rest;
  const overrides = { ...(machines !== undefined && { machines }), ...(objective && { objective }) };
  return {
    name: name ?? undefined,
    instance: isObject(given) ? { ...given, ...overrides } : given,
    locate: (path) => (Object.hasOwn(overrides, path[0]) ? undefined : locate([...root, ...path])),
  };
}
