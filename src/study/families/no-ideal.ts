import type { Instance } from "../../model/instance.ts";
import { validateInstance } from "../../model/validate.ts";

/**
 * An in-forest of seven unit jobs with no ideal schedule, one that is best for both total completion time and makespan.
 * The least makespan is 4, but every schedule with the least total, 69/4, lasts until 17/4 or later.
 */
export const noIdeal = (): Instance =>
  validateInstance({
    jobs: [
      { id: "a1" },
      { id: "a2" },
      { id: "a3" },
      { id: "a4", after: ["a1", "a2", "a3"] },
      { id: "b1", release: 2 },
      { id: "b2", release: 2 },
      { id: "c", after: ["b1", "b2"] },
    ],
  });
