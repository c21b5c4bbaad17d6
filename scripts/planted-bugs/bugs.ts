/** Bugs that make the solver claim too much. Each replaces a text that stands once in a file of src/. */
import type { Pool } from "./instances.ts";
import { RESOURCE_BUGS } from "./resources.ts";
import { UNBROKEN_BUGS } from "./unbroken.ts";

export interface Change {
  readonly file: string;
  readonly text: string;
  readonly replacement: string;
}

export interface Bug extends Change {
  readonly name: string;
  /** The kind of instance that shows it. */
  readonly pool: Pool;
}

const bug = (name: string, pool: Pool, file: string, text: string, replacement: string): Bug => ({
  name,
  pool,
  file,
  text,
  replacement,
});

const BOUNDS = "solver/machines/bounds";
const LABELS = "solver/machines/labels";
const PARTS = "solver/machines/decomposition";

/** No bug, but it lets bugs show: with no local search, a search that skips the optimum ends at a wrong value. */
export const NO_LOCAL_SEARCH: Change = {
  file: `${PARTS}/turns.ts`,
  text: "(scaled.isSum ? sumSchedules : minMaxSchedules)(root, scheduler)",
  replacement: "",
};

/** No bug: prices would settle most instances before a faulty search could. */
export const NO_PRICES: Change = {
  file: "solver/machines/stages.ts",
  text: "spent > PRICES_AFTER * root.size",
  replacement: "false",
};

export const BUGS: readonly Bug[] = [
  bug(
    "every job reaches all that another does",
    "sums",
    "model/precedence.ts",
    "!== 0) return false;\n    }\n    return true;",
    "!== 0) return true;\n    }\n    return true;",
  ),
  bug(
    "release dates are read one unit late",
    "sums",
    "model/validate.ts",
    "value ?? ZERO",
    "value?.add(1) ?? ZERO",
  ),
  bug(
    "each job is read with the arcs of the next too",
    "sums",
    "model/validate.ts",
    "return predecessors.slice();",
    "return i === 1 && !predecessors.includes(0) ? [0, ...predecessors] : predecessors;",
  ),
  bug(
    "the scale counts one machine too few",
    "sums",
    "solver/runtime/scaled.ts",
    "Math.min(problem.machines, problem.ids.length)",
    "Math.max(1, Math.min(problem.machines, problem.ids.length) - 1)",
  ),
  bug(
    "due dates are scaled to one tick early",
    "lateness",
    "solver/runtime/scaled.ts",
    "date && scaledDown(date, unit)",
    "date && scaledDown(date, unit) - 1n",
  ),
  bug(
    "ancestors' work is not shared among the machines",
    "units",
    `${BOUNDS}/heads.ts`,
    "[best / BigInt(machines), since]",
    "[since + (best - BigInt(machines) * since), since]",
  ),
  bug(
    "the ranks take a group's mean too high",
    "units",
    `${BOUNDS}/ranks.ts`,
    "group / BigInt(machines)",
    "(group + duration) / BigInt(machines)",
  ),
  bug(
    "the least weight is taken for the greatest",
    "sums",
    `${BOUNDS}/sum-bound.ts`,
    "weight.reduce(smaller)",
    "weight.reduce((a, b) => (a > b ? a : b))",
  ),
  bug(
    "unequal jobs are bounded as equal ones",
    "sums",
    `${BOUNDS}/sum-bound.ts`,
    "const byRanks = allEqual(duration);",
    "const byRanks = true;",
  ),
  bug(
    "a window keeps the work that its tail cuts off",
    "lateness",
    `${BOUNDS}/windows.ts`,
    "duration - (tail - spans.tail[job])",
    "duration",
  ),
  bug(
    "a tail counts a job's duration twice",
    "lateness",
    `${BOUNDS}/tails.ts`,
    "tail + duration[job]",
    "tail + 2n * duration[job]",
  ),
  bug("dominance ignores weights", "sums", `${LABELS}/dominance.ts`, "weight[i] >= weight[j] &&", ""),
  bug(
    "dominance ignores due dates",
    "lateness",
    `${LABELS}/dominance.ts`,
    "(second === undefined || (first !== undefined && first <= second)) &&",
    "",
  ),
  bug(
    "dominance ignores the work left",
    "sums",
    `${LABELS}/dominance.ts`,
    "exact[WORK + a] <= exact[WORK + b]",
    "exact !== undefined",
  ),
  bug(
    "Starve starves too soon",
    "sums",
    `${LABELS}/dominance.ts`,
    "BigInt(machines - 1) * (left + length) + spanning",
    "spanning",
  ),
  bug(
    "Level cuts the wrong way",
    "units",
    `${LABELS}/dominance.ts`,
    "plus: [dominator],\n  minus: [job],",
    "plus: [job],\n  minus: [dominator],",
  ),
  bug(
    "a pass that left out leaders counts as complete",
    "sums",
    `${LABELS}/steps.ts`,
    "leaders.slice(0, machines + focus.spare)",
    "leaders.slice(0, 1)",
  ),
  bug(
    "a leader never runs past a release date",
    "sums",
    `${LABELS}/steps.ts`,
    "if (starts.length === 0) continue;",
    "if (starts.length === 0 || (!completes && completing.length + steps.length > 0)) continue;",
  ),
  bug(
    "any label covers another of its stage",
    "sums",
    `${LABELS}/pass.ts`,
    "(yield* cover.findAll(by.points, label.points))",
    "label.points.map(() => [[by.points[0], 1n]])",
  ),
  bug(
    "labels that a pass left out are forgotten",
    "sums",
    `${LABELS}/pass.ts`,
    "this.leftOut = Math.min(this.leftOut, label.bound);",
    "",
  ),
  bug(
    "a label's bound is a hundredth too high",
    "sums",
    `${LABELS}/label-bound.ts`,
    "return Math.max(bound, byLoad);",
    "return Math.ceil(1.01 * Math.max(bound, byLoad));",
  ),
  bug(
    "a part's sources are released late",
    "long",
    `${PARTS}/split.ts`,
    "? heads[job] : scaled.release[job]",
    "? heads[job] + scaled.unit / 2n : scaled.release[job]",
  ),
  bug(
    "a part's bound is counted twice",
    "long",
    `${PARTS}/split.ts`,
    "this.bound.add(boundChange)",
    "this.bound.add(boundChange.mul(2))",
  ),
  ...RESOURCE_BUGS,
  ...UNBROKEN_BUGS,
  bug(
    "the prices count a unit too little in each slice",
    "unbroken",
    "solver/prices/time/market.ts",
    "sum + amount * prices[place]",
    "sum + (amount - 1) * prices[place]",
  ),
  bug(
    "a packing never passes over a job that fits",
    "builds",
    "solver/unbroken/bins.ts",
    "if (found) return found;",
    "return found;",
  ),
];
