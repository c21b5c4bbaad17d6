import { textWidth } from "./text.ts";

export const INK = "#1a1a1a";
export const MUTED = "#5c5c5c";
export const FAINT = "#b3b3b3";
export const WHITE = "#ffffff";
/** The grounds of an idle lane, of the strip of blocks, of an absence and of the abnormality point. */
export const [GROUND, STRIP, SHADE, TINT] = ["#f7f7f7", "#efefef", "#dedede", "#f4c7c3"];
/** For what is late. */
export const ALERT = "#c4161c";
/** For the screen alone: what picks a job out, and what fades the others. */
export const [HIGHLIGHT, VEIL] = ["#0b62c4", "#ffffff8c"];

/** Sizes of text in pixels. In TeX they are 8, 7 and 6 points. */
export const [LARGE, SMALL, TINY] = [12, 10.5, 9];

export interface Paint {
  readonly fill?: string;
  readonly stroke?: string;
  readonly weight?: number;
  readonly dotted?: boolean;
}

export interface Box extends Paint {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** The colour of slanting lines across it. */
  readonly hatch?: string;
  /** What pointing at it tells. */
  readonly title?: string;
}

export type Point = readonly [x: number, y: number];

/** With a fill, it is a polygon. */
export interface Line extends Paint {
  readonly points: readonly Point[];
}

/** `y` is the middle of the text's line. */
export interface Label {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly anchor: "start" | "middle" | "end";
  readonly colour: string;
  readonly bold?: boolean;
  /** It reads upwards, and is centred on its point. */
  readonly turned?: boolean;
}

interface Extent {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

const SHARE_BEFORE = { start: 0, middle: 0.5, end: 1 };
const ROW = 16;

export function extentOf({ text, x, y, size, anchor, turned }: Label): Extent {
  const width = textWidth(text, size);
  if (turned) return { left: x - size / 2, right: x + size / 2, top: y - width / 2, bottom: y + width / 2 };
  const left = x - width * SHARE_BEFORE[anchor];
  return { left, right: left + width, top: y - size / 2, bottom: y + size / 2 };
}

/** A picture in pixels, with y downwards. Shapes are drawn in order, and labels over them. No two labels overlap. */
export class Scene {
  readonly width: number;
  height = 0;
  description = "";
  readonly shapes: (Box | Line)[] = [];
  readonly labels: Label[] = [];
  /** The extents of the labels, by the rows of `ROW` pixels that they touch. */
  private readonly taken: Extent[][] = [];

  constructor(width: number) {
    this.width = width;
  }

  draw(...shapes: (Box | Line)[]): void {
    this.shapes.push(...shapes);
  }

  /** Adds all of the labels if they are inside the picture and `gap` clear of earlier ones, and otherwise none. */
  write(labels: readonly Label[], gap = 0): boolean {
    const extents = labels.map(extentOf);
    if (!extents.every((extent) => this.isFree(extent, gap))) return false;
    for (const extent of extents) for (const row of this.rowsOf(extent)) row.push(extent);
    this.labels.push(...labels);
    return true;
  }

  private isFree(extent: Extent, gap: number): boolean {
    const { left, right, top, bottom } = extent;
    const meets = (other: Extent): boolean =>
      left - gap < other.right && other.left < right + gap && top < other.bottom && other.top < bottom;
    return left >= 0 && right <= this.width && !this.rowsOf(extent).some((row) => row.some(meets));
  }

  private rowsOf({ top, bottom }: Extent): Extent[][] {
    const rows = [];
    for (let row = Math.floor(top / ROW); row * ROW <= bottom; row++) {
      this.taken[row] ??= [];
      rows.push(this.taken[row]);
    }
    return rows;
  }
}

export const label = (
  text: string,
  x: number,
  y: number,
  anchor: Label["anchor"] = "middle",
  colour = INK,
  size = SMALL,
): Label => ({ text, x, y, size, anchor, colour });

export const segment = (x1: number, y1: number, x2: number, y2: number, paint: Paint): Line => ({
  points: [
    [x1, y1],
    [x2, y2],
  ],
  ...paint,
});

export const diamond = (x: number, y: number, radius: number, paint: Paint): Line => ({
  points: [
    [x - radius, y],
    [x, y - radius],
    [x + radius, y],
    [x, y + radius],
  ],
  ...paint,
});

const HATCH_GAP = 6;
export const HATCH_WEIGHT = 0.5;

/** The lines of a box's hatching. They lie on one grid, so they run on through boxes that touch. */
export function hatchOf({ x, y, width, height }: Box): [Point, Point][] {
  const lines: [Point, Point][] = [];
  for (let sum = Math.ceil((x + y) / HATCH_GAP) * HATCH_GAP; sum < x + y + width + height; sum += HATCH_GAP) {
    const [left, right] = [Math.max(x, sum - y - height), Math.min(x + width, sum - y)];
    lines.push([
      [left, sum - left],
      [right, sum - right],
    ]);
  }
  return lines;
}

/** A coordinate as it is written in a file. */
export const rounded = (x: number): number => Math.round(x * 100) / 100;

/** Where a label's anchor meets its baseline. */
export const baseOf = ({ x, y, size, turned }: Label): Point =>
  turned ? [x + 0.3 * size, y] : [x, y + 0.34 * size];
