import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pmtn, scratchFolder } from "./pmtn.ts";

const BUILD = ["explain", "examples/ninja/build.dot", "--run", "examples/ninja/ninja_log"];
const OWNED =
  "ID,Task Name,Duration,Predecessors,Owner\n1,Dig,3 days,,Ann\n2,Wire,4 days,,Ann\n3,Paint,2 days,1,Bo\n";
const wordsOf = (args: string[], input = "") => pmtn(args, input).stdout.replace(/\s+/g, " ");

test("it says where the number of machines is from", () => {
  expect(wordsOf(BUILD)).toContain("Machines 4, as in the recorded run");
  expect(wordsOf([...BUILD, "--machines", "5"])).toMatch(
    /on 5 machines .* The real run took [\d.]+ s on 4 machines.* Machines 5 Work/,
  );
  expect(wordsOf(["explain", "-"], "id,duration\na,1\n")).toContain("Machines 2, assumed");
});

test("a table with owners is read as a plan, unless machines are asked for", () => {
  expect(wordsOf(["explain", "-"], OWNED)).toMatch(
    /^The least makespan is 7 working days, and the work of Ann sets it\./,
  );
  expect(wordsOf(["explain", "-", "--machines", "3"], OWNED)).toMatch(
    /is 5.*, and the critical path sets it\./,
  );
  expect(pmtn(["explain", "-", "--sweep", "1..2"], OWNED).stderr).toContain('people in "Owner" do not count');
});

test("a workflow's own run is set beside the best on its cores", () => {
  const tasks = ["a", "b"].map((id) => ({ id, name: id, parents: [], children: [], runtimeInSeconds: 2 }));
  const execution = { makespanInSeconds: 5, tasks, machines: [{ nodeName: "n", cpu: { coreCount: 4 } }] };
  const text = JSON.stringify({
    name: "w",
    schemaVersion: "1.5",
    workflow: { specification: { tasks }, execution },
  });
  expect(JSON.parse(pmtn(["explain", "-", "--json"], text).stdout)).toMatchObject({
    machines: 4,
    value: "2",
    run: { value: "5", machines: 4 },
  });
});

test("it writes each kind of file, and a name stays text", () => {
  const folder = scratchFolder();
  const [input, ...outputs] = ["in.json", "r.html", "r.svg", "r.png", "r.json"].map((name) =>
    join(folder, name),
  );
  writeFileSync(input, JSON.stringify({ jobs: [{ id: "a", name: "<script>\u001b[2J" }] }));
  const { stdout } = pmtn(["explain", input, "--sweep", "1..3", ...outputs.flatMap((file) => ["-o", file])]);
  const [html, svg, png, json] = outputs.map((file) => readFileSync(file, "latin1"));
  expect([stdout.includes("\u001b"), html.includes("<script"), svg.includes("<script")]).toEqual([
    false,
    false,
    false,
  ]);
  expect([html.includes("&lt;script&gt;"), png.slice(1, 4), JSON.parse(json).sweep.length]).toEqual([
    true,
    "PNG",
    3,
  ]);
});

test.each([
  ["--sweep 4..2", "the lesser first"],
  ["--sweep many", "a range such as"],
  ["--objective max-lateness", "explain is about the makespan"],
  ["-o out.txt", "must end in .html"],
])("%s is refused", (flags, message) => {
  const { status, stderr } = pmtn([...BUILD, ...flags.split(" ")]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
