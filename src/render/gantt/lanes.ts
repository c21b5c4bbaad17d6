import { WorkingDays } from "../../model/calendar.ts";
import { dateText } from "../dates.ts";
import { areas, type Level } from "../rows/levels.ts";
import { rationalOf } from "../times.ts";
import type { Band } from "./band.ts";
import type { Bar, Chart } from "./chart.ts";
import {
  ALERT,
  type Box,
  diamond,
  GROUND,
  INK,
  LARGE,
  type Line,
  label,
  MUTED,
  type Paint,
  SMALL,
  segment,
  TINY,
} from "./scene.ts";
import { fitted, textWidth } from "./text.ts";
import { timeText } from "./time-label.ts";

/** Shades for no load, for thirds of it, and for no idle time at all. */
const BLUES = ["", "#d4e8f5", "#9cc9e6", "#569fd0", "#0a5c94"];
const GREYS = ["", "#e0e0e0", "#b8b8b8", "#858585", "#333333"];
const CELL = 4;
/** A lower lane has no room for outlines or dots. */
const LEAST_HEIGHT = 6;
export const LATE = { stroke: ALERT, weight: 1.6 };
export const OUTLINED = { stroke: INK, weight: 2 };
export const loadShades = (print?: boolean): string[] => (print ? GREYS : BLUES);

/** An empty lane, which shows wherever no job covers it. */
export const idleShapes = (x: number, y: number, width: number, height: number): (Box | Line)[] => [
  { x, y, width, height, fill: GROUND },
  segment(x, y + height / 2, x + width, y + height / 2, { stroke: MUTED, weight: 1, dotted: true }),
];

export function drawEmptyLanes(band: Band): void {
  const { scene, plan } = band;
  plan.chart.lanes.forEach(({ kind, name, profile }, lane) => {
    const { x, y, width, height } = band.laneBox(lane);
    if (height === 0) return;
    const canIdle = (kind === "machine" || kind === "person") && height >= LEAST_HEIGHT;
    scene.draw(...(canIdle ? idleShapes(x, y, width, height) : [{ x, y, width, height, fill: GROUND }]));
    const write = (text: string, dy: number, colour: string, size: number): void => {
      // The margin was made for the widest name, so rounding must not cut it.
      const shown = fitted(text, size, x - 13.9);
      if (shown) scene.write([label(shown, x - 8, y + height / 2 + dy, "end", colour, size)]);
    };
    write(name, profile ? -6 : 0, INK, SMALL);
    if (profile) write(`of ${profile.capacity}`, 6, MUTED, TINY);
  });
}

export function drawBars(band: Band, bars: readonly Bar[] = barsOf(band)): void {
  const { scene, plan } = band;
  const { jobs, tasks } = plan.chart;
  const titleOf = plan.hasTitles ? titler(plan.chart) : undefined;
  const outlineOf = ({ job, lane }: Bar): Paint | undefined =>
    tasks?.list[lane].late ? LATE : jobs[job].isOutlined ? OUTLINED : undefined;
  for (const bar of bars) {
    if (bar.isInstant) continue;
    const { x, y, width, height } = band.barBox(bar);
    const { name, colour } = jobs[bar.job];
    const stroke = width >= (plan.detail === "all" ? 2 : 5) && height >= LEAST_HEIGHT ? INK : undefined;
    const box = { x, y, width, height, fill: colour.fill, title: titleOf?.(bar), stroke, weight: 0.6 };
    scene.draw({ ...box, ...outlineOf(bar) });
    if (!tasks && width > 3 && height >= TINY) writeName(band, name, box, colour.text);
  }
  for (const bar of bars) {
    if (!bar.isInstant) continue;
    const { x, y } = band.barBox(bar);
    const paint = { fill: jobs[bar.job].colour.fill, stroke: INK, weight: 0.6, ...outlineOf(bar) };
    scene.draw(
      tasks
        ? diamond(x, band.middle(bar.lane), band.diamondRadius(bar.lane), paint)
        : diamond(x, y, 4, paint),
    );
  }
}

/** Gives the function that says what pointing at a bar tells. */
function titler({ jobs, dates, isDecimal }: Chart): (bar: Bar) => string {
  const days = dates && new WorkingDays(dates.calendar);
  return ({ job, start, end }) => {
    const [from, to] = days
      ? [days.startDate(rationalOf(start)), days.endDate(rationalOf(end))].map(dateText)
      : [start, end].map((time) => timeText(time, isDecimal));
    return `${fitted(jobs[job].name, 1, 60)}: ${from} to ${to}`;
  };
}

/** A view leaves out a bar that ends in the same pixel as the one drawn before it, so its cost follows its size. */
function barsOf(band: Band): Bar[] {
  const { chart, detail } = band.plan;
  const bars = chart.bars.filter(({ from, to }) => band.holds(from, to));
  if (detail === "all") return bars;
  const drawn = chart.lanes.map((): number[] => []);
  return bars.filter(({ lane, track, to, isInstant }) => {
    const [slot, pixel] = [2 * track + Number(isInstant), Math.floor(band.x(to))];
    if (drawn[lane][slot] === pixel) return false;
    drawn[lane][slot] = pixel;
    return true;
  });
}

function writeName({ scene, plan }: Band, name: string, box: Box, ink: string): void {
  const [room, ems] = [box.width - 3, textWidth(name, 1)];
  const sizes = !plan.isWrapped && box.height >= 20 ? [LARGE, SMALL] : [SMALL];
  const size = sizes.find((size) => ems * size <= room) ?? TINY;
  const turned = ems * size > room && box.width >= TINY + 1 && ems * size <= box.height - 2;
  const text = turned ? name : fitted(name, size, room);
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  if (text) scene.write([{ ...label(text, x, y, "middle", ink, size), turned }]);
}

/** For schedules too large to draw piece by piece: the share of each lane that is busy, in narrow cells. */
export function drawLoad(band: Band): void {
  const { chart, left, print } = band.plan;
  const { lanes, bars, ruler } = chart;
  const cells = Math.min(200, Math.ceil((band.x(band.to) - left) / CELL));
  const width = (band.x(band.to) - left) / cells;
  const busy = lanes.map((): Level[] => []);
  for (const { lane, from, to, share } of bars)
    busy[lane].push({ from: (from / ruler.length) * cells, to: (to / ruler.length) * cells, share });
  busy.forEach((row, lane) => {
    const { y, height } = band.laneBox(lane);
    const levels = areas(row, cells).map((work) =>
      work > 0 ? 1 + Math.floor((3 * work) / lanes[lane].merged + 1e-9) : 0,
    );
    for (let [start, end] = [0, 1]; end <= cells; end++) {
      if (end < cells && levels[end] === levels[start]) continue;
      const fill = loadShades(print)[levels[start]];
      if (fill)
        band.scene.draw({
          x: left + start * width,
          y,
          width: (end - start) * width,
          height,
          fill,
        });
      start = end;
    }
  });
}
