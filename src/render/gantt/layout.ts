import type { Instance } from "../../model/instance.ts";
import type { SolutionPiece } from "../../model/solution.ts";
import { problemOf } from "../../model/validate.ts";
import { counted } from "../../model/words.ts";
import { shownSchedule } from "../times.ts";
import { AXIS_HEIGHT, drawAxis, drawReleases, RELEASES_HEIGHT, releasesOf } from "./axis.ts";
import { Band } from "./band.ts";
import { drawBars, drawEmptyLanes, drawLoad } from "./lanes.ts";
import { drawLegend } from "./legend.ts";
import { type FigureOptions, settled } from "./options.ts";
import { chartPlanOf } from "./plan.ts";
import { Scene } from "./scene.ts";
import {
  BLOCKS_HEIGHT,
  drawAbnormalColumn,
  drawBlocks,
  drawPatterns,
  PATTERN_HEIGHT,
  patternRows,
  structureOf,
} from "./structure.ts";

const MARGIN = 8;

/** Lays out the chart of a checked schedule. `spell` rewrites a name in the characters that the medium has. */
export function ganttScene(
  instance: Instance,
  pieces: readonly SolutionPiece[],
  given: FigureOptions = {},
  spell: (text: string) => string = (text) => text,
): Scene {
  const options = settled(given);
  const problem = problemOf(instance);
  const plan = chartPlanOf(problem, shownSchedule(problem, pieces), options, spell);
  const releases = releasesOf(plan);
  const structure = options.analysis && structureOf(plan, options.analysis);
  const scene = new Scene(options.width);
  scene.description = `Gantt chart of ${counted(problem.ids.length, "job")} on ${counted(problem.machines, "machine")}`;

  const headroom = (structure ? BLOCKS_HEIGHT : 0) + (releases.length > 0 ? RELEASES_HEIGHT : 0);
  let y = MARGIN;
  for (let index = 0; index < plan.bands; index++) {
    const band = new Band(scene, plan, index, y + headroom);
    const axis = band.bottom + 5 + (structure ? patternRows(band, structure) * PATTERN_HEIGHT : 0);
    if (structure) drawAbnormalColumn(band, structure, y, axis);
    drawEmptyLanes(band);
    if (structure) drawBlocks(band, structure, y);
    if (plan.showsLoad) drawLoad(band);
    else drawBars(band);
    if (structure) drawPatterns(band, structure);
    drawReleases(band, releases);
    drawAxis(band, axis);
    y = axis + AXIS_HEIGHT + 4;
  }
  scene.height = Math.ceil(drawLegend(scene, plan, structure, releases.length > 0, y) + MARGIN / 2);
  return scene;
}
