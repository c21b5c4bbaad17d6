import { InputError } from "../../model/input-error.ts";
import { LIMITS } from "../../model/limits.ts";

export type Range = readonly [least: number, most: number];

/** What each family accepts, in the library and on the command line. */
export const RANGES = {
  halving: [0, LIMITS.jobs / 4 - 1],
  shortHalving: [1, Math.floor((LIMITS.jobs - 1) / 3)],
  /** A schedule's text grows as p², to some 50 MB here. */
  scheduled: [0, 5_000],
  preemptions: [1, LIMITS.jobs / 4 - 2],
  tail: [1, LIMITS.jobs],
  jobs: [1, LIMITS.jobs],
  /** With the largest degree, this keeps within the limit on arcs. */
  graphJobs: [1, 200_000],
  degree: [0, 40],
  /** Together they keep within the limit on resources. */
  people: [1, 900],
  pools: [0, 100],
  absences: [0, LIMITS.absences],
  density: [0, 1],
  /** Each step of a climb solves an instance to the end. */
  climbedJobs: [2, 30],
  steps: [0, 1_000_000],
  seed: [0, 2 ** 32 - 1],
} as const satisfies Record<string, Range>;

export const DEFAULT_SEED = 1;
export const DEFAULT_STEPS = 1_000;
export const GRAPHS = ["tree", "dag"] as const;

export const SEEDED_FAMILIES = ["random", "flat", "assembly", "ladder", "burst", "dag"] as const;

export type SeededFamily = (typeof SEEDED_FAMILIES)[number];

export const WORKFLOW_SHAPES = ["mosaic", "hazard", "genome", "search", "gather"] as const;

export type WorkflowShape = (typeof WORKFLOW_SHAPES)[number];

export function assertBetween(name: string, value: number, [least, most]: Range): void {
  if (typeof value !== "number" || !(value >= least && value <= most)) {
    throw new InputError(`${name} must be a number from ${least} to ${most}, not ${value}`);
  }
}

export function assertWhole(name: string, value: number, [least, most]: Range): void {
  if (!Number.isInteger(value) || value < least || value > most) {
    throw new InputError(`${name} must be a whole number from ${least} to ${most}, not ${value}`);
  }
}

export function assertChoice(name: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value)) {
    throw new InputError(`${name} must be one of ${choices.join(", ")}, not ${value}`);
  }
}
