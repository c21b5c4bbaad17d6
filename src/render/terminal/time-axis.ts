import {
  compare,
  formatDecimal,
  formatRational,
  isZero,
  ONE,
  type Rational,
  rational,
  toNumber,
  ZERO,
} from "../../exact/rational.ts";
import { placer } from "../times.ts";

/** A scale from times to character cells, with ticks at round times that are a whole number of cells apart. */
export interface TimeAxis {
  /** The cells in one band. A long axis is cut into bands, which are drawn one below the other. */
  readonly bandWidth: number;
  /** A time's position in cells. */
  readonly position: (time: Rational) => number;
  /** The line with its ticks, and the labels under it, for the cells from `from` up to `to`. */
  readonly ruler: (from: number, to: number) => [string, string];
  /** How to read the labels, if times are too long to be labels themselves. */
  readonly note?: string;
}

const MAX_LABEL = 10;
const MIN_TICK_GAP = 6;

/** An axis that shows the times from `first` to `last` in at most `bands` bands of `width` cells. */
export function timeAxis(first: Rational, last: Rational, width: number, bands: number): TimeAxis {
  const start = compare(first.mul(4), last) > 0 ? first : ZERO;
  const span = compare(start, last) < 0 ? last.sub(start) : ONE;
  for (const { step, places } of roundSteps(span.div(width * bands))) {
    const origin = start.div(step).floor().mul(step);
    const ticks = toNumber(start.add(span).sub(origin).div(step));
    const ticksPerBand = bands === 1 ? ticks : Math.ceil(ticks / bands);
    const timeLabel = (tick: number): string => formatDecimal(origin.add(step.mul(tick)), places);
    const longest = Math.max(...[0, 1].map((more) => timeLabel(Math.ceil(ticks) + more).length));
    const fits = longest <= MAX_LABEL;
    // An even gap puts half a step on a cell's edge.
    const gap = 2 * Math.floor(width / Math.max(1, ticksPerBand) / 2);
    if (gap < Math.max(MIN_TICK_GAP, fits ? longest + 2 : 0) && ticksPerBand > 1) continue;

    const placeOf = placer(origin, step);
    const offset = isZero(origin) ? "" : `${formatRational(origin)} + `;
    return {
      bandWidth: bands === 1 ? width : ticksPerBand * gap,
      position: (time) => placeOf(time) * gap,
      ruler: (from, to) => ruler(from, to, width + 1, gap, fits ? timeLabel : String),
      note: fits ? undefined : `Tick k is at time ${offset}k × ${formatRational(step)}.`,
    };
  }
  throw new Error("unreachable: the steps grow without end");
}

/**
 * Round steps, rising from below `least`, each with enough decimal places for its multiples.
 * Below 1, quarters suit schedules better than fifths.
 */
function* roundSteps(least: Rational): Generator<{ step: Rational; places: number }> {
  for (let exponent = `${least.n}`.length - `${least.d}`.length - 1; ; exponent++) {
    const power = rational(10n ** BigInt(Math.abs(exponent)));
    const unit = (exponent < 0 ? power.inverse() : power).div(10);
    for (const tenths of [10, exponent < 0 ? 25 : 20, 50]) {
      yield { step: unit.mul(tenths), places: Math.max(0, 1 - exponent) };
    }
  }
}

function ruler(
  from: number,
  to: number,
  room: number,
  gap: number,
  label: (tick: number) => string,
): [string, string] {
  let [line, labels] = ["", ""];
  for (let cell = from; cell <= to; cell++) {
    if (cell % gap !== 0) {
      if (cell < to) line += "─";
      continue;
    }
    line += "┬";
    const text = label(cell / gap);
    const at = Math.min(cell - from, room - text.length);
    if (labels === "" || at > labels.length) labels = labels.padEnd(at) + text;
  }
  return [line, labels];
}
