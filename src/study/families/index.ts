/** The package entry `pmtn/families`: the paper's constructions, and seeded instances. */
export { climbed } from "./climbed.ts";
export { forcedPreemptions, forcedPreemptionsSchedule } from "./forced-preemptions.ts";
export { halving, halvingSchedule } from "./halving.ts";
export { layered } from "./layered.ts";
export { noIdeal } from "./no-ideal.ts";
export type { SeededFamily, WorkflowShape } from "./parameters.ts";
export { project } from "./project.ts";
export { seeded } from "./seeded.ts";
export { shortHalving } from "./short-halving.ts";
export { weighted } from "./weighted.ts";
export { workflow } from "./workflow.ts";
