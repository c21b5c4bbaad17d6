import { join } from "node:path";
import { expect, test } from "vitest";
import { weighted } from "../../src/study/families/index.ts";
import { J2, pmtn, scratchFolder } from "./pmtn.ts";

const THREE = "examples/three-jobs.json";
const FOUR = "examples/four-jobs.json";

test("--start may be the file that is written, and the result is no worse", () => {
  const file = join(scratchFolder(), "solution.json");
  pmtn(["solve", J2, "-o", file]);
  const { stdout } = pmtn(["solve", J2, "--start", file, "-o", file, "--time-limit", "1e-9", "--json"]);
  expect(JSON.parse(stdout).value).toBe("363/8");
});

test("--start names what is wrong with an infeasible schedule", () => {
  const { status, stdout, stderr } = pmtn(["solve", THREE, "--start", "-"], '{ "pieces": [] }');
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toContain('job "a" has no piece');
  expect(pmtn(["solve", "-", "--start", "-"]).stderr).toContain("cannot both come from standard input");
});

test("--gap takes a share or a percentage", () => {
  const instance = JSON.stringify({ ...weighted({ jobs: 60 }), machines: 3 });
  const [share, percent] = ["0.6", "60%"].map((gap) =>
    pmtn(["solve", "-", "--json", "--gap", gap], instance),
  );
  expect(JSON.parse(share.stdout)).toMatchObject({ status: "feasible", stopped: "gap" });
  expect(percent.stdout).toBe(share.stdout);
});

test.each(["1", "-0.1", "%", "", "0x0", "1%%"])("--gap refuses %j", (gap) => {
  const { status, stderr } = pmtn(["solve", THREE, `--gap=${gap}`]);
  expect(status).toBe(2);
  expect(stderr).toContain("such as 0.01, or a percentage");
});

test("--no-preemption gives a solution that check, analyze and normalize know for what it is", () => {
  const { stdout } = pmtn(["solve", FOUR, "--no-preemption", "--json"]);
  expect(JSON.parse(stdout)).toMatchObject({ status: "optimal", value: "7", preemptive: false });
  expect(pmtn(["check", FOUR, "-"], stdout).stdout).toContain("feasible without preemption");
  expect(JSON.parse(pmtn(["analyze", FOUR, "-", "--json"], stdout).stdout).notes[0]).toContain(
    "without preemption",
  );
  expect(pmtn(["normalize", FOUR, "-"], stdout).stderr).toContain(
    "once preemption is allowed: the optimum is 13/2",
  );
});

test("--no-preemption takes any durations and machines", () => {
  const jobs = [3, 3, 2, 2].map((duration, i) => ({ id: `j${i}`, duration }));
  const flags = ["--no-preemption", "--machines", "3", "--objective", "makespan", "--json"];
  const { stdout } = pmtn(["solve", "-", ...flags], JSON.stringify({ jobs }));
  expect(JSON.parse(stdout)).toMatchObject({ status: "optimal", value: "4", preemptive: false });
});

test("check and --start name the job that a schedule splits", () => {
  const file = join(scratchFolder(), "split.csv");
  pmtn(["solve", FOUR, "-o", file]);
  expect(pmtn(["check", FOUR, file]).status).toBe(0);
  const named = { status: 1, text: expect.stringMatching(/preemption: job "[abc]" runs in 2 pieces/) };
  const checked = pmtn(["check", FOUR, file, "--no-preemption"]);
  expect({ status: checked.status, text: checked.stdout }).toEqual(named);
  const started = pmtn(["solve", FOUR, "--start", file, "--no-preemption"]);
  expect({ status: started.status, text: started.stderr }).toEqual(named);
});

test("--preemption-gain adds the two values and the gain to the solution that was asked for", () => {
  expect(pmtn(["solve", FOUR, "--preemption-gain"]).stdout).toContain(
    "With pauses  13/2 = 6.5\nWithout      7\nGain         1/2 = 0.5\n",
  );
  const { stdout } = pmtn(["solve", FOUR, "--preemption-gain", "--no-preemption", "--verify", "--json"]);
  expect(JSON.parse(stdout)).toMatchObject({
    value: "7",
    preemptive: false,
    verified: true,
    preemptionGain: { gain: { lower: "1/2", upper: "1/2" } },
  });
  expect(pmtn(["check", FOUR, "-"], stdout).status).toBe(0);
});

test("--threads takes a whole number from 1", () => {
  expect(pmtn(["solve", FOUR, "--threads", "1"]).status).toBe(0);
  expect(pmtn(["solve", FOUR, "--threads", "0"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--threads"),
  });
});

test("the answer says what settled the instance", () => {
  const { method } = JSON.parse(pmtn(["solve", J2, "--json"]).stdout);
  expect(pmtn(["solve", J2]).stdout).toContain(`\nMethod       ${method} (`);
});
