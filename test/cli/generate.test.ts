import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parseInstance } from "../../src/index.ts";
import { noIdeal, seeded } from "../../src/study/families/index.ts";
import { pmtn, scratchFolder } from "./pmtn.ts";

test.each([
  ["halving", "363/8"],
  ["forced-preemptions", "3415/8"],
])("generate %s writes a schedule that passes check", (family, value) => {
  const file = join(scratchFolder(), "schedule.json");
  const { stdout, stderr } = pmtn(["generate", family, "--p", "2", "--schedule", file]);
  expect(stderr).toBe("");
  expect(JSON.parse(pmtn(["check", "-", file, "--json"], stdout).stdout)).toMatchObject({
    valid: true,
    value,
  });
});

test.each([
  ["no-ideal", noIdeal()],
  ["burst --jobs 50 --seed 9 --json", seeded("burst", { jobs: 50, seed: 9 })],
])("generate %s prints the library's instance", (args, instance) => {
  expect(parseInstance(pmtn(["generate", ...args.split(" ")]).stdout)).toEqual(instance);
});

test.each([
  ["forced-preemptions --p 2 --tail 20", "that takes 21 jobs"],
  ["climbed --jobs 3 --steps 5", "found no gap"],
])("generate %s warns", (args, warning) => {
  const { status, stdout, stderr } = pmtn(["generate", ...args.split(" ")]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringContaining(warning) });
  expect(parseInstance(stdout).machines).toBe(2);
});

test.each([
  ["forced-preemptions --p 1 --tail paper", "2490368 jobs"],
  ["forced-preemptions --p 1 --tail long", 'or "paper"'],
  ["halving --p 5001", "from 0 to 5000"],
])("generate %s is refused, and writes nothing", (args, message) => {
  const folder = scratchFolder();
  const result = pmtn(["generate", ...args.split(" "), "--schedule", join(folder, "out.json")]);
  expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  expect(readdirSync(folder)).toEqual([]);
});
