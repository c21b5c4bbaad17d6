/** `npm run planted-bugs` tries every bug. Here one of them shows what `verify` does with a wrong proof. */
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BUGS, NO_LOCAL_SEARCH, NO_PRICES } from "../../scripts/planted-bugs/bugs.ts";
import { bundleWith, changed } from "../../scripts/planted-bugs/plant.ts";
import { LEARNING_ALONE } from "../../scripts/planted-bugs/unbroken.ts";
import { check, solve } from "../../src/index.ts";
import { ROOT, scratchFolder } from "../cli/pmtn.ts";

const FILE = join(ROOT, "scripts/planted-bugs/order-needs-descendants.json");
const instance = JSON.parse(readFileSync(FILE, "utf8"));

test("each bug still has its one place in the source", () => {
  for (const bug of [...BUGS, NO_LOCAL_SEARCH, NO_PRICES, ...LEARNING_ALONE])
    expect(changed(bug.file, [bug])).not.toBe(changed(bug.file, []));
  expect(() => changed(BUGS[0].file, [{ text: "no such text" }])).toThrow(/0 places/);
});

test("the sound solver verifies the optimum", async () => {
  expect(await solve(instance, { verify: true })).toMatchObject({
    status: "optimal",
    value: "331/2",
    verified: true,
  });
  expect(await solve(instance)).not.toHaveProperty("verified");
});

test("a wrong proof leaves a schedule with no bound, and the exit status of a bug", async () => {
  const folder = scratchFolder();
  const main = join(folder, "dist/cli/main.js");
  mkdirSync(join(folder, "dist/cli"), { recursive: true });
  copyFileSync(join(ROOT, "package.json"), join(folder, "package.json"));
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
  writeFileSync(main, await bundleWith("cli/main.ts", [BUGS[0]], { platform: "node", packages: "external" }));
  const run = (...flags) =>
    spawnSync(process.execPath, [main, "solve", FILE, ...flags], { encoding: "utf8" });

  expect(JSON.parse(run("--json").stdout)).toMatchObject({ status: "optimal", value: "170" });

  const { status, stdout, stderr } = run("--verify", "--json");
  const solution = JSON.parse(stdout);
  expect(status).toBe(70);
  expect(stderr).toMatch(/bug in pmtn.*\n.*line \d+ of the certificate/);
  expect(solution).toMatchObject({ status: "feasible", verified: false, refusal: { kind: "rejected" } });
  expect(Object.keys(solution).filter((key) => ["lowerBound", "method"].includes(key))).toEqual([]);
  expect(check(instance, solution)).toMatchObject({ valid: true, value: "170" });

  const report = join(folder, "report.html");
  const text = run("--verify", "-o", report).stdout;
  expect(text).toMatch(/not proved optimal.*Lower bound +none/s);
  expect(readFileSync(report, "utf8")).not.toMatch(/Lower bound|optimal/);
});
