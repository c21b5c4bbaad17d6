import { isWhole, isZero, type Rational, rational } from "../../exact/rational.ts";
import { exactText } from "../numbers.ts";
import { difference, rationalOf, type Terms } from "../times.ts";
import { INK, label, type Scene, SMALL, segment, TINY } from "./scene.ts";
import { textWidth } from "./text.ts";

const MOST_DIGITS = 16;
export const LONG = 10n ** BigInt(MOST_DIGITS);

export const isLong = (time: Terms): boolean => time.n >= LONG || time.d >= LONG;

/** A time on one line: exact, unless it is too long to read. */
export function timeText(time: Terms, decimal = false): string {
  return isLong(time) ? approximately(time) : exactText(rationalOf(time), decimal);
}

/** To within two. Writing a long number in base 10 takes much longer. */
const digitsOf = (x: bigint): number => Math.round(x.toString(16).length * Math.log10(16));

/** Five digits of a number that is not 0, marked as rounded. */
export function approximately(time: Terms): string {
  const shift = 12 - digitsOf(time.n) + digitsOf(time.d);
  const power = 10n ** BigInt(Math.abs(shift));
  const digits = shift > 0 ? (time.n * power) / time.d : time.n / (time.d * power);
  const [mantissa, places] = Number(digits).toExponential(4).split("e");
  const exponent = Number(places) - shift;
  return `≈${time.s < 0n ? "-" : ""}${Math.abs(exponent) < 5 ? Number(`${mantissa}e${exponent}`) : `${Number(mantissa)}e${exponent}`}`;
}

/** Some text, and then perhaps a stacked fraction or an exponent. */
interface Parts {
  readonly lead: string;
  readonly fraction?: Terms;
  readonly exponent?: string;
}

/** A fine fraction is easier to read from the nearest whole number: 9 + 5/100, or 43 − 2^−21. */
function partsOf(time: Rational, decimal: boolean): Parts {
  if (decimal && !timeText(time, true).includes("/")) return { lead: timeText(time, true) };
  const whole = rational((2n * time.n + time.d) / (2n * time.d));
  // Taking away a whole number leaves a fraction in lowest terms.
  const rest = difference(time, whole);
  const lead = isZero(whole) ? "" : `${whole.n}${rest.s < 0n ? "−" : "+"}`;
  if (time.d > 16n && rest.n === 1n && (rest.d & (rest.d - 1n)) === 0n && !isLong(whole))
    return { lead: `${lead}2`, exponent: `−${rest.d.toString(2).length - 1}` };
  if (isWhole(time) || isLong(time)) return { lead: timeText(time) };
  return time.d <= 16n ? { lead: "", fraction: time } : { lead, fraction: rest };
}

const tailWidth = ({ fraction, exponent = "" }: Parts): number =>
  fraction
    ? Math.max(textWidth(`${fraction.n}`, TINY), textWidth(`${fraction.d}`, TINY)) + 2
    : textWidth(exponent, TINY);

/** It keeps a minus sign from running into a fraction's bar. */
const gapOf = ({ lead, fraction }: Parts): number => (lead && fraction ? 2.5 : 0.1);

export function timeWidth(time: Rational, decimal = false): number {
  const parts = partsOf(time, decimal);
  return textWidth(parts.lead, SMALL) + gapOf(parts) + tailWidth(parts);
}

/** Writes a time around a point, if there is room. */
export function writeTime(scene: Scene, time: Rational, x: number, y: number, decimal: boolean): boolean {
  const parts = partsOf(time, decimal);
  const { lead, fraction, exponent } = parts;
  // A decimal that is close to a whole number would read as one number with it.
  if (!fraction && !exponent) return scene.write([label(lead, x, y)], lead.includes(".") ? 10 : 5);
  const right = x + timeWidth(time) / 2;
  const left = right - tailWidth(parts);
  const labels = lead ? [label(lead, left - gapOf(parts), y, "end")] : [];
  if (exponent) labels.push(label(exponent, left, y - 4, "start", INK, TINY));
  if (fraction) {
    labels.push(
      label(`${fraction.n}`, (left + right) / 2, y - 5.5, "middle", INK, TINY),
      label(`${fraction.d}`, (left + right) / 2, y + 6, "middle", INK, TINY),
    );
  }
  if (!scene.write(labels, 5)) return false;
  if (fraction) scene.draw(segment(left, y, right, y, { stroke: INK, weight: 0.6 }));
  return true;
}
