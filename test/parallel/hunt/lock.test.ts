import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { hunt } from "../../../src/parallel/hunt/index.ts";
import { scratchFolder } from "../../cli/pmtn.ts";

const CLEARED = { verdict: "cleared", score: 0 };
const run = (out, test = async () => CLEARED, signal = undefined) =>
  hunt(
    { name: "mine", summary: "", test },
    { space: "exhaustive", graph: "forest", jobs: 3, output: out, signal },
  );
const locksIn = (out) => readdirSync(out).filter((name) => name.endsWith(".lock"));

function claim(out, pid, machine, age = 0) {
  const file = join(out, `${pid}@${encodeURIComponent(machine)}.0123456789abcdef.lock`);
  writeFileSync(file, "\n");
  utimesSync(file, Date.now() / 1000 - age, Date.now() / 1000 - age);
  return file;
}

test("a second hunt is refused while the first runs, and not after it", async () => {
  const out = scratchFolder();
  let second: Error | undefined;
  const result = await run(out, async () => {
    second ??= await run(out).catch((error) => error);
    return CLEARED;
  });
  expect(second.message).toContain(`in use by another hunt, process ${process.pid}`);
  expect(locksIn(out)).toEqual([]);
  expect(await run(out)).toEqual(result);
});

test("a hunt on another machine is known by its heartbeat", async () => {
  const out = scratchFolder();
  const file = claim(out, 7, "node-2");
  const heartbeat = setInterval(() => writeFileSync(file, "\n"), 20);
  onTestFinished(() => clearInterval(heartbeat));
  await expect(run(out)).rejects.toThrow("process 7 on node-2");
  expect(readdirSync(out)).toHaveLength(1);
});

test.each([
  ["whose process has ended", () => [spawnSync(process.execPath, ["--version"]).pid, hostname(), -3600]],
  ["whose process number was used again", () => [process.pid, hostname(), 3600]],
  ["that goes silent on another machine", () => [7, "node-2", 29.5]],
])("a lock %s is taken over", async (_, owner) => {
  const out = scratchFolder();
  claim(out, ...owner());
  expect((await run(out)).complete).toBe(true);
  expect(locksIn(out)).toEqual([]);
});

test("a signal ends the wait, and leaves the other lock", async () => {
  const out = scratchFolder();
  claim(out, 7, "node-2");
  await expect(run(out, undefined, AbortSignal.timeout(50))).rejects.toThrow("in use");
  expect(locksIn(out)).toHaveLength(1);
});

test("a hunt that has lost its lock writes nothing more", async () => {
  const out = scratchFolder();
  const files = () => readdirSync(out).map((name) => [name, readFileSync(join(out, name), "utf8")]);
  let before: string[][] | undefined;
  const losing = run(out, async () => {
    for (const name of locksIn(out)) rmSync(join(out, name));
    before ??= files();
    return { verdict: "undecided", score: 0 };
  });
  await expect(losing).rejects.toThrow("lost its lock");
  expect(files()).toEqual(before);
});

test("a hunt that fails or is refused leaves no lock", async () => {
  const [out, other] = [scratchFolder(), scratchFolder()];
  await expect(run(out, () => Promise.reject(new Error("mine")))).rejects.toThrow("mine");
  expect(locksIn(out)).toEqual([]);
  writeFileSync(join(other, "yarn.lock"), "");
  await expect(run(other)).rejects.toThrow("holds files but no hunt");
  expect(readdirSync(other)).toEqual(["yarn.lock"]);
});
