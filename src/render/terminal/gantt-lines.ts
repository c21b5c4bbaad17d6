import type { Rational } from "../../exact/rational.ts";
import type { Problem } from "../../model/problem.ts";
import type { Schedule } from "../../model/schedule.ts";
import { shownNames } from "../names.ts";
import type { Row } from "../rows/row.ts";
import { AWAY, IDLE, labelsOf, loadCells, loadText } from "./load.ts";
import { dim, padded, shortened, styled, type Terminal, widthOf } from "./text.ts";
import type { TimeAxis } from "./time-axis.ts";

/** Light backgrounds from the 256-colour palette, all legible under black text. */
const COLORS = [117, 216, 151, 183, 222, 116, 217, 147, 187, 218, 152, 180];

export interface Chart {
  readonly terminal: Terminal;
  readonly axis: TimeAxis;
  /** The columns left of the time axis. */
  readonly margin: number;
  readonly end: Rational;
  readonly rows: readonly Row[];
}

export const cellOf = ({ axis }: Chart, time: Rational): number => Math.round(axis.position(time));

export function pieceLines(chart: Chart, problem: Problem, pieces: Schedule): string[] {
  const { terminal, axis, rows } = chart;
  const names = shownNames(problem);
  const colors = new Map<number, number>();
  const starts = pieces.map(({ job, start }) => ({ job, from: cellOf(chart, start) }));
  for (const { job } of starts.sort((a, b) => a.from - b.from))
    if (!colors.has(job)) colors.set(job, COLORS[colors.size % COLORS.length]);

  const trackLine = (spans: readonly Span[], blank: string, left: number, right: number): string => {
    let [line, cursor] = ["", left];
    for (const { job, ...span } of spans) {
      const [from, to] = [Math.max(span.from, left), Math.min(span.to, right)];
      if (from >= to) continue;
      line += dim(terminal, blank.repeat(from - cursor));
      if (job === undefined) line += dim(terminal, AWAY.repeat(to - from));
      else {
        const text = bar(names[job], to - from, from === span.from, terminal.color);
        line += styled(terminal, `38;5;16;48;5;${colors.get(job)}`, text);
      }
      cursor = to;
    }
    return blank === IDLE ? line + dim(terminal, IDLE.repeat(right - cursor)) : line;
  };
  const writers = rows.map((row): ((left: number, right: number) => string[]) => {
    if (row.kind === "profile") {
      const cells = loadCells(row, axis, axis.position(chart.end));
      return (left, right) => loadText(terminal, cells, left, right);
    }
    const tracks = spansByTrack(chart, row, pieces);
    return (left, right) =>
      tracks.map((spans) => trackLine(spans, row.kind === "other" ? " " : IDLE, left, right));
  });

  const lines: string[] = [];
  const cells = Math.max(1, cellOf(chart, chart.end));
  for (let left = 0; left < cells; left += axis.bandWidth) {
    const right = Math.min(cells, left + axis.bandWidth);
    if (left > 0) lines.push("");
    const band = rows.flatMap((row, i) => labelled(chart, row, writers[i](left, right)));
    // A row of other jobs may have none in this band.
    lines.push(...band.filter((line) => line !== ""));
    lines.push(...rulerLines(chart, left, right));
  }
  return lines;
}

/** Cells that a job takes, or with no job an absence. */
interface Span {
  readonly job?: number;
  readonly from: number;
  readonly to: number;
}

function spansByTrack(chart: Chart, { uses, away, tracks }: Row, pieces: Schedule): Span[][] {
  return Array.from({ length: tracks }, (_, own) =>
    [
      ...uses.map((use) => ({ ...use, job: pieces[use.piece].job })),
      ...away.map((each) => ({ ...each, job: undefined })),
    ]
      .filter(({ track, depth }) => track <= own && own < track + depth)
      .map(({ job, start, end }) => ({ job, from: cellOf(chart, start), to: cellOf(chart, end) }))
      .sort((a, b) => a.from - b.from),
  );
}

const labelled = ({ margin }: Chart, row: Row, lines: readonly string[]): string[] =>
  labelsOf(row).map((label, i) => (lines[i] ? padded(label, margin) + lines[i] : label));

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

export function loadLines(chart: Chart): string[] {
  const { terminal, axis, rows } = chart;
  const length = axis.position(chart.end);
  const cells = Math.max(1, Math.ceil(length));
  const lines = rows.flatMap((row) =>
    labelled(chart, row, loadText(terminal, loadCells(row, axis, length), 0, cells)),
  );
  return [...lines, ...rulerLines(chart, 0, cells)];
}

const rulerLines = ({ terminal, axis, margin }: Chart, from: number, to: number): string[] =>
  axis.ruler(from, to).map((line) => " ".repeat(margin) + dim(terminal, line));
