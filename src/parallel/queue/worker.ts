import type { Executor } from "../executor.ts";
import { unusable } from "./address.ts";
import { connect, QUEUE_NAME, type QueueOptions } from "./connection.ts";

/** Units run on other threads, so this one is free to renew their locks however long they take. */
const LOCK_MS = 6000;
const STALL_CHECK_MS = 1000;
/** A unit that outlives this many workers is taken to be what kills them, and fails. */
const MOST_STALLS = 10;

/**
 * Starts taking units from the queue, `threads` at a time, for as long as the process lives. A unit is data, which
 * `executor` validates before it runs. Gives the server's URL without its user and password.
 */
export async function serveQueue(
  url: string,
  executor: Executor,
  threads: number,
  options: QueueOptions = {},
): Promise<string> {
  const { bullmq, address, client, notify } = await connect(url, options);
  const worker = new bullmq.Worker(QUEUE_NAME, (job) => executor.run(job.data), {
    connection: client,
    // Drivers read the name to learn how many units to keep under way.
    name: `threads-${threads}`,
    concurrency: threads,
    lockDuration: LOCK_MS,
    stalledInterval: STALL_CHECK_MS,
    maxStalledCount: MOST_STALLS,
    runRetryDelay: STALL_CHECK_MS,
  });
  let lastRefusal = "";
  worker.on("error", (error) => {
    if (error.name !== "ReplyError" || error.message === lastRefusal) return;
    lastRefusal = error.message;
    notify(`the Redis server at ${address.label} refused: ${address.describe(error).cause}`);
  });
  worker.on("failed", (_, error) => notify(`a unit failed: ${address.describe(error).cause}`));

  try {
    await worker.waitUntilReady();
  } catch (error) {
    await worker.close(true);
    client.disconnect();
    throw unusable(address, error);
  }
  return address.label;
}
