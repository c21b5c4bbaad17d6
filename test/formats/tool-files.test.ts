/** Files as real tools wrote them for small projects. Each is named after its tool and version. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readDot } from "../../src/formats/dot.ts";
import { readFile } from "../../src/formats/parse.ts";
import { harness } from "./graph-files.ts";

const { read, refusal } = harness(readDot);
const fixture = (name: string) => readFileSync(new URL(`../fixtures/tools/${name}`, import.meta.url), "utf8");

// The commands of the last build, as they themselves noted when they ran.
test.each([
  ["1.11-restat-rule", "a.o app conf.h"],
  ["1.12-two-targets", "a.o api.h api.o app b.o conf.h data"],
  ["1.13-clean", "a.o api.h api.o app b.o conf.h data doc"],
  ["1.13-recompacted", "a.o api.h api.o app b.o"],
  ["1.13-rebuilt", "conf.h data"],
  ["1.12-restat", "app b.o"],
])("finds the last build in the log of ninja %s", async (name, commands) => {
  const { run } = await readFile(fixture("ninja-1.13.dot"), { run: fixture(`ninja-${name}.txt`) });
  expect([...(run?.jobs.keys() ?? [])].sort().join(" ")).toBe(commands);
  expect(run).toMatchObject({ missing: [], unknown: [] });
});

test.each([
  ["query", 14, /kept 7 targets named like a file.*kind\(rule/],
  ["cquery", 9, /kept 2 targets named like a file as jobs.*"\/\/:api.h"/],
  ["rules", 7, /^read as a graph from Bazel.*\nthe graph has no durations.*$/],
])("says which files stay among the jobs of Bazel's %s", (name, count, warning) => {
  const { instance, warnings } = read(fixture(`bazel-7.7-${name}.dot`));
  expect(instance.jobs).toHaveLength(count);
  expect(instance.jobs[0]).toMatchObject({ id: "//:app", after: ["//:left", "//:right", "//:stamp"] });
  expect(warnings.join("\n")).toMatch(warning);
});

test("tells apart the jobs of a Snakemake rule", () => {
  const { instance, jobs } = read(fixture("snakemake-7.21-dag.dot"));
  expect(jobs).toBe("0:1<1 1:1<2,5 2:1<3 3:1<4 4:1 5:1<6 6:1<4");
  expect(instance.jobs.map(({ name }) => name).join()).toBe(
    "all,report,sort sample: A,align sample: A,index,sort sample: B,align sample: B",
  );
  expect(refusal("digraph snakemake_dag { 0 -> 1 -> 0 }")).toMatch(/cycle/);
});

test("reads Turborepo's tasks, those of the root too", () => {
  const { jobs } = read(fixture("turbo-2.11.dot")).instance;
  expect(jobs.map(({ id, after }) => `${id}<${after.toSorted()}`)).toEqual([
    "//#gen<",
    "@a/types#build<//#gen",
    "@a/ui#build<//#gen,@a/types#build",
    "docs#build<//#gen,@a/ui#build",
    "web#build<//#gen,@a/ui#build",
  ]);
});
