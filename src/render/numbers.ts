import {
  compare,
  exact,
  formatDecimal,
  formatRational,
  isPositive,
  isWhole,
  type Rational,
} from "../exact/rational.ts";
import type { Objective } from "../model/instance.ts";
import type { Problem } from "../model/problem.ts";

/** A decimal with more places is no easier to read than its fraction. */
const PLACES = 12;
const SCALE = 10n ** BigInt(PLACES);

const isDecimal = ({ d }: Rational): boolean => d <= SCALE && SCALE % d === 0n;

/**
 * Whether an instance's numbers are best shown as decimals: it is a dated plan, or its times are decimals and not all
 * whole. Sixteenths and finer halves, with no tenths beside them, were written as fractions.
 */
export function hasDecimalData({ calendar, duration, release, due }: Problem): boolean {
  if (calendar) return true;
  const parts = [duration, release, due].flatMap((times) =>
    times.filter((time): time is Rational => !!time && !isWhole(time)),
  );
  if (parts.length === 0) return false;
  return parts.every(isDecimal) && (parts.some(({ d }) => d % 5n === 0n) || parts.every(({ d }) => d <= 8n));
}

/** `24569/1000`, or for decimal data `24.569`. What no decimal can say stays a fraction. */
export const exactText = (x: Rational, decimal: boolean): string =>
  decimal && isDecimal(x) ? formatDecimal(x, PLACES) : formatRational(x);

/** `= 45.375` if the decimal is exact, and `≈ 0.333333` if it is rounded. */
function decimalOf(x: Rational): string {
  const decimal = formatDecimal(x);
  return `${compare(exact(decimal), x) === 0 ? "=" : "≈"} ${decimal}`;
}

/** `3`, `363/8 = 45.375` or `1/3 ≈ 0.333333`. For decimal data, an exact decimal stands alone. */
export const withDecimal = (x: Rational, decimal = false): string =>
  isWhole(x) || (decimal && isDecimal(x)) ? exactText(x, decimal) : `${formatRational(x)} ${decimalOf(x)}`;

/** A longer fraction tells a reader nothing that its decimal does not. */
const LONGEST_FRACTION = 24;

/** As `withDecimal`, but a long fraction gives way to its decimal, unless that would read as zero. */
export function briefly(x: Rational, decimal = false): string {
  if (decimal && isDecimal(x)) return exactText(x, true);
  const isLong = !isWhole(x) && formatRational(x).length > LONGEST_FRACTION && /[1-9]/.test(formatDecimal(x));
  return isLong ? decimalOf(x).replace("= ", "") : withDecimal(x);
}

/**
 * The gap as a percentage of the value, rounded up so that an open gap never reads as zero.
 * Lateness has no natural zero, so it has no relative gap.
 */
export function relativeGap(objective: Objective, value: Rational, lowerBound: Rational): string | undefined {
  if (objective === "max-lateness" || !isPositive(value)) return undefined;
  return `${formatDecimal(value.sub(lowerBound).div(value).mul(100).ceil(4), 4)}%`;
}
