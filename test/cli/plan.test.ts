import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { plan } from "../../src/index.ts";
import { pmtn, ROOT, scratchFolder } from "./pmtn.ts";

const EXAMPLE = "examples/website.csv";
const START = ["--start-date", "2027-01-04"];
const KIM = JSON.stringify({
  resources: [{ id: "Kim" }],
  jobs: [{ id: "a", duration: 5, needs: { Kim: 1 } }],
});
const planned = (args, input = "", env = {}) =>
  JSON.parse(pmtn(["plan", ...args, "--json"], input, env).stdout);

test("the command and the library give one plan, in any time zone", async () => {
  const { instance: _, ...expected } = await plan(readFileSync(join(ROOT, EXAMPLE)), {
    startDate: "2027-01-04",
    holidays: ["2027-01-18"],
    off: [{ name: "Lee", from: "2027-01-25", to: "2027-01-29" }],
  });
  const flags = [
    ...START,
    "--holiday",
    "2027-01-18",
    "--off",
    "Lee=2027-01-25..2027-01-29",
    "--threads",
    "1",
  ];
  for (const TZ of ["Pacific/Kiritimati", "Pacific/Pago_Pago"])
    expect(planned([EXAMPLE, ...flags], "", { TZ })).toEqual({
      ...expected,
      preemptionGain: expect.anything(),
    });
});

test("the answer leads with the finish date, and shows no lag as a task", () => {
  const { stdout } = pmtn(["plan", EXAMPLE, ...START]);
  expect(stdout).toMatch(/^Finish +\w+ 2027-\d\d-\d\d, proved the earliest\n/);
  expect(stdout).toMatch(/^2 +Kick-off workshop +2027-01-04 +2027-01-04 +1 +Ana, Kim, Lee$/m);
  expect(stdout.match(/^.* 2027-\d\d-\d\d {2}2027.*$/gm)).toHaveLength(26);
});

test("a saved plan is checked with its certificate, and solve shows its finish date", () => {
  const [instance, solution, proof] = ["in.json", "out.json", "proof.jsonl"].map((name) =>
    join(scratchFolder(), name),
  );
  const made = planned([
    EXAMPLE,
    ...START,
    "--verify",
    "--save-instance",
    instance,
    "-o",
    solution,
    "--certificate",
    proof,
  ]);
  expect(made).toMatchObject({ verified: true, preemptive: false, objective: "makespan" });
  expect(pmtn(["check", instance, solution, "--certificate", proof]).stdout).toContain(
    "The schedule is optimal",
  );
  expect(pmtn(["solve", instance, "--no-preemption"]).stdout).toContain(`Finish       ${made.finishDate}\n`);
  expect(pmtn(["check", "examples/build.csv", solution]).stdout).toContain("--save-instance");
});

test.each([
  ["--workdays Sun-Thursday", "2027-01-10"],
  ["--workdays mon,wed-thu", "2027-01-13"],
  ["--holiday 2027-01-05..2027-01-06 --holiday 2027-01-11", "2027-01-13"],
  ["--off Kim=2027-01-05", "2027-01-12"],
  ["--off Kim=2027-01-05 --split", "2027-01-11"],
])("with %s, five days end on %s", (flags, finishDate) =>
  expect(planned(["-", ...START, ...flags.split(" ")], KIM).finishDate).toBe(finishDate),
);

test.each([
  ["--start-date 4.1.2027", "such as 2027-01-04"],
  ["--holiday 2027-02-29", "no such day"],
  ["--holiday 2027-01-01..2207-01-01", "longer than a year"],
  ["--workdays t", "such as mon-fri"],
  ["--off Kim", "a name, = and dates"],
  ["--off Kim=2027-01-05..2027-01-04", "before the first"],
  ["--off Kym=2027-01-05", 'did you mean "Kim"?'],
  ["--objective max-lateness", "use pmtn solve"],
  ["-o plan.pdf", ".xlsx"],
  ["-o same.json --save-instance same.json", "it is the --output file"],
])("%s is refused", (flags, message) =>
  expect(pmtn(["plan", "-", ...flags.split(" ")], KIM)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  }),
);

test("a long plan by the links alone says so, and shows its first tasks", () => {
  const jobs = Array.from({ length: 300 }, (_, i) => ({ id: `t${i}`, name: `\x1b[2J${"long ".repeat(30)}` }));
  const { stdout } = pmtn(["plan", "-"], JSON.stringify({ jobs }));
  expect(stdout).toMatch(/by the links alone.*and 260 more/s);
  expect(stdout.split("\n").filter((line) => line.length > 80 || line.includes("\x1b"))).toEqual([]);
});
