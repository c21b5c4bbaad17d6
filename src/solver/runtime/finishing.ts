import { commonDenominator } from "../../exact/integers.ts";
import type { Problem } from "../../model/problem.ts";
import { lengthFactor } from "./scaled.ts";

/** For each job with short numbers. */
const SECONDS = 8e-6;

/** About the seconds that it takes to lay out and check a schedule after a stop. Other work that follows a stop is reckoned in this unit. */
export function finishingSeconds({ ids, release, duration }: Problem): number {
  const unit = commonDenominator(release.concat(duration));
  return SECONDS * ids.length * lengthFactor({ unit, refinement: 1n });
}
