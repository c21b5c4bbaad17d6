import { compare, max, min, type Rational } from "../../exact/rational.ts";
import type { Problem } from "../../model/problem.ts";
import type { Schedule } from "../../model/schedule.ts";
import { counted } from "../../model/words.ts";
import { shownNames } from "../names.ts";
import { condensed, type Period, type Row } from "../rows/row.ts";
import { machineRows, type Rows, rowsOf } from "../rows/rows.ts";
import { difference, placer } from "../times.ts";
import { type Chart, cellOf, loadLines, pieceLines } from "./gantt-lines.ts";
import { AWAY, HEIGHTS, IDLE, labelsOf, SHADES } from "./load.ts";
import { dim, type Terminal, widthOf, wrapped } from "./text.ts";
import { timeAxis } from "./time-axis.ts";

/** Lines that a chart of named pieces may take. A schedule that needs more is drawn as load. */
const MAX_LINES = 36;
const MAX_LOAD_ROWS = 16;
const MIN_WIDTH = 12;
const MAX_WIDTH = 160;
/** Keeps a double that should be exactly at a threshold from falling just short. */
const ROUNDING = 1e-9;
const ROW_LIMITS = { people: 24, profiles: 20 };

/**
 * A Gantt chart as lines of text. Pieces are drawn with their names, on a time axis that wraps into as many bands
 * as the names need. Where that would fill more than a screen, the chart shows how busy the rows are instead.
 */
export function terminalGantt(problem: Problem, schedule: Schedule, terminal: Terminal): string[] {
  const pieces = schedule.filter(({ start, end }) => compare(start, end) < 0);
  if (pieces.length === 0) return [];
  const { rows, notes: leftOut } = terminalRows(problem, pieces);
  const first = pieces.map(({ start }) => start).reduce(min);
  const end = pieces.map((piece) => piece.end).reduce(max);
  const chartOf = (rows: readonly Row[], bands: number): Chart => {
    const labels = rows.flatMap(labelsOf);
    const isMerged = !problem.resources && rows[0].merged > 1;
    const margin = Math.max(...(isMerged ? [`M${height}-${height}`] : labels).map(widthOf)) + 1;
    const width = Math.max(MIN_WIDTH, Math.min(MAX_WIDTH, terminal.columns - margin - 1));
    return { terminal, margin, end, rows, axis: timeAxis(first, end, width, bands) };
  };

  const height = rows.reduce((total, { kind, tracks }) => total + (kind === "profile" ? 0 : tracks), 0);
  const profiles = rows.filter(({ kind }) => kind === "profile").flatMap(labelsOf).length;
  const named =
    height > MAX_LINES
      ? undefined
      : legibleChart(problem, pieces, height + profiles, first, end, (bands) => chartOf(rows, bands));
  const chart = named ?? chartOf(condensed(rows, MAX_LOAD_ROWS), 1);
  const lines = named ? pieceLines(chart, problem, pieces) : loadLines(chart);

  const hidden = named ? schedule.length - pieces.filter((piece) => lengthOf(chart, piece) > 0).length : 0;
  const notes = [
    named ? "" : `Too many pieces to name. Shades show the load: ${IDLE} idle, ${SHADES} up to full.`,
    hidden > 0 ? `${counted(hidden, "piece")} too short to draw.` : "",
    rows.some(({ away }) => away.length > 0) ? `${AWAY} is away.` : "",
    profiles > 0 ? `${HEIGHTS} is the share of the capacity, which follows the name.` : "",
    ...leftOut,
    chart.axis.note ?? "",
  ].filter(Boolean);
  const footer = notes.flatMap((note) => wrapped(note.split(" "), terminal.columns));
  return [...lines, ...footer.map((line) => dim(terminal, line))];
}

/** Without resources, machines are shown up to the last that has work. */
function terminalRows(problem: Problem, pieces: Schedule): Rows {
  if (problem.resources) return rowsOf(problem, pieces, ROW_LIMITS);
  const used = pieces.reduce((most, { machine }) => Math.max(most, machine + 1), 0);
  const length = problem.machines <= MAX_LOAD_ROWS ? problem.machines : used;
  return {
    rows: machineRows(
      Array.from({ length }, (_, machine) => machine),
      pieces,
    ),
    notes: length < problem.machines ? [`Machines after M${length} are idle.`] : [],
  };
}

const lengthOf = (chart: Chart, { start, end }: Period): number => cellOf(chart, end) - cellOf(chart, start);

/**
 * The chart with the fewest bands in which most of the work carries its name. Failing that, the chart with the most
 * bands, if most of the work has room there for a shortened name.
 */
function legibleChart(
  problem: Problem,
  pieces: Schedule,
  height: number,
  first: Rational,
  last: Rational,
  chartOf: (bands: number) => Chart,
): Chart | undefined {
  if (pieces.length > MAX_LINES * MAX_WIDTH) return undefined;
  // Each time is placed once, from 0 to 1, and every chart that is tried only stretches the places.
  const placeOf = placer(first, difference(last, first));
  const places = pieces.map(({ start, end }) => [placeOf(start), placeOf(end)]);
  const total = places.reduce((sum, [from, to]) => sum + (to - from), 0);
  const names = shownNames(problem);
  const widths = pieces.map(({ job }) => widthOf(names[job]));
  const namedShare = ({ axis }: Chart, enough: number): number => {
    const [left, right] = [axis.position(first), axis.position(last)];
    const cell = (place: number): number => Math.round(left + place * (right - left) + ROUNDING);
    const named = places.reduce(
      (sum, [from, to], i) => sum + (cell(to) - cell(from) > Math.min(widths[i], enough) ? to - from : 0),
      0,
    );
    return named / total + ROUNDING;
  };

  const mostBands = Math.max(1, Math.floor(MAX_LINES / (height + 3)));
  for (let bands = 1; bands <= mostBands; bands++) {
    const chart = chartOf(bands);
    if (namedShare(chart, 10) >= 0.75) return chart;
  }
  const chart = chartOf(mostBands);
  if (namedShare(chart, 3) >= 0.5) return chart;
  // A few pieces, lost in long idle time, gain nothing from more bands or from shades.
  return pieces.length <= 2 * MAX_LINES ? chartOf(1) : undefined;
}
