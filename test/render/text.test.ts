/** Users' text stays text: one instance goes through every writer. */
import { expect, test } from "vitest";
import { writeSolutionCsv } from "../../src/formats/solution-csv.ts";
import { writeJson } from "../../src/formats/write-json.ts";
import { check, parseSolution, readInstance, solve, writeInstance } from "../../src/index.ts";
import { scheduleOf } from "../../src/model/solution.ts";
import { problemOf } from "../../src/model/validate.ts";
import { ganttSvg, ganttTikz, graphSvg, reportHtml, traceJson } from "../../src/render/index.ts";
import { terminalAnalysis } from "../../src/render/terminal/analysis.ts";
import { terminalSolution } from "../../src/render/terminal/solution.ts";
import { analyze } from "../../src/study/structure.ts";
import { awkward } from "./awkward-names.ts";

const certificate: string[] = [];
const solution = await solve(awkward, { gap: 1, onCertificate: (text) => certificate.push(text) });
const analysis = analyze(awkward, solution);
const problem = problemOf(awkward);
const terminal = { columns: 160, color: false };

const WRITERS = {
  "instance JSON": () => writeInstance(awkward, "json"),
  "instance CSV": () => writeInstance(awkward, "csv"),
  "instance DOT": () => writeInstance(awkward, "dot"),
  "solution JSON": () => writeJson(solution),
  "solution CSV": () => writeSolutionCsv(solution),
  "analysis JSON": () => writeJson(analysis),
  certificate: () => certificate.join(""),
  trace: () => traceJson(awkward, solution),
  report: () => reportHtml(awkward, solution, { analysis }),
  chart: () => ganttSvg(awkward, solution, { analysis }),
  TikZ: () => ganttTikz(awkward, solution, { analysis }),
  graph: () => graphSvg(awkward),
  "terminal solution": () => terminalSolution(problem, solution, terminal),
  "terminal analysis": () =>
    terminalAnalysis(problem, scheduleOf(problem, solution.pieces), analysis, terminal),
  "problems of a check": () => check(awkward, { pieces: [] }).problems.join("\n"),
};

test.each(Object.entries(WRITERS))("no control character reaches the %s", (_, write) => {
  const text = write();
  expect(text.length).toBeGreaterThan(50);
  expect(text.replaceAll("\n", "").match(/[\p{C}\p{Zl}\p{Zp}]/gu)).toBeNull();
  expect(text).not.toContain("a\nb");
});

test("a picture shows a control character as its escape", () => {
  for (const name of ["report", "chart", "graph"]) expect(WRITERS[name]()).toContain("a\\u202eb");
});

test("the data formats read back the same", async () => {
  const bytesOf = (name: string) => new TextEncoder().encode(WRITERS[name]());
  for (const format of ["JSON", "CSV", "DOT"])
    expect(await readInstance(bytesOf(`instance ${format}`))).toEqual(awkward);
  for (const format of ["JSON", "CSV"]) {
    const back = parseSolution(bytesOf(`solution ${format}`));
    expect(check(awkward, back)).toMatchObject({ valid: true, problems: [], value: solution.value });
  }
  const slices = JSON.parse(WRITERS.trace()).traceEvents.filter(({ ph }) => ph === "X");
  expect(new Set(slices.map(({ name }) => name))).toEqual(new Set(problem.ids));
});

test("a saved table may have a direction mark unescaped between apostrophes", async () => {
  expect((await readInstance("id\n'\u200fשלום'\n")).jobs[0].id).toBe("\u200fשלום");
});
