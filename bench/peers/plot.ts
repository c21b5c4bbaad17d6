/** Share proved against jobs, one panel a family. It brings its own white ground, so it reads on a dark page too. */
import {
  diamond,
  FAINT,
  INK,
  LARGE,
  type Line,
  label,
  MUTED,
  type Point,
  Scene,
  segment,
  WHITE,
} from "../../src/render/gantt/scene.ts";
import { svgOf } from "../../src/render/gantt/svg.ts";
import { textWidth } from "../../src/render/gantt/text.ts";
import { FAMILIES, type Family, SIZES } from "./families.ts";
import { type Result, shares } from "./results.ts";
import type { SolverName } from "./solver.ts";

const COLUMNS = 3;
const PANEL = { width: 290, height: 205, left: 46, right: 22, top: 48, bottom: 42 };
const HEADER = 58;
const GRID = "#e6e6e6";

const polygon = (x: number, y: number, radius: number, corners: number): Point[] =>
  Array.from({ length: corners }, (_, i) => {
    const angle = (2 * Math.PI * (i + 0.5)) / corners;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });

interface Style {
  readonly solver: SolverName;
  readonly title: string;
  readonly stroke: string;
  readonly weight: number;
  readonly mark: (x: number, y: number, colour: string) => Line;
}

/** Each line and mark is narrower than the one under it, so all three show where they coincide. */
const STYLES: readonly Style[] = [
  {
    solver: "cp-sat",
    title: "CP-SAT, on its grid only",
    stroke: "#f0b84d",
    weight: 7.5,
    mark: (x, y, fill) => ({ points: polygon(x, y, 10, 4), fill }),
  },
  {
    solver: "milp",
    title: "MILP on HiGHS",
    stroke: "#2f95d6",
    weight: 4,
    mark: (x, y, fill) => diamond(x, y, 7, { fill }),
  },
  {
    solver: "pmtn",
    title: "pmtn",
    stroke: INK,
    weight: 1.4,
    mark: (x, y, fill) => ({ points: polygon(x, y, 2.8, 16), fill, stroke: WHITE, weight: 0.6 }),
  },
];

function drawSeries(
  scene: Scene,
  { stroke, weight, mark }: Style,
  points: readonly Point[],
  marks = points,
): void {
  scene.draw({ points, stroke, weight }, ...marks.map(([x, y]) => mark(x, y, stroke)));
}

function drawPanel(scene: Scene, family: Family, results: readonly Result[], x0: number, y0: number): void {
  const [left, right] = [x0 + PANEL.left, x0 + PANEL.width - PANEL.right];
  const [top, bottom] = [y0 + PANEL.top, y0 + PANEL.height - PANEL.bottom];
  const [least, most] = [SIZES[0], Math.max(...SIZES)];
  const xOf = (jobs: number): number =>
    left + ((right - left) * Math.log(jobs / least)) / Math.log(most / least);
  const yOf = (share: number): number => bottom + (top - bottom) * share;

  scene.write([label(family.name, left - 7, y0 + 12, "start", INK, LARGE + 1)]);
  scene.write([label(family.problem, left - 7, y0 + 27, "start", MUTED)]);
  for (const share of [0, 0.5, 1]) {
    scene.draw(segment(left, yOf(share), right, yOf(share), { stroke: share === 0 ? FAINT : GRID }));
    scene.write([label(`${100 * share}%`, left - 11, yOf(share), "end", MUTED)]);
  }
  for (const jobs of SIZES) {
    scene.draw(segment(xOf(jobs), top, xOf(jobs), bottom, { stroke: GRID }));
    scene.write([label(jobs.toLocaleString("en"), xOf(jobs), bottom + 17, "middle", MUTED)]);
  }
  for (const style of STYLES) {
    const points = shares(results, family.name, style.solver).map(
      ([jobs, share]): Point => [xOf(jobs), yOf(share)],
    );
    if (points.length > 0) drawSeries(scene, style, points);
  }
}

export function plot(results: readonly Result[], limit: number, seeds: number): string {
  const families = FAMILIES.filter(({ name }) => results.some(({ family }) => family === name));
  const scene = new Scene(COLUMNS * PANEL.width);
  scene.height = HEADER + Math.ceil(families.length / COLUMNS) * PANEL.height;
  scene.description = `Share of ${seeds} instances proved within ${limit} s, against the number of jobs`;
  scene.write([label(scene.description, PANEL.left - 7, 18, "start", INK, LARGE + 2)]);
  let x = PANEL.left - 7;
  for (const style of STYLES.toReversed()) {
    drawSeries(scene, style, segment(x, 41, x + 36, 41, {}).points, [[x + 18, 41]]);
    scene.write([label(style.title, x + 43, 41, "start", INK, LARGE)]);
    x += 70 + textWidth(style.title, LARGE);
  }
  families.forEach((family, i) => {
    drawPanel(
      scene,
      family,
      results,
      (i % COLUMNS) * PANEL.width,
      HEADER + Math.floor(i / COLUMNS) * PANEL.height,
    );
  });
  return svgOf(scene);
}
