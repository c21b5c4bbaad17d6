/** A problem as the learning search takes it. Every number is whole, and so small that doubles add and multiply them exactly. */
import type { Adjacency } from "../../../model/precedence.ts";
import type { Availability, Uses } from "../../resources/schedules/amounts.ts";

export interface Model {
  readonly duration: Float64Array;
  /** Each job runs between these. */
  readonly release: Float64Array;
  readonly deadline: Float64Array;
  readonly successors: Adjacency;
  readonly uses: Uses;
  readonly available: Availability;
  /** The *cost* is at least each job's end plus this, which is -Infinity if the job is not due. */
  readonly lead: Float64Array;
  /** If present, the cost is at least the weighted sum of the ends. */
  readonly weight?: Float64Array;
  /** Two jobs and a supply that is too small for both. The search decides which comes first, and learns from that too. */
  readonly pairs: readonly Pair[];
}

export type Pair = readonly [first: number, second: number, supply: number];

/** For each supply, its users with their amounts, the largest first. */
export function usersOf({
  uses,
  available,
}: Pick<Model, "uses" | "available">): { job: number; amount: number }[][] {
  const users = Array.from(
    { length: available.free.length / available.time.length },
    (): { job: number; amount: number }[] => [],
  );
  for (let job = 0; job + 1 < uses.first.length; job++)
    for (let i = uses.first[job]; i < uses.first[job + 1]; i++)
      users[uses.supply[i]].push({ job, amount: uses.amount[i] });
  return users.map((list) => list.sort((a, b) => b.amount - a.amount));
}
