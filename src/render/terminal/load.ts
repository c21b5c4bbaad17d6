/** The lines of a terminal chart that show amounts, and no single jobs. */
import { formatRational } from "../../exact/rational.ts";
import { escapeControls } from "../../model/input-error.ts";
import { areas } from "../rows/levels.ts";
import type { Away, Row, Use } from "../rows/row.ts";
import { dim, shortened, styled, type Terminal } from "./text.ts";
import type { TimeAxis } from "./time-axis.ts";

export const IDLE = "·";
export const AWAY = "╱";
export const SHADES = "░▒▓█";
export const HEIGHTS = "▁▂▃▄▅▆▇█";
const LONGEST_NAME = 14;
const ROUNDING = 1e-6;

const isPartlyAway = ({ kind, away }: Row): boolean =>
  kind === "profile" && away.some(({ share }) => share < 1);

/** The label of each line that a row takes. A profile with a part away has a second line, for how much. */
export function labelsOf(row: Row): string[] {
  const name = shortened(escapeControls(row.name), LONGEST_NAME);
  if (!row.capacity) return [name, ...Array.from({ length: row.tracks - 1 }, () => "")];
  return [`${name} /${shortened(formatRational(row.capacity), 7)}`, ...(isPartlyAway(row) ? ["  away"] : [])];
}

/** A row's lines as one character a cell, on an axis that is `length` cells long. */
export function loadCells(row: Row, axis: TimeAxis, length: number): string[][] {
  const sharesOf = (periods: readonly (Use | Away)[], rows: number): number[] => {
    const levels = periods.map(({ start, end, share }) => ({
      from: axis.position(start),
      to: axis.position(end),
      share,
    }));
    const cells = areas(levels, Math.max(1, Math.ceil(length)));
    return Array.from(cells, (area, cell) => area / rows / Math.min(1, length - cell));
  };
  const marks = row.kind === "profile" ? HEIGHTS : SHADES;
  const away = sharesOf(row.away, 1);
  const load = sharesOf(row.uses, row.merged).map((share, cell) =>
    share > 0 ? markOf(marks, share) : away[cell] > (isPartlyAway(row) ? 1 - ROUNDING : 0.5) ? AWAY : IDLE,
  );
  return isPartlyAway(row) ? [load, away.map((share) => (share > 0 ? markOf(marks, share) : " "))] : [load];
}

/** The last mark is kept for cells that are full, so that a short pause still shows. */
const markOf = (marks: string, share: number): string =>
  marks[Math.min(marks.length - 1, Math.floor((marks.length - 1) * share + ROUNDING))];

/** The cells of `loadCells` from `left` up to `right`, in their colours. */
export const loadText = (terminal: Terminal, lines: string[][], left: number, right: number): string[] =>
  lines.map((cells, i) => {
    const text = cells.slice(left, right).join("").trimEnd();
    return i === 0 ? styled(terminal, "38;5;74", text) : dim(terminal, text);
  });
