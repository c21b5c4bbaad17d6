import { commonDenominator } from "../../exact/integers.ts";
import type { Problem } from "../../model/problem.ts";
import { lengthFactor } from "./scaled.ts";

/** With short numbers. */
const SECONDS = { perJob: 8e-6, perArc: 2e-7 };

/** About the seconds that it takes to lay out and check a schedule after a stop. Other work that follows a stop is reckoned in this unit. */
export function finishingSeconds({ predecessors, release, duration }: Problem): number {
  const unit = commonDenominator(release.concat(duration));
  const seconds = predecessors.reduce(
    (sum, before) => sum + SECONDS.perJob + SECONDS.perArc * before.length,
    0,
  );
  return seconds * lengthFactor({ unit, refinement: 1n });
}
