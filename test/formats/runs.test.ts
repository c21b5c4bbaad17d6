import { expect, test } from "vitest";
import { readFile } from "../../src/formats/parse.ts";
import { workbookOf } from "./workbooks.ts";

const GRAPH = 'digraph { a -> b; c [label="Clean up"] }';

async function read(run, text = GRAPH, options = {}) {
  const warnings: string[] = [];
  const reading = await readFile(text, { run, onWarning: (message) => warnings.push(message), ...options });
  const durations = reading.instance.jobs.map(({ duration }) => duration).join(" ");
  return {
    ...reading,
    durations,
    ran: [...(reading.run?.jobs.keys() ?? [])].sort(),
    said: warnings.join("\n"),
  };
}

/** Each line is a start, an end, an output, and perhaps the second at which its build began. */
const log = (lines: string, version = 5) =>
  `# ninja log v${version}\n${lines
    .split(", ")
    .map((line) => {
      const [start, end, path, began] = line.split(" ");
      const time = began ? `${1.8e12 + Number(began) * 1000 + Number(version > 5 ? start : end)}000123` : 0;
      return `${start}\t${end}\t${time}\t${path}\tabc\n`;
    })
    .join("")}`;

test.each([5, 6, 7])("reads a ninja log of version %i", async (version) => {
  const { durations, said, run } = await read(log("10 510 c, 10 1010 a, 10 1010 a.h, 1010 3010 b", version));
  expect([durations, said]).toEqual(["1 2 1/2", ""]);
  expect(run?.jobs.get("b")).toEqual({ start: "1", end: "3" });
});

test.each([
  ["incremental", "0 500 c, 0 1000 a, 1000 3000 b, 0 4000 b", ["b"]],
  ["recompacted", "0 4000 b 60, 0 1000 a 0, 0 500 c 0", ["b"]],
  ["recompacted and clean", "1000 5000 b 0, 0 1000 a 0, 0 500 c 0", ["a", "b", "c"]],
  ["rebuilt", "0 5 c, 0 9 a, 9 30 b, 0 500 c, 0 1000 a, 1000 5000 b", ["a", "b", "c"]],
])("takes the last build of a log that is %s", async (_, lines, jobs) => {
  const { durations, ran, said } = await read(log(lines));
  expect([durations, ran]).toEqual(["1 4 1/2", jobs]);
  expect(/earlier duration for 2 jobs/.test(said)).toBe(jobs.length === 1);
});

test.each([
  "id,start,end\na,0,1\nb,1,3\nClean up,0,0.5",
  'id,start,end\na,999,"1,000"\nb,"1,000","1,002.0"\nc,0,0.5',
  "My run\n\nTask;Start time (s);Duration\na;10;1\nb;11;2\nc;10;0,5",
  "job,started_at,finished_at\na,23:59:59,00:00:00\nb,00:00:00,00:00:02\nc,11:59:59 PM,23:59:59.5",
  "name,start,end\na,2027-01-04T10:00:00Z,2027-01-04T11:00:01+01:00\nb,2027-01-04 10:00:01,2027-01-04 10:00:03\nc,4.1.2027 10:00,4.1.2027 10:00:00.5",
  `task_id\tname\tstatus\tsubmit\tduration\trealtime
1\ta\tCOMPLETED\t2027-01-04 10:00:00.000\t2s\t1s
2\tb (x)\tCOMPLETED\t2027-01-04 10:00:02.000\t2s\t2s
3\tc\tCOMPLETED\t2027-01-04 10:00:00.000\t1m 1s\t500ms`,
  "process,status,complete,realtime\na,COMPLETED,1000,1000\nb,COMPLETED,3000,2000\nc,COMPLETED,500,500",
])("reads the table %j", async (table) => {
  const { durations, said } = await read(table);
  expect(durations).toBe("1 2 1/2");
  expect(said).not.toMatch(/lacks|order/);
});

test.each([
  [
    "id,start,end\na,0,1\nx,0,1",
    /lacks 2 jobs, which got duration 0: "b", "c"\n.*1 job that only the run has: "x"/,
  ],
  ["id,start,end\nb,0,1\na,1,2", /"b" started before "a" ended. The arrows may be reversed/],
  [`${log("0 1 a")}1\t2\t0\tb`, /line 3, which is cut short/],
  [`${log("0 1 a")}1\t2\t0\tb\t9f`, /line 3, is cut short, but its times/],
])("warns of %j", async (run, warning) => {
  expect((await read(run)).said).toMatch(warning);
});

test.each([
  [log("0 1 a", 4), /^the run, line 1: .*unknown version "4"/],
  [log("0 1 x"), /matches no job: it has "x"/],
  ["id,start,end\na,2,1", /^the run, row 2.*ends before it starts/],
  ["id,start,end\na,0,10:00", /clock time, but the first start is a number/],
  ["id,start,end\na,3/4/2027,3/5/2027", /day or the month/],
  ["id,length\na,1", /columns id, start and end/],
])("refuses %j", async (run, message) => {
  await expect(read(run)).rejects.toThrow(message);
});

test("a workflow has its own run, and its cores and memory can be needs", async () => {
  const machines = [{ cpu: { coreCount: 4 }, memoryInBytes: 8e9 }];
  const tasks = [{ name: "a", runtimeInSeconds: 2, cores: 3, memoryInBytes: 5e6 }];
  const text = JSON.stringify({ workflow: { makespanInSeconds: 9, machines, tasks } });
  const { run, instance } = await read(undefined, text, { needs: ["cores", "memory"] });
  expect(run).toMatchObject({ makespan: "9", machines: 4, hosts: 1 });
  expect(instance).toMatchObject({
    machines: 4,
    resources: [{ id: "memory", capacity: "8000" }],
    jobs: [{ needs: { machines: "3", memory: "5" } }],
  });
  const dax = '<adag><job id="a" runtime="1"><profile key="memory">5</profile></job></adag>';
  await expect(read(undefined, dax, { needs: ["memory"] })).rejects.toThrow(/--capacity memory=/);
  const given = await read(undefined, dax, { needs: ["memory"], capacities: { memory: 6 } });
  expect(given.instance.jobs[0].needs).toEqual({ machines: "1", memory: "5" });
});

test.each([
  ["Vorgang;Beginn;Ende\na;0;1,5\nb;2;4", "3/2 2 0"],
  ["job,start,duration (ms)\na,10:00:00,1500\nb,10:00:02,2000", "3/2 2 0"],
  ["job,start,duration_min\na,2027-01-04T10:00:00Z,1\nb,2027-01-04T10:01:00Z,2", "60 120 0"],
  ["job,start (s),duration (ms)\na,0,1500\nb,2,2000", "3/2 2 0"],
  ["job,start,duration (ms)\na,0,1500\nb,2000,2000", "1500 2000 0"],
])("heeds the language and the units of the headings in %j", async (run, durations) => {
  expect((await read(run)).durations).toBe(durations);
});

test("reads a run from the sheet of a workbook that holds one", async () => {
  const runOf = (end) => [
    ["job", "start", "end"],
    ["a", 0, 1.5],
    ["b", 2, end],
  ];
  const { durations, said } = await read(workbookOf({ Notes: [["Monday's build"]], Times: runOf(4) }));
  expect(durations).toBe("3/2 2 0");
  expect(said).toContain('in the run, read the sheet "Times"');
  await expect(read(workbookOf({ Times: runOf(1) }))).rejects.toThrow('the run, sheet "Times", row 3');
  await expect(read(workbookOf({ A: runOf(4), B: runOf(5) }))).rejects.toThrow("several sheets hold a run");
});
