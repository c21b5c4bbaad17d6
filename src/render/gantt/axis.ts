import { compare, isZero, type Rational } from "../../exact/rational.ts";
import { rationalOf, type Terms } from "../times.ts";
import type { Band } from "./band.ts";
import type { Plan } from "./plan.ts";
import { INK, type Line, label, MUTED, SHADE, segment, TINY } from "./scene.ts";
import { textWidth } from "./text.ts";
import type { Tick } from "./ticks.ts";
import { isLong, LONG, writeTime } from "./time-label.ts";

export const AXIS_HEIGHT = 30;
export const RELEASES_HEIGHT = 14;
const RULE = { stroke: INK, weight: 0.6 };

/** The main ticks are labelled first. Then the ends of pieces are, the simplest fractions first, as room allows. */
export function drawAxis(band: Band, ticks: readonly Tick[], y: number): void {
  const { scene, plan } = band;
  const zero = rationalOf(plan.chart.zero);
  scene.draw(segment(plan.left, y, band.x(band.to), y, RULE));
  const mark = ({ time, at }: Tick, always: boolean): void => {
    const x = band.x(at);
    const isWritten = writeTime(scene, since(zero, time), x, y + 16, plan.chart.isDecimal);
    if (isWritten || always) scene.draw(segment(x, y, x, y + (isWritten ? 4.5 : 2), RULE));
  };
  for (const tick of ticks) mark(tick, true);
  if (plan.detail === "load" || plan.chart.tasks) return;
  for (const tick of pieceEnds(band, zero)) if (tick.at >= band.from && tick.at <= band.to) mark(tick, false);
}

/** Lines down the lanes, for a chart so tall that its axis is far from most bars. */
export function drawGrid(band: Band, ticks: readonly Tick[]): void {
  for (const { at } of ticks)
    band.scene.draw(segment(band.x(at), band.top, band.x(at), band.bottom, { stroke: SHADE, weight: 0.8 }));
}

const since = (zero: Rational, time: Rational): Rational => (isZero(zero) ? time : time.sub(zero));

/** The ends that are short enough to write. A crowded band has none: the few that happen to fit would blur the main ticks. */
function pieceEnds(band: Band, zero: Rational): Tick[] {
  const ends = new Map<string, Tick>();
  const add = (terms: Terms, at: number): void => {
    // Two denominators that differ by a long factor give a long difference, so it need not be worked out.
    if (terms.d >= LONG * zero.d || zero.d >= LONG * terms.d) return;
    const time = rationalOf(terms);
    const shown = since(zero, time);
    if (!isLong(shown)) ends.set(`${shown.s * shown.n}/${shown.d}`, { time, at });
  };
  for (const { from, to, start, end } of band.plan.chart.bars) {
    if (!band.holds(from, to)) continue;
    add(start, from);
    add(end, to);
    if (ends.size * 28 > band.plan.room) return [];
  }
  return [...ends.values()].sort((a, b) => Number(a.time.d - b.time.d) || compare(a.time, b.time));
}

interface Release {
  readonly position: number;
  readonly names: string[];
}

/** The release dates after 0, in order. Those too close to tell apart make one mark, which names no job. */
function releasesOf({ chart, unit }: Plan): Release[] {
  const marks: Release[] = [];
  for (const job of chart.released) {
    const { release: position, name } = chart.jobs[job];
    const last = marks.at(-1);
    if (!last || (position - last.position) * unit >= 4) marks.push({ position, names: [name] });
    else if (position === last.position) last.names.push(name);
    else last.names.length = 0;
  }
  return marks;
}

export const releaseMark = (x: number, y: number): Line => ({
  points: [
    [x - 3.5, y - 7],
    [x + 3.5, y - 7],
    [x, y],
  ],
  fill: INK,
});

export function drawReleases(band: Band): void {
  const { scene, plan } = band;
  const own = releasesOf(plan).filter(({ position }) => band.holds(position));
  own.forEach(({ position, names }, i) => {
    const x = band.x(position);
    scene.draw(releaseMark(x, band.top - 1));
    if (names.length === 0) return;
    const room = (i + 1 < own.length ? band.x(own[i + 1].position) : scene.width) - x - 10;
    const forms = names.length <= 6 ? [names.join(", ")] : [];
    if (names.length > 1) forms.push(`${names.length} jobs`);
    const text = forms.find((form) => textWidth(form, TINY) <= room);
    if (text) scene.write([label(text, x + 5.5, band.top - 8.5, "start", MUTED, TINY)]);
  });
}
