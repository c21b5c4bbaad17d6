import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { formatRational, rational, ZERO } from "../../src/exact/rational.ts";
import { InputError, parseInstance } from "../../src/index.ts";
import { validateInstance } from "../../src/model/validate.ts";
import { ganttScene } from "../../src/render/gantt/layout.ts";
import { type Box, extentOf } from "../../src/render/gantt/scene.ts";
import { escapeTex } from "../../src/render/gantt/tex-text.ts";
import { ganttSvg, ganttTikz, graphSvg, reportHtml, traceJson } from "../../src/render/index.ts";
import { jobColour, jobGrey } from "../../src/render/palette.ts";
import { halving, halvingSchedule } from "../../src/study/families/index.ts";
import { analyze } from "../../src/study/structure.ts";
import { scratchFolder } from "../cli/pmtn.ts";

const HOSTILE = [
  "</text><script>",
  "&amp;\"'",
  "\\input{x}",
  "a_b^c~#$%",
  "]]>\u0000\uffff",
  "é中😀",
  "^^5c",
];

/** Jobs that are put one after another on their machines, each after a wait. */
function packed(machines: number, rows: { id: string; machine: number; wait: string; duration: string }[]) {
  const free = new Map();
  const jobs = [];
  const pieces = [];
  for (const { id, machine, wait, duration } of rows) {
    const start = (free.get(machine % machines) ?? ZERO).add(wait);
    free.set(machine % machines, start.add(duration));
    jobs.push({ id, duration, release: wait === "0" ? "0" : formatRational(start) });
    const [from, to] = [start, start.add(duration)].map(formatRational);
    pieces.push({ job: id, machine: (machine % machines) + 1, start: from, end: to });
  }
  return { instance: validateInstance({ machines, jobs }), pieces };
}

const unitJobs = (machines: number, ids: string[]) =>
  packed(
    machines,
    ids.map((id, machine) => ({ id, machine, wait: "0", duration: "1" })),
  );
const numbered = (count: number) => Array.from({ length: count }, (_, i) => `j${i}`);

/** Throws unless the document is well-formed. */
function parsed(svg: string) {
  const [tags, texts] = [new Set<string>(), [] as string[]];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name }) => tags.add(name));
  parser.on("text", (text) => texts.push(text));
  parser.write(svg).close();
  return { tags, texts };
}

const amount = fc.oneof(
  { weight: 12, arbitrary: fc.constantFrom("0", "1", "1", "1/2", "7/3", "1237/100", "1/4096") },
  {
    weight: 1,
    arbitrary: fc.constantFrom(`${10n ** 400n}`, formatRational(rational(1n, 3n ** 700n)), "1700000000"),
  },
);
const charts = fc.record({
  machines: fc.constantFrom(1, 2, 2, 3, 20, 1000),
  rows: fc.array(
    fc.record({
      name: fc.oneof(fc.string({ unit: "binary", maxLength: 30 }), fc.constantFrom("", ...HOSTILE)),
      machine: fc.nat(999),
      wait: fc.oneof(fc.constant("0"), amount),
      duration: amount,
    }),
    { minLength: 1, maxLength: 40, size: "max" },
  ),
  axis: fc.constantFrom("time", "blocks"),
  width: fc.constantFrom(320, 720, 1500),
  analyzed: fc.boolean(),
});

test("any chart is well-formed, and its labels are inside it and apart", () => {
  const property = fc.property(charts, ({ machines, rows, axis, width, analyzed }) => {
    const { instance, pieces } = packed(
      machines,
      rows.map((row, i) => ({ ...row, id: `${i}${row.name}.` })),
    );
    const options = { axis, width, analysis: analyzed ? analyze(instance, { pieces }) : undefined };
    const scene = ganttScene(instance, pieces, options);
    const boxes = scene.labels.map(extentOf);
    const faults = boxes.filter(
      (a, i) =>
        !(a.left >= 0 && a.right <= width && a.top >= 0 && a.bottom <= scene.height) ||
        boxes.some(
          (b, j) => j < i && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom,
        ),
    );
    expect(faults).toEqual([]);
    expect(scene.height).toBeLessThan(5000);
    const svg = ganttSvg(instance, { pieces }, options);
    expect(svg).not.toMatch(/[",](NaN|-?Infinity)[", ]/);
    for (const tag of parsed(svg).tags)
      expect(["svg", "rect", "title", "text", "polyline", "polygon"]).toContain(tag);
    expect(ganttTikz(instance, { pieces }, options)).toMatch(/^[\n -~]*$/);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("a piece's box is where its times say", () => {
  const rows = [
    { id: "a", machine: 0, wait: "0", duration: "1" },
    { id: "b", machine: 0, wait: "1", duration: "2" },
  ];
  const { instance, pieces } = packed(1, rows);
  const boxes = (axis) =>
    ganttScene(instance, pieces, { axis }).shapes.filter((shape) => "title" in shape) as Box[];
  for (const [axis, ratio] of [
    ["time", 2],
    ["blocks", 1],
  ] as const) {
    const [a, b] = boxes(axis);
    expect(b.title).toBe("b: 2 to 4");
    expect((b.x - a.x) / a.width).toBeCloseTo(2);
    expect(b.width / a.width).toBeCloseTo(ratio);
  }
});

test("on the block axis, every piece of J_20 has its name, and its last event is exact", () => {
  const [instance, { pieces }] = [halving(20), halvingSchedule(20)];
  const { labels, shapes } = ganttScene(instance, pieces, { axis: "blocks" });
  for (const box of shapes) {
    if (!("title" in box)) continue;
    const inside = labels.find(
      ({ x, y }) => x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height,
    );
    expect(inside?.text).toBe(box.title?.split(":")[0]);
  }
  expect(labels.map(({ text }) => text).join(" ")).toContain("43−2 −21");
});

test("1,000 jobs all keep their names", () => {
  const { instance, pieces } = unitJobs(2, numbered(1000));
  const texts = new Set(ganttScene(instance, pieces).labels.map(({ text }) => text));
  expect(numbered(1000).filter((id) => !texts.has(id))).toEqual([]);
});

test.each([2, 5000, 1_000_000])("20,000 jobs on %i machines make a small file", (machines) => {
  const { instance, pieces } = unitJobs(machines, numbered(20_000));
  const svg = ganttSvg(instance, { pieces });
  expect(svg.length).toBeLessThan(100_000);
  expect(svg).toContain("The load of 20000 pieces is shown.");
});

test.each([
  ["a-configuration", ["A(a, b)", "The schedule is normal."]],
  ["alternating-chain", ["alternating chain", "abnormality point: block 2"]],
])("the analysis of %s is marked", (name, marks) => {
  const instance = parseInstance(readFileSync(`examples/${name}.json`, "utf8"));
  const solution = JSON.parse(readFileSync(`examples/${name}.solution.json`, "utf8"));
  const options = { analysis: analyze(instance, solution), print: true };
  const svg = ganttSvg(instance, solution, options);
  expect(parsed(svg).texts).toEqual(expect.arrayContaining(marks));
  for (const [colour] of svg.matchAll(/#\w{6}/g)) expect(colour).toMatch(/^#(..)\1\1$/);
});

test("names stay text", () => {
  const { instance, pieces } = unitJobs(7, HOSTILE);
  expect(parsed(ganttSvg(instance, { pieces })).texts).toEqual(expect.arrayContaining(HOSTILE.slice(0, 4)));
  expect(escapeTex("\\x{%}")).toBe(
    String.raw`{\ttfamily\char92}x{\ttfamily\char123}{\char37}{\ttfamily\char125}`,
  );
  expect(escapeTex("e\u0301α中")).toBe(String.raw`\'{e}$\alpha$[U+4E2D]`);
});

test.skipIf(spawnSync("pdflatex", ["--version"]).status !== 0)(
  "pdflatex makes one page of any names",
  () => {
    const characters = Array.from({ length: 0x3d0 }, (_, code) => String.fromCharCode(code)).join("");
    const ids = (characters.match(/.{1,8}/gs) ?? []).map((text, i) => `${i}${text}.`);
    const { instance, pieces } = unitJobs(100, [...HOSTILE, ...ids]);
    const cwd = scratchFolder();
    writeFileSync(join(cwd, "a.tex"), ganttTikz(instance, { pieces }, { width: 1500 }));
    const { status, stdout } = spawnSync("pdflatex", ["-interaction=nonstopmode", "a.tex"], {
      cwd,
      encoding: "utf8",
    });
    expect({ status, stdout }).toMatchObject({ status: 0, stdout: expect.stringContaining("(1 page") });
    expect(readFileSync(join(cwd, "a.log"), "latin1")).not.toMatch(/Missing character|Overfull/);
  },
  60_000,
);

test("text on every colour has the contrast of WCAG's level AA", () => {
  const light = (hex: string) =>
    [0.2126, 0.7152, 0.0722].reduce((total, share, i) => {
      const value = Number.parseInt(hex.slice(1 + 2 * i, 3 + 2 * i), 16) / 255;
      return total + share * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
    }, 0.05);
  for (let job = 0; job < 9; job++) {
    for (const { fill, text } of [jobColour(job), jobGrey(job)])
      expect(Math.max(light(fill) / light(text), light(text) / light(fill))).toBeGreaterThan(4.5);
  }
});

test("the package entry takes plain input, and refuses what is wrong", () => {
  const instance = { jobs: [{ id: "a" }] };
  const piece = { job: "a", machine: 1, start: 0, end: 1 };
  expect(graphSvg(instance)).toContain("<svg");
  for (const draw of [ganttSvg, ganttTikz, traceJson, reportHtml]) {
    expect(draw(instance, { pieces: [piece] })).not.toBe("");
    expect(() => draw(instance, { pieces: [{ ...piece, end: 2 }] })).toThrow(InputError);
    expect(() => draw({ jobs: [{ id: "a", duration: -1 }] }, { pieces: [piece] })).toThrow(InputError);
  }
  const analysis = analyze(instance, { pieces: [{ ...piece, start: 1, end: 2 }] });
  for (const options of [{ width: 0 }, { axis: "log" }, { grey: true }, { analysis }])
    expect(() => ganttSvg(instance, { pieces: [piece] }, options as never)).toThrow(InputError);
});
