import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { Redis } from "ioredis";
import { expect, onTestFinished } from "vitest";
import { QUEUE_NAME } from "../../src/parallel/queue/connection.ts";
import { MAIN, scratchFolder } from "../cli/pmtn.ts";

const PASSWORD = "open/sesame#42";

/** A loopback port that was ours a moment ago, and is now closed. */
export async function closedPort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

export const urlAt = (port, password = PASSWORD) =>
  `redis://:${encodeURIComponent(password)}@127.0.0.1:${port}`;

/** A process that lasts no longer than the test. */
function start(command, args, env = process.env) {
  const child = spawn(command, args, { env, stdio: ["ignore", "pipe", "pipe"] });
  const run = {
    child,
    stdout: "",
    stderr: "",
    status: once(child, "close").then(([status]) => status),
    kill(signal = "SIGKILL") {
      child.kill(signal);
      return run.status;
    },
  };
  for (const stream of ["stdout", "stderr"])
    child[stream].setEncoding("utf8").on("data", (text) => {
      run[stream] += text;
    });
  onTestFinished(() => run.kill());
  return run;
}

export const startPmtn = (args, env = {}, main = MAIN) => start(process.execPath, [main, ...args], env);

export async function startWorker(url, env = {}) {
  const worker = startPmtn(["worker", "--queue", "env:QUEUE", "--threads", "1"], { ...env, QUEUE: url });
  await expect.poll(() => worker.stderr).toContain("Working for");
  return worker;
}

/** A server of the test's own, with a password. */
export async function startRedis({ appendonly = "yes" } = {}) {
  const port = await closedPort();
  const settings = {
    port,
    bind: "127.0.0.1",
    dir: scratchFolder(),
    save: "",
    appendonly,
    requirepass: PASSWORD,
  };
  const args = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, `${value}`]);
  let server: ReturnType<typeof start>;
  async function boot() {
    server = start("redis-server", args);
    await expect.poll(() => server.stdout).toContain("Ready to accept connections");
  }
  await boot();

  const client = new Redis(urlAt(port), { maxRetriesPerRequest: null, retryStrategy: () => 50 });
  client.on("error", () => {});
  onTestFinished(() => client.disconnect());
  const key = (name) => `bull:${QUEUE_NAME}:${name}`;
  return {
    port,
    url: urlAt(port),
    client,
    boot,
    kill: () => server.kill(),
    count: (list) => client.llen(key(list)),
    /** The keys of jobs, which are named by UUIDs. */
    jobs: () => client.keys(key("*-*-*-*-*")),
  };
}
