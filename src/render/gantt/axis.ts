import { isPositive, isZero, type Rational } from "../../exact/rational.ts";
import { distinctTimes } from "../../theory/blocks.ts";
import type { Band } from "./band.ts";
import type { ChartPlan } from "./plan.ts";
import { INK, type Line, label, MUTED, segment, TINY } from "./scene.ts";
import { textWidth } from "./text.ts";
import { isLong, LONG, writeTime } from "./time-label.ts";

export const AXIS_HEIGHT = 30;
export const RELEASES_HEIGHT = 14;
const RULE = { stroke: INK, weight: 0.6 };

/** The main ticks are labelled first. Then the ends of pieces are, the simplest fractions first, as room allows. */
export function drawAxis(band: Band, y: number): void {
  const { scene, plan } = band;
  const { scale, unit } = plan;
  scene.draw(segment(plan.left, y, band.x(band.to), y, RULE));
  const shown = (time: Rational): Rational => (isZero(plan.zero) ? time : time.sub(plan.zero));
  const tick = (time: Rational, position: number, always: boolean): void => {
    const x = band.x(position);
    const isWritten = writeTime(scene, shown(time), x, y + 16);
    if (isWritten || always) scene.draw(segment(x, y, x, y + (isWritten ? 4.5 : 2), RULE));
  };
  const stride = Math.ceil(4 / unit);
  for (let at = band.from; at <= band.to; at += stride) tick(scale.timeAt(at), at, true);
  if (plan.showsLoad) return;

  const ends = plan.bars
    .filter(({ from, to }) => band.holds(from, to))
    .flatMap(({ start, end }) => [start, end]);
  // Two denominators that differ by a long factor give a long difference, so it need not be worked out.
  const mayBeShort = ({ d }: Rational): boolean => d < LONG * plan.zero.d && plan.zero.d < LONG * d;
  const times = distinctTimes(ends).filter((time) => mayBeShort(time) && !isLong(shown(time)));
  // In a crowded band, the few that happen to fit would only blur the main ticks.
  if (times.length * 28 > plan.perBand * unit) return;
  for (const time of times.sort((a, b) => Number(a.d - b.d))) {
    const at = scale.position(time);
    if (at >= band.from && at <= band.to && !Number.isInteger(at)) tick(time, at, false);
  }
}

export interface Release {
  readonly position: number;
  readonly ids: string[];
}

/** The release dates after 0, in order. Those too close to tell apart make one mark, which names no job. */
export function releasesOf({ problem, scale, unit }: ChartPlan): Release[] {
  const all = problem.release
    .flatMap((time, job) => (isPositive(time) ? [{ position: scale.position(time), job }] : []))
    .filter(({ position }) => position >= 0)
    .sort((a, b) => a.position - b.position);
  const marks: Release[] = [];
  for (const { position, job } of all) {
    const last = marks.at(-1);
    if (!last || (position - last.position) * unit >= 4) marks.push({ position, ids: [problem.ids[job]] });
    else if (position === last.position) last.ids.push(problem.ids[job]);
    else last.ids.length = 0;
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

export function drawReleases(band: Band, releases: readonly Release[]): void {
  const { scene, plan } = band;
  const own = releases.filter(({ position }) => band.holds(position));
  own.forEach(({ position, ids }, i) => {
    const x = band.x(position);
    scene.draw(releaseMark(x, band.top - 1));
    if (ids.length === 0) return;
    const room = (i + 1 < own.length ? band.x(own[i + 1].position) : scene.width) - x - 10;
    const forms = ids.length <= 6 ? [ids.map(plan.name).join(", ")] : [];
    if (ids.length > 1) forms.push(`${ids.length} jobs`);
    const text = forms.find((form) => textWidth(form, TINY) <= room);
    if (text) scene.write([label(text, x + 5.5, band.top - 7, "start", MUTED, TINY)]);
  });
}
