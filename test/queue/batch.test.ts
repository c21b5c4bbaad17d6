import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { seeded } from "../../src/study/families/index.ts";
import { scratchFolder } from "../cli/pmtn.ts";
import { runThroughFailures } from "./mishaps.ts";
import { startPmtn, startRedis, startWorker } from "./processes.ts";

function batchOf(count) {
  const file = join(scratchFolder(), "instances.jsonl");
  const lines = Array.from({ length: count }, (_, seed) =>
    JSON.stringify({
      name: `seed ${seed}`,
      instance: seeded("random", { jobs: 8, seed }),
    }),
  );
  writeFileSync(file, lines.join("\n"));
  return ["batch", file];
}

/** The solutions, less their timings. */
async function solutionsOf(run) {
  expect(await run.status, run.stderr).toBe(0);
  const lines = run.stdout.trimEnd().split("\n");
  return lines.map((line) => JSON.parse(line, (key, value) => (key === "seconds" ? undefined : value)));
}

test("a batch equals a local one after a worker is killed and the server restarts", async () => {
  const args = batchOf(800);
  const local = await solutionsOf(startPmtn(args));
  expect(local).toHaveLength(800);
  expect(await solutionsOf(await runThroughFailures(args))).toEqual(local);
});

test("a batch waits for a worker, and sends again what a server has forgotten", async () => {
  const args = batchOf(100);
  const redis = await startRedis({ appendonly: "no" });
  const driver = startPmtn([...args, "--queue", "env:QUEUE"], { QUEUE: redis.url });
  await expect.poll(() => driver.stderr).toMatch(/no worker .* is listening/);
  await expect.poll(() => redis.count("wait")).toBeGreaterThan(0);
  await redis.kill();
  await redis.boot();
  await startWorker(redis.url);
  expect(await solutionsOf(driver)).toEqual(await solutionsOf(startPmtn(args)));
  expect(await redis.jobs()).toEqual([]);
});
