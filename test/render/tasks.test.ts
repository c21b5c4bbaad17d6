import fc from "fast-check";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { problemOf, validateInstance } from "../../src/model/validate.ts";
import { ganttScene } from "../../src/render/gantt/layout.ts";
import { extentOf } from "../../src/render/gantt/scene.ts";
import { barAt, drawView, viewChart } from "../../src/render/gantt/view.ts";
import { ganttSvg, reportHtml } from "../../src/render/index.ts";
import { outlineOf } from "../../src/render/rows/tasks.ts";
import { NAMES } from "./awkward-names.ts";
import { datedPlan } from "./plans.ts";

const piece = (job, start, end) => ({ job, machine: 0, start: `${start}`, end: `${end}` });
const SHED = validateInstance({
  objective: "makespan",
  calendar: { start: "2027-01-07", holidays: ["2027-01-12"] },
  resources: [{ id: "Ann" }, { id: "Bo" }],
  jobs: [
    { id: "pour", group: ["Shed", "Base"], duration: 2, needs: { Ann: 1 } },
    { id: "order", duration: 2, needs: { Bo: "1/2" } },
    { id: "lag pour to frame", duration: 2, weight: 0, needs: {}, after: ["pour"] },
    {
      id: "frame",
      group: ["Shed"],
      duration: 3,
      due: 5,
      needs: { Ann: 1 },
      after: ["lag pour to frame", "order", "pour"],
    },
    { id: "done", duration: 0, needs: {}, after: ["frame"] },
  ],
});
const PIECES = [
  piece("pour", 0, 2),
  piece("order", 0, 1),
  piece("order", 2, 3),
  piece("lag pour to frame", 2, 4),
  piece("frame", 4, 7),
  piece("done", 7, 7),
];

const textsOf = (scene) => scene.labels.map(({ text }) => text);
const barOf = (scene, name) => scene.shapes.find(({ title }) => title?.startsWith(`${name}:`));

test("tasks are gathered under their summaries, and a lag is part of a link", () => {
  const { lanes, tasks } = viewChart({ instance: SHED, pieces: PIECES, axis: "time", rows: "tasks" });
  expect(lanes.map(({ name, indent }) => " ".repeat(indent) + name)).toEqual([
    "Shed",
    " Base",
    "  pour",
    " frame",
    "order",
    "done",
  ]);
  expect(tasks.list[0]).toEqual({ from: 0, to: 7 });
  expect(
    tasks.links.map(({ before, after, isTight }) => [lanes[before].name, lanes[after].name, isTight]).sort(),
  ).toEqual([
    ["frame", "done", true],
    ["order", "frame", false],
    ["pour", "frame", true],
  ]);
});

test("a task's row shows its people's time off, from when it could begin until it ends", () => {
  const off = [0, 2, 4, 9].map((start) => ({ start, end: start + 1 }));
  const instance = validateInstance({
    resources: [{ id: "Ann", off }, { id: "Bo" }],
    jobs: [
      { id: "a", duration: 2, needs: { Bo: 1 } },
      { id: "b", duration: 2, needs: { Ann: 1 }, after: ["a"] },
      { id: "c", duration: 8, needs: { Bo: 1 }, after: ["a"] },
    ],
  });
  const pieces = [piece("a", 0, 2), piece("b", 5, 7), piece("c", 2, 10)];
  const { lanes } = viewChart({ instance, pieces, axis: "time", rows: "tasks" });
  expect(lanes.map(({ away }) => away[0].flatMap(({ from, to }) => [from, to]))).toEqual([
    [],
    [2, 3, 4, 5],
    [],
  ]);
});

test("a milestone that is held back past its deadline is late by its date", () => {
  const jobs = [{ id: "m", duration: 0, needs: {}, release: 2, due: 2 }];
  const instance = validateInstance({ calendar: { start: "2027-01-04" }, jobs });
  expect(textsOf(ganttScene(instance, [piece("m", 2, 2)]))).toEqual(
    expect.arrayContaining(["Wed 6 Jan 2027", "1 day late"]),
  );
});

test("a dated chart names people, lateness and working days, and says that it has no others", () => {
  const scene = ganttScene(SHED, PIECES);
  expect(textsOf(scene)).toEqual(
    expect.arrayContaining([
      "Jan 2027",
      "Bo 50%",
      "2 days late",
      "Mon 18 Jan 2027",
      "pause",
      "holiday",
      "The axis has working days only.",
    ]),
  );
  const { x, width, title } = barOf(scene, "frame");
  const days = scene.labels.filter(({ text }) => /^\d+$/.test(text));
  expect(days.map(({ text }) => text).join(" ")).toBe("7 8 11 13 14 15 18");
  expect(days.filter((day) => day.x > x && day.x < x + width).map(({ text }) => text)).toEqual([
    "14",
    "15",
    "18",
  ]);
  expect(title).toBe("frame: Thu 14 Jan 2027 to Mon 18 Jan 2027");
  const byPerson = ganttScene(SHED, PIECES, { rows: "resources" });
  expect(textsOf(byPerson)).toEqual(expect.arrayContaining(["Jan 2027", "Ann"]));
  expect(barOf(byPerson, "lag pour to frame")).toBeUndefined();
});

test.each([
  [10, "8"],
  [100, "11"],
  [400, "Feb"],
  [1200, "Q2"],
  [20_000, "2040"],
])("the axis of %i days has the label %s", (duration, text) => {
  const instance = validateInstance({
    calendar: { start: "2027-01-04" },
    jobs: [{ id: "a", duration, needs: {} }],
  });
  expect(textsOf(ganttScene(instance, [piece("a", 0, duration)]))).toContain(text);
});

test("two charts that run until one time have one scale, and marked jobs stand out", () => {
  const instance = validateInstance({ machines: 1, jobs: [{ id: "a" }, { id: "b" }, { id: "c" }] });
  const [early, late] = [0, 20].map((wait) => {
    const pieces = ["a", "b", "c"].map((job, i) => ({ ...piece(job, wait + i, wait + i + 1), machine: 1 }));
    return ganttScene(instance, pieces, { until: 23, marked: ["b"] });
  });
  expect(barOf(late, "a").x - barOf(early, "a").x).toBeCloseTo(20 * barOf(early, "a").width);
  const [a, b, c] = ["a", "b", "c"].map((job) => barOf(early, job).fill);
  expect([a === c, a === b]).toEqual([true, false]);
  expect(textsOf(early)).toContain("critical path");
});

test("in any view of a plan, all is inside the picture and a bar can be pointed at", () => {
  const share = fc.integer({ min: 1, max: 100 }).map((percent) => percent / 100);
  const cases = fc.tuple(fc.integer({ min: 1, max: 90 }), fc.integer({ min: 320, max: 1600 }), share, share);
  fc.assert(
    fc.property(cases, ([tasks, width, size, along]) => {
      const { instance, pieces } = datedPlan(tasks);
      const chart = viewChart({ instance: validateInstance(instance), pieces, axis: "time", rows: "tasks" });
      const band = drawView(chart, { width, range: { from: along * (1 - size), size } });
      const { shapes, labels, height } = band.scene;
      const points = [
        ...shapes.flatMap((shape) =>
          "points" in shape ? shape.points : [[shape.x + shape.width, shape.y + shape.height]],
        ),
        ...labels.map(extentOf).map(({ right, bottom }) => [right, bottom]),
      ];
      expect(points.filter(([x, y]) => !(x >= 0 && x <= width && y >= 0 && y <= height))).toEqual([]);
      for (const bar of chart.bars.filter(({ from, to }) => band.holds(from, to)))
        expect(barAt(band, band.x(bar.from), band.middle(bar.lane))).toBe(bar);
    }),
    { numRuns: 30 },
  );
});

test("5,000 tasks make a bounded chart, which names the outermost summaries", () => {
  const { instance, pieces } = datedPlan(5000);
  const scene = ganttScene(validateInstance(instance), pieces);
  expect(scene.height).toBeLessThan(8000);
  expect(textsOf(scene)).toEqual(
    expect.arrayContaining(["Phase 250", "There are too many tasks to show their names and links."]),
  );
});

test("the names of tasks, summaries and people stay text", () => {
  const jobs = NAMES.map((name, i) => ({ id: `${i}`, name, group: [name], needs: { "<i>": 1 } }));
  const instance = {
    objective: "makespan" as const,
    calendar: { start: "2027-01-04" },
    resources: [{ id: "<i>" }],
    jobs,
  };
  const solution = { pieces: jobs.map(({ id }, i) => piece(id, i, i + 1)) };
  const tags = new Set();
  const parser = new SaxesParser();
  parser.on("opentag", ({ name }) => tags.add(name));
  parser.write(ganttSvg(instance, solution)).close();
  expect([...tags].sort()).toEqual(["polygon", "polyline", "rect", "svg", "text", "title"]);
  expect(reportHtml(instance, solution)).not.toMatch(/<(i|script|img)\b/);
});

test("a plan's report claims the earliest finish only if the bound reaches its last day", () => {
  const report = (lowerBound?: string) => reportHtml(SHED, { pieces: PIECES, lowerBound });
  expect(report("7")).toMatch(
    /<h1>The plan finishes on Mon 18 Jan 2027<\/h1>\n[^\n]*That is proved the earliest/,
  );
  expect(report("6.5")).toContain("That is proved the earliest");
  expect(report("6")).toContain("not proved the earliest, but no plan ends before Fri 15 Jan 2027.");
  expect(report()).toContain("That is not proved the earliest.");
  expect(report().match(/(?<=<h2>)[^<]+/g)).toEqual(["Chart", "Missed deadlines", "Tasks", "People"]);
  expect(report()).toContain("<tr><td>Ann</td><td>2</td><td>5</td><td>7</td><td>71%</td></tr>");
  expect(report()).not.toContain("lag pour");
});

test.each(["tasks", "resources"] as const)("in rows of %s, a plan's machines are people", (rows) => {
  const instance = validateInstance({ machines: 1, calendar: { start: "2027-01-04" }, jobs: [{ id: "a" }] });
  expect(textsOf(ganttScene(instance, [{ ...piece("a", 0, 1), machine: 1 }], { rows }))).toContain(
    "Person 1",
  );
});

test("a task that only waits keeps its row if the user named it", () => {
  const wait = { duration: 2, weight: 0, needs: {}, after: ["a"] };
  const waits = [
    { id: "cure", ...wait },
    { id: "lag time", ...wait },
    { id: "lag a to b (2)", name: "Dry", ...wait },
    { id: "lag a to b", ...wait },
  ];
  const problem = problemOf({ jobs: [{ id: "a" }, ...waits, { id: "b", after: waits.map(({ id }) => id) }] });
  expect(outlineOf(problem).map(({ job }) => problem.ids[job as number])).toEqual([
    "a",
    "cure",
    "lag time",
    "lag a to b (2)",
    "b",
  ]);
});
