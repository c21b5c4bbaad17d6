/** What the peer benchmark runs. */
import type { Instance, InstanceInput } from "pmtn";
import { layered, type SeededOptions, seeded, weighted } from "pmtn/families";
import { SEEDED_FAMILIES } from "../../src/study/families/parameters.ts";
import type { Task } from "./solver.ts";

export const SIZES = [8, 12, 18, 30, 50, 100, 300, 1000];

export interface Family extends Pick<Task, "slots" | "formulation"> {
  readonly name: string;
  readonly problem: string;
  readonly make: (options: Required<SeededOptions>) => InstanceInput;
}

const LONGEST = 20;
const SEED_STRIDE = 1_000;

/** Half of the layered graphs have durations in the hundreds, which would swamp any grid. They are drawn again. */
function shortLayered({ jobs, seed }: Required<SeededOptions>): Instance {
  const instance = layered({ jobs, seed });
  const isShort = instance.jobs.every((job) => Number(job.duration) <= LONGEST);
  return isShort ? instance : shortLayered({ jobs, seed: seed + SEED_STRIDE });
}

/** Each has the coarsest grid on which its jobs can be preempted, and the formulation that CP-SAT does best with. */
export const FAMILIES: readonly Family[] = [
  ...SEEDED_FAMILIES.map(
    (name): Family => ({
      name,
      problem: "unit jobs, 2 machines, total completion",
      slots: 2,
      formulation: "intervals",
      make: (options) => seeded(name, options),
    }),
  ),
  {
    name: "weighted",
    problem: "few arcs, 3 machines, weighted completion",
    slots: 1,
    formulation: "booleans",
    // One arc for every four jobs.
    make: (options) => ({ ...weighted({ ...options, density: 0.5 / (options.jobs - 1) }), machines: 3 }),
  },
  {
    name: "layered-total",
    problem: "durations, 3 machines, total completion",
    slots: 1,
    formulation: "intervals",
    make: (options) => ({ ...shortLayered(options), machines: 3 }),
  },
  {
    name: "layered-makespan",
    problem: "durations, 4 machines, makespan",
    slots: 1,
    formulation: "intervals",
    make: (options) => ({ ...shortLayered(options), machines: 4, objective: "makespan" }),
  },
];
