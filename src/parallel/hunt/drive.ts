import { join } from "node:path";
import { setImmediate as pause } from "node:timers/promises";
import { InputError } from "../../model/input-error.ts";
import type { Property } from "../../study/properties/property.ts";
import type { Executor } from "../executor.ts";
import { isInShard } from "../shard.ts";
import { Folder, START } from "./folder.ts";
import { type HuntPlan, unitsOf } from "./plan.ts";
import { type HuntResult, reportOf } from "./report.ts";
import { type Counts, merged, type Sighting } from "./tally.ts";
import { examine, judgeOf, type UnitResult } from "./unit.ts";

export interface RunOptions {
  /** A folder for the checkpoint, the finds and the undecided instances. The same hunt resumes from it. */
  readonly output?: string;
  /** Stops the hunt. The promise still resolves, with the result so far. */
  readonly signal?: AbortSignal;
  /** Called with the counts so far, after each unit of work. */
  readonly onProgress?: (sizes: readonly Counts[]) => void;
}

const CHECKPOINT_MILLISECONDS = 1_000;
/** Units under way for each that the executor can run, so that one slow unit does not leave the others idle. */
const LOOKAHEAD = 8;
/** Units listed between pauses, in which signals are heard. */
const UNITS_PER_PAUSE = 16;

/** Each shard has a folder of its own, so that all may be given the same `output`. */
export const folderOf = (output: string, { shard }: HuntPlan): string =>
  shard.count > 1 ? join(output, `shard-${shard.index}-of-${shard.count}`) : output;

/** Runs the units on the executor, or else in this thread. */
export async function drive(
  plan: HuntPlan,
  property: Property,
  options: RunOptions,
  executor?: Executor,
): Promise<HuntResult> {
  const { output, signal } = options;
  if (output !== undefined && (typeof output !== "string" || output === ""))
    throw new InputError("output must name a folder");
  const folder = output === undefined ? undefined : await Folder.open(folderOf(output, plan), plan, signal);
  try {
    return await driveIn(folder, plan, property, options, executor);
  } finally {
    folder?.close();
  }
}

/** Results are counted in the units' own sequence, however they arrive, so one number says which are done. */
async function driveIn(
  folder: Folder | undefined,
  plan: HuntPlan,
  property: Property,
  { signal, onProgress }: RunOptions,
  executor?: Executor,
): Promise<HuntResult> {
  const judge = judgeOf(property, plan, signal);
  let state = folder?.resumed ?? START;
  let open: Sighting[] = [];
  let saved = { state, at: performance.now() };
  const save = (): void => {
    const unsaved = open;
    const isNew = state !== saved.state;
    [open, saved] = [[], { state, at: performance.now() }];
    if (isNew) folder?.checkpoint(state, unsaved);
  };

  const underWay: { number: number; result: Promise<unknown> }[] = [];
  async function countOldest(): Promise<void> {
    const [{ number, result }] = underWay.splice(0, 1);
    const done = (await unlessAborted(result, signal)) as UnitResult;
    state = { next: number + 1, tally: merged(state.tally, done.tally, plan.keep) };
    open.push(...done.open);
    if (performance.now() - saved.at >= CHECKPOINT_MILLISECONDS) save();
    onProgress?.(state.tally.sizes);
  }

  try {
    for (const unit of unitsOf(plan)) {
      if (unit.number % UNITS_PER_PAUSE === 0) await pause();
      signal?.throwIfAborted();
      if (unit.number < state.next || !isInShard(unit.number, plan.shard)) continue;
      const result = executor ? executor.run(unit) : examine(unit, judge);
      // A failure is raised when its turn comes.
      result.catch(() => {});
      underWay.push({ number: unit.number, result });
      while (underWay.length >= (executor ? LOOKAHEAD * Math.max(1, executor.width) : 1)) await countOldest();
    }
    while (underWay.length > 0) await countOldest();
  } catch (error) {
    if (!signal?.aborted || error !== signal.reason) throw error;
  } finally {
    save();
  }
  return reportOf(plan, state.tally, { judge, folder, signal });
}

function unlessAborted(work: Promise<unknown>, signal?: AbortSignal): Promise<unknown> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => signal?.removeEventListener("abort", abort));
  });
}
