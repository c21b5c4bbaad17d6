/** The corpus's families. Their constants are fitted to the corpus, and the tests compare the two. */
import type { Instance } from "../../model/instance.ts";
import { type Random, seededRandom } from "../../solver/runtime/random.ts";
import { chance, type Draft, laterJob, pick, shuffledInstance } from "./draft.ts";
import { burst, ladder } from "./ladder.ts";
import {
  assertChoice,
  assertWhole,
  DEFAULT_SEED,
  RANGES,
  type Range,
  SEEDED_FAMILIES,
  type SeededFamily,
} from "./parameters.ts";

export interface SeededOptions {
  readonly jobs: number;
  /** The same seed gives the same instance. Default 1. */
  readonly seed?: number;
}

/** How far on a job's successor may be. Each instance draws one. */
const TREE_WINDOWS = [3, 4, 4, 4, 5, 5, 6, 12];
const DAG_WINDOW = 6;
const DAG_ARC_PERCENT = 35;

const SHAPES: Record<SeededFamily, (jobs: number, random: Random) => Draft> = {
  random: (jobs, random) => inTree(jobs, random, jobs, () => random(Math.floor(jobs / 2) + 1)),
  flat: (jobs, random) => inTree(jobs, random, pick(random, TREE_WINDOWS), () => 0),
  assembly(jobs, random) {
    const spacing = 45 + random(16);
    return inTree(jobs, random, pick(random, TREE_WINDOWS), (job) => arrival(random, job, spacing));
  },
  ladder,
  burst,
  dag: (jobs, random) =>
    Array.from({ length: jobs }, (_, job) => {
      const near = Array.from({ length: Math.min(DAG_WINDOW, jobs - 1 - job) }, (_, i) => job + 1 + i);
      const successors = near.filter(() => chance(random, DAG_ARC_PERCENT));
      return { release: arrival(random, job, 50), successors };
    }),
};

/** An instance of the core problem from one of the corpus's families, made in linear time. */
export function seeded(family: SeededFamily, options: SeededOptions): Instance {
  assertChoice("family", family, SEEDED_FAMILIES);
  const random = randomFor(options, RANGES.jobs);
  return shuffledInstance(SHAPES[family](options.jobs, random), random);
}

/** Checks the options that all seeded families share, and gives the seed's random numbers. */
export function randomFor({ jobs, seed = DEFAULT_SEED }: SeededOptions, sizes: Range): Random {
  assertWhole("jobs", jobs, sizes);
  assertWhole("seed", seed, RANGES.seed);
  return seededRandom(seed);
}

function inTree(jobs: number, random: Random, window: number, release: (job: number) => number): Draft {
  return Array.from({ length: jobs }, (_, job) => ({
    release: release(job),
    successors: job < jobs - 1 ? [laterJob(random, job, jobs, window)] : [],
  }));
}

/** Jobs come `spacing` hundredths of a unit apart, each up to 3 units early. At 50 they just fill two machines. */
const arrival = (random: Random, job: number, spacing: number): number =>
  Math.max(0, Math.floor((job * spacing - random(300)) / 100));
