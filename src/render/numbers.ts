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

/** `= 45.375` if the decimal is exact, and `≈ 0.333333` if it is rounded. */
function decimalOf(x: Rational): string {
  const decimal = formatDecimal(x);
  return `${compare(exact(decimal), x) === 0 ? "=" : "≈"} ${decimal}`;
}

/** `3`, `363/8 = 45.375` or `1/3 ≈ 0.333333`. */
export const withDecimal = (x: Rational): string =>
  isWhole(x) ? formatRational(x) : `${formatRational(x)} ${decimalOf(x)}`;

/** A longer fraction tells a reader nothing that its decimal does not. */
const LONGEST_FRACTION = 24;

/** As `withDecimal`, but a long fraction gives way to its decimal, unless that would read as zero. */
export function briefly(x: Rational): string {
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
