import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { scratchFolder } from "../cli/pmtn.ts";
import { runThroughFailures } from "./mishaps.ts";
import { startPmtn } from "./processes.ts";

const HUNT = "hunt fine-step --k 1 --jobs 1..6 --keep 2 --json".split(" ");

test("a hunt equals a local one after a worker is killed and the server restarts", async () => {
  const [here, there] = [scratchFolder(), scratchFolder()];
  const local = startPmtn([...HUNT, "--output", here]);
  const queued = await runThroughFailures([...HUNT, "--output", there]);
  for (const run of [local, queued]) expect(await run.status, run.stderr).toBe(0);

  const result = JSON.parse(local.stdout);
  expect(result.complete).toBe(true);
  expect(result.finds).not.toEqual([]);
  expect(JSON.parse(queued.stdout)).toEqual(result);
  expect(readdirSync(there, { recursive: true }).sort()).toEqual(
    readdirSync(here, { recursive: true }).sort(),
  );
});
