import { availableParallelism } from "node:os";
import { counted } from "../model/words.ts";
import { serveQueue } from "../parallel/queue/worker.ts";
import { openThreads } from "../parallel/thread-pool.ts";
import { EXIT } from "./exit-status.ts";

interface WorkerFlags {
  readonly queue: string;
  readonly threads?: number;
}

export async function runWorker({ queue, threads = availableParallelism() }: WorkerFlags): Promise<void> {
  const executor = openThreads(threads);
  const label = await serveQueue(queue, executor, threads).catch(async (error) => {
    await executor.close();
    throw error;
  });
  // A worker holds nothing that needs saving: its units go back to the queue when their locks lapse.
  process.on("SIGINT", () => process.exit(EXIT.interrupted));
  process.stderr.write(`Working for ${label} on ${counted(threads, "thread")}. Ctrl-C stops.\n`);
}
