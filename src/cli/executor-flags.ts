import { type Command, InvalidArgumentError, Option } from "commander";
import { escapeControls } from "../model/input-error.ts";
import type { Executor } from "../parallel/executor.ts";
import type { Shard } from "../parallel/shard.ts";
import { CLEAR_LINE } from "./terminal.ts";
import { whole } from "./usage.ts";

export interface ExecutorFlags {
  readonly threads?: number;
  readonly shard?: Shard;
  readonly queue?: string;
}

/** Adds the flags of a command that shares out its work. They are `ExecutorFlags`. */
export function runsUnits(command: Command): Command {
  return command
    .option("--threads <n>", "worker threads (default: one for each core)", whole(1, 1024))
    .option("--shard <i/N>", "do only part i of N, counted from 1", shard)
    .addOption(
      new Option(
        "--queue <url>",
        "run on the workers of this redis:// queue instead; env:NAME reads the URL from a variable",
      ).conflicts("threads"),
    );
}

export async function openExecutor({ threads, queue }: ExecutorFlags): Promise<Executor> {
  if (queue !== undefined)
    return (await import("../parallel/queue/driver.ts")).openQueue(queue, { onNotice });
  return (await import("../parallel/thread-pool.ts")).openThreads(threads);
}

function onNotice(message: string): void {
  process.stderr.write(`${process.stderr.isTTY ? CLEAR_LINE : ""}${escapeControls(message)}\n`);
}

function shard(text: string): Shard {
  const [, index, count] = (/^(\d{1,9})\/(\d{1,9})$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("It must be i/N with i from 1 to N, such as 2/8.");
}
