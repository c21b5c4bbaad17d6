/** Draws a planned chart into a scene. A figure and a view differ only in their plans, and in the bands they ask for. */
import { AXIS_HEIGHT, drawAxis, drawReleases, RELEASES_HEIGHT } from "./axis.ts";
import { Band } from "./band.ts";
import { drawBars, drawEmptyLanes, drawLoad } from "./lanes.ts";
import { drawLegend } from "./legend.ts";
import type { Plan } from "./plan.ts";
import { drawAbsences, drawProfiles } from "./resources.ts";
import type { Stretch } from "./scale.ts";
import type { Scene } from "./scene.ts";
import {
  BLOCKS_HEIGHT,
  drawAbnormalColumn,
  drawBlocks,
  drawPatterns,
  PATTERN_HEIGHT,
  patternRows,
} from "./structure-marks.ts";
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
  const band = new Band(scene, plan, stretch, y + headroom);
  const axis = band.bottom + 5 + (structure ? patternRows(band, structure) * PATTERN_HEIGHT : 0);
  if (structure) drawAbnormalColumn(band, structure, y, axis);
  drawEmptyLanes(band);
  if (structure) drawBlocks(band, structure, y);
  if (plan.detail === "load") drawLoad(band);
  drawAbsences(band);
  drawProfiles(band);
  if (plan.detail !== "load") drawBars(band);
  if (structure) drawPatterns(band, structure);
  drawReleases(band);
  drawAxis(band, ticks, axis);
  return { band, end: axis + AXIS_HEIGHT + 4 };
}

/** Ends the scene with its legend, from `y` down. */
export function finish(scene: Scene, plan: Plan, y: number, notes: readonly string[] = []): Scene {
  scene.description = plan.chart.description;
  scene.height = Math.ceil(drawLegend(scene, plan, notes, y) + MARGIN / 2);
  return scene;
}
