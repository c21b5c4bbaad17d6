import { describe, expect, test } from "vitest";
import { writeSolutionCsv } from "../../src/formats/solution-csv.ts";
import { parseInstance, parseSolution, readInstance, writeInstance } from "../../src/index.ts";
import { validateInstance } from "../../src/model/validate.ts";
import { seededRandom } from "../../src/solver/runtime/random.ts";
import { randomProject } from "../support/projects.ts";

const AWKWARD = [
  ..."__proto__ constructor Machines id duration none n/a - 7 1/2 =1+1 %x Total TRUE O'Neil 'a' a] Kim[50%] x\\ \\u0041 é".split(
    " ",
  ),
  ...[
    "Lee, Kim",
    'say "hi"',
    "a; id; duration; due",
    "a|id|due",
    " ",
    " a ",
    "a  b",
    "a\nb",
    "a\tb",
    "\0",
    "\ud800",
    "\ufffd",
  ],
  ...["Mar 3", "1 to 2: 3", "off=x", "<b>&amp;", "a\u00a0b", "😀", 'x\\"'],
];

function awkwardProject(seed) {
  const random = seededRandom(seed);
  const word = () => AWKWARD[random(AWKWARD.length)] + (random(3) ? "" : AWKWARD[random(AWKWARD.length)]);
  const ids = { Ann: word(), crew: word(), machines: "machines" };
  if (ids.Ann === ids.crew) ids.crew += "2";
  const { resources, jobs, ...rest } = randomProject(seed);
  return validateInstance({
    ...rest,
    resources: resources.map((resource) => ({ ...resource, id: ids[resource.id] })),
    jobs: jobs.map((job) => ({
      ...job,
      name: random(3) ? word() : undefined,
      needs:
        job.needs && Object.fromEntries(Object.entries(job.needs).map(([id, amount]) => [ids[id], amount])),
    })),
  });
}

test.each(["json", "csv", "dot"] as const)("%s reads back the same, whatever the names", async (format) => {
  for (let seed = 1; seed <= 200; seed++) {
    const instance = awkwardProject(seed);
    const text = writeInstance(instance, format);
    const warnings = [];
    const back = await readInstance(new TextEncoder().encode(text), {
      onWarning: (each) => warnings.push(each),
    });
    expect(JSON.stringify(back), text).toBe(JSON.stringify(instance));
    expect(warnings, text).toEqual([]);
  }
});

describe("a plain table", () => {
  const TABLE = 'ID,Name,Duration,Owner\n1,Dig,2,"Kim, Lee"\n2,Pour,3,kim[50%]\n3,Cure,7,\n';
  const read = (text, columns = {}) => {
    const warnings = [];
    return { ...parseInstance(text, { columns, onWarning: (each) => warnings.push(each) }), warnings };
  };

  test("gives no names or needs unless it is asked to, and its Needs are links", () => {
    const { resources, jobs } = read(TABLE);
    expect(resources).toBeUndefined();
    expect(jobs.filter((job) => "name" in job || "needs" in job)).toEqual([]);
    expect(read("id,needs\na,\nb,a").jobs[1].after).toEqual(["a"]);
  });

  test("gives its owners as resources, and says what it assumed", () => {
    const { resources, jobs, warnings } = read(TABLE, { needs: "Owner", name: "Name" });
    expect(resources.map(({ id }) => id)).toEqual(["Kim", "Lee"]);
    expect(jobs.map(({ name, needs }) => [name, needs])).toEqual([
      ["Dig", { Kim: "1", Lee: "1" }],
      ["Pour", { Kim: "1/2" }],
      ["Cure", {}],
    ]);
    expect(warnings).toEqual([expect.stringContaining('"kim" for "Kim"'), expect.stringContaining("row 4")]);
  });

  test("may use one column for ids and names", () => {
    for (const columns of [{ name: "Task" }, { id: "Task", name: "Task" }])
      expect(read("Task,Duration\nDig,2", columns).jobs[0]).toMatchObject({ id: "Dig", name: "Dig" });
  });

  test.each([
    ["Kim; Lee", { Kim: "1", Lee: "1" }],
    ["Kim [12,5 %],\nLee,", { Kim: "1/8", Lee: "1" }],
    ["'Lee, Kim'[0.5], O'Neil", { "Lee, Kim": "1/2", "O'Neil": "1" }],
    ["crew[300%], machines[2]", { machines: "2", crew: "3" }],
    ["n/a", {}],
  ])("reads %j", (cell, needs) => {
    expect(read(`id,Who,resources=crew[4]\na,"${cell}"`, { needs: "Who" }).jobs[0].needs).toEqual(needs);
  });

  test("warns of two names that it took for one", () => {
    expect(read("id,Who\na,Kim & Lee", { needs: "Who" }).warnings).toEqual([
      expect.stringContaining("one person"),
    ]);
  });

  test.each([
    ["Kim[50%", /cannot read "Kim\[50%"/],
    ["[2]", /cannot read/],
    ["Kim, kim", /"Kim" is listed twice/],
    ["Kim[200%]", /job "a" needs 2 of "Kim", whose capacity is 1/],
    ["Kim[half]", /must be a number/],
    ["Kim[1,000]", /must be a number/],
    ["3; Kim", /may be an amount or a name/],
  ])("refuses %j at its cell", (cell, message) => {
    const attempt = () => read(`id,Who\na,"${cell}"`, { needs: "Who" });
    expect(attempt).toThrow(message);
    expect(attempt).toThrow(/^row 2, column 2 \(Who\): /);
  });
});

test.each([
  ["id,pmtn_needs,resources=Ann\na,Anne", /^row 2, column 2 .*unknown resource "Anne"; did you mean "Ann"/],
  ["id,resources=Ann,off=Ann[7 to 5]\na", /^row 1, column 3 \(off\): an absence of "Ann" ends at 5/],
  ["id,resources=Ann,off=Anne[5 to 7]\na", /^row 1, column 3 .*did you mean "Ann"/],
  ["id,resources=Ann,off=Ann[5-7]\na", /must be like \[5 to 7\]/],
  ["id,resources=Ann[-1]\na", /^row 1, column 2 \(resources\): the capacity of "Ann" must be at least 0/],
  ['digraph {\nresources=Ann\na [needs="Ann[2]"] }', /^line 3, column 4: job "a" needs 2 of "Ann"/],
  ['digraph {\nresources=Ann\noff="Ann[7 to 5]"; a }', /^line 3, column 1: an absence of "Ann" ends/],
])("%j is refused with its place", async (text, message) => {
  await expect(readInstance(text)).rejects.toThrow(message);
});

test("a solution's table keeps pieces with no machine and with several", () => {
  const pieces = [
    { job: "a", machine: 0, start: "0", end: "1" },
    { job: "b", machine: 1, machines: [1, 2, 3, 234], start: "0", end: "9/8" },
  ];
  expect(parseSolution(writeSolutionCsv({ pieces })).pieces).toEqual([
    { job: "a", machine: "0", start: "0", end: "1" },
    { job: "b", machine: "1", machines: ["1", "2", "3", "234"], start: "0", end: "1.125" },
  ]);
});
