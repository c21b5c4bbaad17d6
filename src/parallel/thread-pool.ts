import { availableParallelism } from "node:os";
import { Tinypool } from "tinypool";
import { InputError } from "../model/input-error.ts";
import { exhaustedAnswers } from "./batch/exhausted.ts";
import type { Executor } from "./executor.ts";
import type { Reply } from "./thread.ts";
import type { Unit } from "./units.ts";

const isOutOfHeap = (error: unknown): boolean =>
  (error as NodeJS.ErrnoException)?.code === "ERR_WORKER_OUT_OF_MEMORY";

/**
 * Runs units on worker threads, one at a time on each. Closing it stops them in mid-unit. A thread that runs out of heap
 * is replaced, and only the instance that it was solving goes without an answer.
 */
export function openThreads(threads: number = availableParallelism()): Executor {
  const pool = new Tinypool({
    // The build puts the entry beside this module, in the library and in the bundled command alike.
    filename: new URL("./thread.js", import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
  });
  // A thread that runs out of heap between units loses no work.
  pool.on("error", (error) => {
    if (!isOutOfHeap(error)) throw error;
  });
  let closing: Promise<void> | undefined;

  async function run(unit: Unit, exhausting: readonly number[] = []): Promise<unknown> {
    if (closing) throw new Error("the threads are closed");
    const testing = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)).fill(-1);
    try {
      const reply: Reply = await pool.run({ unit, attempt: { testing, exhausting } });
      if ("faults" in reply) throw new InputError(reply.faults);
      return reply.result;
    } catch (error) {
      if (!isOutOfHeap(error)) throw error;
      if (unit.kind === "batch") return exhaustedAnswers(unit);
      const [place] = testing;
      if (place >= 0) return run(unit, [...exhausting, place]);
      throw new InputError(
        "Node's heap is too small for a hunt; enlarge it with NODE_OPTIONS=--max-old-space-size=MEGABYTES",
      );
    }
  }

  return {
    // With a second unit waiting, a thread need not idle while its result is handled.
    width: 2 * threads,
    run: (unit) => run(unit),
    close() {
      closing ??= pool.destroy().catch((error) => {
        if (!isOutOfHeap(error)) throw error;
      });
      return closing;
    },
  };
}
