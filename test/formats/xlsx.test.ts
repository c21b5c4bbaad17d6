import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { exact } from "../../src/exact/rational.ts";
import type { ParseOptions } from "../../src/formats/options.ts";
import { typedDecimal, typedFraction } from "../../src/formats/workbook/values.ts";
import { readSolutionXlsx, readXlsx } from "../../src/formats/xlsx.ts";
import { InputError } from "../../src/model/input-error.ts";
import { validateInstance } from "../../src/model/validate.ts";
import { partsOf, styled, type TestCell, workbookOf, zipOf } from "./workbooks.ts";

async function read(bytes: Uint8Array, options: ParseOptions = {}) {
  const warnings: string[] = [];
  const { data, locate } = await readXlsx(bytes, {
    ...options,
    onWarning: (message) => warnings.push(message),
  });
  const { jobs } = validateInstance(data, locate);
  return { jobs: jobs.map(({ id, duration, after }) => [id, duration, ...after]), warnings };
}

const planWith = (duration: TestCell) => [
  ["id", "duration"],
  ["a", duration],
];
const plan = [
  ["ID", "Duration", "Predecessors"],
  [301, 2],
  ["b", 1.5, 301],
];
const jobs = [
  ["301", "2"],
  ["b", "3/2", "301"],
];
const sheetOf = (rows: string, rest = "") => `<worksheet><sheetData>${rows}</sheetData>${rest}</worksheet>`;
const inline = (text: string) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;

describe("cells", () => {
  test.each<[TestCell, string]>([
    [["", "<v>2.2999999999999998</v>"], "23/10"],
    [["", "<v>7.0000000000000007E-2</v>"], "7/100"],
    [["", "<v>9.9999999999999995E+20</v>"], "1000000000000000000000"],
    [["", "<v>12345678901234567891</v>"], "12345678901234567891"],
    [["", "<f>0.1+0.2</f><v>0.30000000000000004</v>"], "3/10"],
    [['t="str"', '<f>"5/4"</f><v>5/4</v>'], "5/4"],
    [1.125, "9/8"],
    [styled('0.0 "days"', "3"), "3"],
    [styled("[Red]0.00\\h", "3"), "3"],
    [styled("General", "3"), "3"],
    [styled(12, "0.33333333333333331"), "1/3"],
    [styled("# ??/??", "2.1428571428571428"), "15/7"],
    [styled(12, "0.333"), "333/1000"],
  ])("reads %j as %s", async (cell, duration) => {
    expect(await read(workbookOf({ Plan: planWith(cell) }))).toEqual({
      jobs: [["a", duration]],
      warnings: [],
    });
  });

  test("a decimal of up to 15 digits comes back from its double", () => {
    fc.assert(
      fc.property(
        fc.bigInt(1n - 10n ** 15n, 10n ** 15n - 1n),
        fc.integer({ min: -30, max: 30 }),
        (digits, power) => {
          const typed = `${digits}e${power}`;
          expect(exact(typedDecimal(Number(typed).toExponential(16)) as string)).toEqual(exact(typed));
        },
      ),
      { seed: 1, numRuns: 2000 },
    );
  });

  test("a simple fraction comes back from its double", () => {
    fc.assert(
      fc.property(fc.integer({ min: -9999, max: 9999 }), fc.integer({ min: 1, max: 999 }), (n, d) => {
        const decimal = typedDecimal((n / d).toExponential(16)) as string;
        expect(exact(typedFraction(decimal) ?? decimal)).toEqual(exact(`${n}/${d}`));
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  test.each<[TestCell, string]>([
    [styled(14, "45293"), 'row 2, column 2 (duration): "2024-01-02" is a calendar date'],
    [styled("d\\-mmm", "45293"), "is a calendar date"],
    [['t="d"', "<v>2024-01-02</v>"], "is a calendar date"],
    [['t="e"', "<f>1/0</f><v>#DIV/0!</v>"], 'sheet "Plan", cell B2: the cell holds the error "#DIV/0!"'],
    [["", "<f>1+1</f>"], "cell B2: the formula has no saved value"],
    [["", "<f>1+1</f><v/>"], "cell B2: the formula has no saved value"],
    [['t="s"', "<v>99</v>"], "cell B2: the cell is damaged"],
    [['t="b"', "<v>1</v>"], '"TRUE"'],
  ])("refuses %j", async (cell, message) => {
    await expect(read(workbookOf({ Plan: planWith(cell) }))).rejects.toThrow(message);
  });

  test("refuses the 0 that stands for a formula that was never calculated", async () => {
    const parts = partsOf({ Plan: planWith(["", "<f>1+1</f><v>0</v>"]) });
    expect((await read(zipOf(parts))).jobs).toEqual([["a", "0"]]);
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace(
      "</sheets>",
      '$&<calcPr fullCalcOnLoad="1"/>',
    );
    await expect(read(zipOf(parts))).rejects.toThrow("no saved value");
  });

  test("an error in a column that is left out does no harm", async () => {
    const Plan: TestCell[][] = [
      ["id", "duration", "notes"],
      ["a", 2, ['t="e"', "<v>#N/A</v>"]],
    ];
    expect((await read(workbookOf({ Plan }))).jobs).toEqual([["a", "2"]]);
  });

  test("reads prefixed tags, rich text and cells with no names", async () => {
    const rich =
      '<c t="inlineStr"><is><r><t>工_x0009_</t></r><r><t>&#x1F642;</t></r><rPh><t>コウ</t></rPh></is></c>';
    const Plan = sheetOf(`<row>${inline("id")}</row><row>${rich}</row>`).replace(/<\/?/g, "$&x:");
    expect((await read(workbookOf({ Plan }))).jobs).toEqual([["工\t🙂", "1"]]);
  });

  test("counts rows as the spreadsheet shows them", async () => {
    const Plan = [["Kitchen"], [], [null, "id", "duration"], [], [], [null, "a", -1]];
    await expect(read(workbookOf({ Plan }))).rejects.toThrow('sheet "Plan", row 6, column 3');
  });

  test("warns of hidden rows and of cells merged downwards", async () => {
    const merges = '<mergeCells><mergeCell ref="B1:C1"/><mergeCell ref="B2:B20"/></mergeCells>';
    const Plan = sheetOf(`<row>${inline("id")}</row><row hidden="1">${inline("a")}</row>`, merges);
    expect(await read(workbookOf({ Plan }))).toEqual({
      jobs: [["a", "1"]],
      warnings: [expect.stringContaining("1 hidden row"), expect.stringContaining("1 merged cell")],
    });
  });
});

describe("sheets", () => {
  const schedule = [
    ["Job", "Machine", "Start", "End"],
    [301, "M1", 0, 1.125],
  ];
  const book = workbookOf({
    Notes: [["hello"]],
    People: [["Name"], ["x"]],
    Plan: plan,
    Empty: [],
    Run: schedule,
    ".Old": planWith(7),
  });

  test("takes the one with a task table, and names the others", async () => {
    expect(await read(book)).toEqual({
      jobs,
      warnings: [expect.stringContaining('"Notes", "People", "Run", ".Old"')],
    });
  });

  test("takes the one that is named", async () => {
    expect(await read(book, { sheet: ".old" })).toEqual({ jobs: [["a", "7"]], warnings: [] });
    await expect(read(book, { sheet: "Plna" })).rejects.toThrow('did you mean "Plan"?');
  });

  test("finds a schedule", async () => {
    expect((await readSolutionXlsx(book)).data).toEqual({
      pieces: [{ job: "301", machine: "1", start: "0", end: "1.125" }],
    });
    const Run = [schedule[0], ["a", 1, 0, styled("d\\-mmm", "45293")]];
    await expect(readSolutionXlsx(workbookOf({ Run }))).rejects.toThrow("if it was typed as a fraction");
  });

  test.each([
    [
      { A: plan, B: [["x"]], C: plan },
      'several sheets hold a table of tasks: "A", "C"; choose one with --sheet',
    ],
    [{ A: [["x"]], B: [["y"]] }, 'no sheet has the header of a table of tasks among "A", "B"'],
    [{ A: [["x"]], B: [] }, 'sheet "A", row 1: '],
    [{ A: [], ".B": plan }, 'the hidden ones are ".B"'],
    [{ A: [] }, "the workbook is empty"],
  ])("refuses case %#", async (sheets, message) => {
    await expect(read(workbookOf(sheets))).rejects.toThrow(message);
  });
});

describe("files", () => {
  const compound = (name: string) =>
    Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.alloc(632), Buffer.from(name, "utf16le")]);
  const binary =
    '<Relationships><Relationship Type="/officeDocument" Target="xl/workbook.bin"/></Relationships>';
  const farCells = Array.from({ length: 400 }, (_, i) => `<row><c r="XFD${i + 1}"><v>1</v></c></row>`).join(
    "",
  );
  const bomb = workbookOf({ Plan: sheetOf("<a/>".repeat(2 ** 21 + 1)) });

  /** Changes the size that the directory claims for the first part, which is the sheet. */
  function claiming(size: number) {
    const bytes = Buffer.from(bomb);
    bytes.writeUInt32LE(size, bytes.indexOf("PK\x01\x02") + 24);
    return bytes;
  }

  test.each([
    ["an old workbook", compound("Workbook"), "such as .xls, which pmtn does not read; save it as .xlsx"],
    ["an encrypted one", compound("EncryptedPackage"), "is encrypted"],
    ["OpenDocument", zipOf({ "content.xml": "<a/>" }), "such as .ods"],
    ["a binary workbook", zipOf({ "_rels/.rels": binary }), ".xlsb"],
    ["another archive", zipOf({ "plan.csv": "id" }), "a zip archive, but no .xlsx workbook"],
    ["text", Buffer.from("id\na\n"), "not an .xlsx workbook"],
    ["a file cut short", workbookOf({ plan }).subarray(0, 700), "cut short"],
    ["a bomb", bomb, "packed more tightly than the limit"],
    ["a bomb that claims to be small", claiming(1000), "does not unpack to what was saved"],
    ["a part past the limit", claiming(2 ** 30), "more than the limit of 256 MiB"],
    ["entities", workbookOf({ Plan: '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>' }), "has a DOCTYPE"],
    ["deep nesting", workbookOf({ Plan: "<a>".repeat(99) }), "nested more than 64 deep"],
    ["an endless text", workbookOf({ Plan: sheetOf("x".repeat(2 ** 21)) }), "a text of more than"],
    ["a sparse sheet", workbookOf({ Plan: sheetOf(farCells) }), "huge and nearly empty"],
    ["a far row", workbookOf({ Plan: sheetOf('<row r="4000000000"/>') }), "more rows than the limit"],
    [
      "a far column",
      workbookOf({ Plan: sheetOf('<row><c r="ZZZZZZ1"/></row>') }),
      "more columns than the limit",
    ],
  ])("refuses %s", async (_, bytes, message) => {
    await expect(read(bytes)).rejects.toThrow(message);
  });

  test("a sheet's claimed extent and its last row cost nothing", async () => {
    const Plan = sheetOf(
      `<row>${inline("id")}</row><row r="1048576">${inline("a")}<c r="XFD1048576"/></row>`,
      '<dimension ref="A1:XFD1048576"/>',
    );
    expect((await read(workbookOf({ Plan }))).jobs).toEqual([["a", "1"]]);
  });

  test("damaged bytes give the same jobs or an InputError", async () => {
    const books = [zipOf(partsOf({ plan }), 0), zipOf(partsOf({ plan }), 1)];
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...books), fc.nat(), fc.nat(255), async (book, at, byte) => {
        const result = await read(book.with(at % book.length, byte)).catch((error) => error);
        if (!(result instanceof InputError)) expect(result).toEqual({ jobs, warnings: [] });
      }),
      { seed: 1, numRuns: 1500 },
    );
  });

  test("damaged XML ends in an instance or an InputError", async () => {
    const parts = partsOf({
      Plan: [...plan, ["c", styled(12, "0.33333333333333331")], ["d", 1, styled(14, "45293")]],
    });
    const insert = fc.constantFrom(
      "",
      "<",
      '"',
      "&",
      "9999999",
      "-1",
      "E999",
      "<c/>",
      "<row/>",
      "<f/>",
      "../",
    );
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...Object.keys(parts)),
        fc.nat(),
        fc.nat(3),
        insert,
        async (name, place, cut, more) => {
          const at = place % parts[name].length;
          const text = parts[name].slice(0, at) + more + parts[name].slice(at + cut);
          await read(zipOf({ ...parts, [name]: text }, 0)).catch((error) =>
            expect(error).toBeInstanceOf(InputError),
          );
        },
      ),
      { seed: 2, numRuns: 1500 },
    );
  });
});
