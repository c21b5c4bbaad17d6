import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Checker } from "../../src/checker/checker.ts";
import { TooLarge } from "../../src/checker/format.ts";
import { verify } from "../../src/verify.ts";
import { J2, pmtn, scratchFolder } from "../cli/pmtn.ts";
import { certify } from "../support/certified.ts";
import { seeds } from "../support/random.ts";
import { headerOf } from "./replay.ts";

const unitJobs = (count, machines = 2) => ({
  machines,
  jobs: seeds(count).map((job) => ({ id: `j${job}` })),
});

function replayIn(memoryLimit, instance, steps) {
  const checker = new Checker(instance, headerOf(instance), { memoryLimit });
  for (const step of steps) checker.step(step);
}

const search = ["search", 1, "0"];
const differing = { jobs: seeds(60).map((job) => ({ id: `j${job}`, duration: job, weight: job })) };
const allChildren = ["expand", 0, seeds(60).map((job) => [job - 1, 1, job])];

test.each([
  ["many cases", unitJobs(100), seeds(100).map((name) => ["case", name, 0, 1])],
  ["a fine scale", unitJobs(100), [["refine", "9".repeat(10_000)]]],
  ["the descendants of many jobs", unitJobs(3000), [search]],
  [
    "many open labels",
    differing,
    [search, allChildren, ...seeds(60).map((name) => ["hold", name, [], "ends"])],
  ],
  [
    "one label of many points",
    { machines: 5, jobs: differing.jobs.slice(0, 20) },
    [search, allChildren, ["hold", 1, [], "ends"]],
  ],
])("%s pass a small limit, and not a large one", (_, instance, steps) => {
  expect(() => replayIn(3, instance, steps)).toThrow(TooLarge);
  expect(() => replayIn(3, instance, steps)).toThrow("the memory limit of 3 MB");
  expect(() => replayIn(100, instance, steps)).not.toThrow();
});

test.each([
  ["a case that another replaces", unitJobs(100), seeds(100).map(() => ["case", 0, 0, 1])],
  ["a search that another replaces", unitJobs(1000), seeds(100).map(() => search)],
  [
    "a closed label",
    differing,
    [search, allChildren, ...seeds(60).map((name) => ["prune", name, [], "ends"])],
  ],
])("%s gives its memory back", (_, instance, steps) => {
  expect(() => replayIn(3, instance, steps)).not.toThrow();
});

test("verify and check take the limit, and then certify nothing", async () => {
  const instance = JSON.parse(pmtn(["convert", J2]).stdout);
  const { solution, certificate } = await certify(instance);
  expect(await verify(instance, solution, certificate, { memoryLimit: 0.001 })).toMatchObject({
    valid: false,
    boundVerified: false,
    problems: [expect.stringMatching(/memory limit of 0.001 MB/)],
  });
  await expect(verify(instance, solution, certificate, { memoryLimit: -1 })).rejects.toThrow(/at least 0/);

  const saved = join(scratchFolder(), "solution.json");
  writeFileSync(saved, JSON.stringify(solution));
  const { status, stdout } = pmtn(
    ["check", J2, saved, "--certificate", "-", "--memory-limit", "0.001"],
    certificate,
  );
  expect(status).toBe(1);
  expect(stdout).toMatch(/memory limit of 0.001 MB.*--memory-limit/s);
});
