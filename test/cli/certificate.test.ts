import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { loadCorpus } from "../support/corpus.ts";
import { difficult } from "../support/difficult.ts";
import { J2, MAIN, pmtn, ROOT, scratchFolder } from "./pmtn.ts";

const frontier = (wanted) =>
  JSON.stringify(loadCorpus("frontier").find(({ name }) => name === wanted).instance);

function files(instance = readFileSync(join(ROOT, J2), "utf8")) {
  const folder = scratchFolder();
  const [input, solution, proof] = ["in.json", "out.json", "proof"].map((name) => join(folder, name));
  writeFileSync(input, instance);
  const solve = ["solve", input, "-o", solution, "--certificate", proof];
  const check = ["check", input, solution, "--certificate", proof];
  return { folder, input, solution, proof, solve, check, listing: () => readdirSync(folder).sort() };
}

test("check proves optimal what solve certified, from a file or a pipe", () => {
  const { proof, solve, check, listing } = files();
  expect(pmtn(solve)).toMatchObject({ status: 0, stderr: "" });
  expect(listing()).toEqual(["in.json", "out.json", "proof"]);
  expect(pmtn(check)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(
      "Certified: no schedule is below 363/8 = 45.375. The schedule is optimal.",
    ),
  });
  expect(JSON.parse(pmtn([...check.with(-1, "-"), "--json"], readFileSync(proof, "utf8")).stdout)).toEqual({
    valid: true,
    problems: [],
    value: "363/8",
    preemptive: true,
    boundVerified: true,
    certifiedBound: "363/8",
    provedOptimal: true,
  });
});

test("without a certificate, check says what it verified", () => {
  const args = ["check", "examples/three-jobs.json", "examples/three-jobs.spoilt.json"];
  expect(pmtn(args).stdout).toContain("verified feasibility and value only");
  expect(JSON.parse(pmtn([...args, "--json"]).stdout)).toMatchObject({
    valid: true,
    boundVerified: false,
    provedOptimal: false,
  });
});

test("a rejected certificate exits with 1, and a malformed or missing one with 2", () => {
  const { folder, proof, solve, check } = files();
  pmtn(solve);
  const text = readFileSync(proof, "utf8");
  expect(pmtn([...check, "--machines", "3"])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^Not valid:\n {2}certificate: line \d+, step "\w+": /),
  });
  writeFileSync(proof, text.slice(0, -5));
  for (const [args, message] of [
    [
      check,
      `${proof}, line ${text.split("\n").length - 1}: the line is not valid JSON; the file may have been cut short`,
    ],
    [check.with(-1, folder), `cannot read ${folder}: it is a directory`],
    [check.with(-1, `${proof}2`), `cannot read ${proof}2: no such file or directory`],
    [
      check.with(-1, "-").with(1, "-"),
      "the certificate and another file cannot both come from standard input",
    ],
  ]) {
    expect(pmtn(args)).toMatchObject({ status: 2, stdout: "", stderr: `error: ${message}\n` });
  }
});

test.each([
  ["no/such", "no such file or directory"],
  ["link/in.json", "it is the input file"],
  ["link/out.json", "it is the --output file"],
  ["start.json", "it is the --start file"],
  ["link", "it is not a regular file"],
  ["new/", "it must be the name of a file"],
])("--certificate %s is refused before solving", (name, reason) => {
  const { folder, solve, listing } = files(difficult);
  symlinkSync(folder, join(folder, "link"));
  writeFileSync(join(folder, "start.json"), "");
  const result = pmtn([...solve.with(-1, join(folder, name)), "--start", join(folder, "start.json")]);
  expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(reason) });
  expect(listing()).toEqual(["in.json", "link", "start.json"]);
});

test("at a limit, the bound so far is certified", () => {
  const { solve, check } = files(difficult);
  expect(pmtn([...solve, "--time-limit", "0.2"]).status).toBe(0);
  expect(pmtn(check)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("That does not prove the schedule optimal."),
  });
});

/** Sends the signal once part of the certificate is on the disk. Long ids make the header fill the buffer. */
async function signalled(signal) {
  const { jobs, ...rest } = JSON.parse(difficult);
  const long = (id) => id.padEnd(900, "_");
  const renamed = jobs.map((job) => ({ ...job, id: long(job.id), after: job.after.map(long) }));
  const made = files(JSON.stringify({ ...rest, jobs: renamed }));
  writeFileSync(made.proof, "old");
  const child = spawn(process.execPath, [MAIN, ...made.solve], { stdio: "ignore" });
  onTestFinished(() => void child.kill("SIGKILL"));
  const closed = once(child, "close");
  const hasDraft = () =>
    made
      .listing()
      .some(
        (name) =>
          statSync(join(made.folder, name), { throwIfNoEntry: false })?.size > 0 && name.endsWith(".tmp"),
      );
  while (!hasDraft() && child.exitCode === null) await setTimeout(10);
  expect(readFileSync(made.proof, "utf8")).toBe("old");
  child.kill(signal);
  return { ...made, ended: await closed };
}

test("Ctrl-C still writes the certificate", async () => {
  const { ended, check, listing } = await signalled("SIGINT");
  expect(ended).toEqual([130, null]);
  expect(listing()).toEqual(["in.json", "out.json", "proof"]);
  expect(JSON.parse(pmtn([...check, "--json"]).stdout)).toMatchObject({ valid: true, boundVerified: true });
});

test("a run that is ended keeps the old certificate, and leaves no draft", async () => {
  const { ended, proof, listing } = await signalled("SIGTERM");
  expect(ended).toEqual([null, "SIGTERM"]);
  expect([listing(), readFileSync(proof, "utf8")]).toEqual([["in.json", "proof"], "old"]);
});

test("with no room for the certificate, the old one stays and the schedule is still given", () => {
  const { proof, solution, solve, listing } = files(frontier("burst-50-20154"));
  writeFileSync(proof, "old");
  const command = [process.execPath, MAIN, ...solve, "--json"];
  const { status, stdout, stderr } = spawnSync("sh", ["-c", 'ulimit -f 40; exec "$@"', "sh", ...command], {
    encoding: "utf8",
  });
  expect({ status, stderr }).toEqual({ status: 2, stderr: `error: cannot write ${proof}: file too large\n` });
  expect(stdout).toBe(readFileSync(solution, "utf8"));
  expect([listing(), readFileSync(proof, "utf8")]).toEqual([["in.json", "out.json", "proof"], "old"]);
});

test("check says which problem its verdict is about", () => {
  const { solution, solve, check } = files();
  pmtn([...solve, "--no-preemption"]);
  expect(JSON.parse(pmtn([...check, "--json"]).stdout)).toMatchObject({
    provedOptimal: true,
    preemptive: false,
  });
  expect(pmtn(check).stdout).toContain(
    "The schedule is optimal without preemption.\nThis verdict is for the problem without preemption.\n",
  );
  const { pieces } = JSON.parse(readFileSync(solution, "utf8"));
  writeFileSync(solution, JSON.stringify({ pieces }));
  expect(pmtn(check)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(
      "give check --no-preemption.\nThis verdict is for the problem with preemption.\n",
    ),
  });
});
