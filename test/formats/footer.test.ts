import { describe, expect, test } from "vitest";
import { parseInstance, readInstance, writeInstance } from "../../src/index.ts";
import { workbookOf } from "./workbooks.ts";

const WORDS = "Task,Duration,Depends on\ndesign,3,\nbuild,5,design\n";
const PHRASES = "Task,Duration,Depends on\ncut wood,3,\nglue it,5,cut wood\n";
const UNTIMED = "Task,Depends on\ndesign,\nbuild,design\n";

function read(text: string) {
  const warnings: string[] = [];
  const instance = parseInstance(text, { onWarning: (line) => warnings.push(line) });
  return { instance, ids: instance.jobs.map(({ id }) => id), warnings };
}

describe("a footer", () => {
  test.each([
    [WORDS, "Total"],
    [WORDS, "Total,,"],
    [WORDS, "Total work:,8,"],
    [WORDS, "Total (days),8"],
    [WORDS, "Total: 8 days"],
    [WORDS, "Total,8,\nDraft"],
    [WORDS, "Total\nAsk before changing"],
    [WORDS, "Ask before changing"],
    [WORDS, "Note: rough, to be checked, by March, at the latest"],
    [PHRASES, ",,\nAsk before changing\nAll times are rough"],
    [PHRASES, "\n,,All times are rough"],
    [PHRASES, "Exported 2024-03-01"],
    [PHRASES, "* rough"],
    [UNTIMED, "-----"],
    [UNTIMED, "# the end"],
    [UNTIMED, "Source: the plan"],
  ])("of %j is left out with a warning: %j", (table, footer) => {
    const { instance, warnings } = read(table + footer);
    expect(instance).toEqual(read(table).instance);
    expect(warnings.length).toBeGreaterThan(0);
    for (const warning of warnings) expect(warning).toMatch(/^left out \d (notes?|row of totals)/);
  });

  test("is quoted in its warning, in a workbook too", async () => {
    const warnings: string[] = [];
    const book = workbookOf({ Plan: [["Task", "Duration"], ["cut wood", 3], [], ["Ask before changing"]] });
    const { jobs } = await readInstance(book, { onWarning: (line) => warnings.push(line) });
    expect(jobs).toHaveLength(1);
    expect(warnings).toEqual([expect.stringContaining('from row 4: "Ask before changing"')]);
  });

  test("that is refused is not also said to be left out", () => {
    const warnings: string[] = [];
    expect(() => parseInstance(`${WORDS}Total,9`, { onWarning: (line) => warnings.push(line) })).toThrow(
      "summary row",
    );
    expect(warnings).toEqual([]);
  });
});

describe("a job", () => {
  test.each([
    [WORDS, "party", 'first "party" in row 4; delete any row that is a note'],
    [WORDS, "\nparty", 'first "party" in row 5'],
    [PHRASES, "sweep up", 'first "sweep up" in row 4'],
    [WORDS, "sweep up,,build", 'first "sweep up" in row 4'],
    [`${WORDS}ship,1,Note: ask\n`, "Note: ask", 'first "Note: ask" in row 5'],
    [`${WORDS}ship,,\n`, "sweep up", "2 jobs with none"],
    [`${WORDS}Subtotal,8\n`, "ship,1", 'named like a total, first "Subtotal" in row 4'],
    [WORDS, "Note: ask,2", undefined],
    [WORDS, "Total recall,2", undefined],
    [UNTIMED, "\nsweep up", undefined],
  ])("under %j stays: %j", (table, row, warning) => {
    const { ids, warnings } = read(table + row);
    expect(ids.at(-1)).toBe(row.trim().split(",")[0]);
    expect(warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
  });

  test.each(["Note: ask", "Total work", "Total: 1", "Prepared by hand", "# x", "sweep up"])(
    "named %j reads back as written",
    (id) => {
      for (const duration of [1, 2]) {
        const jobs = [
          { id: "a", duration },
          { id, duration },
        ];
        expect(read(writeInstance({ jobs }, "csv"))).toMatchObject({ ids: ["a", id], warnings: [] });
      }
    },
  );
});
