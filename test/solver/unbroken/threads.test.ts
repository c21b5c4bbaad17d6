import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { check } from "../../../src/index.ts";
import { ROOT, scratchFolder } from "../../cli/pmtn.ts";
import { randomProject } from "../../support/projects.ts";

test("two threads give a valid schedule and a verified bound", () => {
  const instance = randomProject(1, { jobs: 60, objective: "total-completion" });
  const file = join(scratchFolder(), "project.json");
  writeFileSync(file, JSON.stringify(instance));
  const flags = "--no-preemption --threads 2 --time-limit 2.5 --verify --json".split(" ");
  const { stdout } = spawnSync(process.execPath, [join(ROOT, "dist/cli/main.js"), "solve", file, ...flags], {
    encoding: "utf8",
  });
  const solution = JSON.parse(stdout);
  expect(solution.verified).toBe(true);
  expect(check(instance, solution)).toMatchObject({ valid: true, value: solution.value });
  expect(solution.pieces).toHaveLength(instance.jobs.length);
});
