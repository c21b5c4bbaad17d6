import type { Instance, JobInput } from "../../model/instance.ts";
import { validateInstance } from "../../model/validate.ts";
import type { Random } from "../../solver/runtime/random.ts";
import { permutation } from "./draft.ts";

/** A job that has no name yet. */
export interface GraphJob extends Omit<JobInput, "id" | "after"> {
  /** Positions in the same list. */
  readonly predecessors: readonly number[];
}

const STEPS = 2 ** 30;

/** A number in [0, 1). */
export const uniform = (random: Random): number => random(STEPS) / STEPS;

/** One of the two whole numbers beside `mean`, with that mean. */
export const roundAtRandom = (random: Random, mean: number): number => Math.floor(mean + uniform(random));

/** `count` different whole numbers below `limit`, or all if there are no more. It takes `count` draws (Floyd's method). */
export function sample(random: Random, count: number, limit: number): number[] {
  const chosen = new Set<number>();
  for (let top = Math.max(0, limit - count); top < limit; top++) {
    const drawn = random(top + 1);
    chosen.add(chosen.has(drawn) ? top : drawn);
  }
  return [...chosen];
}

/** Names the jobs j1, j2, … in random order, so that the order gives a solver no hint. */
export function shuffledGraph(graph: readonly GraphJob[], random: Random): Instance {
  const place = permutation(random, graph.length);
  const idOf = (job: number): string => `j${place[job] + 1}`;
  const jobs = new Array<JobInput>(graph.length);
  graph.forEach(({ predecessors, ...numbers }, job) => {
    jobs[place[job]] = { id: idOf(job), ...numbers, after: predecessors.map(idOf) };
  });
  return validateInstance({ jobs });
}
