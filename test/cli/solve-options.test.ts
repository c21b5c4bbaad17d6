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

test("--no-preemption refuses what it does not cover", () => {
  expect(pmtn(["solve", FOUR, "--no-preemption", "--machines", "3"])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: "error: solving without preemption needs two machines, not 3\n",
  });
});

test("the answer says what settled the instance", () => {
  const { method } = JSON.parse(pmtn(["solve", J2, "--json"]).stdout);
  expect(pmtn(["solve", J2]).stdout).toContain(`\nMethod       ${method} (`);
});
