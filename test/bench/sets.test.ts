import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { Journal } from "../../bench/sets/journal.ts";
import { psplib } from "../../bench/sets/published.ts";
import { assertAgrees } from "../../bench/sets/run.ts";
import { scratchFolder } from "../cli/pmtn.ts";

const KEY = { name: "a", solver: "pmtn", preemption: false, limit: 10, threads: 1 };

afterEach(() => vi.unstubAllEnvs());

test("a missing set names its variable", () => {
  vi.stubEnv("BENCH_SETS", "");
  expect(() => psplib("j30", true)).toThrow("BENCH_SETS is not set");
});

test("an answer that contradicts a published value fails the run", () => {
  const entry = { name: "a", lower: "40", upper: "43" };
  assertAgrees(entry, { ...KEY, value: "40", bound: "40" });
  assertAgrees(entry, { ...KEY, value: "44", bound: "43" });
  expect(() => assertAgrees(entry, { ...KEY, value: "79/2", bound: "1" })).toThrow("below the published 40");
  expect(() => assertAgrees(entry, { ...KEY, value: "45", bound: "44" })).toThrow("above the published 43");
});

test("a journal resumes after half a line, and only for the same settings", () => {
  const file = join(scratchFolder(), "results.jsonl");
  new Journal(file).add({ ...KEY, value: "7" });
  appendFileSync(file, '{"name":"b","sol');
  new Journal(file).add({ ...KEY, name: "b", value: "8" });
  const journal = new Journal(file);
  const keys = [KEY, { ...KEY, name: "b" }, { ...KEY, threads: 2 }];
  expect(keys.map((key) => journal.find(key)?.value)).toEqual(["7", "8", undefined]);
});

test("a journal leaves another kind of file alone", () => {
  const file = join(scratchFolder(), "notes.txt");
  writeFileSync(file, "one\ntwo");
  expect(() => new Journal(file)).toThrow("line 1 is not a result");
  expect(readFileSync(file, "utf8")).toBe("one\ntwo");
});
