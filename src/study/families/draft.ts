import type { Instance } from "../../model/instance.ts";
import { reverseArcs } from "../../model/precedence.ts";
import { validateInstance } from "../../model/validate.ts";
import type { Random } from "../../solver/runtime/random.ts";

/** A unit job that has no name yet. */
export interface DraftJob {
  readonly release: number;
  /** Positions in the draft. Until it is shuffled, they are later than the job's own. */
  readonly successors: readonly number[];
}

export type Draft = readonly DraftJob[];

export const pick = <T>(random: Random, choices: readonly T[]): T => choices[random(choices.length)];

export const chance = (random: Random, percent: number): boolean => random(100) < percent;

/** Any job after this one, at most `window` places on. */
export const laterJob = (random: Random, job: number, jobs: number, window = jobs): number =>
  job + 1 + random(Math.min(window, jobs - 1 - job));

/** The whole numbers below `length`, in random order. */
export function permutation(random: Random, length: number): number[] {
  const place = Array.from({ length }, (_, i) => i);
  for (let i = place.length - 1; i > 0; i--) {
    const other = random(i + 1);
    [place[i], place[other]] = [place[other], place[i]];
  }
  return place;
}

/** Names the jobs j1, j2, … in random order, so that the order gives a solver no hint. */
export function shuffledInstance(draft: Draft, random: Random): Instance {
  const place = permutation(random, draft.length);
  const shuffled = draft.slice();
  draft.forEach(({ release, successors }, job) => {
    shuffled[place[job]] = { release, successors: successors.map((other) => place[other]) };
  });
  return namedInstance(shuffled);
}

export function namedInstance(draft: Draft): Instance {
  const ids = draft.map((_, job) => `j${job + 1}`);
  const predecessors = reverseArcs(draft.map((job) => job.successors));
  return validateInstance({
    jobs: draft.map(({ release }, job) => ({
      id: ids[job],
      release,
      after: predecessors[job].map((other) => ids[other]),
    })),
  });
}
