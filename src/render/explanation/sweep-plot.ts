/** The least makespan against the number of machines. */
import { exact, rational, toNumber } from "../../exact/rational.ts";
import type { Explanation, SweepPoint } from "../../study/explain/explanation.ts";
import { roundStepFor } from "../gantt/scale.ts";
import { ALERT, diamond, INK, label, MUTED, type Point, Scene, STRIP, segment } from "../gantt/scene.ts";

const HEIGHT = 320;
const MARGIN = { left: 64, right: 24, top: 34, bottom: 42 };
const [BEST, BOUND, REAL] = ["#0072b2", "#56b4e9", ALERT];
/** Past this ratio of the ends, a plain scale would flatten the part where more machines stop helping. */
const STEEP = 12;
const MOST_MARKS = 100;

const numberOf = (text: string): number => toNumber(exact(text));

/** Round numbers from 0 to the first at or past `most`. */
function plainTicks(most: number, count: number): number[] {
  const step = toNumber(roundStepFor(most > 0 && most < Infinity ? exact(`${most}`) : rational(1), count));
  return Array.from({ length: Math.max(1, Math.min(count, Math.ceil(most / step))) + 1 }, (_, i) => i * step);
}

/** 1, 2, 5, 10, … from the last at or below `least` to the first at or past `most`. */
function growingTicks(least: number, most: number): number[] {
  const ticks: number[] = [];
  for (let power = Math.floor(Math.log10(least)); power <= Math.ceil(Math.log10(most)); power++)
    ticks.push(...[1, 2, 5].map((digit) => digit * 10 ** power));
  return ticks.filter((_, i) => !(ticks[i + 1] <= least || ticks[i - 1] >= most));
}

export function sweepScene(
  explanation: Explanation,
  sweep: readonly SweepPoint[],
  unit: string,
  width: number,
): Scene {
  const [first, last] = [sweep[0], sweep[sweep.length - 1]];
  const isShown = (machines = 0): boolean => machines >= first.machines && machines <= last.machines;
  const { run, enoughMachines } = explanation;
  const real = run && !run.unrecorded && isShown(run.machines) ? run : undefined;
  const times = [first.value, last.value, last.lowerBound, real?.value ?? first.value].map(numberOf);
  const [least, most] = [Math.min(...times), Math.max(...times)];
  const isSteep = least > 0 && most > STEEP * least && most < Infinity;
  const ticks = isSteep ? growingTicks(least, most) : plainTicks(most, 6);

  const [left, right, top, bottom] = [MARGIN.left, width - MARGIN.right, MARGIN.top, HEIGHT - MARGIN.bottom];
  const warp = isSteep ? Math.log : (time: number): number => time;
  const [low, high] = [warp(ticks[0]), warp(ticks[ticks.length - 1])];
  const y = (time: number): number => bottom - ((bottom - top) * (warp(time) - low)) / (high - low);
  const x = (machines: number): number =>
    left + ((right - left) * (machines - first.machines + 0.5)) / sweep.length;
  const across = (time: number, paint: object) => segment(left, y(time), right, y(time), paint);

  const scene = new Scene(width);
  scene.height = HEIGHT;
  scene.description = `The least makespan on ${first.machines} to ${last.machines} machines`;
  scene.write([label(`Makespan${unit && ` (${unit})`}${isSteep ? ", on a log scale" : ""}`, 8, 14, "start")]);
  scene.write([label("Machines", (left + right) / 2, HEIGHT - 11)]);
  for (const tick of ticks) {
    scene.draw(across(tick, { stroke: STRIP }));
    scene.write([label(`${Number(tick.toPrecision(6))}`, left - 6, y(tick), "end", MUTED)]);
  }
  const stride = toNumber(roundStepFor(rational(sweep.length + 1), (right - left) / 44));
  for (const { machines } of sweep)
    if (machines % stride === 0 || machines === first.machines)
      scene.write([label(`${machines}`, x(machines), bottom + 12, "middle", MUTED)], 4);

  const line = (end: "value" | "lowerBound"): Point[] =>
    sweep.map((point) => [x(point.machines), y(numberOf(point[end]))]);
  scene.draw({ points: [...line("value"), ...line("lowerBound").reverse()], fill: BOUND });
  scene.draw({ points: line("value"), stroke: BEST, weight: 1.5 });
  if (sweep.length <= MOST_MARKS)
    for (const point of line("value")) scene.draw(diamond(...point, 3.5, { fill: BEST }));
  if (sweep.some(({ value, lowerBound }) => value !== lowerBound))
    scene.write([label("Any gap down to the lower bound is shaded", right, 14, "end", MUTED)]);

  /** Beside a point, on whichever side has room. */
  const annotate = (text: string, [atX, atY]: Point, colour: string): boolean =>
    scene.write([label(text, atX + 9, atY, "start", colour)]) ||
    scene.write([label(text, atX - 9, atY, "end", colour)]);
  if (real) {
    const point: Point = [x(real.machines), y(numberOf(real.value))];
    scene.draw(diamond(...point, 6, { fill: REAL }));
    annotate("the real run", [point[0], point[1] - 8], REAL);
  }
  if (enoughMachines && isShown(enoughMachines.atMost)) {
    const at = x(enoughMachines.atMost);
    scene.draw(segment(at, top, at, bottom, { stroke: INK, dotted: true }));
    annotate(`more than ${enoughMachines.atMost} do not help`, [at, top + 10], INK);
  }
  const path = numberOf(explanation.criticalPathLength);
  if (path >= ticks[0]) {
    scene.draw(across(path, { stroke: INK, dotted: true }));
    scene.write([label("the critical path", left + 4, y(path) + (y(path) + 20 < bottom ? 11 : -9), "start")]);
  }
  return scene;
}
