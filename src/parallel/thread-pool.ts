import { availableParallelism } from "node:os";
import { Tinypool } from "tinypool";
import { InputError } from "../model/input-error.ts";
import type { Executor } from "./executor.ts";
import type { Reply } from "./thread.ts";

/** Runs units on worker threads, one at a time on each. Closing it stops them in mid-unit. */
export function openThreads(threads: number = availableParallelism()): Executor {
  const pool = new Tinypool({
    // The build puts the entry beside this module, in the library and in the bundled command alike.
    filename: new URL("./thread.js", import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
  });
  let closing: Promise<void> | undefined;
  return {
    // With a second unit waiting, a thread need not idle while its result is handled.
    width: 2 * threads,
    async run(unit) {
      if (closing) throw new Error("the threads are closed");
      const reply: Reply = await pool.run(unit);
      if ("faults" in reply) throw new InputError(reply.faults);
      return reply.result;
    },
    close() {
      closing ??= pool.destroy();
      return closing;
    },
  };
}
