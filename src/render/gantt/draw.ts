/** Draws a planned chart into a scene. A figure and a view differ only in their plans, and in the bands they ask for. */

import { AXIS_HEIGHT, drawAxis, drawGrid, drawReleases, RELEASES_HEIGHT } from "./axis.ts";
import { Band } from "./band.ts";
import { DateAxis } from "./date-axis.ts";
import { drawBars, drawEmptyLanes, drawLoad } from "./lanes.ts";
import { drawLegend } from "./legend.ts";
import { drawLinks } from "./links.ts";
import type { Plan } from "./plan.ts";
import { drawAbsences, drawProfiles } from "./resources.ts";
import type { Stretch } from "./scale.ts";
import { type Scene, WHITE } from "./scene.ts";
import {
  BLOCKS_HEIGHT,
  drawAbnormalColumn,
  drawBlocks,
  drawPatterns,
  PATTERN_HEIGHT,
  patternRows,
} from "./structure-marks.ts";
import { drawSpans, drawTaskNames, drawTaskNotes } from "./task-marks.ts";
import type { Tick } from "./ticks.ts";

export const MARGIN = 8;

/** Draws a stretch of the axis from `y` down, and says where the next thing may begin. */
export function drawBand(
  scene: Scene,
  plan: Plan,
  stretch: Stretch,
  ticks: readonly Tick[],
  y: number,
): { band: Band; end: number } {
  const { structure, chart } = plan;
  const headroom = (structure ? BLOCKS_HEIGHT : 0) + (chart.released.length > 0 ? RELEASES_HEIGHT : 0);
  const { tasks } = chart;
  const top = y + (chart.dates ? AXIS_HEIGHT : 0);
  const band = new Band(scene, plan, stretch, top + headroom);
  const dates = chart.dates && new DateAxis(band, chart.dates);
  const axis = band.bottom + 5 + (structure ? patternRows(band, structure) * PATTERN_HEIGHT : 0);
  if (tasks) drawTaskNames(band);
  if (structure) drawAbnormalColumn(band, structure, top, axis);
  if (!tasks) drawEmptyLanes(band);
  if (dates) dates.drawGrid();
  else if (tasks) drawGrid(band, ticks);
  if (structure) drawBlocks(band, structure, top);
  if (plan.detail === "load") drawLoad(band);
  drawAbsences(band);
  drawProfiles(band);
  if (tasks) drawLinks(band, tasks.list);
  if (tasks) drawSpans(band, tasks.list);
  if (plan.detail !== "load") drawBars(band);
  if (tasks) drawTaskNotes(band, tasks.list);
  if (structure) drawPatterns(band, structure);
  drawReleases(band);
  for (const offset of plan.axes ?? []) {
    const y = band.top + offset;
    scene.draw({ x: 0, y, width: scene.width, height: AXIS_HEIGHT, fill: WHITE });
    if (dates) dates.draw(y);
    else drawAxis(band, ticks, y + 2);
  }
  if (dates) dates.draw(y);
  else drawAxis(band, ticks, axis);
  return { band, end: axis + (dates ? 0 : AXIS_HEIGHT) + 4 };
}

/** Ends the scene with its legend, from `y` down. */
export function finish(scene: Scene, plan: Plan, y: number, notes: readonly string[] = []): Scene {
  scene.description = plan.chart.description;
  scene.height = Math.ceil(drawLegend(scene, plan, notes, y) + MARGIN / 2);
  return scene;
}
