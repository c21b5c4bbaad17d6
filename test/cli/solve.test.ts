import { spawn } from "node:child_process";
import { once } from "node:events";
import { lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { check } from "../../src/model/check.ts";
import { J2, MAIN, pmtn, ROOT, scratchFolder } from "./pmtn.ts";

/** Weights, durations and arcs on three machines: far more than a short run can prove. */
const difficult = {
  machines: 3,
  jobs: Array.from({ length: 150 }, (_, i) => ({
    id: `j${i}`,
    release: (i * 37) % 200,
    duration: 1 + ((i * i) % 13),
    weight: 1 + ((i * 5) % 7),
    after: i % 3 === 2 ? [`j${i >> 1}`] : [],
  })),
};

const isForSolve = (name) => name.split(".").length === 2 && name !== "website.csv";

test.each(readdirSync(join(ROOT, "examples")).filter(isForSolve))("proves the example %s", (name) => {
  expect(JSON.parse(pmtn(["solve", `examples/${name}`, "--json"]).stdout).status).toBe("optimal");
});

test("points a table with dates to plan", () => {
  expect(pmtn(["solve", "examples/website.csv"]).stderr).toContain("pmtn plan reads dates");
});

test("reads CSV from standard input, with overrides", () => {
  const { stdout } = pmtn(
    ["solve", "-", "--json", "--machines", "3", "--objective", "makespan"],
    "id\na\nb\nc\nd",
  );
  expect(JSON.parse(stdout)).toMatchObject({ objective: "makespan", value: "4/3" });
});

test("NO_COLOR wins over FORCE_COLOR", () => {
  expect(pmtn(["solve", J2], "", { FORCE_COLOR: "1" }).stdout).toContain("\x1b[");
  expect(pmtn(["solve", J2], "", { FORCE_COLOR: "1", NO_COLOR: "1" }).stdout).not.toContain("\x1b");
});

test("-o replaces a file through its link, keeps its permissions and leaves nothing else", () => {
  const folder = scratchFolder();
  const [file, link] = [join(folder, "old.json"), join(folder, "link.json")];
  writeFileSync(file, "old", { mode: 0o600 });
  symlinkSync(file, link);
  const { stdout } = pmtn(["solve", J2, "--json", "-o", link]);
  expect(readFileSync(file, "utf8")).toBe(stdout);
  expect([lstatSync(link).isSymbolicLink(), statSync(file).mode & 0o777]).toEqual([true, 0o600]);
  expect(readdirSync(folder).sort()).toEqual(["link.json", "old.json"]);
});

test.each([
  ["no/such.json", "no such file or directory"],
  ["out.txt", "its name must end in .json"],
  ["in.json", "it is the input file"],
])("-o %s is refused before solving", (name, reason) => {
  const folder = scratchFolder();
  const input = join(folder, "in.json");
  writeFileSync(input, JSON.stringify(difficult));
  const result = pmtn(["solve", input, "-o", join(folder, name)]);
  expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(reason) });
  expect(readdirSync(folder)).toEqual(["in.json"]);
  expect(JSON.parse(readFileSync(input, "utf8"))).toEqual(difficult);
});

test("a time limit gives a valid schedule and status 0", () => {
  const { status, stdout } = pmtn(["solve", "-", "--json", "--time-limit", "0.1"], JSON.stringify(difficult));
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ status: "feasible", stopped: "time-limit" });
  expect(check(difficult, JSON.parse(stdout)).valid).toBe(true);
});

test("a terminal shows progress, and Ctrl-C gives a valid schedule and status 130", async () => {
  const asTerminal = "data:text/javascript,process.stderr.isTTY = true";
  const child = spawn(process.execPath, ["--import", asTerminal, MAIN, "solve", "-", "--json"], { env: {} });
  onTestFinished(() => void child.kill("SIGKILL"));
  child.stdin.end(JSON.stringify(difficult));
  const [progress] = await once(child.stderr, "data");
  expect(String(progress)).toMatch(/ s {2}best [\d.]+ {2}bound [\d.]+ {2}gap /);

  child.kill("SIGINT");
  const [stdout, [status]] = await Promise.all([text(child.stdout), once(child, "close")]);
  expect(status).toBe(130);
  expect(JSON.parse(stdout).stopped).toBe("interrupted");
  expect(check(difficult, JSON.parse(stdout)).valid).toBe(true);
});

test("the time limit counts from the start of the process", () => {
  // The process is held for longer than its limit before the command begins.
  const hold = "data:text/javascript,Atomics.wait(new%20Int32Array(new%20SharedArrayBuffer(4)),0,0,600)";
  const { stdout } = pmtn(["solve", J2, "--json", "--time-limit", "0.5"], "", {
    NODE_OPTIONS: `--import=${hold}`,
  });
  expect(JSON.parse(stdout).stopped).toBe("time-limit");
});

test("Node takes the flag that restrains a large run's heap without complaint", () => {
  const jobs = Array.from({ length: 20_000 }, (_, job) => ({ id: `${job}` }));
  expect(pmtn(["solve", "-"], JSON.stringify({ jobs }))).toMatchObject({ status: 0, stderr: "" });
});
