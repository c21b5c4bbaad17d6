import { describe, expect, test } from "vitest";
import type { ParseOptions } from "../../src/formats/options.ts";
import { parseInstance } from "../../src/formats/parse.ts";
import { type Row, readTable } from "../../src/formats/table.ts";
import { validateInstance } from "../../src/model/validate.ts";

function read(text: string, options: ParseOptions = {}) {
  const warnings: string[] = [];
  const { jobs } = parseInstance(text, {
    format: "csv",
    ...options,
    onWarning: (line) => warnings.push(line),
  });
  const graph = jobs.map(({ id, after }) => (after.length > 0 ? `${id}<${after.join("+")}` : id)).join(" ");
  return { jobs, warnings, graph, durations: jobs.map(({ duration }) => duration).join(" ") };
}

describe("columns", () => {
  test.each([
    "Task,Duration (days),Release Date,Weight,Due date,Predecessor(s)",
    "JOB_ID,processing_time,releaseTime,WEIGHT,Deadline,depends-on",
    "Name,Days,Release,Weights,Due,Immediate predecessors",
  ])("are found in %s", (header) => {
    const { jobs } = read(`${header}\na,1\nb,2,3,4,5,a`);
    expect(jobs[1]).toEqual({ id: "b", duration: "2", release: "3", weight: "4", due: "5", after: ["a"] });
  });

  test.each([
    ["name,task,id\nx,p,1\ny,q,2", "1 2"],
    ["name,task\nx,p\ny,q", "p q"],
    ["id,name,after\n1,cut wood,\n2,glue,cut wood", "cut wood glue<cut wood"],
    ["ID,WBS,Predecessors\n1,2,\n2,1,1", "1 2<1"],
    ["id,successor\na,c\nb,c\nc,", "a b c<a+b"],
    ["id,after,successors\na,,b c\nb,a\nc,b", "a b<a c<b+a"],
    ["id,Predecessor 1,Predecessor 2\na\nb\nc,a,b", "a b c<a+b"],
    ["Tasks\nid\na", "a"],
  ])("give the graph of %j", (text, graph) => {
    expect(read(text).graph).toBe(graph);
  });

  test("are mapped or switched off by the option", () => {
    const columns = { id: "étape", duration: "most likely", release: "none" };
    const { durations, warnings } = read("Plan\nÉtape,Best,Most Likely,Release\na,1,2,2026-01-05", {
      columns,
    });
    expect(durations).toBe("2");
    expect(warnings).toEqual([
      "left out 1 row above the header, which is row 2",
      'left out 2 columns: "Best", "Release"',
    ]);
  });

  test("are refused when the option names none", () => {
    expect(() => read("id,Likely\na,1", { columns: { duration: "Likly" } })).toThrow(
      'did you mean "Likely"?',
    );
    expect(() => read("id,x\na,1", { columns: { duration: "x", due: "x" } })).toThrow(
      "both duration and due",
    );
  });
});

describe("ids and links", () => {
  test.each([
    ["id,after\n301,\n302,301.0", "301 302<301"],
    ["id,after\n301.0,\n302.0,301", "301 302<301"],
    ["id;after\n301,0;\n302,0;301,0", "301 302<301"],
    ["id,after\n3.0,\n3.1,3\n3.10,3.1", "3.0 3.1<3.0 3.10<3.1"],
    ["id,after\n1\n1.0\nx,1.0", "1 1.0 x<1.0"],
    ['id,after\n22\n23\n24,"22FS, 23 fs + 0 days"', "22 23 24<22+23"],
    ["id,after\n22\n22FS\nx,22FS", "22 22FS x<22FS"],
    ['id,after\na\nb\nc\nd,"a, b; c"', "a b c d<a+b+c"],
    ["id,after\ncaf\u00e9\u00a01\nx,cafe\u0301  1", "caf\u00e9\u00a01 x<caf\u00e9\u00a01"],
    ["id,after\nnone\nx,none", "none x<none"],
    ["id,after\n'a'\nb,'a'", "'a' b<'a'"],
  ])("in %j", (text, graph) => {
    expect(read(text).graph).toBe(graph);
  });
});

describe("numbers", () => {
  test.each([
    ["id,duration\na,20 days\nb,1 day?\nc,0.5d\nd,0 hrs", "20 1 1/2 0"],
    ["id;duration\na;1,500\nb;2,5\nc;1.000", "3/2 5/2 1000"],
    ['id,duration\na,"1,500"\nb,"1,234.5"', "1500 2469/2"],
    ["id;duration\na;1 234,5\nb;0,125\nc;1 1/2", "2469/2 1/8 3/2"],
    ["id,duration\na,1.500\nb,1e3", "3/2 1000"],
    ["id;duration\na;0,10000000000000000001", "10000000000000000001/100000000000000000000"],
  ])("in %j", (text, durations) => {
    expect(read(text).durations).toBe(durations);
  });

  test("follow the decimal option", () => {
    expect(read("id;duration\na;1,500", { decimal: "comma" }).durations).toBe("3/2");
    expect(read("id;duration\na;1,500", { decimal: "point" }).durations).toBe("1500");
    expect(() => read("id;duration\na;1,5", { decimal: "point" })).toThrow(
      "not a number with a decimal point",
    );
  });

  test("of a workbook are never ambiguous, and its dates are refused", () => {
    const rows = (type: "number" | "date"): Row[] => [
      { number: 1, cells: ["id", "release"] },
      { number: 2, cells: ["a", "1.125"], typed: [undefined, type] },
    ];
    expect(validateInstance(readTable(rows("number"), { decimal: "comma" }).data).jobs[0].release).toBe(
      "9/8",
    );
    expect(() => readTable(rows("date"))).toThrow("is a calendar date");
  });

  test("that are assumed are warned of", () => {
    expect(read("id,duration\na,2 h\nb,3\nc,").warnings).toEqual([
      "took 1 time with no unit to be in hours, like the others",
      'took 1 for the duration of 1 job with none, first "c" in row 4; delete any row that is a note or a heading',
    ]);
  });
});

describe("summary rows", () => {
  test.each([
    ["id,outline level,after\ns,1\nP,1,s\na,2\nQ,2\nb,3\ne,1,P", "s a<s b<s e<a+b"],
    ["WBS,after\n1\n2,1\n2.1\n2.10\n2.10.1\n3,2", "1 2.1<1 2.10.1<1 3<2.1+2.10.1"],
    ["id,wbs,successor\nb,1.2\nP,1.0,e\na,1.1\ne,2.0", "b a e<b+a"],
    ["id,duration,after\n1,5\n1.1,2\n1.2,3\n2,1,1", "1.1 1.2 2<1.1+1.2"],
    ["id,duration\na,1.5\nb,2\nTotal,3.5", "a b"],
    ["id,name,duration\n1,a,1\n,Total,1", "1"],
  ])("are no jobs in %j", (text, graph) => {
    const result = read(text);
    expect(result.graph).toBe(graph);
    expect(result.warnings.at(-1)).toMatch(/left out \d (summary row|row of totals)/);
  });

  test("are not made of ids that only look like an outline", () => {
    const { graph, warnings } = read("id,duration,after\n1,2\n1.1,1,1");
    expect(graph).toBe("1 1.1<1");
    expect(warnings).toEqual([expect.stringContaining("head their column WBS")]);
  });

  test("pass their dates on, where those are tighter", () => {
    const { jobs } = read("wbs,release,due\n1,2,9\n1.1,,\n1.2,3,10\n1.3,1,-8");
    expect(jobs.map(({ release, due }) => `${release} ${due}`)).toEqual(["2 9", "3 9", "2 -8"]);
  });

  test("may be nested to any depth", () => {
    const rows = Array.from({ length: 20_000 }, (_, i) => `${i},${i}`);
    expect(read(`id,outline level\n${rows.join("\n")}`).graph).toBe("19999");
  });

  test("are refused before their links pass the limit on arcs", () => {
    const tasks = (code: number) => Array.from({ length: 4000 }, (_, i) => `${code}.${i + 1}`).join("\n");
    expect(() => read(`wbs,after\n1\n${tasks(1)}\n2,1\n${tasks(2)}`)).toThrow("more arcs than the limit");
  });
});

test.each([
  ["id,after\n22\nx,22FS - 1 day", 'row 3, column 2 (after): "22FS - 1 day" is a link with a negative lag'],
  ["id,after\n23\nx,23SS", '"23SS" is a start-to-start link'],
  ["id,after,lead\na\nb,a,2", 'row 3, column 3 (lead): "2" is a negative lag'],
  ["id,duration\na,1 day\nb,2 h", '"2 h" is in hours, but row 2, column 2 (duration) is in days'],
  ["id,duration (days),release [h]\na,1,1", "write all times in one unit"],
  ["id,due\na,1/5/2026", "is a calendar date; write the time since the start"],
  ["id,due\na,5 Jan", "--column due=none"],
  ['id,duration\na,"1,500"', "it is 1500 with --decimal point, and 1.500 with --decimal comma"],
  ["id;duration\na;1.500", "is ambiguous"],
  [
    "id,Low,High\na,1,2",
    'no clear duration column among "Low", "High"; choose with --column duration=HEADING',
  ],
  ["id,work,time\na,1,2", "no clear duration column"],
  ["id,Effort level\na,high", '"Effort level" may be the duration column'],
  ["id,parent\na,b\nb", "or successor=HEADING"],
  ["id,wieght\na,1", 'did you mean "weight"?'],
  ["id,Predecesors\na,", 'did you mean "predecessors"?'],
  ["id,successor\na,pant\npaint", 'job "a" comes before the unknown job "pant"; did you mean "paint"?'],
  ["id,after\ncut wood\nx,cut wod", 'did you mean "cut wood"?'],
  ["task,after\ncut\nglue,7", "add a column id"],
  ['id,after\na\nb\n"a,b"\nc\nx,"a,b,c"', "put a semicolon after each id"],
  ["id,successor\na,b\nb,a", "column 2 (successor): the jobs form a cycle"],
  ["wbs,after\n1\n1.1,1", "one is a summary of the other"],
  ["id,wbs\na,1\nb,1\nc,1.1", 'several rows have the code "1"'],
  ["id,outline level\na,1\na,2", "is also the summary in row 2"],
  ["id,outline level\na,top", "an outline level must be a whole number"],
  ["id,duration\na,n/a", "duration must be a number"],
  ["id,machines=0\na", "row 1, column 2 (machines=0): machines must be"],
])("refuses %j", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test("refuses huge cells and headers", () => {
  const long = (text: string) => text.repeat(1_000_000);
  expect(() => read(`id,after\n${long("1")}x,${long("2")}.x`)).toThrow("longer than the limit");
  expect(() => read(`wbs\n${long("1.")}`)).toThrow("longer than the limit of 100 ");
  expect(() => read(`id${",x".repeat(1000)}\na`)).toThrow("more columns than the limit of 1000");
});

test("reports faults of every kind together, by row", () => {
  const text = "id,duration,after\ncut,-1 d\nglue,2 h\nsand,1 d,cutSS\npaint,1 d,glu\ncut,1 d";
  expect(() => read(text)).toThrow(
    /^row 2.*least 0.*\nrow 3.*hours.*\nrow 4.*link.*\nrow 5.*"glue"\?\nrow 6.*repeated.*$/,
  );
});
