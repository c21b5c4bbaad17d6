/**
 * A job's tail is a lower bound on the objective minus the job's completion time, for makespan and lateness.
 *
 * Read a schedule of value L backwards, with time L − t. It is a schedule of the reversed graph in which job j starts at
 * L − C_j, which is at least −due_j. So the heads of the reversed graph, with those release dates, are tails. A job has no
 * tail if neither it nor a descendant has a due date, as it may then be put off for ever.
 */
import { smaller } from "../../../exact/integers.ts";
import type { ScaledProblem } from "../../runtime/scaled.ts";
import type { Task } from "../../runtime/task.ts";
import { computeHeads, type Reason } from "./heads.ts";
import type { Root } from "./root.ts";

export type Tails = readonly (bigint | undefined)[];

/** The tails that paths alone give, in linear time. */
export function pathTails({ problem, duration, due }: ScaledProblem): (bigint | undefined)[] {
  const tails = due.map((date) => (date === undefined ? undefined : -date));
  for (const job of problem.order.toReversed()) {
    const tail = tails[job];
    if (tail === undefined) continue;
    const level = tail + duration[job];
    for (const other of problem.predecessors[job]) {
      const known = tails[other];
      if (known === undefined || known < level) tails[other] = level;
    }
  }
  return tails;
}

/** Tails on the scale of `root.scaled`, looking ahead from each job over `window` descendants. It takes O(arcs × window). */
export function* tailsOf({ scaled }: Root, window: number, reasons?: Reason[]): Task<(bigint | undefined)[]> {
  const { machines, duration, problem } = scaled;
  const byPaths = pathTails(scaled);
  const defined = byPaths.filter((tail) => tail !== undefined);
  if (defined.length === 0) return byPaths;
  // Heads are never negative, so time is counted from the least tail.
  const origin = defined.reduce(smaller);
  const hasTail = (job: number): boolean => byPaths[job] !== undefined;
  const shifted: Reason[] = [];
  const heads = yield* computeHeads(
    {
      machines,
      duration,
      release: byPaths.map((tail) => (tail ?? origin) - origin),
      predecessors: problem.successors.map((list) => (list.every(hasTail) ? list : list.filter(hasTail))),
      order: problem.order.toReversed(),
    },
    window,
    shifted,
  );
  for (const [job, tail, time] of shifted) reasons?.push([job, tail + origin, time + origin]);
  return heads.map((head, job) => (hasTail(job) ? head + origin : undefined));
}
