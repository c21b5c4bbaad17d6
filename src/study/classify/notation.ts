/** The three-field notation α|β|γ of Graham, Lawler, Lenstra and Rinnooy Kan, as far as pmtn's model needs it. */

const GRAPHS = ["chains", "intree", "outtree", "sp-graph", "prec"] as const;
const DURATIONS = ["p_j=1", "p_j=p"] as const;

export type Graph = (typeof GRAPHS)[number];
export type Criterion = "C_max" | "L_max" | "ΣC_j" | "Σw_jC_j";

/** A set of instances. */
export interface ProblemClass {
  /** `1`, `P2`, `P3`, …; `Pm` for each fixed number, and `P` for a number that is part of the input. `Q` and `R` have speeds. */
  readonly machines: string;
  readonly preemptive: boolean;
  /** Absent if the jobs are independent. A tree may be a forest. */
  readonly graph?: Graph;
  readonly hasReleases: boolean;
  /** Absent if they are arbitrary. With `p_j=1`, release dates are whole. */
  readonly durations?: (typeof DURATIONS)[number];
  readonly criterion: Criterion;
}

export function nameOf({
  machines,
  preemptive,
  graph,
  hasReleases,
  durations,
  criterion,
}: ProblemClass): string {
  const traits = [preemptive && "pmtn", graph, hasReleases && "r_j", durations].filter(Boolean);
  return `${machines}|${traits.join(",")}|${criterion}`;
}

/** Reads back what `nameOf` writes. */
export function classNamed(name: string): ProblemClass {
  const [machines, middle, criterion] = name.split("|");
  const traits = middle.split(",");
  return {
    machines,
    preemptive: traits.includes("pmtn"),
    graph: GRAPHS.find((graph) => traits.includes(graph)),
    hasReleases: traits.includes("r_j"),
    durations: DURATIONS.find((durations) => traits.includes(durations)),
    criterion: criterion as Criterion,
  };
}

/** The number of identical machines, if the class fixes it. */
export const machineCount = ({ machines }: ProblemClass): number | undefined =>
  /^P?\d+$/.test(machines) ? Number(machines.replace("P", "")) : undefined;

/**
 * Whether every instance of `a` is one of `b`, with the same optimum. Then an algorithm for `b` solves `a`, and if `a`
 * is hard then so is `b`. Neither holds between in-trees and out-trees, nor between two fixed numbers of machines.
 */
export function isSpecialCase(a: ProblemClass, b: ProblemClass): boolean {
  // On one machine with no release dates, running the jobs whole in order of completion delays none.
  const isIndifferent = a.machines === "1" && !a.hasReleases;
  return (
    machinesWithin(a, b) &&
    (a.preemptive === b.preemptive || isIndifferent) &&
    graphWithin(a.graph, b.graph) &&
    (!a.hasReleases || b.hasReleases) &&
    durationsWithin(a, b) &&
    (a.criterion === b.criterion || WIDER_CRITERION[a.criterion] === b.criterion)
  );
}

/** Take every due date to be 0, or every weight to be 1. */
const WIDER_CRITERION: Partial<Record<Criterion, Criterion>> = { C_max: "L_max", ΣC_j: "Σw_jC_j" };

function machinesWithin(a: ProblemClass, b: ProblemClass): boolean {
  if (a.machines === b.machines) return true;
  if (b.machines === "Q2") return a.machines === "P2";
  if (b.machines === "Pm") return machineCount(a) !== undefined;
  return ["P", "Q", "R"].includes(b.machines) && /^[1P]/.test(a.machines);
}

function graphWithin(a: Graph | undefined, b: Graph | undefined): boolean {
  if (a === undefined || a === b) return true;
  if (b === undefined || (a === "intree" && b === "outtree")) return false;
  return GRAPHS.indexOf(a) < GRAPHS.indexOf(b);
}

function durationsWithin(a: ProblemClass, b: ProblemClass): boolean {
  if (b.durations === undefined) return true;
  // With no release dates, the common duration can be the unit of time.
  return a.durations === "p_j=1" || (a.durations === "p_j=p" && (b.durations === "p_j=p" || !a.hasReleases));
}
