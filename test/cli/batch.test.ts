import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { check } from "../../src/index.ts";
import { difficult } from "../support/difficult.ts";
import { EXHAUSTING_ANSWERS, EXHAUSTING_BATCH, SMALL_HEAP } from "../support/heap.ts";
import { MAIN, pmtn, scratchFolder } from "./pmtn.ts";

const parse = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
const THREE = '{"jobs":[{"id":"a"},{"id":"b"},{"id":"c"}]}\n';

function start(...args) {
  const child = spawn(process.execPath, [MAIN, "batch", "-", "--threads", "1", ...args]);
  child.stdin.on("error", () => {});
  onTestFinished(() => void child.kill("SIGKILL"));
  return child;
}

test("solves a corpus to its known optima, in order", () => {
  const cases = parse(readFileSync("corpus/small.jsonl", "utf8"));
  const { status, stdout, stderr } = pmtn(["batch", "corpus/small.jsonl", "--threads", "2"]);
  const solutions = parse(stdout);
  expect(solutions.map(({ line, name, value }) => [line, name, value])).toEqual(
    cases.map(({ name, optimum }, i) => [i + 1, name, optimum]),
  );
  expect(solutions.filter((solution, i) => !check(cases[i].instance, solution).valid)).toEqual([]);
  expect(stderr).toMatch(/^[\d,]+ instances in .* optimal, 0 feasible, 0 errors\n$/);
  expect(status).toBe(0);
});

test("a bad line does not stop the rest, or the output file", () => {
  const out = join(scratchFolder(), "out.jsonl");
  const { status, stdout, stderr } = pmtn(["batch", "-", "-o", out], `${THREE}\noops\n${THREE}`);
  expect(parse(readFileSync(out, "utf8"))).toMatchObject([
    { line: 1, value: "4" },
    { line: 3, status: "error" },
    { line: 4, value: "4" },
  ]);
  expect(stderr).toMatch(/^error: line 3: column 1: invalid JSON.*\n3 instances .* 1 error\n$/);
  expect([status, stdout]).toEqual([2, ""]);
});

test.each([
  ["--machines 1 --time-limit none", [1, 2, 3], "6"],
  ["--objective makespan --shard 1/2", [1, 3], "3/2"],
  ["--objective makespan --no-preemption --shard 2/2", [2], "2"],
])("%s", (flags, lines, value) => {
  const { stdout } = pmtn(["batch", "-", ...flags.split(" ")], THREE.repeat(3));
  expect(parse(stdout)).toMatchObject(lines.map((line) => ({ line, value })));
});

test.each([
  ["missing.jsonl", "cannot read missing.jsonl: no such file"],
  ["- --shard 0/2", "i from 1 to N"],
  ["- --shard 3/2", "i from 1 to N"],
  ["- --threads 0", "from 1 to"],
])("%s is refused", (args, message) => {
  const { status, stderr } = pmtn(["batch", ...args.split(" ")]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test("answers while the input is open, and on Ctrl-C leaves the output file as it was", async () => {
  const folder = scratchFolder();
  const out = join(folder, "out.jsonl");
  writeFileSync(out, "old");
  const child = start("-o", out, "--json", "--machines", "3", "--time-limit", "none");
  child.stdin.write(THREE);
  await once(child.stdout, "data");
  child.stdin.write(`${difficult}\n`, () => child.kill("SIGINT"));
  expect(await once(child, "close")).toEqual([130, null]);
  expect([readdirSync(folder), readFileSync(out, "utf8")]).toEqual([["out.jsonl"], "old"]);
});

test("ends when its reader leaves", async () => {
  const child = start();
  child.stdout.destroy();
  child.stdin.write(THREE);
  expect(await once(child, "close")).toEqual([0, null]);
});

test("a line that exhausts its thread's heap gets an error, and the rest go on", () => {
  const { status, stdout, stderr } = pmtn(["batch", "-", "--threads", "1"], EXHAUSTING_BATCH, SMALL_HEAP);
  expect(status).toBe(2);
  expect(parse(stdout)).toMatchObject(EXHAUSTING_ANSWERS);
  expect(stderr).toMatch(/^error: line 2: the instance needs more memory .*\n3 instances .*\n$/);
});
