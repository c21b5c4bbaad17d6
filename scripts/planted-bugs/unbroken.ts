/** Bugs in the solver without preemption. */
import type { Bug, Change } from "./bugs.ts";

const LEARNING = "solver/unbroken/learning";

/** No bug: with only the first schedule to start from, a search that skips the optimum ends at a wrong value. */
export const LEARNING_ALONE: readonly Change[] = [
  {
    file: "solver/unbroken/stages.ts",
    text: "yield* searches.breeding.improve(incumbent, effort);",
    replacement: "",
  },
  {
    file: "solver/unbroken/stages.ts",
    text: "incumbent.collect ? SCOUTED_SHARE : SCHEDULE_SHARE",
    replacement: "0",
  },
];

export const UNBROKEN_BUGS: readonly Bug[] = [
  {
    name: "an arc keeps two jobs a tick apart",
    file: `${LEARNING}/arcs.ts`,
    text: "[2 * next, duration[job]]",
    replacement: "[2 * next, duration[job] + 1]",
  },
  {
    name: "jobs that just fit together are taken for a pair",
    file: "solver/unbroken/pairs.ts",
    text: "amount + users[k].amount > capacity",
    replacement: "amount + users[k].amount >= capacity",
  },
  {
    name: "the learning search cuts off one cost too many",
    file: `${LEARNING}/learner.ts`,
    text: "new Propagation(model, cutoff - 1)",
    replacement: "new Propagation(model, cutoff - 2)",
  },
  {
    name: "a nogood loses its earlier levels",
    file: `${LEARNING}/analysis.ts`,
    text: "this.lessonOf(entry, kept)",
    replacement: "this.lessonOf(entry, kept.slice(0, 0))",
  },
].map((bug) => ({ ...bug, pool: "unbroken" }));
