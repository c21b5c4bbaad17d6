import { describe, expect, test } from "vitest";
import type { ReadOptions } from "../../src/formats/options.ts";
import { readFile } from "../../src/formats/parse.ts";
import { writeInstanceCsv } from "../../src/formats/write-csv.ts";
import { validateInstance } from "../../src/model/validate.ts";
import { styled, workbookOf } from "./workbooks.ts";

const plan = { calendar: {}, defaultStart: "2027-01-04" };

async function read(content: string | Uint8Array, options: ReadOptions = {}) {
  const warnings: string[] = [];
  const reading = await readFile(content, { ...options, onWarning: (line) => warnings.push(line) });
  const { jobs } = reading.instance;
  const graph = jobs.map(
    ({ id, duration, after }) => `${id}:${duration}${after.length > 0 ? `<${after}` : ""}`,
  );
  return { ...reading, jobs, warnings, graph: graph.join(" ") };
}

describe("any command", () => {
  test.each([
    ["ID;Vorgang;Dauer;Vorgänger\nA;Graben;2;\nB;Gießen;3;A", "A:2 B:3<A"],
    ["Azonosító;Feladat;Időtartam;Megelőzők\nA;Ásás;2;\nB;Öntés;3;A", "A:2 B:3<A"],
    ["Ac,Pr,Du\nA,-,3\nB,A,5\nC,AB,2", "A:3 B:5<A C:2<A,B"],
    ["1,Design,3,\n2,Build,5,1\n3,Test,2,1 2", "1:3 2:5<1 3:2<1,2"],
    [
      "Issue Type,Issue key,Original Estimate,Outward issue link (Blocks)\nTask,S-1,900,S-2\nBug,S-2,60,",
      "S-1:900 S-2:60<S-1",
    ],
    ["Task,Duration,Predecessors\ndig,2,0\npour,3,1\ndig,1,2", "dig:2 pour:3<dig dig (2):1<pour"],
    ['ID,Task,Duration,After\n1,Shed,5,\n2,"  Dig",2,\n3,"  Pour",3,2\n4,Paint,1,1', "2:2 3:3<2 4:1<2,3"],
    ["ID,기간,선행 작업,개요 번호\n0,5,,1\n1,2,,1.1\n2,3,1,1.2", "1:2 2:3<1"],
    ["ID,Active,Duration,After\n1,Yes,2,\n2,No,9,1\n3,Yes,3,2", "1:2 3:3<1"],
    ["ID,Name,Duration\n0,Dig,2\n\nID,Name,e-mail\n0,Pat,pat@example.org", "0:2"],
    ["Task,Start,End,After\nDig,2024-03-04,2024-03-06,\nPour,2024-03-06,2024-03-16,Dig", "Dig:2 Pour:10<Dig"],
    ["Task,Duration,After\n1,2,\n2,3,1\n3,3,2\nTotal,8,3", "1:2 2:3<1 3:3<2"],
    ["Nr;Dauer;Vorgänger\n1;2 Tage;\n2;1 Tag;1EA+1,5 Tage", "1:2 2:1<lag 1 to 2 lag 1 to 2:3/2<1"],
    ["id,after,lag\na\nlag a to b\nb,a,2", "a:1 lag a to b:1 b:1<lag a to b (2) lag a to b (2):2<a"],
    [
      "ID,Duration,Predecessors,Predecessor Details\nA1,2,,\nA2,1,A1,A1: FS 3",
      "A1:2 A2:1<lag A1 to A2 lag A1 to A2:3<A1",
    ],
  ])("reads %j, and says what it guessed", async (text, graph) => {
    const result = await read(text);
    expect(result.graph).toBe(graph);
    expect(result.warnings).not.toEqual([]);
  });

  test.each([
    ["id,duration,level,after\na,2,1,\nb,1,2,a", "a:2 b:1<a"],
    ["id,duration,rank\n1,2,\n2,3,1", "1:2 2:3"],
    ["id, duration\na, 2\n b, 1", "a:2 b:1"],
  ])("sees no outline or links by chance in %j", async (text, graph) => {
    expect((await read(text)).graph).toBe(graph);
  });

  test.each([
    ["id,after\n1\n2,1-FS=P-1D", "a link with a negative lag"],
    ["id,after\n1\n2,1НН", "a start-to-start link"],
    ["id,after,Type\n1\n2,1,FF", "a finish-to-finish link"],
  ])("refuses %j unless it may drop the link", async (text, kind) => {
    await expect(read(text)).rejects.toThrow(kind);
    const { graph, warnings } = await read(text, { dropLinks: true });
    expect(graph).toBe("1:1 2:1");
    expect(warnings.at(-1)).toContain(`"1" to "2", ${kind}`);
  });

  test("reads a workbook's units, and passes over its timeline", async () => {
    const rows = [
      ["ID", "Duration", "May"],
      [null, null, "M", "T"],
      ["a", styled("[h]:mm", "1.5"), "x", "x"],
      ["b", styled("[Red]0.00\\h", "2")],
    ];
    const { graph, warnings } = await read(workbookOf({ Plan: rows }));
    expect(graph).toBe("a:36 b:2");
    expect(warnings).toHaveLength(1);
  });

  test("reads Mac Roman", async () => {
    const bytes = Buffer.from("Task,Duration\nExcavaci\x97n,2", "latin1");
    expect((await read(bytes)).graph).toBe("Excavación:2");
  });

  test.each([
    ['<?xml version="1.0"?><project name="Shed"><tasks></tasks></project>', "a GanttProject file"],
    ["gantt\n  dateFormat YYYY-MM-DD\n  Dig :a, 2024-03-04, 2d", "a Mermaid Gantt chart"],
  ])("names the format of %j", (text, name) => expect(read(text)).rejects.toThrow(name));

  test("reads our own table back with its calendar and groups, in any case of its header", async () => {
    const instance = validateInstance({
      objective: "makespan",
      calendar: { start: "2027-01-04", workdays: ["mon", "sat"], holidays: ["2027-01-11"] },
      resources: [{ id: "Kim", off: [{ start: 1, end: 2 }] }],
      jobs: [{ id: "a", group: ["x; y", "", "1.1"], release: 2, needs: { Kim: 1 } }, { id: "b" }],
    });
    const text = writeInstanceCsv(instance);
    for (const each of [text, text.replace(/.*/, (header) => header.toUpperCase())])
      expect((await read(each)).instance).toEqual(instance);
  });
});

describe("a plan", () => {
  test("has names, groups, people, working days and limits", async () => {
    const text = `ID,Outline Level,Task Name,Duration,Start,Finish,Resource Names,Not before,Deadline
      1,1,Shed,2 wks,2024-03-04,2024-03-15,,,
      2,2,Dig,4 hrs,2024-03-04,2024-03-04,"Kim[50%], Lee",2024-03-09,
      3,2,Pour,1w 1d,2024-03-08,2024-03-15,,,2024-03-18`;
    const { instance, jobs, finishDate, columns } = await read(text, { plan });
    expect(jobs).toMatchObject([
      { name: "Dig", group: ["Shed"], duration: "1/2", release: "5", needs: { Kim: "1/2", Lee: "1" } },
      { name: "Pour", duration: "6", release: "0", due: "11" },
    ]);
    expect(jobs[1].needs).toEqual({});
    expect([instance.calendar?.start, finishDate, columns?.taken.needs]).toEqual([
      "2024-03-04",
      "2024-03-15",
      "Resource Names",
    ]);
  });

  test.each([
    "2027-03-04",
    "4.3.27",
    "46450",
    "Thu 3/4/27",
    "Do 04/03/2027",
    "4 mars 2027",
    "March 4, 2027 8:00 AM",
    "2027年3月4日",
  ])("starts on %s", async (date) => {
    const { instance } = await read(`ID;Duration;Start\n1;2;${date}`, { plan });
    expect(instance.calendar?.start).toBe("2027-03-04");
  });

  test("asks for the order of dates that could be either", async () => {
    const text = "ID,Duration,Start\n1,2,3/4/2027";
    await expect(read(text, { plan })).rejects.toThrow("--dates day-first");
    expect((await read(text, { plan, dates: "day-first" })).instance.calendar?.start).toBe("2027-04-03");
  });

  test("asks for the size of a pool", async () => {
    const text = "Task,Days,Workers\na,2,3";
    await expect(read(text, { plan })).rejects.toThrow("--capacity Workers=N");
    const { instance, jobs } = await read(text, { plan, capacities: { workers: 4 } });
    expect([instance.resources, jobs[0].needs]).toEqual([
      [{ id: "Workers", capacity: "4" }],
      { Workers: "3" },
    ]);
  });

  test.each([
    ["Activity,Optimistic (a),Most Likely (m),Pessimistic (b)\nA,1,2,4", "A:2"],
    ["ID,Days,Work Days\n1-1,7,5\n1-2,2,2\n2-1,3,1", "1-1:5 1-2:2 2-1:1"],
    ["ID,Name,Duration,Outline Level,After\n1,Dig,2,1,\n2,,,,\n3,Pour,1,1,Task 1", "1:2 3:1<1"],
    ["Name,Duration,Start,Finish\nDig,2 days?,3/4/24 8:00 AM,3/5/24 5:00 PM", "Dig:2"],
    ["Activity,Time (weeks)\n1-2,3\n2-3,1", "1-2:15 2-3:5<1-2"],
    ["Task,Duration,After\nPrep,,\na,2,\nBuild,,\nb,3,a", "a:2 b:3<a"],
    ["Name,Start Date,Due Date,Parent task\nShed,,,\nDig,2024-03-08,2024-03-11,Shed", "Dig:2"],
    [
      "Task,Start,End\nShed,2024-03-04,2024-03-08\na,2024-03-04,2024-03-05\nb,2024-03-06,2024-03-08",
      "a:2 b:3",
    ],
  ])("reads %j, and leaves the needs open", async (text, graph) => {
    const result = await read(text, { plan });
    expect(result.graph).toBe(graph);
    expect(result.jobs.map(({ needs }) => needs)).toEqual(result.jobs.map(() => undefined));
  });
});

describe("starts and finishes that are numbers", () => {
  test.each([
    ["Task,Start Week,End Week\na,1,2\nb,3,5\nc,6,6", "a:10 b:15 c:5", "counts"],
    ["Task,Start,End\na,W1,Week 2\nb,W3,W３", "a:10 b:5", "counts"],
    ["Tâche;Jour de début;Jour de fin\na;1;2\nb;3;5", "a:2 b:3", "counts"],
    ["Task,startDay,endDay\na,1,3\nb,3,6", "a:2 b:3", "does not count"],
    ["Task,Start,Finish\na,0,2\nb,4,5.50E+00", "a:2 b:3/2", "does not count"],
    ["Task,Start (h),End (h)\na,9,13\nb,14,16", "a:1/2 b:1/4", "does not count"],
  ])("give the durations in %j", async (text, graph, end) => {
    const result = await read(text, { plan });
    expect(result.graph).toBe(graph);
    expect(result.warnings.join()).toContain(`the finish ${end}`);
  });

  test("are no durations, each by itself", () =>
    expect(read("Task,End Week\na,2\nb,5", { plan })).rejects.toThrow("--column duration="));

  test("give way to a column of durations", async () =>
    expect((await read("Task,Start Week,End Week,Days\na,1,2,7", { plan })).graph).toBe("a:7"));

  test.each([
    ["b,50,2", "row 3, column 3 (End Week): the task ends at 2, before it starts at 50"],
    ["b,3,soon", 'row 3, column 3 (End Week): "soon" is no number'],
  ])("are refused in the row %s", (row, message) =>
    expect(read(`Task,Start Week,End Week\na,1,2\n${row}`, { plan })).rejects.toThrow(message),
  );
});

test.each([
  [
    "id,after\nA,\nB,\nC,AB\nD,BC",
    'took "AB" in row 4 for the links "A", "B", as no job has that id, and 1 more likewise',
  ],
  ["id,after\n1,0\n2,1", 'took "0" in row 2 for no link, as no job has that id'],
])("the links that were guessed in %j are told", async (text, warning) =>
  expect((await read(text)).warnings).toEqual([warning]),
);

test("reads Smartsheet's rough and elapsed durations", async () =>
  expect((await read("id,duration\na,~0\nb,~2d\nc,e1w", { plan })).graph).toBe("a:0 b:2 c:5"));

test.each(["id,duration\na,3 edays", "id,duration,after\n1,1 day,\n2,1 day,1FS+3 edays"])(
  "says how it took the elapsed time in %j",
  async (text) => {
    const { graph, warnings } = await read(text, { plan });
    expect(graph).toContain(":15/7");
    expect(warnings.join()).toContain("7 elapsed days a week");
  },
);

test("a summary's dates are not told as a duration", async () => {
  const text =
    "ID,Duration,Start,Finish,Outline Level\nS,,2027-01-04,2027-01-05,1\na,2,2027-01-04,2027-01-05,2";
  expect((await read(text, { plan })).warnings.join()).not.toContain("from the dates");
});

describe("a plan's people and progress", () => {
  const said = async (text) => (await read(text, { plan })).warnings.join("\n");

  test("owners may fill numbered columns", async () => {
    const { jobs } = await read("ID,Days,Resource 1,Resource 2\n1,2,Kim,Lee\n2,2,TBD,Lee[50%]\n3,1,,", {
      plan,
    });
    expect(jobs.map(({ needs }) => needs)).toEqual([{ Kim: "1", Lee: "1" }, { Lee: "1/2" }, {}]);
  });

  test("person-days are no pool, and a priority is no name", async () => {
    const { graph, jobs } = await read("Task,Owner,Person-days,Priority\nAPI,Kim,10,High\nUI,Lee,4,Low", {
      plan,
    });
    expect([graph, jobs[0].name]).toEqual(["API:10 UI:4", undefined]);
    await expect(read("Task,Days,Workers/day\na,1,3", { plan })).rejects.toThrow("amounts of a pool");
  });

  test("pairs that may be surnames and first names are told, where it matters", async () => {
    const table = (...owners) =>
      `Days,Owner,ID\n${owners.map((owner, id) => `1,"${owner}",${id}`).join("\n")}`;
    expect(await said(table("Smith, John", "Smith, Jane", "Kim"))).toContain("for two people");
    expect(await said(table("Kim, Lee", "Kim, Noor", "Kim"))).not.toContain("for two people");
    expect(await said(table("Smith, John", "Doe, Jane"))).not.toContain("for two people");
  });

  test("progress is said not to count", async () => {
    expect(await said("ID,Days,% Complete\n1,2,100%\n2,2,0%")).toContain("shows progress in 1 row");
    expect(await said("ID,Days,% Complete\n1,2,0%")).not.toContain("shows progress");
  });

  test("a finish with no start counts among the file's own dates", async () => {
    const text = "Task,Start,Finish\na,2027-01-04,2027-01-06\nb,,2027-01-15";
    expect((await read(text, { plan })).finishDate).toBe("2027-01-15");
  });
});
