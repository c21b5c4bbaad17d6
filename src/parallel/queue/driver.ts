/**
 * Runs units on a BullMQ queue. The driver holds each unit until it has the result, and reads the jobs' state
 * rather than events, which can be missed. So whatever the server forgets is sent again. A unit may then run
 * twice, but its promise settles once.
 */
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../../model/input-error.ts";
import type { Executor } from "../executor.ts";
import type { Unit } from "../units.ts";
import { PMTN_VERSION } from "../version.ts";
import { unusable } from "./address.ts";
import { connect, QUEUE_NAME, type QueueOptions } from "./connection.ts";

interface Pending {
  readonly unit: Unit;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

const POLL_MS = 20;
const AUDIT_MS = 1000;
const CLOSE_MS = 1000;
/** Enough units for the first workers to find some waiting. */
const LEAST_WIDTH = 16;
/** One unit running on each thread, and one waiting for it. */
const UNITS_PER_THREAD = 2;
/** The driver removes each job that it has read. These limits clear what a killed driver leaves. */
const ORPHANS = { age: 3600 };

/** Connects to the queue at `url`, or at `env:NAME`. Its `width` follows the workers as they come and go. */
export async function openQueue(url: string, options: QueueOptions = {}): Promise<Executor> {
  const { bullmq, address, client, notify } = await connect(url, options);
  const queue = new bullmq.Queue(QUEUE_NAME, {
    connection: client,
    defaultJobOptions: { removeOnComplete: ORPHANS, removeOnFail: ORPHANS },
    // Nothing reads the events, and each would hold a copy of a result.
    streams: { events: { maxLen: 1 } },
  });
  queue.on("error", () => {});

  const pending = new Map<string, Pending>();
  let ended: Error | undefined;
  let threads = 0;
  let saidNoWorker = false;

  function end(error: Error): void {
    ended ??= error;
    for (const { reject } of pending.values()) reject(ended);
  }

  /** A lost connection is waited out, and the audit repairs its effects. A refusal, such as of a full server, is final. */
  function onError(error: Error): void {
    if (error.name === "ReplyError" && !/^(LOADING|BUSY)/.test(error.message))
      end(new InputError(`the Redis server at ${address.label} refused: ${address.describe(error).cause}`));
  }

  /** Sending a job that the server already has changes nothing. */
  const send = (id: string, unit: Unit) => queue.add(unit.kind, unit, { jobId: id });

  async function collect(id: string): Promise<void> {
    const job = await queue.getJob(id);
    if (!job?.finishedOn) return;
    await queue.remove(id);
    const waiting = pending.get(id);
    pending.delete(id);
    if (job.failedReason === undefined) waiting?.resolve(job.returnvalue);
    else waiting?.reject(new InputError(`a worker could not run a unit: ${job.failedReason}`));
  }

  async function resendIfLost([id, { unit }]: [string, Pending]): Promise<void> {
    if (!(await client.exists(queue.toKey(id))) && !ended) await send(id, unit);
  }

  async function countThreads(): Promise<void> {
    // A server may keep its list of clients to itself. The work goes on without it.
    const workers = await queue.getWorkers().catch(() => undefined);
    if (!workers) return;
    threads = workers
      .filter(({ db }) => db === undefined || Number(db) === address.connection.db)
      .reduce((sum, { rawname }) => sum + Number(/:w:threads-(\d+)$/.exec(rawname ?? "")?.[1] ?? 1), 0);
    if (threads === 0 && !saidNoWorker) {
      notify(
        `no worker of pmtn ${PMTN_VERSION} is listening at ${address.label}; waiting for one (start it with pmtn worker --queue URL)`,
      );
    }
    saidNoWorker = threads === 0;
  }

  async function watch(): Promise<void> {
    let audited = performance.now();
    while (!ended) {
      try {
        const finished = pending.size === 0 ? [] : await queue.getRanges(["completed", "failed"], 0, -1);
        await Promise.all(finished.filter((id) => pending.has(id)).map(collect));
        if (performance.now() - audited >= AUDIT_MS) {
          await Promise.all([...[...pending].map(resendIfLost), countThreads(), queue.trimEvents(1)]);
          audited = performance.now();
        }
      } catch (error) {
        onError(error as Error);
      }
      await sleep(POLL_MS);
    }
  }

  try {
    await queue.waitUntilReady();
  } catch (error) {
    client.disconnect();
    throw unusable(address, error);
  }
  await countThreads();
  void watch();

  return {
    get width() {
      return Math.max(LEAST_WIDTH, UNITS_PER_THREAD * threads);
    },
    run: (unit) =>
      new Promise((resolve, reject) => {
        if (ended) return reject(ended);
        const id = randomUUID();
        pending.set(id, { unit, resolve, reject });
        send(id, unit).catch(onError);
      }),
    async close() {
      end(new Error("the queue is closed"));
      const withdrawn = Promise.allSettled([...pending.keys()].map((id) => queue.remove(id)));
      pending.clear();
      await Promise.race([withdrawn, sleep(CLOSE_MS, undefined, { ref: false })]);
      await queue.close();
      client.disconnect();
    },
  };
}
