/** When each job would run if it had every resource to itself. No schedule is sooner. */
import { larger, smaller } from "../../../exact/integers.ts";
import { rational } from "../../../exact/rational.ts";
import type { ProvedBound } from "../../runtime/proof.ts";
import { scaledValue } from "../../runtime/scaled.ts";
import { type Project, placeOf } from "../project.ts";

export interface Earliest {
  /** Its release date, or the last end of a predecessor. */
  readonly head: readonly bigint[];
  /** From its head on, it runs whenever enough of all that it needs is there. */
  readonly end: readonly bigint[];
}

export function earliestOf(project: Project): Earliest {
  const { problem, release } = project;
  const [head, end] = [release.slice(), release.slice()];
  for (const job of problem.order) {
    for (const other of problem.predecessors[job]) head[job] = larger(head[job], end[other]);
    end[job] = endFrom(project, job, head[job]);
  }
  return { head, end };
}

function endFrom({ uses, supplies, duration }: Project, job: number, start: bigint): bigint {
  let [now, left] = [start, duration[job]];
  for (;;) {
    let isBlocked = false;
    let change: bigint | undefined;
    for (const { supply, amount } of uses[job]) {
      const { time, free } = supplies[supply];
      const step = placeOf(time, now);
      if (free[step] < amount) isBlocked = true;
      if (step + 1 < time.length) change = smaller(change ?? time[step + 1], time[step + 1]);
    }
    if (change === undefined || (!isBlocked && now + left <= change)) return now + left;
    if (!isBlocked) left -= change - now;
    now = change;
  }
}

export const earliestBound = (project: Project, { end }: Earliest): ProvedBound => [
  rational(scaledValue(project, end), project.valueUnit),
  () => [["earliest"]],
];
