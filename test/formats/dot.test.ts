import fc from "fast-check";
import { expect, test } from "vitest";
import { readDot } from "../../src/formats/dot.ts";
import { writeInstanceDot } from "../../src/formats/write-dot.ts";
import { OBJECTIVES } from "../../src/model/instance.ts";
import { validateInstance } from "../../src/model/validate.ts";
import { harness } from "./graph-files.ts";

const { read, refusal, survivesDamage } = harness(readDot);
const graph = (body: string) => `digraph {\n${body}\n}`;

test.each([
  ['a [Weight=2]; b ["size"="0.1"]; c [DURATION="5/4"]', "a:2 b:1/10 c:5/4"],
  ['a [Weight=2, duration="4/2"]', "a:2"],
  ["a [Weight=2]; a [Weight=3]", "a:3"],
  ["a [color=red; shape=box][Weight=2][]", "a:2"],
  ["a -> b -> c; a -> b", "a:1 b:1<a c:1<b"],
  ["a -> {b c} -> {d; e}", "a:1 b:1<a c:1<a d:1<b,c e:1<b,c"],
  ["a, b -> c, d; a, b [Weight=2]", "a:2 b:2 c:1<a,b d:1<a,b"],
  ['a:out:s -> b:"in"', "a:1 b:1<a"],
  ["a; node [Weight=2]; a -> b; NODE [Weight=3]; c", "a:1 b:2<a c:3"],
  ["node [Weight=2]; subgraph s { a; node [Weight=3]; {b} } c; subgraph s { d }", "a:2 b:3 c:2 d:3"],
  ['node [Weight=2]; a [Weight=""]', "a:1"],
  ["a /* -> x */ -> // y\n b\n# z", "a:1 b:1<a"],
  ['3.1 -> 3.10 -> "3.1" + "00"', "3.1:1 3.10:1<3.1 3.100:1<3.10"],
  ['é -> 日本 -> 😀 -> node1 -> "node"', "é:1 日本:1<é 😀:1<日本 node1:1<😀 node:1<node1"],
  ['"a\\"\\\r\nb\r\nc\\\\" [label=<<b>"}</b>>]', 'a"b\nc\\\\:1'],
  ["edge [dir=back]; a -> b [dir=forward]", "a:1 b:1<a"],
  ["subgraph s {a}; {b}; a -> {b}; {b} -> c;", "a:1 b:1<a c:1<b"],
  ["a\u00a0b -> c", "a\u00a0b:1 c:1<a\u00a0b"],
  ["a \ufeff b", "a:1 b:1"],
  ['"a" + <b>; machines=""', "ab:1"],
  ["subgraph s {a b} [color=red]; {c} [Weight=2]", "a:1 b:1 c:1"],
  ["a -> subgraph s {node [Weight=2]; b -> c}", "a:1 b:2<a c:2<b,a"],
  ["subgraph s {a}; subgraph s {{b}} -> c", "a:1 b:1 c:1<a,b"],
  ["{rank=same; __proto__ constructor}", "__proto__:1 constructor:1"],
])("reads %j", (body, jobs) => {
  expect(read(graph(body)).jobs).toBe(jobs);
});

test("reads the other fields and the graph's settings", () => {
  const body =
    'machines=3; graph [objective="max-lateness"]; {machines=9} a [Release=1, DUE=-2, objective_weight=4]';
  expect(read(`// title\nstrict DiGraph "g" {${body}};`).instance).toEqual({
    machines: 3,
    objective: "max-lateness",
    jobs: [{ id: "a", release: "1", duration: "1", weight: "4", due: "-2", after: [] }],
  });
});

test.each([
  [
    "a -> {b c} [Weight=5]; a -> b [Weight=5]; b -> c [size=0]",
    /^left out the communication costs of 2 arcs$/,
  ],
  ["a [Weight=2]; a -> b -> c", /^gave duration 1 to 2 nodes with none, such as "b"$/],
  ["a [weight=2]", /^read the weight of 1 node as a duration/],
  ["a [time=2, width=3]", /^left out 1 numeric attribute of nodes: "time"$/],
  ["a\u00a0b", /^read an unusual space as a letter in 1 name, such as "a\\u00a0b"/],
  ["task-1 -> b", /^read "-1" as a node apart from the name before it/],
  ["{a b} [Weight=2]", /^left out the attributes after 1 subgraph/],
  ["a -> b [style=invis]", /^read 1 invisible edge as precedence$/],
])("warns of %j", (body, warning) => {
  expect(read(graph(`machines=2; objective=makespan; ${body}`)).warnings).toEqual([
    expect.stringMatching(warning),
  ]);
});

test("a graph with no durations says how to give them", () => {
  expect(read(graph("a -> b")).warnings).toEqual([expect.stringMatching(/no durations.*--run.*duration=/)]);
});

test.each([
  ['"Cut\\nthe \\N &amp; more\\l"', "Cut the a & more"],
  ["<<b>Cut</b> up<br/>1 &lt; 2>", "Cut up 1 < 2"],
  ['"a\\nduration 2"', undefined],
  ['"\\N"', undefined],
  ['" "', undefined],
  ['"Cut", job_name=Saw', "Saw"],
  ["x".repeat(2000), "x".repeat(1000)],
])("the label %# gives a name", (label, name) => {
  expect(read(graph(`a [label=${label}]`)).instance.jobs[0].name).toBe(name);
});

test("a calendar is written and read back", () => {
  const calendar = { start: "2027-01-04", workdays: ["mon", "sat"], holidays: ["2027-01-11", "2027-01-18"] };
  const instance = validateInstance({ calendar, jobs: [{ id: "a" }] });
  expect(read(writeInstanceDot(instance)).instance).toEqual(instance);
  expect(refusal(graph("a\ncalendar_start=soon"))).toMatch(/^line 3/);
});

const names = (prefix: string, count: number) => Array.from({ length: count }, (_, i) => prefix + i);

test.each([
  ["an undirected graph", "graph { a -- b }", /undirected/],
  ["an undirected edge", graph("a -- b"), /^line 2, column 3.*write ->/],
  ["a reversed edge", graph("edge [dir=back]\na -> b"), /^line 3.*in doubt/],
  ["two durations", graph("a [Weight=2, size=3]"), /^line 2, column 14: Weight="2" and size="3"/],
  ["a bad number", graph("a\na [due=soon]"), /^line 3, column 4: due must be a number/],
  ["bad machines", graph("a\nmachines=0"), /^line 3, column 1: machines/],
  ["a cycle", graph("a -> b\nb -> a"), /^line \d.*cycle/],
  ["a name that Graphviz splits", graph("22FS"), /"22FS" must be in double quotes/],
  ["a keyword", graph("a -> node"), /^line 2, column 6.*keyword/],
  ["a subgraph as a value", graph("a = {b}"), /^line 2, column 5: invalid DOT: unexpected "{"/],
  ["a subgraph in a list", graph("{a}, b"), /^line 2, column 4: invalid DOT: unexpected ","/],
  ["a subgraph with no body", graph("a -> subgraph s; b"), /^line 2.*invalid DOT/],
  ["a file cut in a subgraph", "digraph { a -> { b", /cut short/],
  ["two numbers of machines", graph("a; machines=2; Machines=3"), /both give the machines of the graph/],
  ["a missing value", graph("a [x=]"), /^line 2, column 6: invalid DOT: unexpected "]"/],
  ["a cut file", "digraph { a -> b", /cut short/],
  ["two graphs", "digraph {a} digraph {b}", /one graph/],
  ["no graph", "a -> b", /start with digraph/],
  ["no nodes", "digraph {}", /no jobs/],
  ["deep nesting", graph("{".repeat(100_000)), /nesting is deeper/],
  ["a long statement", graph("a->".repeat(500_001)), /more words/],
  ["too many arcs", graph(`{${names("a", 4000).join(" ")}} -> {${names("b", 4000).join(" ")}}`), /more arcs/],
  ["a long file", " ".repeat(2 ** 27 + 1), /limit of \d+ characters for DOT/],
])("refuses %s", (_, text, message) => {
  expect(refusal(text)).toMatch(message);
});

test("reads a long chain in the deepest subgraph", () => {
  expect(
    read(graph("{".repeat(63) + names("a", 1001).join("->") + "}".repeat(63))).instance.jobs,
  ).toHaveLength(1001);
});

test("keeps defaults and places through a long file", () => {
  const body = `node [Weight=2]\n${names("a", 3000)
    .map((id) => `root -> ${id} [color=red]`)
    .join("\n")}`;
  expect(read(graph(body)).jobs).toBe(["root:2", ...names("a", 3000).map((id) => `${id}:2<root`)].join(" "));
  expect(refusal(graph(`${body}\n  =`))).toMatch(/^line 3003, column 3/);
});

test("damage ends in an instance or an InputError", () => {
  const sample = graph(
    'node [Weight=2]; "a b":p -> {c d} -> e, f [size=1]\nsubgraph s { g [due="1/2" label=<x>] } /* c */',
  );
  survivesDamage(sample, [
    "{",
    "}",
    "[",
    "]",
    '"',
    "<",
    "->",
    ";",
    ",",
    ":",
    "=",
    "\\",
    "+",
    " node ",
    " subgraph ",
    "{}",
  ]);
});

test("what is written reads back to the same instance, with no warning", () => {
  const scraps = [
    ...'\\"\n\r\0 ,;%&<>{}#é',
    "\ud800",
    "😀",
    "\\u0041",
    "\\N",
    "node",
    "301.0",
    "22FS",
    "=1+1",
    "//",
    "\ufeff",
  ];
  const id = fc.oneof(
    fc.string({ unit: fc.constantFrom(...scraps), minLength: 1, maxLength: 4 }),
    fc.string({ unit: "binary", minLength: 1 }),
  );
  const number = fc.oneof(
    fc.constantFrom("0", "1"),
    fc.tuple(fc.bigInt(0n, 10n ** 30n), fc.integer({ min: 1, max: 9 })).map((terms) => terms.join("/")),
  );
  const job = fc.record({
    id,
    release: number,
    duration: number,
    weight: number,
    due: fc.option(number),
    name: fc.option(id),
    group: fc.array(fc.oneof(id, fc.constantFrom("", "a/b")), { maxLength: 2 }),
    rank: fc.nat(3),
  });
  const jobs = fc.uniqueArray(job, { selector: (each) => each.id, minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(
      jobs,
      fc.integer({ min: 1, max: 9 }),
      fc.constantFrom(...OBJECTIVES),
      (list, machines, objective) => {
        const instance = validateInstance({
          machines,
          objective,
          jobs: list.map(({ rank, ...fields }, i) => ({
            ...fields,
            ...(i === 0 && { due: "-3" }),
            after: list
              .filter((other) => other.rank < rank)
              .map((other) => other.id)
              .reverse(),
          })),
        });
        const back = read(new TextDecoder().decode(new TextEncoder().encode(writeInstanceDot(instance))));
        expect(back.instance).toEqual(instance);
        expect(back.warnings).toEqual([]);
      },
    ),
    { numRuns: 500 },
  );
});
