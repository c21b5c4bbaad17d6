import { expect, test } from "vitest";
import { readStg } from "../../src/formats/stg.ts";
import { harness } from "./graph-files.ts";

const { read, refusal, survivesDamage } = harness(readStg);
const RECORDS = "0 0 0\n1 4 1 0\n2 0 1 0\n3 2.5 2 1 2\n4 0 1 3\n";
const COSTS = "3\n0 0 0\n1 4 1\n0 0\n2 0 1\n0 9\n3 2.5 2\n1 7\n2 0\n4 0 1\n3 5\n";

test.each([
  ["plain", `3\n${RECORDS}`, []],
  [
    "padded, with a footer",
    `\n   3\r\n${RECORDS.replaceAll(" ", " \t  ").replaceAll("\n", " \r")}# Tasks : 3\n#`,
    [],
  ],
  ["the dummies counted", `5\n${RECORDS}`, [expect.stringContaining("dummies")]],
  ["no dummies", "3\n1 4 0\n2 0 0\n3 2.5 2 1 2", []],
  ["communication costs", COSTS, ["left out the communication costs of 1 arc"]],
])("reads %s", (_, text, warnings) => {
  expect(read(text)).toMatchObject({ jobs: "1:4 2:0 3:5/2<1,2", warnings });
});

test.each([
  [
    "an entry that is counted, and that a task does not follow",
    "4\n0 0 0\n1 2 0\n2 3 1 1\n3 4 1 2\n",
    "first",
  ],
  ["an entry that is counted, and a footer", "4\n0 0 0\n1 2 1 0\n2 3 1 1\n3 4 1 2\n# end", "first"],
  ["an entry and every task", "3\n0 0 0\n1 2 1 0\n2 3 1 1\n3 4 1 2\n", "first"],
  ["an exit and every task", "3\n1 2 0\n2 3 1 1\n3 4 1 2\n4 0 1 3", "last"],
])("reads a file with one dummy: %s", (_, text, end) => {
  expect(read(text)).toMatchObject({
    jobs: "1:2 2:3<1 3:4<2",
    warnings: [expect.stringContaining(`took the ${end} task for a dummy`)],
  });
});

test("a standard file that is cut anywhere is refused, or has lost no task", () => {
  const text = "3\n0 0 0\n1 4 1 0\n12 3 1 0\n3 2 1 12\n4 0 2 1 3\n";
  const cuts = Array.from(text, (_, end) => text.slice(0, end)).filter((cut) => !refusal(cut));
  expect(new Set(cuts.map((cut) => read(cut).jobs))).toEqual(new Set(["1:4 12:3 3:2<12"]));
});

test.each([
  ["0\n", /no jobs/],
  ["# nothing", /only comments/],
  [RECORDS, /^line 1.*number of tasks/],
  ["9999999\n", /more jobs than the limit/],
  [`4\n${RECORDS}`, /expected 4 tasks and 2 dummies, but found 5 records; the file may have been cut/],
  ["3\n0 0 0\n1 4 1 0\n2 1 1 0", /cut short. If it is whole, change the count to 2/],
  ["1\n0 1 0\n1 4 1 0\n2 0 1 1", /^line 2.*first task must be a dummy/],
  ["1\n0 0 0\n1 4 1 2\n2 0 1 0", /^line 4.*last task must be a dummy/],
  ["1\n0 0 0\n1 4 2 0\n2 0 1 1 0", /^line 3.*2 predecessors, but lists 1\nline 4/],
  ["1\n0 0 0\n1 4 1\n2 0 1 1", /^line 3.*1 predecessor, but lists 0/],
  ["1\n0 0 0\n0 4 1 0\n2 0 1 0", /^line 3.*repeated/],
  ["1\n0 0 0\n1 4 1 7\n2 0 1 1", /^line 3.*unknown job "7"/],
  ["1\n0 0 0\n1 x 1 0\n2 0 1 1", /^line 3.*duration must be a number/],
  ["1\n0 0 99999999999", /more arcs than the limit/],
])("refuses %j", (text, message) => {
  expect(refusal(text)).toMatch(message);
});

test.each([`3\n${RECORDS}`, COSTS])("damage ends in an instance or an InputError", (sample) => {
  survivesDamage(sample, ["0", " 1", "#", "-", "1e999999", " "]);
});
