/** Task graphs like those of the Standard Task Graph set and of daggen. The seed also draws the kind of graph. */
import type { Instance } from "../../model/instance.ts";
import type { Random } from "../../solver/runtime/random.ts";
import { chance, pick } from "./draft.ts";
import { assertBetween, RANGES } from "./parameters.ts";
import { randomFor, type SeededOptions } from "./seeded.ts";
import { type GraphJob, roundAtRandom, sample, shuffledGraph } from "./task-graph.ts";

export interface LayeredOptions extends SeededOptions {
  /** The mean number of predecessors that a job draws. By default the seed picks one from 0.7 to 8. */
  readonly degree?: number;
}

const DEGREES = [0.7, 1, 1.5, 1.5, 2.5, 3.5, 4.5, 8];
/** The mean width of a layer, over the square root of the number of jobs. */
const WIDTHS = [0.4, 0.7, 1, 2];
/** How many layers back an arc may reach. With no limit, the graph is close to one with an equal chance for every arc. */
const JUMPS = [1, 2, 4, Infinity];

const DURATIONS: readonly ((random: Random) => number)[] = [
  (random) => 1 + random(10),
  (random) => 1 + random(20),
  // Compiled code: a few sizes of statement, and now and then a long one.
  (random) => (chance(random, 8) ? 40 + random(72) : pick(random, [8, 10, 12, 24, 24, 24, 36, 40])),
  // Matrix operations: the cube of a size.
  (random) => (2 + random(9)) ** 3,
];

/** Layers of uneven width with arcs from earlier layers, and whole durations. It takes linear time. */
export function layered(options: LayeredOptions): Instance {
  const random = randomFor(options, RANGES.graphJobs);
  const drawn = pick(random, DEGREES);
  const { jobs, degree = drawn } = options;
  assertBetween("degree", degree, RANGES.degree);
  const width = pick(random, WIDTHS) * Math.sqrt(jobs);
  const jump = pick(random, JUMPS);
  const duration = pick(random, DURATIONS);

  const graph: GraphJob[] = [];
  const layerStarts: number[] = [];
  while (graph.length < jobs) {
    const start = graph.length;
    const from = layerStarts[Math.max(0, layerStarts.length - jump)] ?? 0;
    const size = Math.min(jobs - start, Math.max(1, Math.round((width * (30 + random(141))) / 100)));
    layerStarts.push(start);
    for (let i = 0; i < size; i++) {
      const count = roundAtRandom(random, (degree * (25 + random(151))) / 100);
      const predecessors = sample(random, count, start - from).map((offset) => from + offset);
      graph.push({ duration: duration(random), predecessors });
    }
  }
  return shuffledGraph(graph, random);
}
