import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { HOUSE } from "../formats/plan/plans.ts";
import { pmtn, scratchFolder } from "./pmtn.ts";

test("check reads a project as the plan in its table did", () => {
  const [file, csv, xlsx] = ["house.json", "plan.csv", "plan.xlsx"].map((name) =>
    join(scratchFolder(), name),
  );
  const { objective: _, calendar: __, ...undated } = HOUSE;
  writeFileSync(file, JSON.stringify(undated));
  expect(pmtn(["plan", file, "--start-date", "2027-03-01", "-o", csv, "-o", xlsx]).status).toBe(0);
  for (const table of [csv, xlsx])
    expect(pmtn(["check", file, table]).stdout).toContain(
      "Valid: the schedule is feasible, with makespan 11.",
    );
});

test("check takes a plan in JSON with the table that it came from, and says when that is not enough", () => {
  const [table, plan] = ["tasks.csv", "plan.json"].map((name) => join(scratchFolder(), name));
  writeFileSync(table, "Task,Days,Owner,Deadline\nDig,3,Kim,2027-03-05\nPour,2,Kim,\n");
  const checked = (...flags: string[]) => {
    pmtn(["plan", table, "--start-date", "2027-03-01", "-o", plan, ...flags]);
    return pmtn(["check", table, plan]).stdout;
  };
  expect(checked()).toContain("Valid: the schedule is feasible without preemption, with makespan 5.");
  expect(checked("--holiday", "2027-03-02")).toMatch(/^Not valid.*--save-instance/s);
});
