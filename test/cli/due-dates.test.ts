import { expect, test } from "vitest";
import { pmtn } from "./pmtn.ts";

const TABLE = "id,duration,deadline\nshort,1,9\nurgent,3,3\n";
const solve = (table, ...flags) => pmtn(["solve", "-", "--machines", "1", "--json", ...flags], table);

test("a missed due date leaves the value alone, and gets a note that names the job and the cure", () => {
  const { status, stdout, stderr } = solve(TABLE);
  expect([status, JSON.parse(stdout).value]).toEqual([0, "5"]);
  expect(stderr).toMatch(/^note: job "urgent" ends after its due date\. .*--objective max-lateness/m);
  expect(pmtn(["analyze", "-", "--machines", "1"], TABLE).stderr).toContain('note: job "urgent"');
});

test("there is no note for a job that is just in time, or if lateness is the objective", () => {
  const table = (due) => `id,duration,due\na,1/3,${due}\n`;
  expect(solve(table("1/3")).stderr).toBe("");
  expect(solve(table("0.33333333333333333333")).stderr).toContain('job "a"');
  expect(solve(table("-1"), "--objective", "max-lateness").stderr).toBe("");
});

test("of many late jobs, the first are named", () => {
  const table = `id,duration,due\n${[..."abcdefg"].map((id) => `${id},1,0\n`).join("")}`;
  expect(solve(table).stderr).toContain('jobs "a", "b", "c", "d", "e" and 2 more end after their due dates');
});

test("batch counts the solutions with a late job", () => {
  const lines = [0, 1, 0].map((due) => JSON.stringify({ jobs: [{ id: "a", due }] })).join("\n");
  expect(pmtn(["batch", "-", "--threads", "1"], lines)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("note: in 2 solutions, a job ends after its due date"),
  });
});
