import { createHash } from "node:crypto";
import type { Instance } from "../../model/instance.ts";
import { type Random, seededRandom } from "../../solver/runtime/random.ts";
import { chance, type Draft, laterJob, pick } from "../../study/families/draft.ts";
import type { GraphKind } from "../../study/families/enumerate/orders.ts";
import { ladder } from "../../study/families/ladder.ts";
import { seeded } from "../../study/families/seeded.ts";

/** Random numbers that depend on all of `keys`, and on nothing else. */
export const randomAt = (...keys: number[]): Random =>
  seededRandom(createHash("sha256").update(keys.join()).digest().readUInt32BE());

/** An instance in one of the families' shapes. Half of the general graphs are ladders with more arcs. */
export function drawn(jobs: number, graph: GraphKind, random: Random): Draft {
  if (graph === "dag" && chance(random, 50)) return startOfClimb(jobs, graph, random);
  const family = graph === "dag" ? "dag" : pick(random, ["random", "assembly", "ladder", "burst"] as const);
  return draftOf(seeded(family, { jobs, seed: random(2 ** 32) }));
}

/** A ladder, as it keeps both machines just busy. Its arcs lead to later jobs, which `neighbour` relies on. */
export function startOfClimb(jobs: number, graph: GraphKind, random: Random): Draft {
  return ladder(jobs, random).map(({ release, successors }, job) => {
    if (graph === "forest" || job === jobs - 1 || chance(random, 60)) return { release, successors };
    return { release, successors: toggled(successors, laterJob(random, job, jobs)) };
  });
}

/** The draft with one release date moved, or one arc added, removed or, in a forest, redirected. */
export function neighbour(draft: Draft, graph: GraphKind, random: Random): Draft {
  const job = random(draft.length);
  let { release, successors } = draft[job];
  if (job < draft.length - 1 && chance(random, 50)) {
    const other = laterJob(random, job, draft.length);
    successors = graph === "forest" && successors[0] !== other ? [other] : toggled(successors, other);
  } else {
    const move = pick(random, [1, 1, 2]);
    release += release >= move && chance(random, 50) ? -move : move;
  }
  return draft.with(job, { release, successors });
}

const toggled = (jobs: readonly number[], job: number): number[] =>
  jobs.includes(job) ? jobs.filter((other) => other !== job) : [...jobs, job];

function draftOf({ jobs }: Instance): Draft {
  return jobs.map(({ id, release }) => ({
    release: Number(release),
    successors: jobs.flatMap(({ after }, other) => (after.includes(id) ? [other] : [])),
  }));
}
