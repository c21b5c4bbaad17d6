import type { Instance, JobInput } from "../../model/instance.ts";
import { validateInstance } from "../../model/validate.ts";
import { assertWhole, RANGES } from "./parameters.ts";

/**
 * An in-tree of 3k + 1 unit jobs whose optimum is 3k² + k + 4 − 3/2^k, so that it needs a step of 2^-k. The paper's J_p takes 4k jobs
 * for that. Stage i has two jobs released at 2(i − 1), and a third that follows them and the third job of the stage before.
 * docs/how-it-works/results.md has the proof.
 */
export function shortHalving(k: number): Instance {
  assertWhole("k", k, RANGES.shortHalving);
  const jobs: JobInput[] = [{ id: "c0" }];
  for (let i = 1; i <= k; i++) {
    const release = 2 * (i - 1);
    jobs.push(
      { id: `a${i}`, release },
      { id: `b${i}`, release },
      { id: `c${i}`, after: [`a${i}`, `b${i}`, `c${i - 1}`] },
    );
  }
  return validateInstance({ jobs });
}
