/** Hands the lines of a batch to an executor, and puts the answers back in order. */

import type { Executor } from "../executor.ts";
import { isInShard, type Shard } from "../shard.ts";
import { type BatchLine, linesOf } from "./lines.ts";
import type { Answer, BatchSettings } from "./unit.ts";

/** Enough lines in a unit that sending it costs little beside solving it. */
const UNIT_LINES = 64;

/** Reading pauses while about this many characters of input and answers are held, as behind a slow instance. */
const HELD_CHARACTERS = 2 ** 25;

export interface BatchOptions {
  readonly settings: BatchSettings;
  readonly shard?: Shard;
  /** Takes the next answers. Reading does not run far ahead of it. */
  readonly write: (answers: readonly Answer[]) => void | Promise<void>;
  /** Called as answers arrive, in any order, with the lines that they answer. */
  readonly onAnswers?: (answers: readonly Answer[], lines: readonly BatchLine[]) => void;
  /** Ends the batch at once, even while it waits for input. Nothing more is written. */
  readonly signal?: AbortSignal;
  readonly heldCharacters?: number;
}

const sizeOf = (items: readonly { text: string }[]): number =>
  items.reduce((size, { text }) => size + text.length, 0);

export async function solveBatch(
  chunks: AsyncIterable<Uint8Array>,
  executor: Executor,
  { settings, shard, write, onAnswers, signal, heldCharacters = HELD_CHARACTERS }: BatchOptions,
): Promise<void> {
  let [running, held, isOver] = [0, 0, signal?.aborted === true];
  let wake = (): void => {};
  let fail: (error: unknown) => void;

  /** The lines that a unit gave up go out again one by one, so that every thread can take some. */
  async function answersTo(lines: readonly BatchLine[]): Promise<Answer[]> {
    running++;
    const answers = (await executor.run({ kind: "batch", settings, lines })) as Answer[];
    if (isOver) return [];
    running--;
    held += sizeOf(answers);
    onAnswers?.(answers, lines.slice(0, answers.length));
    const rest = lines.slice(answers.length).map((line) => answersTo([line]));
    wake();
    return answers.concat(...(await Promise.all(rest)));
  }

  /** Settles when all that was sent before has been written, and then these lines. */
  async function send(lines: readonly BatchLine[], earlier: Promise<void>): Promise<void> {
    held += sizeOf(lines);
    const [answers] = await Promise.all([answersTo(lines), earlier]);
    if (!isOver) await write(answers);
    held -= sizeOf(lines) + sizeOf(answers);
    wake();
  }

  async function feed(): Promise<void> {
    let [seen, written] = [0, Promise.resolve()];
    for await (const all of linesOf(chunks)) {
      const lines = shard ? all.filter(() => isInShard(seen++, shard)) : all;
      for (let at = 0; at < lines.length; at += UNIT_LINES) {
        while (!isOver && (running >= executor.width || held >= heldCharacters))
          await new Promise<void>((resume) => {
            wake = resume;
          });
        if (isOver) return;
        written = send(lines.slice(at, at + UNIT_LINES), written);
        written.catch(fail);
      }
    }
    await written;
  }

  let stop = (): void => {};
  try {
    await new Promise<void>((resolve, reject) => {
      [stop, fail] = [() => resolve(), reject];
      if (isOver) return stop();
      signal?.addEventListener("abort", stop);
      feed().then(resolve, reject);
    });
  } finally {
    signal?.removeEventListener("abort", stop);
    isOver = true;
    wake();
  }
}
