/** The job that a reader makes of the wait on a link. */
import { LIMITS } from "./limits.ts";
import type { Problem } from "./problem.ts";

/** It leaves room for the number of a copy. */
const LONGEST_ID = LIMITS.idLength - 12;

export const lagId = (from: string, to: string): string => `lag ${from} to ${to}`.slice(0, LONGEST_ID);

const isLagId = (id: string): boolean =>
  id.startsWith("lag ") && (id.includes(" to ") || id.length >= LONGEST_ID);

/** Whether a job only stands for such a wait. One with a name, or with an id of the user's, is a task whatever it does. */
export const isLag = (problem: Problem, job: number): boolean =>
  isLagId(problem.ids[job]) &&
  problem.names?.[job] === undefined &&
  problem.weight[job].n === 0n &&
  problem.resources?.needs[job].length === 0 &&
  problem.predecessors[job].length > 0 &&
  problem.successors[job].length > 0;
