/** Output is whole, or the exit status says that it is not. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test } from "vitest";
import { commandsOf } from "./commands.ts";
import { J2, MAIN, pmtn, ROOT, scratchFolder } from "./pmtn.ts";

const LINE = `${JSON.stringify(JSON.parse(readFileSync(join(ROOT, J2), "utf8")))}\n`;
const inShell = (script, args) => ["-c", script, "sh", process.execPath, MAIN, ...args];

describe("standard output in a file", () => {
  function printed(args, blocks) {
    const OUT = join(scratchFolder(), "out");
    const options = { cwd: ROOT, env: { OUT }, input: LINE, encoding: "utf8" };
    const run = spawnSync("/bin/sh", inShell(`ulimit -f ${blocks}; exec "$@" > "$OUT"`, args), options);
    return { ...run, file: readFileSync(OUT, "utf8") };
  }

  test.each([
    "generate random --jobs 500",
    `convert ${J2}`,
    `solve ${J2} --json`,
    `analyze ${J2}`,
    "batch - --threads 1",
    "solve --help",
  ])("%s says that its text did not fit", (line) => {
    const { status, stderr } = printed(line.split(" "), 1);
    expect(status).toBe(2);
    expect(stderr.match(/^error: .*/gm)).toEqual(["error: cannot write to standard output: file too large"]);
  });

  test("is the same as in a pipe", () => {
    const args = ["solve", J2];
    expect(printed(args, 1000)).toMatchObject({ status: 0, file: pmtn(args).stdout });
  });
});

test("batch stops at the first answer that its file has no room for, though more input may come", async () => {
  const folder = scratchFolder();
  const file = join(folder, "out.jsonl");
  writeFileSync(file, "old");
  const child = spawn("sh", inShell('ulimit -f 1; exec "$@"', ["batch", "-", "--threads", "1", "-o", file]));
  onTestFinished(() => void child.kill("SIGKILL"));
  child.stdin.write(LINE.repeat(2));
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "close")]);
  expect({ status, stderr }).toEqual({ status: 2, stderr: `error: cannot write ${file}: file too large\n` });
  expect([readdirSync(folder), readFileSync(file, "utf8")]).toEqual([["out.jsonl"], "old"]);
});

describe("a repeated -o", () => {
  const to = (folder, names) => names.flatMap((name) => ["-o", join(folder, name)]);

  test.each([
    [`solve ${J2}`, ["a.svg", "b.html", "c.json"]],
    [`analyze ${J2}`, ["a.tex", "b.json"]],
    ["normalize examples/three-jobs.json examples/three-jobs.abnormal.json", ["a.csv", "b.svg"]],
    [`convert ${J2}`, ["a.dot", "b.svg"]],
    ["batch - --threads 1", ["a.jsonl", "b.jsonl"]],
  ])("of %s writes each file as it would alone", (line, names) => {
    const [together, alone] = [scratchFolder(), scratchFolder()];
    const { status, stderr } = pmtn([...line.split(" "), ...to(together, [...names, names[0]])], LINE);
    expect(status).toBe(0);
    expect(stderr).not.toContain("warning");
    expect(readdirSync(together)).toEqual(names);
    for (const name of names) {
      pmtn([...line.split(" "), ...to(alone, [name])], LINE);
      expect(readFileSync(join(together, name), "utf8")).toBe(readFileSync(join(alone, name), "utf8"));
    }
  });

  test("needs only one figure for --print", () => {
    for (const command of ["solve", "convert"])
      expect(pmtn([command, J2, "--print", ...to(scratchFolder(), ["a.svg", "b.json"])]).status).toBe(0);
  });

  test("has every destination tried first", () => {
    const folder = scratchFolder();
    for (const [flags, reason] of [
      [to(folder, ["a.json", "missing/b.json", "c.json"]), "no such file"],
      [[...to(folder, ["a.json", "b.json"]), "--certificate", join(folder, "a.json")], "the --output file"],
    ])
      expect(pmtn(["solve", J2, ...flags])).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(reason),
      });
    expect(readdirSync(folder)).toEqual([]);
  });

  test("loses only the file that does not fit", () => {
    const folder = scratchFolder();
    const args = inShell('ulimit -f 4; exec "$@"', ["solve", J2, ...to(folder, ["a.html", "b.csv"])]);
    expect(spawnSync("sh", args, { cwd: ROOT }).status).toBe(2);
    expect(readdirSync(folder)).toEqual(["b.csv"]);
  });
});

describe("another repeated flag", () => {
  test.each([
    ["convert - --machines 3 --machines 4 --machines 3", "convert - --machines 3", "--machines"],
    ["convert - --to dot --to=csv", "convert - --to csv", "--to"],
    ["generate halving --p 1 --p 2", "generate halving --p 2", "--p"],
  ])("counts last, with a warning: %s", (line, last, flag) => {
    expect(pmtn(line.split(" "), LINE)).toMatchObject({
      status: 0,
      stdout: pmtn(last.split(" "), LINE).stdout,
      stderr: `warning: ${flag} is given more than once; only the last counts\n`,
    });
  });

  test("gets no warning if nothing is lost", () => {
    const line = "convert - --machines 3 --machines 3 --json --json --column id=a --column duration=b";
    expect(pmtn(line.split(" "), "a,b\nx,2\n")).toMatchObject({ status: 0, stderr: "" });
  });

  test("gathers its values just if its help says that it may be repeated", () => {
    for (const [name, { options }] of commandsOf()) {
      for (const { long, parseArg, argChoices, description } of options) {
        const gathers = !argChoices && parseArg?.length === 2;
        expect(description.includes("may be repeated"), `${name} ${long}`).toBe(gathers);
      }
    }
  });
});

const READ_ONLY = ["-rm", "sh", "-c", 'mount -t tmpfs -o ro none "$0" && exec "$@"'];
const canMount = spawnSync("unshare", [...READ_ONLY, join(ROOT, "examples"), "true"]).status === 0;

test.skipIf(!canMount).each([
  ["hunt no-ideal --jobs 2 --threads 1 -o", "new/folder"],
  ["hunt no-ideal --jobs 2 --threads 1 -o", "."],
  ["ui --export", "new/folder"],
  ["ui --export", "."],
  [`solve ${J2} -o`, "a.json"],
])("%s %s names a read-only mount as the cause", (line, name) => {
  const folder = scratchFolder();
  const args = [...READ_ONLY, folder, process.execPath, MAIN, ...line.split(" "), join(folder, name)];
  expect(spawnSync("unshare", args, { cwd: ROOT, encoding: "utf8" })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^error: .*read-only file system.*\n$/),
  });
});
