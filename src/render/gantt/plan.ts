import { compare, type Rational, ZERO } from "../../exact/rational.ts";
import { escapeControls } from "../../model/input-error.ts";
import type { Problem } from "../../model/problem.ts";
import type { Piece, Schedule } from "../../model/schedule.ts";
import { eventsOf } from "../../theory/blocks.ts";
import type { FigureOptions } from "./options.ts";
import { blockScale, rangeOf, type Scale, timeScale } from "./scale.ts";
import { SMALL } from "./scene.ts";
import { textWidth } from "./text.ts";
import { isLong, timeWidth } from "./time-label.ts";

/** Past either of these, single pieces cannot be told apart, and the chart shows the machines' load. */
const MOST_PIECES = 5000;
const MOST_LANES = 128;
const LOAD_LANES = 24;
/** Up to this many machines, one with no work has its lane too. */
const FEW_MACHINES = 16;
/** The height in pixels that the bands may take, and about what one takes beside its lanes. */
const MOST_HEIGHT = 3600;
const BAND_TRIM = 70;
export const LANE_GAP = 3;

export interface Lane {
  readonly name: string;
  readonly machines: number;
}

/** A piece with its lane, and its positions on the scale. */
export interface Bar extends Piece {
  readonly lane: number;
  readonly from: number;
  readonly to: number;
}

/** What is decided before anything is drawn. */
export interface ChartPlan extends FigureOptions {
  readonly problem: Problem;
  /** A job's id as it is shown. */
  readonly name: (id: string) => string;
  readonly showsLoad: boolean;
  readonly lanes: readonly Lane[];
  readonly laneHeight: number;
  readonly bars: readonly Bar[];
  readonly scale: Scale;
  /** The time that the axis calls 0. */
  readonly zero: Rational;
  readonly bands: number;
  /** The positions in one band. */
  readonly perBand: number;
  /** Where a band begins, and the width of one position, in pixels. */
  readonly left: number;
  readonly unit: number;
}

export function chartPlanOf(
  problem: Problem,
  schedule: Schedule,
  options: FigureOptions & { width: number },
  spell: (text: string) => string,
): ChartPlan {
  const name = (id: string): string => spell(escapeControls(id));
  const { lanes, laneOf, showsLoad } = lanesOf(problem, schedule);
  const laneHeight = lanes.length <= 4 ? 28 : lanes.length <= 12 ? 20 : 14;
  const { first, last } = rangeOf(schedule);
  const events = options.axis === "blocks" ? eventsOf(problem, schedule) : [];
  const byBlocks = events.length > 1;
  const zero = !byBlocks && isLong(first) ? first : ZERO;

  const endWidth = timeWidth(last.sub(zero).ceil());
  const tickWidth = byBlocks && !showsLoad ? quantile(events.map(timeWidth), 1) : endWidth;
  const right = Math.max(14, tickWidth / 2 + 4);
  const left = Math.max(right, ...lanes.map(({ name }) => textWidth(name, SMALL) + 14), 44);
  const room = options.width - left - right;

  let bands = 1;
  if (!showsLoad) {
    const rough = byBlocks ? blockScale(events) : timeScale(first, last, zero, 100);
    const wanted = Math.max(
      widthForLabels(schedule, rough, lanes.length, (job) => name(problem.ids[job])),
      byBlocks ? rough.length * Math.max(24, tickWidth + 6) : 0,
    );
    const most = Math.floor(MOST_HEIGHT / (lanes.length * (laneHeight + LANE_GAP) + BAND_TRIM));
    bands = Math.max(1, Math.min(most, Math.ceil(wanted / room)));
  }
  const scale = byBlocks
    ? blockScale(events)
    : timeScale(first, last, zero, (bands * room) / Math.max(36, endWidth + 16));
  const perBand = bands === 1 ? scale.length : Math.ceil(scale.length / bands);
  const bars = schedule.map((piece) => ({
    ...piece,
    lane: laneOf(piece.machine),
    from: scale.position(piece.start),
    to: scale.position(piece.end),
  }));
  return {
    ...options,
    axis: byBlocks ? "blocks" : "time",
    ...{ problem, name, showsLoad, lanes, laneHeight, bars, scale, zero, perBand, left },
    bands: Math.ceil(scale.length / perBand),
    unit: room / perBand,
  };
}

export const isInstant = ({ start, end }: Piece): boolean => compare(start, end) === 0;

function lanesOf(
  { machines }: Problem,
  schedule: Schedule,
): { lanes: Lane[]; laneOf: (machine: number) => number; showsLoad: boolean } {
  const shown =
    machines <= FEW_MACHINES
      ? Array.from({ length: machines }, (_, machine) => machine)
      : [...new Set(schedule.map(({ machine }) => machine))].sort((a, b) => a - b);
  const showsLoad = schedule.length > MOST_PIECES || shown.length > MOST_LANES;
  const perLane = showsLoad ? Math.ceil(shown.length / LOAD_LANES) : 1;
  const lanes = Array.from({ length: Math.ceil(shown.length / perLane) }, (_, lane) => {
    const own = shown.slice(lane * perLane, (lane + 1) * perLane);
    const name = own.length > 1 ? `M${own[0] + 1}-${own[own.length - 1] + 1}` : `M${own[0] + 1}`;
    return { name, machines: own.length };
  });
  const places = new Map(shown.map((machine, place) => [machine, Math.floor(place / perLane)]));
  return { lanes, laneOf: (machine) => places.get(machine) as number, showsLoad };
}

/** The length of axis at which most pieces can hold their names. A few slivers must not stretch a small chart. */
function widthForLabels(
  schedule: Schedule,
  scale: Scale,
  lanes: number,
  name: (job: number) => string,
): number {
  const needs = schedule
    .filter((piece) => !isInstant(piece))
    .map(({ job, start, end }) => {
      const share = (scale.position(end) - scale.position(start)) / scale.length;
      return Math.min(72, textWidth(name(job), SMALL) + 6) / share;
    });
  return Math.min(quantile(needs, 0.7), (100 * schedule.length) / Math.max(1, lanes));
}

const quantile = (values: readonly number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)] ?? 0;
