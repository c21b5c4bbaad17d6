import { compare, exact, type Rational } from "../../exact/rational.ts";
import type { Instance } from "../../model/instance.ts";
import { problemOf } from "../../model/validate.ts";
import { Root } from "../../solver/machines/bounds/root.ts";
import { firstBound } from "../../solver/machines/bounds/root-bound.ts";
import { type Random, seededRandom } from "../../solver/runtime/random.ts";
import { solve } from "../../solver/solve.ts";
import {
  chance,
  type Draft,
  type DraftJob,
  laterJob,
  namedInstance,
  pick,
  shuffledInstance,
} from "./draft.ts";
import { ladder } from "./ladder.ts";
import { assertChoice, assertWhole, DEFAULT_SEED, DEFAULT_STEPS, GRAPHS, RANGES } from "./parameters.ts";
import type { SeededOptions } from "./seeded.ts";

export interface ClimbedOptions extends SeededOptions {
  /** Whether a job keeps to one successor. Default `tree`. */
  readonly graph?: (typeof GRAPHS)[number];
  /** Mutations to try. Default 1,000. */
  readonly steps?: number;
}

/** Without a gap to hold on to, a walk drifts to slack instances, where none is near. So it starts afresh. */
const STEPS_PER_START = 4;

/**
 * A ladder, mutated to widen the gap between the root bound and the optimum. A mutation is kept unless it narrows the
 * gap. No solve has a time limit, so the result depends on the options alone.
 */
export async function climbed(options: ClimbedOptions): Promise<Instance> {
  const { jobs, seed = DEFAULT_SEED, graph = GRAPHS[0], steps = DEFAULT_STEPS } = options;
  assertWhole("jobs", jobs, RANGES.climbedJobs);
  assertWhole("seed", seed, RANGES.seed);
  assertWhole("steps", steps, RANGES.steps);
  assertChoice("graph", graph, GRAPHS);
  const random = seededRandom(seed);
  let draft = ladder(jobs, random);
  let gap = await rootGap(namedInstance(draft));
  for (let step = 1; step <= steps; step++) {
    const restarts = gap.equals(0) && step % STEPS_PER_START === 0;
    const job = random(jobs);
    const next = restarts ? ladder(jobs, random) : draft.with(job, mutated(draft, job, graph, random));
    const nextGap = await rootGap(namedInstance(next));
    if (compare(nextGap, gap) >= 0) [draft, gap] = [next, nextGap];
  }
  return shuffledInstance(draft, random);
}

/** The optimum less the root bound. */
export async function rootGap(instance: Instance): Promise<Rational> {
  const bound = firstBound(new Root(problemOf(instance)));
  const { lowerBound } = await solve(instance, { timeLimit: Infinity });
  return exact(lowerBound).sub(bound);
}

function mutated(draft: Draft, job: number, graph: ClimbedOptions["graph"], random: Random): DraftJob {
  const { release, successors } = draft[job];
  if (job === draft.length - 1 || chance(random, 50)) {
    return { release: Math.max(0, release + pick(random, [-2, -1, -1, 1, 1, 2])), successors };
  }
  const other = laterJob(random, job, draft.length);
  if (graph === "tree" || chance(random, 30)) return { release, successors: [other] };
  const rest = successors.filter((successor) => successor !== other);
  return {
    release,
    successors: rest.length > 0 && rest.length < successors.length ? rest : [...rest, other],
  };
}
