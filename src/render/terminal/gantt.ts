import { compare, max, min, type Rational } from "../../exact/rational.ts";
import { escapeControls } from "../../model/input-error.ts";
import type { Problem } from "../../model/problem.ts";
import type { Piece, Schedule } from "../../model/schedule.ts";
import { counted } from "../../model/words.ts";
import { difference, placer } from "../times.ts";
import { dim, shortened, styled, type Terminal, widthOf, wrapped } from "./text.ts";
import { type TimeAxis, timeAxis } from "./time-axis.ts";

/** Lines that a chart of named pieces may take. A schedule that needs more is drawn as load. */
const MAX_LINES = 36;
const MAX_LOAD_ROWS = 16;
const MIN_WIDTH = 12;
const MAX_WIDTH = 160;
/** Light backgrounds from the 256-colour palette, all legible under black text. */
const COLORS = [117, 216, 151, 183, 222, 116, 217, 147, 187, 218, 152, 180];
/** Keeps a double that should be exactly at a threshold from falling just short. */
const ROUNDING = 1e-9;
const IDLE = "·";
const SHADES = "░▒▓█";

interface Chart {
  readonly terminal: Terminal;
  readonly axis: TimeAxis;
  /** The columns left of the time axis. */
  readonly margin: number;
  readonly end: Rational;
}

/**
 * A Gantt chart as lines of text. Pieces are drawn with their ids, on a time axis that wraps into as many bands
 * as the ids need. Where that would fill more than a screen, the chart shows how busy the machines are instead.
 */
export function terminalGantt(problem: Problem, schedule: Schedule, terminal: Terminal): string[] {
  const pieces = schedule.filter(({ start, end }) => compare(start, end) < 0);
  if (pieces.length === 0) return [];
  const used = pieces.reduce((most, { machine }) => Math.max(most, machine + 1), 0);
  const machines = problem.machines <= MAX_LOAD_ROWS ? problem.machines : used;
  const first = pieces.map(({ start }) => start).reduce(min);
  const end = pieces.map((piece) => piece.end).reduce(max);
  const chartOf = (margin: number, bands: number): Chart => {
    const width = Math.max(MIN_WIDTH, Math.min(MAX_WIDTH, terminal.columns - margin - 1));
    return { terminal, margin, end, axis: timeAxis(first, end, width, bands) };
  };

  const named = legibleChart(problem, pieces, machines, first, end, (bands) =>
    chartOf(`M${machines} `.length, bands),
  );
  const perRow = Math.ceil(machines / MAX_LOAD_ROWS);
  const chart = named ?? chartOf((perRow > 1 ? `M${machines}-${machines} ` : `M${machines} `).length, 1);
  const lines = named
    ? pieceLines(chart, problem, pieces, machines)
    : loadLines(chart, pieces, machines, perRow);

  const hidden = named ? schedule.length - pieces.filter((piece) => lengthOf(chart, piece) > 0).length : 0;
  const notes = [
    named ? "" : `Too many pieces to name. Shades show the load: ${IDLE} idle, ${SHADES} up to full.`,
    hidden > 0 ? `${counted(hidden, "piece")} too short to draw.` : "",
    machines < problem.machines ? `Machines after M${machines} are idle.` : "",
    chart.axis.note ?? "",
  ].filter(Boolean);
  const footer = notes.flatMap((note) => wrapped(note.split(" "), terminal.columns));
  return [...lines, ...footer.map((line) => dim(terminal, line))];
}

const cellOf = ({ axis }: Chart, time: Rational): number => Math.round(axis.position(time));
const lengthOf = (chart: Chart, { start, end }: Piece): number => cellOf(chart, end) - cellOf(chart, start);

/**
 * The chart with the fewest bands in which most of the work carries its id. Failing that, the chart with the most
 * bands, if most of the work has room there for a shortened id.
 */
function legibleChart(
  problem: Problem,
  pieces: Schedule,
  machines: number,
  first: Rational,
  last: Rational,
  chartOf: (bands: number) => Chart,
): Chart | undefined {
  if (machines > MAX_LINES || pieces.length > MAX_LINES * MAX_WIDTH) return undefined;
  // Each time is placed once, from 0 to 1, and every chart that is tried only stretches the places.
  const placeOf = placer(first, difference(last, first));
  const places = pieces.map(({ start, end }) => [placeOf(start), placeOf(end)]);
  const total = places.reduce((sum, [from, to]) => sum + (to - from), 0);
  const widths = pieces.map(({ job }) => widthOf(escapeControls(problem.ids[job])));
  const namedShare = ({ axis }: Chart, enough: number): number => {
    const [left, right] = [axis.position(first), axis.position(last)];
    const cell = (place: number): number => Math.round(left + place * (right - left) + ROUNDING);
    const named = places.reduce(
      (sum, [from, to], i) => sum + (cell(to) - cell(from) > Math.min(widths[i], enough) ? to - from : 0),
      0,
    );
    return named / total + ROUNDING;
  };

  const mostBands = Math.max(1, Math.floor(MAX_LINES / (machines + 3)));
  for (let bands = 1; bands <= mostBands; bands++) {
    const chart = chartOf(bands);
    if (namedShare(chart, 10) >= 0.75) return chart;
  }
  const chart = chartOf(mostBands);
  if (namedShare(chart, 3) >= 0.5) return chart;
  // A few pieces, lost in long idle time, gain nothing from more bands or from shades.
  return pieces.length <= 2 * MAX_LINES ? chartOf(1) : undefined;
}

function pieceLines(chart: Chart, problem: Problem, pieces: Schedule, machines: number): string[] {
  const { terminal, axis, margin } = chart;
  const spans = pieces
    .map((piece) => ({ ...piece, from: cellOf(chart, piece.start), to: cellOf(chart, piece.end) }))
    .sort((a, b) => a.from - b.from);
  const colors = new Map<number, number>();
  for (const { job } of spans) if (!colors.has(job)) colors.set(job, COLORS[colors.size % COLORS.length]);

  const lines: string[] = [];
  const cells = Math.max(1, cellOf(chart, chart.end));
  for (let left = 0; left < cells; left += axis.bandWidth) {
    const right = Math.min(cells, left + axis.bandWidth);
    if (left > 0) lines.push("");
    for (let machine = 0; machine < machines; machine++) {
      let [line, cursor] = [`M${machine + 1}`.padEnd(margin), left];
      for (const span of spans) {
        const [from, to] = [Math.max(span.from, left), Math.min(span.to, right)];
        if (span.machine !== machine || from >= to) continue;
        const text = bar(
          escapeControls(problem.ids[span.job]),
          to - from,
          from === span.from,
          terminal.color,
        );
        line += dim(terminal, IDLE.repeat(from - cursor));
        line += styled(terminal, `38;5;16;48;5;${colors.get(span.job)}`, text);
        cursor = to;
      }
      lines.push(line + dim(terminal, IDLE.repeat(right - cursor)));
    }
    lines.push(...rulerLines(chart, left, right));
  }
  return lines;
}

/** One piece, `width` cells wide. A piece that goes on from the band above has no left edge. */
function bar(id: string, width: number, hasEdge: boolean, color: boolean): string {
  const [edge, fill] = color ? ["▏", " "] : ["┣", "━"];
  const room = width - 1;
  const label = widthOf(id) <= room || room >= 3 ? shortened(id, room) : "";
  const spaced = label && widthOf(label) + 4 <= room ? ` ${label} ` : label;
  const rest = room - widthOf(spaced);
  const before = Math.floor(rest / 2);
  return (hasEdge ? edge : fill) + fill.repeat(before) + spaced + fill.repeat(rest - before);
}

function loadLines(chart: Chart, pieces: Schedule, machines: number, perRow: number): string[] {
  const { terminal, axis, margin } = chart;
  const length = axis.position(chart.end);
  const cells = Math.max(1, Math.ceil(length));
  const busy = Array.from({ length: Math.ceil(machines / perRow) }, () => new Float64Array(cells));
  for (const { machine, start, end } of pieces) {
    const row = busy[Math.floor(machine / perRow)];
    const [from, to] = [axis.position(start), axis.position(end)];
    for (let cell = Math.floor(from); cell < to; cell++)
      row[cell] += Math.min(to, cell + 1) - Math.max(from, cell);
  }
  const lines = busy.map((row, i) => {
    const [lowest, highest] = [i * perRow + 1, Math.min(machines, (i + 1) * perRow)];
    const shades = Array.from(row, (work, cell) =>
      shade(work / (highest - lowest + 1) / Math.min(1, length - cell)),
    );
    const name = lowest === highest ? `M${lowest}` : `M${lowest}-${highest}`;
    return name.padEnd(margin) + styled(terminal, "38;5;74", shades.join(""));
  });
  return [...lines, ...rulerLines(chart, 0, cells)];
}

/** The full shade is kept for cells with no idle time, so that a short pause still shows. */
const shade = (load: number): string => (load > 0 ? SHADES[Math.min(3, Math.floor(3 * load + 1e-6))] : IDLE);

const rulerLines = ({ terminal, axis, margin }: Chart, from: number, to: number): string[] =>
  axis.ruler(from, to).map((line) => " ".repeat(margin) + dim(terminal, line));
