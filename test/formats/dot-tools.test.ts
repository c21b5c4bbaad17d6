import { expect, test } from "vitest";
import { ninjaBuild } from "../../bench/ninja-build.ts";
import { readDot } from "../../src/formats/dot.ts";
import { readInstance } from "../../src/index.ts";
import { harness } from "./graph-files.ts";

const { read, refusal } = harness(readDot);

const NINJA = `digraph ninja { rankdir="LR" node [fontsize=10, shape=box, height=0.25]
  "0x1" [label="app"] "0xa" [label="link", shape=ellipse] "0xa" -> "0x1"
  "0x2" -> "0xa" [arrowhead=none] "0x3" -> "0xa" [arrowhead=none]
  "0x2" [label="a.o"] "0x4" -> "0x2" [label=" cc"] "0x4" [label="a.c"]
  "0x3" [label="b.o"] "0x5" -> "0x3" [label=" cc"] "0x5" [label="b.c"] }`;
const BAZEL = `digraph mygraph { node [shape=box];
  "//shop:server" "//shop:server" -> "//shop:cart" "//shop:cart" -> "//base:money" }`;
const SNAKEMAKE = `digraph snakemake_dag { node[shape=box, style=rounded];
  0[label = "all"]; 1[label = "plot\\nsample: A"];
  2 [shape=none, label=<<table><tr><td>\n<b>count</b></td></tr><hr/><tr><td>in.txt</td></tr></table>>]
  1 -> 0  2 -> 1 }`;

test.each([
  ["ninja", NINJA, "app:1<a.o,b.o a.o:1 b.o:1"],
  ["Bazel", BAZEL, "//shop:server:1<//shop:cart //shop:cart:1<//base:money //base:money:1"],
  [
    "Bazel",
    'digraph mygraph { "//:a" -> "//:b\\n@@x+//:c\\n...and 1 more items"\n[label="//:linux"]; }',
    "//:a:1<//:b,@@x+//:c,@@x+//:c +1 //:b:1 @@x+//:c:1 @@x+//:c +1:1",
  ],
  [
    "Bazel",
    'digraph mygraph { "//:a (9f87702)" -> "//:a.cc (null)", "//:b (9f87702)\\n//:b (b8845d7)" }',
    "//:a:1<//:b (9f87702),//:b (b8845d7) //:b (9f87702):1 //:b (b8845d7):1",
  ],
  ["Buck", 'digraph result_graph { "root//a:a" -> "root//b:b" }', "root//a:a:1<root//b:b root//b:b:1"],
  ["BitBake", 'digraph depends { "z.do_build" -> "z.do_fetch" }', "z.do_build:1<z.do_fetch z.do_fetch:1"],
  [
    "Turborepo",
    'digraph { subgraph "root" { "[root] site#build" -> "[root] kit#build" -> "[root] ___ROOT___" } }',
    "site#build:1<kit#build kit#build:1",
  ],
  [
    "Terraform",
    'digraph { "[root] a.b (expand)", "[root] c.d" [shape=box] "[root] root" -> "[root] a.b (expand)" -> "[root] var.x" -> "[root] c.d" }',
    "a.b:1<c.d c.d:1",
  ],
  [
    "Terraform",
    'digraph G { rankdir=RL node [shape=rect, fontname="sans-serif"] "a.b" [label="a.b"] "c.d" [label="c.d"] "a.b" -> "c.d" }',
    "a.b:1<c.d c.d:1",
  ],
  [
    "CMake",
    'digraph GG { node [fontsize="12"] node0 [label=app shape=house] node1 [label=lib shape=diamond] node2 [label=m shape=ellipse] node0 -> node1 -> node2 }',
    "app:1<lib lib:1",
  ],
  [
    "Nextflow",
    `digraph "dag" { p0 [shape=point,label="",fixedsize=true,width=0.1]; p1 [label="trim"];
     p2 [shape=circle,label="",fixedsize=true,width=0.1,xlabel="collect"]; p3 [label="report"];
     p4 [shape=point]; p0 -> p1 -> p2 -> p3 -> p4 }`,
    "trim:1 report:1<trim",
  ],
  ["Snakemake", SNAKEMAKE, "0:1<1 1:1<2 2:1"],
])("knows a graph from %s", (tool, text, jobs) => {
  const { warnings, ...reading } = read(text);
  expect(reading.jobs).toBe(jobs);
  expect(warnings).toContainEqual(expect.stringContaining(`from ${tool},`));
  expect(warnings.at(-1)).toMatch(/no durations.*--run/);
});

test("Snakemake's labels are names", () => {
  expect(read(SNAKEMAKE).instance.jobs.map(({ name }) => name)).toEqual(["all", "plot sample: A", "count"]);
});

test.each([
  "digraph mygraph { node [shape=box] a -> b }",
  'digraph { "//a:a" -> "//b:b" }',
  "digraph depends { a -> b }",
  "digraph ninja { a -> b }",
  'digraph dag { p0 [shape=circle, label=""] p1 [label=x] p0 -> p1 }',
  "digraph G { node [fontsize=12] node0 [label=a, shape=box] node1 [label=b, shape=diamond] node0 -> node1 }",
  'digraph G { rankdir=RL "a.c" -> "a.o" }',
])("%s is plain", (text) => {
  const { instance, warnings } = read(text);
  expect(instance.jobs.map(({ after }) => after)).toEqual([[], [instance.jobs[0].id]]);
  expect(warnings).toHaveLength(1);
});

test("the option arrows overrules", async () => {
  const first = async (text, arrows) => (await readInstance(text, { arrows })).jobs[0].after;
  expect(await first(BAZEL, "before")).toEqual([]);
  expect(await first("digraph { a -> b }", "after")).toEqual(["b"]);
  await expect(first("id\na", "after")).rejects.toThrow(/only for DOT/);
});

test("a phony target between many jobs stays as a milestone", () => {
  const commands = (from) => Array.from({ length: 100 }, (_, i) => `"0x${from + i}"`);
  const text = `digraph ninja { "0x1" [label="ready"] "0x2" [label=phony, shape=ellipse] "0x2" -> "0x1"
    ${commands(100)
      .map((file) => `"0x3" -> ${file} [label=" cc"] ${file} -> "0x2"`)
      .join("\n")}
    ${commands(200)
      .map((file) => `"0x1" -> ${file} [label=" cc"]`)
      .join("\n")} }`;
  const { jobs } = read(text).instance;
  expect(jobs.filter(({ duration }) => duration === "0")).toMatchObject([{ id: "ready" }]);
  expect(jobs.flatMap(({ after }) => after)).toHaveLength(200);
});

test("a cycle of phony targets is refused", () => {
  expect(refusal('digraph ninja { "0x1" -> "0x2" -> "0x1" [label=" phony"] }')).toMatch(/cycle/);
});

test("a generated build fits its log", async () => {
  const { graph, log } = ninjaBuild(500);
  const warnings: string[] = [];
  const { jobs } = await readInstance(graph, { run: log, onWarning: (text) => warnings.push(text) });
  expect(jobs.filter(({ duration }) => duration !== "0")).toHaveLength(500);
  expect(warnings).toEqual([expect.stringContaining("from ninja")]);
});
