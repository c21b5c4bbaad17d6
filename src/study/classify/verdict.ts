import { classNamed, isSpecialCase, machineCount, nameOf, type ProblemClass } from "./notation.ts";
import { type Complexity, RESULTS, type Result } from "./results.ts";

/** A published result, and how the classified problem stands to it. */
export interface KnownResult extends Result {
  /** With `more-machines`, it has more machines than the result's problem, and generalises it once those are kept busy. */
  readonly relation: "same" | "special-case" | "generalisation" | "more-machines";
}

export interface Verdict {
  /** In three-field notation. */
  readonly name: string;
  readonly complexity: Complexity;
  /** The nearest result that the complexity follows from. If that is unknown, an open problem that this one contains. */
  readonly basis: KnownResult | null;
}

type Order = (a: ProblemClass, b: ProblemClass) => boolean;

const generalises: Order = (a, b) => isSpecialCase(b, a);

/**
 * Whether `b` on k machines reduces to `a` on m > k. To ask if b's optimum is at most y, add m − k long jobs that keep the extra
 * machines busy. In a sum each has a weight W; or, without weights, a chain of W unit jobs after it.
 *
 * With preemption this works for sums, with length y and W = m·Σw. If the long jobs are delayed by δ in all, the old jobs use more
 * than k machines for at most δ before time y. Slowing those stretches by a factor of m fits them on k machines, and costs at most
 * the Wδ that it saves. Without preemption the times are whole, and the long jobs must start at 0: in a sum because W > y, for the
 * makespan because they have length y, and for lateness by their due dates.
 */
const hasMoreMachines: Order = (a, b) =>
  a.durations === undefined &&
  canHoldMachines(a) &&
  (machineCount(a) ?? 0) > (machineCount(b) ?? Infinity) &&
  generalises({ ...a, machines: b.machines }, b);

function canHoldMachines({ criterion, graph, preemptive }: ProblemClass): boolean {
  if (criterion === "ΣC_j") return graph !== undefined;
  return criterion === "Σw_jC_j" || !preemptive;
}

/** Tried in order. Easiness passes to special cases and hardness to generalisations. Being open passes to neither. */
const INFERENCES: readonly (readonly [Result["complexity"], KnownResult["relation"], Order])[] = [
  ["polynomial", "special-case", isSpecialCase],
  ["strongly-np-hard", "generalisation", generalises],
  ["strongly-np-hard", "more-machines", hasMoreMachines],
  ["np-hard", "generalisation", generalises],
  ["np-hard", "more-machines", hasMoreMachines],
  ["open", "generalisation", generalises],
];

/** Every inference that applies, the strongest first. */
export function verdictsOn(problemClass: ProblemClass): Verdict[] {
  const name = nameOf(problemClass);
  return INFERENCES.flatMap(([complexity, relation, follows]): Verdict[] => {
    const found = RESULTS.filter(
      (result) => result.complexity === complexity && follows(problemClass, classNamed(result.problem)),
    );
    if (found.length === 0) return [];
    const result = found.reduce((a, b) => (distance(problemClass, b) < distance(problemClass, a) ? b : a));
    const isSame = result.problem === name;
    return [
      {
        name,
        complexity: complexity === "open" && !isSame ? "unknown" : complexity,
        basis: { ...result, relation: isSame ? "same" : relation },
      },
    ];
  });
}

export const verdictOn = (problemClass: ProblemClass): Verdict =>
  verdictsOn(problemClass)[0] ?? { name: nameOf(problemClass), complexity: "unknown", basis: null };

/** Any number of identical machines is one resource, so what is hard on them is hard with resources. What is easy need not be. */
export function verdictOnProject(problemClass: ProblemClass, hasAbsences: boolean): Verdict {
  const name = nameOf({ ...problemClass, machines: hasAbsences ? "PS,NC" : "PS" });
  const known = verdictsOn({ ...problemClass, machines: "P" }).find(({ complexity }) =>
    complexity.endsWith("np-hard"),
  );
  return known?.basis
    ? { name, complexity: known.complexity, basis: { ...known.basis, relation: "generalisation" } }
    : { name, complexity: "unknown", basis: null };
}

/** The number of traits in which they differ. Between equals, a result that can be looked up is nearer. */
function distance(problemClass: ProblemClass, { problem, source }: Result): number {
  const differences = Object.entries(classNamed(problem)).filter(
    ([trait, value]) => problemClass[trait as keyof ProblemClass] !== value,
  );
  return differences.length + (source.endsWith("unpublished") ? 0.5 : 0);
}
