import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { SMALL_HEAP } from "../support/heap.ts";
import { MAIN, pmtn, scratchFolder } from "./pmtn.ts";

const hunt = (text, out) => ["hunt", ...text.split(" "), "--output", out];

test("a find is saved with a schedule and a certificate that check accepts", () => {
  const out = scratchFolder();
  const { status, stdout } = pmtn(hunt("preemption-gain --jobs 1..5", out));
  expect(status).toBe(0);
  expect(stdout).toContain("find-1: found");
  const find = join(out, "find-1");
  const checked = pmtn([
    "check",
    `${find}.json`,
    `${find}.solution.json`,
    "--certificate",
    `${find}.certificate.jsonl`,
  ]);
  expect(checked.status).toBe(0);
  const other = pmtn(hunt("preemption-gain --jobs 1..4", out));
  expect([other.status, other.stderr]).toEqual([2, expect.stringContaining("another hunt")]);
});

test("after Ctrl-C and then a kill, the same command gives the result of an unbroken run", async () => {
  const out = scratchFolder();
  const file = join(out, "checkpoint.json");
  const next = () => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")).hunt.state.next : 0);
  const written = () => statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  const words = "preemption-gain --space random --jobs 6 --keep 1 --count 960 --time-limit none --json";

  /** Freezing it makes a checkpoint fall due after little work, however fast the machine is. */
  async function stopBy(signal) {
    const [before, stamp] = [next(), written()];
    const child = spawn(process.execPath, [MAIN, ...hunt(`${words} --threads 1`, out)], { stdio: "ignore" });
    const exit = once(child, "exit");
    const until = async (isDone) => {
      while (!isDone() && child.exitCode === null) await sleep(5);
    };
    await until(() => written() !== stamp);
    child.kill("SIGSTOP");
    await sleep(1_100);
    child.kill("SIGCONT");
    await until(() => next() > before);
    child.kill(signal);
    return exit;
  }
  expect(await stopBy("SIGINT")).toEqual([130, null]);
  expect(await stopBy("SIGKILL")).toEqual([null, "SIGKILL"]);
  const resumed = JSON.parse(pmtn(hunt(`${words} --threads 2`, out)).stdout);
  expect(resumed.sizes[0].found + resumed.sizes[0].cleared).toBe(960);
  expect(resumed).toEqual(JSON.parse(pmtn(hunt(words, scratchFolder())).stdout));
}, 120_000);

test.each([
  ["nothing --jobs 3", "nothing"],
  ["no-ideal --jobs 3-5", "a range such as 4..8"],
  ["no-ideal --jobs 10 --graph dag", "from 1 to 9"],
])("hunt %s is bad usage", (words, message) => {
  const { status, stderr } = pmtn(hunt(words, scratchFolder()));
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test("an instance that exhausts its thread's heap is undecided, and the rest are counted", () => {
  // No small instance fills a heap, so this does when a thread marks that it begins a unit's third or fifth.
  const filler = `const { set } = Object.getPrototypeOf(Int32Array.prototype);
    Int32Array.prototype.set = function (values, at) {
      set.call(this, values, at);
      if (this.buffer instanceof SharedArrayBuffer && [2, 4].includes(this[0]))
        for (const held = []; ; ) held.push(new Array(1000).fill(0));
    };`;
  const [preload, out] = [join(scratchFolder(), "filler.cjs"), scratchFolder()];
  writeFileSync(preload, filler);
  const env = { NODE_OPTIONS: `${SMALL_HEAP.NODE_OPTIONS} --require ${JSON.stringify(preload)}` };
  const { status, stdout } = pmtn(
    hunt("no-ideal --space random --jobs 4 --count 8 --threads 1 --json", out),
    "",
    env,
  );
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ complete: true, sizes: [{ cleared: 6, undecided: 2 }] });
  expect(readFileSync(join(out, "undecided.jsonl"), "utf8").match(/undecided-[\d-]+/g)).toEqual([
    "undecided-0-2",
    "undecided-0-4",
  ]);
});
