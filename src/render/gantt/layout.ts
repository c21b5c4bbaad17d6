/** The chart as a figure: all of it, wrapped into as many bands as its names need. */

import { compare, ZERO } from "../../exact/rational.ts";
import type { Instance } from "../../model/instance.ts";
import type { Problem } from "../../model/problem.ts";
import type { Schedule } from "../../model/schedule.ts";
import type { SolutionPiece } from "../../model/solution.ts";
import { problemOf } from "../../model/validate.ts";
import { counted } from "../../model/words.ts";
import { eventsOf } from "../../theory/blocks.ts";
import { shownNames } from "../names.ts";
import { hasDecimalData } from "../numbers.ts";
import { condensed } from "../rows/row.ts";
import { rowsOf } from "../rows/rows.ts";
import { withoutLags } from "../rows/tasks.ts";
import { shownSchedule } from "../times.ts";
import { chartOf, laneName, ROW_LIMITS } from "./chart.ts";
import { drawBand, finish, MARGIN } from "./draw.ts";
import { type FigureOptions, untilOf } from "./options.ts";
import { countTracks, heightOf, marginsOf, type Plan, stacked, withoutEmptyRows } from "./plan.ts";
import { blockScale, type Scale, scaleOf, shownRange, timeScale } from "./scale.ts";
import { Scene, SMALL } from "./scene.ts";
import { structureOf } from "./structure.ts";
import { taskSizes } from "./task-plan.ts";
import { type Spell, textWidth } from "./text.ts";
import { roundTicks, wholeTicks } from "./ticks.ts";
import { isLong, timeWidth } from "./time-label.ts";
import { viewChart } from "./view.ts";

/** Past either of these, single pieces cannot be told apart, and the chart shows the lanes' load. */
const MOST_BARS = 5000;
const MOST_LANES = 128;
const LOAD_LANES = 24;
/** The height in pixels that the bands may take, and about what one takes beside its lanes. */
const MOST_HEIGHT = 3600;
const BAND_TRIM = 73;

/** Lays out the chart of a checked schedule. */
export function ganttScene(
  instance: Instance,
  pieces: readonly SolutionPiece[],
  options: FigureOptions = {},
  spell: Spell = (text) => text,
): Scene {
  const { rows = instance.calendar ? "tasks" : "resources", width = rows === "tasks" ? 960 : 720 } = options;
  if (rows === "tasks") return taskScene(instance, pieces, { ...options, rows, width }, spell);
  const { plan, perBand } = figurePlan(problemOf(instance), pieces, { ...options, width }, spell);
  const scale = scaleOf(plan.chart.ruler);
  const scene = new Scene(width);
  let y = MARGIN;
  for (let index = 0; index < Math.ceil(scale.length / perBand); index++) {
    const stretch = { from: index * perBand, to: Math.min(scale.length, (index + 1) * perBand) };
    y = drawBand(
      scene,
      withoutEmptyRows(plan, stretch),
      stretch,
      wholeTicks(scale, stretch, plan.unit),
      y,
    ).end;
  }
  return finish(scene, plan, y, notesOf(plan, pieces.length));
}

type Sized = FigureOptions & { readonly width: number };

/** It grows downwards, so it is never wrapped. */
function taskScene(
  instance: Instance,
  pieces: readonly SolutionPiece[],
  options: Sized,
  spell: Spell,
): Scene {
  const { width, print, analysis, axis = "time" } = options;
  const chart = viewChart({ ...options, instance, pieces, axis }, spell);
  const sizes = taskSizes(chart, width);
  const whole = { from: 0, to: chart.ruler.length };
  const plan: Plan = {
    ...{ ...sizes, chart, print, unit: sizes.room / whole.to, hasTitles: true, isWrapped: false },
    structure: analysis && structureOf(chart, analysis),
    detail: "all",
  };
  const scene = new Scene(width);
  const { end } = drawBand(scene, plan, whole, roundTicks(chart, whole, sizes.room / 48), MARGIN);
  return finish(scene, plan, end);
}

function figurePlan(
  problem: Problem,
  pieces: readonly SolutionPiece[],
  options: Sized,
  spell: Spell,
): { plan: Plan; perBand: number } {
  const { axis, width, print, analysis } = options;
  const until = untilOf(options);
  const schedule = withoutLags(problem, shownSchedule(problem, pieces));
  const all = rowsOf(problem, schedule, ROW_LIMITS);
  const bars = all.rows.reduce((total, { kind, uses }) => total + (kind === "profile" ? 0 : uses.length), 0);
  const showsLoad = bars > MOST_BARS || countTracks(all.rows) > MOST_LANES;
  const rows = showsLoad ? condensed(all.rows, LOAD_LANES) : all.rows;
  const lanes = countTracks(rows);
  const places = stacked(rows, lanes <= 4 ? 28 : lanes <= 12 ? 20 : 14);

  const { first, last } = shownRange(problem, schedule, until);
  const events = axis === "blocks" ? eventsOf(problem, schedule) : [];
  const byBlocks = events.length > 1;
  const zero = !byBlocks && isLong(first) ? first : ZERO;
  const decimal = hasDecimalData(problem);
  const endWidth = timeWidth(last.sub(zero).ceil());
  const tickWidth =
    byBlocks && !showsLoad
      ? quantile(
          events.map((time) => timeWidth(time, decimal)),
          1,
        )
      : endWidth;
  const names = rows.map((row) => spell(laneName(problem, row)));
  const [left, right] = marginsOf(names, tickWidth, width);
  const room = width - left - right;

  let bands = 1;
  if (!showsLoad && !until) {
    const rough = byBlocks ? blockScale(events) : timeScale(first, last, zero, 100);
    // A few slivers must not stretch a small chart, so the pieces get 100 pixels each at most.
    const busyLanes = problem.resources ? Math.min(lanes, meanRunning(schedule, rough)) : lanes;
    const jobNames = shownNames(problem);
    const forNames = widthForLabels(schedule, rough, (job) => spell(jobNames[job]));
    const wanted = Math.max(
      Math.min(forNames, (100 * schedule.length) / Math.max(1, busyLanes)),
      byBlocks ? rough.length * Math.max(24, tickWidth + 6) : 0,
    );
    const most = Math.floor(MOST_HEIGHT / (heightOf(places) + BAND_TRIM));
    bands = Math.max(1, Math.min(most, Math.ceil(wanted / room)));
  }
  const scale = byBlocks
    ? blockScale(events)
    : timeScale(first, last, zero, (bands * room) / Math.max(36, endWidth + 16));
  const perBand = bands === 1 ? scale.length : Math.ceil(scale.length / bands);
  const chart = chartOf(problem, schedule, { ...all, rows }, { scale, zero }, options, spell);
  const plan: Plan = {
    ...{ chart, print, places, left, room, unit: room / perBand, hasTitles: true },
    structure: analysis && structureOf(chart, analysis, !showsLoad),
    detail: showsLoad ? "load" : "all",
    isWrapped: perBand < scale.length,
  };
  return { plan, perBand };
}

function notesOf({ chart, detail, unit }: Plan, pieces: number): string[] {
  if (detail === "load") return [`The load of ${counted(pieces, "piece")} is shown.`];
  const thin = chart.bars.filter(({ from, to, isInstant }) => (to - from) * unit < 1 && !isInstant);
  const count = new Set(thin.map(({ piece }) => piece)).size;
  return count > 0 ? [`Too short to draw to scale: ${counted(count, "piece")}.`] : [];
}

/** The share of the axis that each piece takes. */
const sharesOf = (schedule: Schedule, { position, length }: Scale): number[] =>
  schedule.map(({ start, end }) => (position(end) - position(start)) / length);

const meanRunning = (schedule: Schedule, scale: Scale): number =>
  sharesOf(schedule, scale).reduce((total, share) => total + share, 0);

/** The length of axis at which most pieces can hold their names. */
function widthForLabels(schedule: Schedule, scale: Scale, name: (job: number) => string): number {
  const lasting = schedule.filter(({ start, end }) => compare(start, end) < 0);
  const needs = sharesOf(lasting, scale).map(
    (share, i) => Math.min(72, textWidth(name(lasting[i].job), SMALL) + 6) / share,
  );
  return quantile(needs, 0.7);
}

const quantile = (values: readonly number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)] ?? 0;
