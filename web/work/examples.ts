import type { Instance } from "../../src/model/instance.ts";
import { validateInstance } from "../../src/model/validate.ts";
import { forcedPreemptions } from "../../src/study/families/forced-preemptions.ts";
import { halving } from "../../src/study/families/halving.ts";
import { noIdeal } from "../../src/study/families/no-ideal.ts";
import { workflow } from "../../src/study/families/workflow.ts";
import { type Draft, draftOf } from "./draft.ts";

export interface Example {
  readonly id: string;
  readonly title: string;
  readonly about: string;
  readonly size?: { label: string; least: number; most: number; step?: number; usual: number };
  /** Absent for an example that is a file. */
  readonly make?: (size: number) => Instance;
}

export const EXAMPLES: readonly Example[] = [
  {
    id: "halving",
    title: "Halving Jₚ",
    about:
      "An in-tree of unit jobs. Each stage halves the step that an optimal schedule needs, down to 1/2ᵖ⁺¹.",
    size: { label: "p", least: 0, most: 24, usual: 2 },
    make: halving,
  },
  {
    id: "forced-preemptions",
    title: "Theorem 5",
    about: "Jₚ, one more job a, and a chain so long that every optimal schedule preempts a at least p times.",
    size: { label: "p", least: 1, most: 6, usual: 2 },
    make: (p) => forcedPreemptions(p),
  },
  {
    id: "no-ideal",
    title: "No ideal schedule",
    about:
      "No schedule of these seven jobs is best for both total completion time and makespan. Switch the objective to see.",
    make: noIdeal,
  },
  {
    id: "workflow",
    title: "Workflow",
    about:
      "A generated image mosaic: project each image, compare neighbours, fit a model, correct, and add up.",
    size: { label: "Jobs", least: 25, most: 1000, step: 25, usual: 25 },
    make: (jobs) =>
      validateInstance({ ...workflow({ jobs, shape: "mosaic" }), machines: 4, objective: "makespan" }),
  },
  {
    id: "project",
    title: "Project plan",
    about:
      "A website in 26 tasks, for five people. For a plan of your own, paste a spreadsheet's cells on this page.",
  },
  {
    id: "build",
    title: "Build",
    about:
      "A C program's ninja graph, with the log of a real run. For your own, drop its graph here, and then its log.",
  },
];

export function exampleDraft({ id, title, make, size: range }: Example, size = range?.usual): Draft {
  if (!make) throw new Error(`the example ${id} is a file`);
  return { ...draftOf(title, make(size ?? 0)), example: { id, size } };
}

export const blankDraft = (): Draft => draftOf("Untitled", validateInstance({ jobs: [{ id: "j1" }] }));
