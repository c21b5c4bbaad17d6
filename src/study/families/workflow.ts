/**
 * Fork-join pipelines in the manner of well-known scientific workflows. Each kind of step has a typical duration and a
 * spread, both of the order seen in published traces. Durations are in hundredths.
 */
import type { Instance } from "../../model/instance.ts";
import type { Random } from "../../solver/runtime/random.ts";
import { pick } from "./draft.ts";
import { assertChoice, RANGES, WORKFLOW_SHAPES, type WorkflowShape } from "./parameters.ts";
import { randomFor, type SeededOptions } from "./seeded.ts";
import { type GraphJob, shuffledGraph, uniform } from "./task-graph.ts";

export interface WorkflowOptions extends SeededOptions {
  /** By default the seed picks one. */
  readonly shape?: WorkflowShape;
}

/** Adds a job and gives its position. Its duration is `typical`, times or over a factor of up to `spread`. */
type Add = (typical: number, spread: number, predecessors?: readonly number[]) => number;

/** Adds at least `jobs` jobs, and just that many unless they are too few for the shape. */
type Shape = (jobs: number, add: Add, random: Random) => void;

const times = <T>(count: number, make: (i: number) => T): T[] =>
  Array.from({ length: count }, (_, i) => make(i));

const SHAPES: Record<WorkflowShape, Shape> = {
  /** Project each image, compare neighbours, fit a model, correct each image, and add them up. */
  mosaic(jobs, add, random) {
    const images = times(Math.max(1, Math.floor((jobs - 6) / (4 + random(3)))), () => add(13.5, 1.03));
    const overlaps = times(Math.max(1, jobs - 6 - 2 * images.length), (i) => {
      const pair = [i, i + 1 + Math.floor(i / images.length)].map((k) => images[k % images.length]);
      return add(10.6, 1.03, [...new Set(pair)]);
    });
    const model = add(0.28 * images.length, 1.2, [add(0.08 * overlaps.length, 1.2, overlaps)]);
    let last = images.map((image) => add(10.7, 1.03, [image, model]));
    for (const share of [0.28, 0.6, 0.77, 0.09]) last = [add(share * images.length, 1.2, last)];
  },

  /** A few long extractions each feed many simulations. Each has a short follower, and two jobs collect the results. */
  hazard(jobs, add, random) {
    const runs = Math.max(1, Math.floor((jobs - 3 - Math.sqrt(jobs) / 4) / 2));
    const sources = times(Math.max(1, jobs - 2 - 2 * runs), () => add(125, 1.5));
    const simulations = times(runs, (i) => add(38, 2, [sources[i] ?? pick(random, sources)]));
    const peaks = simulations.map((simulation) => add(1.1, 1.8, [simulation]));
    add(0.015 * runs, 1.5, simulations);
    add(0.006 * runs, 1.5, peaks);
  },

  /** Each lane splits into pipelines of three short steps and a very long one, and merges. Two steps end it all. */
  genome(jobs, add) {
    const lanes = Math.ceil(Math.sqrt(jobs) / 6);
    const pipelines = Math.max(lanes, Math.floor((jobs - 2 - 2 * lanes) / 4));
    const merged = times(lanes, (lane) => {
      const split = add(100, 2);
      const ends = times(Math.floor((pipelines + lane) / lanes), () =>
        [9, 3.4, 4.8, 3200].reduce((before, typical) => add(typical, 1.6, [before]), split),
      );
      return add(17, 1.5, ends);
    });
    let last = merged;
    for (let i = jobs - 1 - 2 * lanes - 4 * pipelines; i > 0; i--) last = [add(0.1, 2, last)];
    add(1400, 1.5, last);
  },

  /** One index, then a fetch and an alignment for each sample, of widely varying length, and one merge. */
  search(jobs, add) {
    const index = add(6, 2);
    const samples = times(Math.max(0, jobs - 2) >> 1, () => add(45, 4, [index, add(400, 8)]));
    add(0.15, 2, jobs % 2 === 0 ? samples : [add(1, 2, [index]), ...samples]);
  },

  /** Many short independent jobs, and one that gathers them. */
  gather(jobs, add) {
    add(
      0.1,
      2,
      times(jobs - 1, () => add(0.5, 10)),
    );
  },
};

/** A workflow with skewed decimal durations. It takes linear time. */
export function workflow(options: WorkflowOptions): Instance {
  const random = randomFor(options, RANGES.graphJobs);
  const drawn = pick(random, WORKFLOW_SHAPES);
  const { jobs, shape = drawn } = options;
  assertChoice("shape", shape, WORKFLOW_SHAPES);

  const graph: GraphJob[] = [];
  const add: Add = (typical, spread, predecessors = []) => {
    const factor = 1 + (spread - 1) * uniform(random) * uniform(random);
    const hundredths = Math.ceil(100 * (random(2) === 0 ? typical * factor : typical / factor));
    return graph.push({ duration: hundredths / 100, predecessors }) - 1;
  };
  SHAPES[shape](jobs, add, random);
  return shuffledGraph(graph.slice(0, jobs), random);
}
