import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { LIMITS } from "../../src/model/limits.ts";
import { J2, MAIN, pmtn, ROOT, scratchFolder } from "./pmtn.ts";

test("prints its version, and help with the defaults", () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  expect(pmtn(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(pmtn(["solve", "--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/default:\s+60/),
  });
});

test("the help groups the commands by use", () => {
  expect(pmtn(["--help"]).stdout).toMatch(
    /Solve and prove:\n {2}solve .*Plan a project:\n {2}plan .*pipeline:\n {2}explain .*Research:\n {2}analyze /s,
  );
});

test.each([
  [[], "Usage: pmtn"],
  [["sovle"], "Did you mean solve?"],
  [["solve"], "missing required argument"],
  [["solve", J2, "--time-limit", "soon"], "a number above 0"],
  [["solve", J2, "--machines", "0"], "a whole number from 1"],
  [["solve", J2, "--objective", "max-lateness"], "needs at least one job with a due date"],
  [["solve", "missing\x1b.json"], "cannot read missing\\u001b.json: no such file"],
  [["solve", "examples"], "cannot read examples: it is a directory"],
  [["solve", "-", "--json"], "standard input: the file is empty"],
  [["check", "-", "-"], "cannot both come from standard input"],
  [["check", J2, J2], `${J2}, line 1, column 1: pieces is missing`],
  [["check", "examples/three-jobs.spoilt.json", J2], "this is a solution, where an instance is needed"],
  [["solve", J2, "--time-limit", "0x10"], "a number above 0"],
  [["generate", "halving"], "--p"],
])("pmtn %j exits with 2 and says why", (args, message) => {
  const { status, stdout, stderr } = pmtn(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^(error:)?\s+at /m);
});

test("refuses an oversized file", () => {
  const file = join(scratchFolder(), "huge.json");
  writeFileSync(file, "");
  truncateSync(file, LIMITS.fileBytes + 1);
  expect(pmtn(["solve", file])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("larger than the limit"),
  });
});

test("is quiet when its reader leaves early", async () => {
  const child = spawn(process.execPath, [MAIN, "generate", "halving", "--p", "5000"]);
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "close")]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

test("generate halving prints the example", () => {
  expect(pmtn(["generate", "halving", "--p", "2"]).stdout).toBe(readFileSync(join(ROOT, J2), "utf8"));
});

test("check exits with 0 or 1, and lists the problems", () => {
  const { stdout: solution } = pmtn(["solve", J2, "--json"]);
  expect(pmtn(["check", J2, "-"], solution)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("363/8"),
  });
  const { status, stdout } = pmtn(["check", J2, "-", "--json"], solution.replace("363/8", "45"));
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ valid: false, problems: [expect.stringMatching(/^value: /)] });
});

test.each([
  ["--machines", "3"],
  ["--objective", "makespan"],
])("check asks for the %s that solve had", (...flag) => {
  const { stdout: solution } = pmtn(["solve", J2, ...flag, "--json"]);
  expect(pmtn(["check", J2, "-"], solution)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("give check the same"),
  });
});

test("batch points to solve for one instance on many lines", () => {
  expect(pmtn(["batch", J2, "--threads", "1"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("use pmtn solve"),
  });
});

test.each([
  ["batch", "-", "--queu=redis://:secret@127.0.0.1:1"],
  ["batch", "redis://:secret@127.0.0.1:1"],
])("a mistyped queue keeps its password: %s %s", (...args) => {
  const { status, stderr } = pmtn(args);
  expect(status).toBe(2);
  expect(stderr).toContain("127.0.0.1");
  expect(stderr).not.toContain("secret");
});
