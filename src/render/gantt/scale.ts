import { compare, max, min, ONE, type Rational, rational, ZERO } from "../../exact/rational.ts";
import type { Problem } from "../../model/problem.ts";
import type { Schedule } from "../../model/schedule.ts";
import { indexAtOrBefore } from "../../theory/blocks.ts";
import { difference, placer, rationalOf, type Terms } from "../times.ts";

/** Two positions on a scale. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
}

/** A scale as plain data. */
export type Ruler = { readonly length: number } & (
  | { readonly origin: Terms; readonly step: Terms }
  | { readonly events: readonly Terms[] }
);

/** A map from times to the positions 0 to `length`. The main ticks are at the whole positions. */
export interface Scale {
  readonly ruler: Ruler;
  readonly length: number;
  readonly position: (time: Rational) => number;
  readonly timeAt: (tick: number) => Rational;
}

/** The times that a chart covers. A wait that would take up most of it is left out. */
function rangeOf(schedule: Schedule): { first: Rational; last: Rational } {
  const last = schedule.reduce((latest, { end }) => max(latest, end), ZERO);
  const start = schedule.reduce((earliest, { start }) => min(earliest, start), last);
  const first = compare(start.mul(2), last) > 0 ? start : ZERO;
  return { first, last: compare(first, last) < 0 ? last : first.add(ONE) };
}

/** The same, in whole days if there is a calendar. With `until`, it runs from 0 to at least there. */
export function shownRange(
  { calendar }: Problem,
  schedule: Schedule,
  until?: Rational,
): ReturnType<typeof rangeOf> {
  const own = rangeOf(schedule);
  const [first, last] = until ? [ZERO, max(own.last, until)] : [own.first, own.last];
  return calendar ? { first: first.floor(), last: last.ceil() } : { first, last };
}

/** A deadline soon after the end is worth a longer axis. */
export function withDeadlines({ due }: Problem, first: Rational, last: Rational): Rational {
  const reach = last.add(last.sub(first).div(5));
  return due.reduce<Rational>(
    (end, time) => (time && compare(time, reach) <= 0 ? max(end, time) : end),
    last,
  );
}

/** Time in proportion, with about `ticks` ticks or fewer. They fall on round times, counted from `zero`. */
export function timeScale(first: Rational, last: Rational, zero: Rational, ticks: number): Scale {
  const step = roundStepFor(last.sub(first), ticks);
  const origin = first.sub(zero).div(step).floor().mul(step).add(zero);
  return scaleOf({ origin, step, length: placer(origin, step)(last) });
}

export function scaleOf(ruler: Ruler): Scale {
  if ("events" in ruler) return blockScale(ruler.events.map(rationalOf));
  const [origin, step] = [ruler.origin, ruler.step].map(rationalOf);
  return {
    ruler,
    length: ruler.length,
    position: placer(origin, step),
    timeAt: (tick) => origin.add(step.mul(tick)),
  };
}

/** Each block is one unit wide, and time is in proportion within it. There must be two events or more. */
export function blockScale(events: readonly Rational[]): Scale {
  const length = events.length - 1;
  const position = (time: Rational): number => {
    const block = Math.min(length - 1, indexAtOrBefore(events, time));
    const [start, end] = [events[block], events[block + 1]];
    return compare(time, start) === 0 ? block : block + placer(start, difference(end, start))(time);
  };
  return { ruler: { length, events }, length, position, timeAt: (tick) => events[tick] };
}

/** A round step that cuts a span into `ticks` parts or fewer. It is whole unless the span is 1 or less. */
export function roundStepFor(span: Rational, ticks: number): Rational {
  const least = span.div(Math.max(1, Math.floor(ticks)));
  return roundStep(compare(span, ONE) > 0 ? max(ONE, least) : least);
}

/** The least round step from `least` up: 1, 2 or 5 times a power of ten, or below 1 a power of two. */
function roundStep(least: Rational): Rational {
  if (least.n <= least.d) return rational(1n, 1n << BigInt((least.d / least.n).toString(2).length - 1));
  const power = 10n ** BigInt(`${least.n / least.d}`.length - 1);
  const factor = [1n, 2n, 5n].find((factor) => factor * power * least.d >= least.n) ?? 10n;
  return rational(factor * power);
}
