/**
 * A schedule for independent jobs of equal duration, in the form that Baptiste, Brucker, Chrobak, Dürr, Kravchenko and
 * Sourd (2007) show to hold an optimal one. Jobs come in order of release, and each takes the machines in the order in which
 * they fall free, with one stretch on each, perhaps empty.
 *
 * A job runs without a break, unless its machine would then idle until the job m places later is released. In that case it
 * gives up time to the jobs between, earliest first, and makes it good in the idle time. With three machines or more,
 * earliest first is now and then the wrong choice.
 */
import { larger, smaller } from "../../../exact/integers.ts";
import type { ScaledRun } from "../../runtime/scaled.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";

/** `release` is sorted, and jobs are numbered by it. */
export function* staircase(
  release: readonly bigint[],
  duration: bigint,
  machines: number,
): Task<ScaledRun[]> {
  const runs: ScaledRun[] = [];
  /** For each of the next m jobs, the time from which it has a machine. */
  const free = release.slice();
  for (let job = 0; job < release.length; job++) {
    let start = free[job];
    let end = start + duration;
    const next = job + machines;
    if (next < release.length) {
      let before = start;
      for (let other = job + 1; other < next && end < release[next]; other++) {
        const resume = free[other];
        const given = smaller(release[next] - end, resume - larger(before, release[other]));
        before = resume;
        if (given === 0n) continue;
        free[other] -= given;
        if (start < free[other]) runs.push({ job, start, end: free[other] });
        start = resume;
        end += given;
      }
      free[next] = larger(end, release[next]);
    }
    runs.push({ job, start, end });
    if (sliceIsOver()) yield;
  }
  return runs;
}
