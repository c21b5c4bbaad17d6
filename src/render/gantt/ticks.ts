import { compare, type Rational, rational } from "../../exact/rational.ts";
import { placer, rationalOf } from "../times.ts";
import type { Chart } from "./chart.ts";
import { roundStepFor, type Scale, type Stretch } from "./scale.ts";

/** An exact time that the axis marks, and its position. */
export interface Tick {
  readonly time: Rational;
  readonly at: number;
}

/** Ticks at whole positions, four pixels apart or more. */
export function wholeTicks({ timeAt }: Scale, { from, to }: Stretch, unit: number): Tick[] {
  const ticks = [];
  for (let at = from; at <= to; at += Math.ceil(4 / unit)) ticks.push({ time: timeAt(at), at });
  return ticks;
}

/** Ticks for any stretch, however short: at most `most` + 1 round times, or twice as many events if blocks are equal. */
export function roundTicks({ ruler, zero }: Chart, { from, to }: Stretch, most: number): Tick[] {
  const ticks = [];
  if ("events" in ruler) {
    const stride = 2 ** Math.max(0, Math.ceil(Math.log2((to - from) / (2 * most))));
    for (let at = Math.ceil(from / stride) * stride; at <= to; at += stride)
      ticks.push({ time: rationalOf(ruler.events[at]), at });
    return ticks;
  }
  const [origin, unit, base] = [ruler.origin, ruler.step, zero].map(rationalOf);
  const timeAt = (at: number): Rational =>
    origin.add(unit.mul(rational(BigInt(Math.round(at * 2 ** 60)), 2n ** 60n)));
  // The stretch's ends are rounded, which must not cost a tick that lies on one.
  const slack = (to - from) * 1e-9;
  const [first, last] = [timeAt(from - slack), timeAt(to + slack)];
  const step = roundStepFor(last.sub(first), most);
  let time = first.sub(base).div(step).ceil().mul(step).add(base);
  for (; compare(time, last) <= 0; time = time.add(step))
    ticks.push({ time, at: placer(origin, unit)(time) });
  return ticks;
}
