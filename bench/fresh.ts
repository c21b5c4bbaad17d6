/** Seeded instances for the suites. Set BENCH_SEED for other ones. */
import type { Instance, InstanceInput, Objective } from "pmtn";
import { layered, type SeededFamily, seeded, workflow } from "pmtn/families";
import { WORKFLOW_SHAPES } from "../src/study/families/parameters.ts";
import type { Subject } from "./measure.ts";

export const FIRST_SEED = Number(process.env.BENCH_SEED ?? 70_001);

const GRAPH_SIZES = [50, 75, 100, 200, 300, 500, 750, 1000];

/** The instance is a plain object again, so that validation is timed too. */
export const subject = (name: string, instance: Instance, changes: Partial<InstanceInput> = {}): Subject => ({
  name,
  instance: { ...instance, ...changes },
});

/** One instance of each family, made only as it is needed. */
export function* unitCases(families: readonly SeededFamily[], jobs: number): Iterable<Subject> {
  for (const [i, family] of families.entries()) {
    const seed = FIRST_SEED + i;
    yield subject(`${family} --jobs ${jobs} --seed ${seed}`, seeded(family, { jobs, seed }));
  }
}

export const DEEP_TREES = ["flat", "assembly", "ladder"] as const;

/** In-trees whose depth is a fixed share of their 100,000 jobs. */
export const deepTrees = (): Iterable<Subject> => unitCases(DEEP_TREES, 100_000);

export const GRAPHS = `${2 * GRAPH_SIZES.length} layered graphs and workflows of 50 to 1,000 jobs`;

/** A layered graph and a workflow of each size. They are the same for every objective and number of machines. */
export const taskGraphs = (objective: Objective, machines: number): Subject[] =>
  GRAPH_SIZES.flatMap((jobs, i) => {
    const [seed, shape] = [FIRST_SEED + i, WORKFLOW_SHAPES[i % WORKFLOW_SHAPES.length]];
    const flags = `--jobs ${jobs} --seed ${seed}, on ${machines} machines`;
    return [
      subject(`layered ${flags}`, layered({ jobs, seed }), { objective, machines }),
      subject(`workflow --shape ${shape} ${flags}`, workflow({ jobs, seed, shape }), { objective, machines }),
    ];
  });
