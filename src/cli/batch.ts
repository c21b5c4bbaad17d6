import { createReadStream, statSync } from "node:fs";
import { escapeControls } from "../model/input-error.ts";
import { counted } from "../model/words.ts";
import { solveBatch } from "../parallel/batch/drive.ts";
import type { Answer, BatchSettings } from "../parallel/batch/unit.ts";
import { BatchProgress } from "./batch-progress.ts";
import { LATENESS_ADVICE } from "./due-dates.ts";
import { type ExecutorFlags, openExecutor } from "./executor-flags.ts";
import { EXIT } from "./exit-status.ts";
import { STANDARD_INPUT } from "./input.ts";
import { PendingFile, tryEach } from "./output-file.ts";
import type { LimitFlags } from "./supervise.ts";
import { asInputError } from "./system-error.ts";

interface BatchFlags extends ExecutorFlags, LimitFlags, Omit<BatchSettings, keyof LimitFlags> {
  readonly output?: readonly string[];
  readonly json?: boolean;
}

/** Bad lines that are also named on standard error. */
const SHOWN_ERRORS = 5;

/** How long after Ctrl-C a stalled reader or writer may hold the process. */
const GRACE_MILLISECONDS = 1000;

export async function runBatch(file: string, flags: BatchFlags): Promise<void> {
  const drafts = (flags.output ?? []).map((output) => new PendingFile(output, { input: file }));
  const saves = drafts.length > 0;
  const discard = (): void => {
    for (const draft of drafts) draft.discard();
  };
  const executor = await openExecutor(flags);
  const stop = new AbortController();
  process.on("SIGINT", () => {
    process.exitCode = EXIT.interrupted;
    stop.abort();
    setTimeout(() => process.exit(), GRACE_MILLISECONDS).unref();
  });
  // A cluster's scheduler ends a job in this way.
  process.once("SIGTERM", () => {
    discard();
    process.kill(process.pid, "SIGTERM");
  });

  const size = sizeOf(file) / (flags.shard?.count ?? 1);
  let [answered, prints] = [0, !saves || flags.json === true];
  const progress = new BatchProgress(process.stderr, () => (size > 0 ? answered / size : undefined));
  const errors: Answer[] = [];
  let late = 0;

  async function write(answers: readonly Answer[]): Promise<void> {
    for (const answer of answers)
      if (errors.length < SHOWN_ERRORS && ["error", "bug"].includes(answer.status)) errors.push(answer);
    late += answers.filter(({ isLate }) => isLate).length;
    const text = answers.map((answer) => `${answer.text}\n`).join("");
    for (const draft of drafts) draft.append(text);
    if (!prints) return;
    if (process.stdout.isTTY) progress.clear();
    prints = !(await new Promise((done) => process.stdout.write(text, done)));
    // The reader has left, as `head` does, so only a file is still worth the work.
    if (!prints && !saves) stop.abort();
  }

  try {
    await solveBatch(chunksOf(file), executor, {
      settings: settingsOf(flags),
      shard: flags.shard,
      signal: stop.signal,
      write,
      onAnswers(answers, lines) {
        progress.add(answers);
        for (const { text } of lines) answered += text.length + 1;
      },
    });
    if (!stop.signal.aborted) tryEach(...drafts.map((draft) => () => draft.commit()));
  } finally {
    progress.end();
    discard();
    if (file === STANDARD_INPUT) process.stdin.destroy();
    await executor.close();
  }

  for (const { text } of errors) {
    const { line, error } = JSON.parse(text);
    process.stderr.write(`error: line ${line}: ${escapeControls(error.split("\n")[0])}\n`);
  }
  if (
    errors.length > 1 &&
    errors.every(({ text }) => text.includes("invalid JSON")) &&
    progress.counts.optimal + progress.counts.feasible === 0
  )
    process.stderr.write(
      "Each line must hold a whole instance. For a file with one instance, use pmtn solve.\n",
    );
  if (late > 0)
    process.stderr.write(
      `note: in ${counted(late, "solution")}, a job ends after its due date. ${LATENESS_ADVICE}\n`,
    );
  process.stderr.write(`${stop.signal.aborted ? "Stopped after " : ""}${progress.summary()}\n`);
  if (stop.signal.aborted && saves)
    process.stderr.write(`The output ${drafts.length > 1 ? "files were" : "file was"} not written.\n`);
  if (progress.counts.bug > 0) process.exitCode ??= EXIT.bug;
  else if (progress.counts.error > 0) process.exitCode ??= EXIT.badInput;
}

async function* chunksOf(file: string): AsyncIterable<Uint8Array> {
  try {
    yield* file === STANDARD_INPUT ? process.stdin : createReadStream(file);
  } catch (error) {
    throw asInputError(error, `cannot read ${file === STANDARD_INPUT ? "standard input" : file}`);
  }
}

function settingsOf({ timeLimit, memoryLimit, preemption, machines, objective }: BatchFlags): BatchSettings {
  const finite = (limit: number): number | null => (limit < Infinity ? limit : null);
  return { timeLimit: finite(timeLimit), memoryLimit: finite(memoryLimit), preemption, machines, objective };
}

/** In bytes, or 0 if unknown. What is wrong with the file is reported when it is read. */
function sizeOf(file: string): number {
  try {
    return file === STANDARD_INPUT ? 0 : statSync(file).size;
  } catch {
    return 0;
  }
}
