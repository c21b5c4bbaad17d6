/** Moments and lengths of time as programs print them, in exact seconds. */
import { parseRational, type Rational, rational, sum, ZERO } from "../../exact/rational.ts";
import { dayOf } from "../../model/dates.ts";
import { LIMITS } from "../../model/limits.ts";

export const DAY = 86_400;

export interface Moment {
  /** A `number` is in no known unit, and a `clock time` on no known day. */
  readonly kind: "number" | "clock time" | "timestamp";
  readonly value: Rational;
}

/** In a date such as `03/04/2027`. */
export type DateOrder = "day first" | "month first";

const CLOCK = /^(\d{1,4}):([0-5]\d)(?::([0-5]\d|60)(?:[.,](\d{1,12}))?)?(?:\s*([ap])\.?m\.?)?$/i;
const ZONE = /\s*(?:Z|UTC|GMT|([+-])(\d\d):?(\d\d)?(?: UTC)?)$/i;
const DATE = /^(\d{1,4})([-/.])(\d\d?)\2(\d{1,4})(?:(?:T|,?\s+)(.+))?$/i;
const COMPACT = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)/;

export function numberOf(text: string): Rational | undefined {
  const number = parseRational(text, LIMITS.digits);
  return typeof number === "string" ? undefined : number;
}

export function momentOf(text: string, order?: DateOrder): Moment | undefined {
  const stamp = timestampOf(text, order);
  if (stamp) return { kind: "timestamp", value: stamp };
  const clock = clockOf(text);
  if (clock) return { kind: "clock time", value: clock };
  const number = numberOf(text);
  return number && { kind: "number", value: number };
}

function clockOf(text: string): Rational | undefined {
  const [, hour, minute, second = "0", places = "0", half] = CLOCK.exec(text) ?? [];
  if (hour === undefined || (half && Number(hour) > 12)) return undefined;
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hour);
  const whole = rational(hours * 3600 + Number(minute) * 60 + Number(second));
  return whole.add(rational(Number(places), 10 ** places.length));
}

/** Since 1970. One with no zone is taken as UTC. Without an `order`, the year must come first. */
export function timestampOf(text: string, order?: DateOrder): Rational | undefined {
  const [, a, , b, c, time = "0:00"] = DATE.exec(text.replace(COMPACT, "$1-$2-$3T$4:$5:$6")) ?? [];
  if (a === undefined || (a.length < 4 && (c.length < 4 || !order))) return undefined;
  const [year, month, date] = a.length === 4 ? [a, b, c] : order === "day first" ? [c, b, a] : [c, a, b];
  const day = dayOf(Number(year), Number(month), Number(date));
  const [, sign, hours = 0, minutes = 0] = ZONE.exec(time) ?? [];
  const ahead = (sign === "-" ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60);
  return day === undefined ? undefined : clockOf(time.replace(ZONE, ""))?.add(rational(day * DAY - ahead));
}

const MILLISECONDS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: DAY * 1000 };

/** Such as `1m 3.5s`, `250ms` or `0:01:03`. */
export function lengthOf(text: string): Rational | undefined {
  if (!/^(?:\d{1,15}(?:\.\d{1,15})? ?(?:ms|[smhd]) ?){1,5}$/.test(text)) return clockOf(text);
  const parts = [...text.matchAll(/([\d.]+) ?(ms|[smhd])/g)];
  return sum(
    parts.map(([, amount, unit]) => (numberOf(amount) ?? ZERO).mul(rational(MILLISECONDS[unit], 1000))),
  );
}
