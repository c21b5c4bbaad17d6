import { exact } from "../exact/rational.ts";
import type { Range } from "../study/pausing.ts";
import { withDecimal } from "./numbers.ts";

/** The number if it is known, and otherwise both ends. */
export function rangeText({ lower, upper }: Range, decimal = false): string {
  const [from, to] = [lower, upper].map((end) => withDecimal(exact(end), decimal));
  return lower === upper ? from : `between ${from} and ${to}`;
}
