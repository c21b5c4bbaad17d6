import { InputError } from "../../model/input-error.ts";
import type { Instance } from "../../model/instance.ts";
import { LIMITS } from "../../model/limits.ts";
import { pick } from "./draft.ts";
import { assertBetween, RANGES } from "./parameters.ts";
import { randomFor, type SeededOptions } from "./seeded.ts";
import { sample, shuffledGraph } from "./task-graph.ts";

export interface WeightedOptions extends SeededOptions {
  /** The share of the pairs of jobs that have an arc. Default 0.35, or two arcs a job if that is less. */
  readonly density?: number;
}

/** That of the corpus's `weights` cases. */
const CORPUS_DENSITY = 0.35;
const RELEASES = [0, 0, 0, 2, 4];

/** Durations from 1 to 6, weights from 1 to 5, release dates of 0, 2 or 4, and arcs between random pairs. */
export function weighted(options: WeightedOptions): Instance {
  const random = randomFor(options, RANGES.graphJobs);
  const { jobs, density = Math.min(CORPUS_DENSITY, 4 / (jobs - 1)) } = options;
  assertBetween("density", density, RANGES.density);
  const pairsAmong = (count: number): number => (count * (count - 1)) / 2;
  const arcs = Math.round(density * pairsAmong(jobs));
  if (arcs > LIMITS.arcs) {
    throw new InputError(
      `a density of ${density} gives ${jobs} jobs ${arcs} arcs, and the limit is ${LIMITS.arcs}`,
    );
  }

  const graph = Array.from({ length: jobs }, () => ({
    release: pick(random, RELEASES),
    duration: 1 + random(6),
    weight: 1 + random(5),
    predecessors: [] as number[],
  }));
  // Pairs are numbered by their later job, and then by their earlier one.
  for (const pair of sample(random, arcs, pairsAmong(jobs))) {
    const later = Math.floor((1 + Math.sqrt(1 + 8 * pair)) / 2);
    graph[later].predecessors.push(pair - pairsAmong(later));
  }
  return shuffledGraph(graph, random);
}
