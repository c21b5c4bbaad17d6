import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { compare, exact } from "../../src/exact/rational.ts";
import { solve } from "../../src/index.ts";
import { problemOf, validateInstance } from "../../src/model/validate.ts";
import { ganttScene } from "../../src/render/gantt/layout.ts";
import { barAt, drawView, highlight, viewChart } from "../../src/render/gantt/view.ts";
import { ganttSvg, ganttTikz, graphSvg, reportHtml, traceJson } from "../../src/render/index.ts";
import { coarsened, summed } from "../../src/render/rows/levels.ts";
import { terminalGantt } from "../../src/render/terminal/gantt.ts";
import { widthOf } from "../../src/render/terminal/text.ts";
import { shownSchedule } from "../../src/render/times.ts";
import { randomProject } from "../support/projects.ts";
import { HOUSE, HOUSE_PIECES, largePlan } from "./plans.ts";

const WHOLE = { from: 0, size: 1 };
const chartOf = (input, pieces) => viewChart({ instance: validateInstance(input), pieces, axis: "time" });
const texts = (scene) => scene.labels.map(({ text }) => text);
const overlap = (a, b) =>
  Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > 1e-6 &&
  Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > 1e-6;

function terminal(input, pieces, color = false) {
  const problem = problemOf(validateInstance(input));
  return terminalGantt(problem, shownSchedule(problem, pieces), { columns: 80, color });
}

test("each job is in the lane of all that it holds, or else among the other jobs", () => {
  const { lanes, bars, jobs } = chartOf(HOUSE, HOUSE_PIECES);
  const held = (lane) => bars.filter((bar) => bar.lane === lane).map(({ job }) => jobs[job].name);
  expect(lanes.map(({ name }, lane) => [name, ...held(lane)])).toEqual([
    ["M1", "Render"],
    ["M2", "Render"],
    ["Ann", "Pour the slab"],
    ["Bob", "Pour the slab", "Order"],
    ["Other jobs", "Cache"],
    ["", "Let it cure"],
    ["machines"],
    ["memory"],
  ]);
});

test("machines' lanes are shaded only while all are off, and their profile shows how many are", () => {
  const { lanes, ruler } = chartOf(HOUSE, HOUSE_PIECES);
  const away = (name) =>
    lanes
      .find((lane) => lane.name === name)
      .away[0].map(({ from, to, share }) => [(10 * from) / ruler.length, (10 * to) / ruler.length, share]);
  expect(away("M1")).toEqual([[9, 10, 1]]);
  expect(away("machines")).toEqual([
    [0, 2, 1 / 3],
    [9, 10, 1],
  ]);
});

test("machines that nobody needs have no lanes and no mention", () => {
  const { instance, pieces } = largePlan(20, 4, 2);
  expect(ganttSvg(instance, { pieces })).not.toMatch(/>M1|machine/);
  expect(terminal(instance, pieces).join("\n")).not.toMatch(/M1|machine/i);
  expect(traceJson(instance, { pieces })).not.toContain("Machine");
});

test("in random projects, every job shows, nothing hides anything, and profiles are the sums of needs", async () => {
  for (let seed = 1; seed <= 40; seed++) {
    const instance = validateInstance(randomProject(seed, { jobs: 7, objective: "makespan" }));
    const { pieces } = await solve(instance, { gap: 1 });
    const chart = chartOf(instance, pieces);
    const view = drawView(chart, { range: WHOLE, width: 900, hasTitles: true });
    for (const { shapes } of [view.scene, ganttScene(instance, pieces)]) {
      const boxes = shapes.filter(({ title, hatch }) => title || hatch);
      expect(
        boxes.filter((a, i) => boxes.some((b, j) => j < i && overlap(a, b))),
        `seed ${seed}`,
      ).toEqual([]);
      const shown = new Set(boxes.flatMap(({ title }) => title?.split(":")[0] ?? []));
      expect(shown).toEqual(new Set(instance.jobs.filter((job) => job.duration !== "0").map(({ id }) => id)));
    }
    for (const bar of chart.bars.filter(({ isInstant }) => !isInstant)) {
      const { x, y, width, height } = view.barBox(bar);
      expect(barAt(view, x + width / 2, y + height / 2)).toBe(bar);
    }

    const { load, capacity } = chart.lanes.find(({ name }) => name === "crew").profile;
    for (const { from, start } of chart.bars) {
      const needed = pieces
        .filter((piece) => compare(exact(piece.start), start) <= 0 && compare(start, exact(piece.end)) < 0)
        .reduce((sum, { job }) => sum + exact(instance.jobs[job.slice(1)].needs?.crew ?? "0").valueOf(), 0);
      const level = load.find((each) => each.from <= from && from < each.to);
      expect((level?.share ?? 0) * capacity).toBeCloseTo(needed);
    }
    for (const line of terminal(instance, pieces)) expect(widthOf(line)).toBeLessThanOrEqual(80);
  }
});

test("coarse levels keep their area", () => {
  const levels = summed(
    Array.from({ length: 500 }, (_, i) => ({ from: i, to: i + 0.5 + (i % 3), share: 0.25 })),
  );
  const area = (list) => list.reduce((sum, { from, to, share }) => sum + (to - from) * share, 0);
  const coarse = coarsened(levels, 0, 600, 20);
  expect(coarse.length).toBeLessThan(30);
  expect(area(coarse)).toBeCloseTo(area(levels));
});

test("a view is the same from a worker, keeps its height as it zooms, and lights all of a job's bars", () => {
  const chart = chartOf(HOUSE, HOUSE_PIECES);
  const whole = drawView(chart, { range: WHOLE, width: 800 });
  expect(drawView(structuredClone(chart), { range: WHOLE, width: 800 }).scene).toEqual(whole.scene);
  const { scene } = drawView(chart, { range: { from: 0.5, size: 2 ** -36 }, width: 800 });
  expect(scene.height).toBe(whole.scene.height);
  expect(texts(scene)).toEqual(expect.arrayContaining(["Cache", "Let it cure", "5"]));
  expect(texts(scene)).not.toContain("Render");
  expect(texts(highlight(whole, 0))).toEqual(["Pour the slab", "Pour the slab"]);
});

test("the terminal has the same rows", () => {
  const lines = terminal(HOUSE, HOUSE_PIECES);
  expect(lines.slice(0, 11).map((line) => line.slice(0, 12).trimEnd())).toEqual([
    "M1",
    "M2",
    "Ann",
    "Bob",
    "",
    "Other jobs",
    "",
    "machines /3",
    "  away",
    "memory /64",
    "  away",
  ]);
  expect(lines[2]).toMatch(/Pour the slab.*·╱+·/);
  expect(lines[9]).toMatch(/ ▅+▇+▃+·+$/);
});

test("a trace has tracks on which no slices overlap, and counters", () => {
  const { traceEvents } = JSON.parse(traceJson(HOUSE, { pieces: HOUSE_PIECES }));
  const tracks = traceEvents
    .filter(({ name }) => name === "thread_name")
    .map(({ tid, args }) => [
      args.name,
      ...traceEvents.filter((e) => e.ph === "X" && e.tid === tid).map((e) => e.name),
    ]);
  expect(tracks).toEqual([
    ["Machine 1", "Render", "(away)"],
    ["Machine 2", "Render", "(away)"],
    ["Ann", "Pour the slab", "(away)"],
    ["Bob", "(away)", "Order"],
    ["Bob", "Pour the slab"],
    ["Other jobs", "Cache"],
    ["Other jobs", "Let it cure"],
  ]);
  const memory = traceEvents.filter(
    ({ ph, name, args }) => ph === "C" && name === "memory" && "in use" in args,
  );
  expect(memory.map(({ ts, args }) => [ts / 1e6, args["in use"]])).toEqual([
    [0, 40],
    [1, 60],
    [2, 20],
    [7, 0],
  ]);
});

test("names of jobs and resources stay text", () => {
  const [name, person, pool] = ["<i>\\x{&", "<u>\\y\u202e", "<s>\\z\x1b[2J"];
  const instance = {
    resources: [{ id: person }, { id: pool, capacity: 3, off: [{ start: 0, end: 1, amount: 1 }] }],
    jobs: [{ id: "a", name, needs: { [person]: 1, [pool]: 2 } }],
  };
  const solution = { pieces: [{ job: "a", machine: 0, start: "0", end: "1" }] };
  const pages = [ganttSvg(instance, solution), graphSvg(instance)];
  for (const svg of pages) new SaxesParser().write(svg).close();
  for (const page of [...pages, reportHtml(instance, solution)]) {
    expect(page).toContain("&lt;i&gt;\\x{&amp;");
    expect(page).not.toMatch(/<[ius]>/);
  }
  expect(ganttTikz(instance, solution)).not.toMatch(/\\[xyz]|[^\n -~]/);
  for (const text of [...pages, traceJson(instance, solution), terminal(instance, solution.pieces).join()])
    for (const control of ["\x1b", "\u202e"]) expect(text).not.toContain(control);
});

test.each([
  [5000, 20, 200],
  [5000, 1000, 10_000],
  [200, 2, 10_000],
])("%i jobs, %i resources and %i absences make bounded figures", (...size) => {
  const { instance, pieces } = largePlan(...size);
  const scene = ganttScene(validateInstance(instance), pieces);
  expect(scene.height).toBeLessThan(4000);
  expect(scene.shapes.length).toBeLessThan(10_000);
  expect(drawView(chartOf(instance, pieces), { range: WHOLE, width: 900 }).scene.height).toBeLessThan(3200);
  expect(terminal(instance, pieces).length).toBeLessThan(110);
});
