import { smaller } from "../../../exact/integers.ts";
import type { Improver } from "../../runtime/improver.ts";
import type { ProvedBound } from "../../runtime/proof.ts";
import { type ScaledProblem, scaledValue } from "../../runtime/scaled.ts";
import { finish, type Task } from "../../runtime/task.ts";
import { BusyTimes } from "./busy-times.ts";
import { byRule } from "./facts.ts";
import { shortestFirstBound } from "./fast-machine.ts";
import { rankBound } from "./ranks.ts";
import type { Root } from "./root.ts";

export const allEqual = (values: readonly bigint[]): boolean => values.every((value) => value === values[0]);

/** Whether the jobs differ in nothing but their release dates and arcs. The ranks then leave little for busy times to add. */
export const hasEqualJobs = ({ duration, weight }: ScaledProblem): boolean =>
  allEqual(duration) && allEqual(weight);

/** Σ w_j C_j = w·ΣC_j + Σ (w_j − w) C_j for the least weight w. The order of completions bounds the first, and the ends the rest. */
function* boundByOrder({ scaled, heads, headReasons }: Root): Task<ProvedBound> {
  const { duration, weight, machines } = scaled;
  const ends = heads.map((head, job) => head + duration[job]);
  const least = weight.reduce(smaller);
  const byRanks = allEqual(duration);
  const total = byRanks ? rankBound(ends, duration[0], machines) : yield* shortestFirstBound(scaled, heads);
  const bound = scaledValue(scaled, ends) + least * (total - ends.reduce((a, b) => a + b));
  return byRule({ scaled, headReasons }, bound, () => (byRanks ? ["ranks", []] : ["shortest"]));
}

export const firstSumBound = (root: Root): ProvedBound => finish(boundByOrder(root));

export function sumBounds(root: Root): Improver {
  const busyTimes = hasEqualJobs(root.scaled) ? undefined : new BusyTimes(root);
  let spent = 0;
  return {
    *improve(incumbent, effort) {
      spent += effort;
      const window = Math.floor((2 * spent) / root.size);
      if (window >= 2 * root.window && !root.hasFullHeads) {
        yield* root.widenHeads(window);
        incumbent.raise(...(yield* boundByOrder(root)));
      }
      if (busyTimes && !incumbent.isProved) yield* busyTimes.improve(incumbent, effort);
    },
  };
}
