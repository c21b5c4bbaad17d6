import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { queueAddress } from "../../src/parallel/queue/address.ts";
import { openQueue } from "../../src/parallel/queue/driver.ts";
import { J2, ROOT, scratchFolder } from "../cli/pmtn.ts";
import { EXHAUSTING_ANSWERS, EXHAUSTING_BATCH, SMALL_HEAP } from "../support/heap.ts";
import { closedPort, startPmtn, startRedis, startWorker, urlAt } from "./processes.ts";

async function refusal(args, env = {}, main = undefined) {
  const run = startPmtn(args, env, main);
  expect(await run.status).toBe(2);
  expect(run.stdout + run.stderr).not.toMatch(/sesame|\n\s+at /);
  return run.stderr;
}

async function open(url) {
  const queue = await openQueue(url, { onNotice() {} });
  onTestFinished(() => queue.close());
  return queue;
}

test("a URL is read in full, and labelled without its user and password", () => {
  expect(queueAddress("env:Q", { Q: "rediss://me:a%2Fb@[::1]:7000/3" })).toMatchObject({
    label: "rediss://[::1]:7000/3",
    connection: { host: "::1", port: 7000, db: 3, username: "me", password: "a/b", tls: {} },
  });
  expect(() => queueAddress("env:Q", {})).toThrow("Q is not set");
});

test.each([
  "",
  "sesame",
  "http://:sesame@h",
  "redis://me:12/sesame@h",
  "redis://me:#sesame@h",
  "redis://:sesame%@h",
  "redis://h?password=sesame",
])("the bad URL %j is refused without being quoted", (url) =>
  expect(() => queueAddress(url)).toThrow(/^the queue must be(?!.*sesame)/s),
);

test("with no server, the driver and the worker say how to start one", async () => {
  const port = await closedPort();
  for (const command of [["worker"], ["batch", join(ROOT, J2)]]) {
    const said = await refusal([...command, "--queue", urlAt(port)]);
    expect(said).toContain(`redis://127.0.0.1:${port}`);
    expect(said).toContain("redis-server --appendonly yes");
  }
});

test("a wrong password or database is named as the cause", async () => {
  const { port, url } = await startRedis();
  expect(await refusal(["worker", "--queue", urlAt(port, "shut-sesame")])).toContain(
    "check the user and password",
  );
  expect(await refusal(["worker", "--queue", `${url}/99`])).toContain("check the database");
});

test("without BullMQ, the command says what to install", async () => {
  const folder = scratchFolder();
  for (const path of ["dist/cli", "package.json"])
    cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  for (const name of Object.keys(JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).dependencies)) {
    mkdirSync(dirname(join(folder, "node_modules", name)), { recursive: true });
    symlinkSync(join(ROOT, "node_modules", name), join(folder, "node_modules", name));
  }
  const args = ["worker", "--queue", urlAt(await closedPort())];
  expect(await refusal(args, {}, join(folder, "dist/cli/main.js"))).toContain("npm install bullmq");
});

test("a worker refuses what is not a built-in unit, and carries on", async () => {
  const redis = await startRedis();
  const [worker, queue] = await Promise.all([startWorker(redis.url), open(redis.url)]);
  await expect(queue.run({ kind: "module", path: "./mine.js" })).rejects.toThrow("no known kind");
  await expect(queue.run({ kind: "batch" })).rejects.toThrow("a worker could not run a unit");
  expect(await redis.jobs()).toEqual([]);
  expect(await worker.kill("SIGINT")).toBe(130);
});

test("a full server is an error, not a wait", async () => {
  const redis = await startRedis();
  const queue = await open(redis.url);
  await redis.client.config("SET", "maxmemory", "1");
  await expect(queue.run({ kind: "batch" })).rejects.toThrow(/refused: .*OOM/);
});

test("an interrupted driver withdraws its units, and can leave while the server is down", async () => {
  const redis = await startRedis();
  const args = ["batch", join(ROOT, J2), "--queue", redis.url];
  const first = startPmtn(args);
  await expect.poll(redis.jobs).not.toEqual([]);
  expect(await first.kill("SIGINT")).toBe(130);
  expect(await redis.jobs()).toEqual([]);

  const second = startPmtn(args);
  await expect.poll(redis.jobs).not.toEqual([]);
  await redis.kill();
  await expect.poll(() => second.stderr).toContain("lost the connection");
  expect(await second.kill("SIGINT")).toBe(130);
});

test("a line that exhausts a worker's heap gets an error, and the worker goes on", async () => {
  const { url } = await startRedis();
  await startWorker(url, SMALL_HEAP);
  const input = join(scratchFolder(), "in.jsonl");
  writeFileSync(input, EXHAUSTING_BATCH);
  const batch = startPmtn(["batch", input, "--queue", url]);
  expect(await batch.status).toBe(2);
  expect(
    batch.stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject(EXHAUSTING_ANSWERS);
});
