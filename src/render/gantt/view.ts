/** The chart as a view: any stretch of it in one band, as a screen shows it while it is zoomed and panned. */

import { compare, ZERO } from "../../exact/rational.ts";
import type { Instance } from "../../model/instance.ts";
import type { SolutionPiece } from "../../model/solution.ts";
import { problemOf } from "../../model/validate.ts";
import { eventsOf } from "../../theory/blocks.ts";
import { rowsOf } from "../rows/rows.ts";
import { withoutLags } from "../rows/tasks.ts";
import { rationalOf, shownSchedule } from "../times.ts";
import { releaseMark } from "./axis.ts";
import { Band } from "./band.ts";
import { type Bar, type Chart, chartOf, ROW_LIMITS } from "./chart.ts";
import { drawBand, finish, MARGIN } from "./draw.ts";
import { drawBars } from "./lanes.ts";
import { type FigureOptions, untilOf } from "./options.ts";
import { countTracks, marginsOf, type Plan, stacked } from "./plan.ts";
import { blockScale, shownRange, timeScale, withDeadlines } from "./scale.ts";
import { HIGHLIGHT, INK, Scene, segment, VEIL } from "./scene.ts";
import type { Structure } from "./structure.ts";
import { taskSizes } from "./task-plan.ts";
import type { Spell } from "./text.ts";
import { roundTicks } from "./ticks.ts";
import { isLong, timeWidth } from "./time-label.ts";

/** In pixels: what the lanes of one kind may take together, and about what a tick's label needs. */
const MOST_HEIGHT = 640;
const TICK_ROOM = 56;

/** Unless it is told otherwise, a view has rows of resources, and in those a colour for each job. */
export interface ViewInput extends Omit<FigureOptions, "analysis" | "width"> {
  readonly instance: Instance;
  readonly pieces: readonly SolutionPiece[];
  readonly axis: "time" | "blocks";
  /** Another schedule that the time axis must cover too. */
  readonly beside?: readonly SolutionPiece[];
}

/** The stretch of the axis that is in view, as shares of the whole. */
export interface Range {
  readonly from: number;
  readonly size: number;
}

export interface View {
  readonly range: Range;
  readonly width: number;
  readonly structure?: Structure;
  /** Low lanes, and no legend. */
  readonly compact?: boolean;
  /** The axis stays in sight while the rows scroll, and so is not repeated among them. */
  readonly isPinned?: boolean;
  readonly hasTitles?: boolean;
}

/** All the exact work, which is done once for all the views of a schedule. Its bars are in order of start. */
export function viewChart(
  { instance, pieces, beside = [], ...options }: ViewInput,
  spell: Spell = (text) => text,
): Chart {
  const problem = problemOf(instance);
  const byTask = options.rows === "tasks";
  const all = shownSchedule(problem, pieces).sort(
    (a, b) => compare(a.start, b.start) || a.machine - b.machine,
  );
  const schedule = byTask ? all : withoutLags(problem, all);
  const events = options.axis === "blocks" ? eventsOf(problem, all) : [];
  const { first, last } = shownRange(problem, all.concat(shownSchedule(problem, beside)), untilOf(options));
  const zero = events.length <= 1 && isLong(first) ? first : ZERO;
  const end = byTask ? withDeadlines(problem, first, last) : last;
  const scale = events.length > 1 ? blockScale(events) : timeScale(first, end, zero, 20);
  const colourBy = options.colourBy ?? (byTask || options.marked ? undefined : "job");
  const rows = byTask ? "tasks" : rowsOf(problem, schedule, ROW_LIMITS);
  return chartOf(problem, schedule, rows, { scale, zero }, { ...options, colourBy }, spell);
}

/** Draws a view into a new scene, which is its band's. The scene's height does not depend on the range. */
export function drawView(
  chart: Chart,
  { range, width, structure, compact, isPinned, hasTitles = false }: View,
): Band {
  const { length } = chart.ruler;
  const from = range.from * length;
  const to = range.from + range.size >= 1 ? length : from + range.size * length;
  const sizes = chart.tasks ? taskSizes(chart, width, !isPinned) : laneSizes(chart, width, compact);
  const { room } = sizes;
  const plan: Plan = {
    ...{ ...sizes, chart, structure, hasTitles, unit: room / (to - from) },
    detail: "visible",
    isWrapped: false,
  };
  const scene = new Scene(width);
  const { band, end } = drawBand(
    scene,
    plan,
    { from, to },
    roundTicks(chart, { from, to }, room / TICK_ROOM),
    MARGIN,
  );
  if (compact) scene.height = Math.ceil(end - MARGIN);
  else finish(scene, plan, end);
  return band;
}

function laneSizes(chart: Chart, width: number, compact = false): Pick<Plan, "places" | "left" | "room"> {
  const [last] = roundTicks(chart, { from: 0, to: chart.ruler.length }, 20).slice(-1);
  const names = chart.lanes.map(({ name }) => name);
  const [left, right] = marginsOf(
    names,
    Math.min(80, timeWidth(last.time.sub(rationalOf(chart.zero)))),
    width,
  );
  const laneHeight = Math.max(14, Math.min(compact ? 24 : 40, Math.floor(240 / countTracks(chart.lanes))));
  return {
    places: stacked(chart.lanes, laneHeight, MOST_HEIGHT),
    left,
    room: Math.max(1, width - left - right),
  };
}

/** What is painted over a view to pick out one job: a frame round its own row, or else its bars and its release date, with the rest faded. */
export function highlight(under: Band, job: number): Scene {
  const { plan, top, bottom } = under;
  const band = new Band(new Scene(under.scene.width), plan, under, top);
  const { scene } = band;
  const row = plan.chart.tasks?.list.findIndex((task) => task.job === job) ?? -1;
  if (row >= 0) {
    scene.draw({ ...band.laneBox(row), x: 1, width: scene.width - 3, stroke: HIGHLIGHT, weight: 1.6 });
    return scene;
  }
  scene.draw({ x: plan.left - 1, y: top - 1, width: plan.room + 2, height: bottom - top + 2, fill: VEIL });
  const { release } = plan.chart.jobs[job];
  if (band.holds(release)) {
    const x = band.x(release);
    scene.draw(segment(x, top, x, bottom, { stroke: HIGHLIGHT }), {
      ...releaseMark(x, top - 1),
      fill: HIGHLIGHT,
    });
  }
  const bars = plan.chart.bars.filter((bar) => bar.job === job && band.holds(bar.from, bar.to));
  drawBars(band, bars);
  for (const bar of bars) if (!bar.isInstant) scene.draw({ ...band.barBox(bar), stroke: INK, weight: 1.6 });
  return scene;
}

/** The bar under a point, or else one within three pixels, so that slivers can be pointed at. */
export function barAt(band: Band, x: number, y: number): Bar | undefined {
  const { chart, places } = band.plan;
  const lane = places.findLastIndex(({ top }) => band.top + top <= y + 1);
  const bars = chart.bars.filter((bar) => bar.lane === lane && band.holds(bar.from, bar.to));
  const within = (slack: number): Bar | undefined =>
    bars.findLast((bar) => {
      const box = band.barBox(bar);
      const [dx, dy] = [x - box.x, y - box.y];
      return -slack <= dx && dx <= box.width + slack && -slack <= dy && dy <= box.height + slack;
    });
  return within(0) ?? within(3);
}
