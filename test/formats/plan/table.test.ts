import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { readSolution } from "../../../src/formats/parse.ts";
import { writePlan } from "../../../src/formats/write-plan.ts";
import { check } from "../../../src/model/check.ts";
import { AWKWARD, HOUSE, HOUSE_PLAN, planOfNames, projects, readBack, solved, unordered } from "./plans.ts";

const sheetOf = (bytes) => strFromU8(unzipSync(bytes)["xl/worksheets/sheet1.xml"]);

test("a table has a row for each task and summary, and lags in its links", async () => {
  const rows = Papa.parse(((await writePlan(HOUSE, HOUSE_PLAN, "csv")) as string).trim()).data;
  expect(rows.map((cells) => cells.slice(0, 10).join("|"))).toEqual([
    "ID|Name|Resource Names|Start|Finish|Duration (days)|Predecessors|Not before|Deadline|Outline Level",
    "S1|Ground||2027-01-04|2027-01-12|||||1",
    "1|Dig|Ann|2027-01-04|2027-01-05|2||||2",
    "2|Pour|Ann, Bo[50%]|2027-01-07|2027-01-12|3|1FS+1 day|||2",
    "3|Paint|Bo|2027-01-13|2027-01-18|2||2027-01-08|2027-01-20|1",
    "4|Done||2027-01-18|2027-01-18|0|2; 3|||1",
  ]);
});

test("a workbook's dates are numbers in a date's format", async () => {
  // 46391 is what a spreadsheet calls 4 January 2027.
  expect(sheetOf(await writePlan(HOUSE, HOUSE_PLAN, "xlsx"))).toContain('<c r="D2" s="2"><v>46391</v></c>');
});

test("no cell can be taken for a formula", async () => {
  const { instance, solution } = planOfNames(AWKWARD);
  const cells = Papa.parse((await writePlan(instance, solution, "csv")) as string).data.flat();
  expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
  expect(sheetOf(await writePlan(instance, solution, "xlsx"))).toContain(
    't="inlineStr"><is><t xml:space="preserve">=1+1<',
  );
});

describe.each(["csv", "xlsx"] as const)("%s", (format) => {
  test("any plan's table is a solution with the same value", async () => {
    await fc.assert(
      fc.asyncProperty(projects, fc.boolean(), async (instance, split) => {
        const solution = await solved(instance, split);
        const read = await readSolution(await writePlan(instance, solution, format));
        expect(check(instance, read)).toMatchObject({ valid: true, value: solution.value });
      }),
      { numRuns: 50 },
    );
  });

  test("any plan reads back the same, with its finish date", async () => {
    await fc.assert(
      fc.asyncProperty(projects, async (instance) => {
        const solution = await solved(instance);
        const reading = await readBack(await writePlan(instance, solution, format));
        expect(unordered(reading.instance)).toEqual(unordered(instance));
        expect(reading.finishDate).toBe(solution.finishDate);
      }),
      { numRuns: 100 },
    );
  });

  test("names read back as they are", async () => {
    const { instance, solution } = planOfNames([...AWKWARD, "  indented", "two\nlines", "\u202eflip"]);
    expect((await readBack(await writePlan(instance, solution, format))).instance.jobs).toEqual(
      instance.jobs.map(({ needs: _, ...job }) => job),
    );
  });
});
