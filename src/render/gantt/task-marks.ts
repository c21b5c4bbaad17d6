/** What lies under and around the bars of a chart with a row for each task. */
import type { Band } from "./band.ts";
import { LEGIBLE } from "./plan.ts";
import {
  ALERT,
  GROUND,
  INK,
  type Label,
  type Line,
  label,
  MUTED,
  SMALL,
  STRIP,
  segment,
  TINY,
  WHITE,
} from "./scene.ts";
import { INDENT } from "./task-plan.ts";
import type { Task } from "./tasks.ts";
import { fitted, textWidth } from "./text.ts";

const EDGE = 6;

/** Stripes lead the eye from a name to its bar. */
export function drawTaskNames(band: Band): void {
  const { scene, plan } = band;
  plan.chart.lanes.forEach(({ kind, name, indent = 0 }, lane) => {
    const { y, height } = band.laneBox(lane);
    if (height < LEGIBLE) return;
    const bold = kind === "summary";
    if (bold || lane % 2 === 1)
      scene.draw({ x: 0, y, width: scene.width, height, fill: bold ? STRIP : GROUND });
    const x = EDGE + Math.min(indent * INDENT, plan.left / 3);
    const text = fitted(name, SMALL, plan.left - x - 10);
    if (text) scene.write([{ ...label(text, x, y + height / 2, "start"), bold }]);
  });
}

/** A bar with a tooth at each end that is in view. */
function summaryShape(left: number, right: number, y: number, [opens, closes] = [true, true]): Line {
  const tooth = Math.min(4, (right - left) / 2);
  return {
    points: [
      [left, y - 3],
      [right, y - 3],
      [right, y + (closes ? 5 : 1)],
      [right - tooth, y + 1],
      [left + tooth, y + 1],
      [left, y + (opens ? 5 : 1)],
    ],
    fill: MUTED,
  };
}

/** A bracket that closes at a deadline, or with a `side` of -1 one that opens at a release date. */
export const limitShape = (x: number, y: number, side: 1 | -1, stroke = INK, reach = 7): Line => ({
  points: [
    [x - 3 * side, y - reach],
    [x, y - reach],
    [x, y + reach],
    [x - 3 * side, y + reach],
  ],
  stroke,
  weight: 1.4,
});

export const pauseShape = (left: number, right: number, y: number): Line =>
  segment(left, y, right, y, { stroke: INK, weight: 1.2, dotted: true });

/** Summaries, and the dots that join the pieces of a task. The bars go over them. */
export function drawSpans(band: Band, tasks: readonly Task[]): void {
  const bars = new Int32Array(tasks.length);
  for (const { lane } of band.plan.chart.bars) bars[lane]++;
  tasks.forEach(({ job, from, to }, lane) => {
    const { y, height } = band.laneBox(lane);
    if (height < LEGIBLE || !band.holds(from, to)) return;
    const [left, right, middle] = [band.x(from), band.x(to), y + height / 2];
    if (job === undefined)
      band.scene.draw(
        summaryShape(left, Math.max(right, left + 2), middle, [from >= band.from, to <= band.to]),
      );
    else if (bars[lane] > 1) band.scene.draw(pauseShape(left, right, middle));
  });
}

export function drawTaskNotes(band: Band, tasks: readonly Task[]): void {
  tasks.forEach((task, lane) => {
    const { y, height } = band.laneBox(lane);
    const { release, due, late } = task;
    const [middle, reach] = [y + height / 2, Math.max(2, height / 2 - 2)];
    if (due !== undefined && band.holds(due) && (late || height >= LEGIBLE))
      band.scene.draw(limitShape(band.x(due), middle, 1, late ? ALERT : INK, reach));
    if (height < LEGIBLE) return;
    if (release !== undefined && band.holds(release))
      band.scene.draw(limitShape(band.x(release), middle, -1, MUTED, reach));
    if (band.holds(task.from, task.to)) writeNote(band, task, middle, lane);
  });
}

/** Lateness and people follow the bar, and its deadline if that is in the way. Where only the left has room, they go there. */
function writeNote(band: Band, { from, to, due, note = "", late = "" }: Task, y: number, lane: number): void {
  const { scene, plan } = band;
  const lateWidth = late ? textWidth(late, TINY) + 4 : 0;
  const wanted = lateWidth + textWidth(note, TINY);
  let x = band.x(to) + (from === to ? 10 : 5);
  if (due !== undefined && due >= to && band.holds(due) && band.x(due) < x + wanted + 4)
    x = Math.max(x, band.x(due) + 5);
  const [before, after] = [band.x(from) - 14 - plan.left, scene.width - x - 1];
  const goesBefore = wanted > after && wanted <= before && !late;
  if (goesBefore) x = band.x(from) - 14 - wanted;
  const text = fitted(note, TINY, goesBefore ? Infinity : after - lateWidth);
  const write = (words: Label): void => {
    // Its own ground keeps links from running through it.
    const ground = { x: words.x - 1, y: y - 5, width: 0.9 * textWidth(words.text, TINY) + 2, height: 10 };
    if (scene.write([words])) scene.draw({ ...ground, fill: lane % 2 === 1 ? GROUND : WHITE });
  };
  if (late) write({ ...label(late, x, y, "start", ALERT, TINY), bold: true });
  if (text) write(label(text, x + lateWidth, y, "start", MUTED, TINY));
}
