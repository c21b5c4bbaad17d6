import type { Redis } from "ioredis";
import { escapeControls, InputError } from "../../model/input-error.ts";
import { PMTN_VERSION } from "../version.ts";
import { type QueueAddress, queueAddress, unusable } from "./address.ts";

/** Each version has its own queue, since another may read a unit differently or give another result. */
export const QUEUE_NAME = `pmtn-${PMTN_VERSION}`;

export interface QueueOptions {
  /** Told, a line at a time, of what holds the work up: no worker, or a lost connection. By default, standard error. */
  readonly onNotice?: (message: string) => void;
}

export interface Connection {
  readonly bullmq: typeof import("bullmq");
  readonly address: QueueAddress;
  /** It reconnects for as long as it takes, and holds its commands meanwhile. The caller disconnects it. */
  readonly client: Redis;
  readonly notify: (message: string) => void;
}

const CONNECT_MS = 10_000;
const RECONNECT_MS = 500;
/** How long a socket that is being closed may keep the process alive. */
const DISCONNECT_MS = 100;

/** A server that is missing at the start is an error. One that goes away later is waited for. */
export async function connect(
  url: string,
  { onNotice: notify = printNotice }: QueueOptions,
): Promise<Connection> {
  const address = queueAddress(url);
  const [bullmq, { Redis }] = await libraries();
  const settings = { ...address.connection, disconnectTimeout: DISCONNECT_MS };
  await probe(new Redis({ ...settings, lazyConnect: true, retryStrategy: null }), address);

  const client = new Redis({
    ...settings,
    maxRetriesPerRequest: null,
    retryStrategy: () => RECONNECT_MS,
  });
  let isLost = false;
  client.on("error", () => {});
  client.on("reconnecting", () => {
    if (!isLost) notify(`lost the connection to ${address.label}; waiting for it to return`);
    isLost = true;
  });
  client.on("ready", () => {
    if (isLost) notify(`connected to ${address.label} again`);
    isLost = false;
  });
  return { bullmq, address, client, notify };
}

function printNotice(message: string): void {
  process.stderr.write(`note: ${escapeControls(message)}\n`);
}

async function libraries() {
  try {
    return await Promise.all([import("bullmq"), import("ioredis")]);
  } catch (error) {
    if (!/MODULE_NOT_FOUND$/.test((error as NodeJS.ErrnoException).code ?? "")) throw error;
    throw new InputError(
      "a queue needs two optional packages; install them beside pmtn: npm install bullmq@6 ioredis@5 (with -g if pmtn is global)",
    );
  }
}

async function probe(client: Redis, address: QueueAddress): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(new Error("no answer")), CONNECT_MS);
      client.on("error", reject);
      client
        .connect()
        .then(() => client.select(address.connection.db))
        .then(resolve, reject);
    });
  } catch (error) {
    throw unusable(address, error);
  } finally {
    clearTimeout(timer);
    if (client.status !== "end") client.disconnect();
  }
}
