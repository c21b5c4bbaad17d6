/** Bugs in the solver for resources with preemption. */
import type { Bug } from "./bugs.ts";

const RESOURCES = "solver/resources";

export const RESOURCE_BUGS: readonly Bug[] = [
  {
    name: "an absence lasts a tick too long",
    file: `${RESOURCES}/project.ts`,
    text: "change(end, -scaledDown(amount, scale))",
    replacement: "change(end.add(1n, unit), -scaledDown(amount, scale))",
  },
  {
    name: "a tail counts the job's own duration",
    file: `${RESOURCES}/project.ts`,
    text: "tail + duration[job]",
    replacement: "tail + duration[other]",
  },
  {
    name: "a job that just fits is taken to be blocked",
    file: `${RESOURCES}/bounds/earliest.ts`,
    text: "free[step] < amount",
    replacement: "free[step] <= amount",
  },
  {
    name: "a window keeps the work that may come after it",
    file: `${RESOURCES}/bounds/energy.ts`,
    text: "duration - larger(0n, b - tail)",
    replacement: "duration",
  },
  {
    name: "a set leaves out a job that just fits",
    file: `${RESOURCES}/sets/heaviest.ts`,
    text: "need[other * width + r] <= free[left + r]",
    replacement: "need[other * width + r] < free[left + r]",
  },
].map((bug) => ({ ...bug, pool: "resources" }));
