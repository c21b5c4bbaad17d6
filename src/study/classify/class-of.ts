import { areEqual, formatRational, isWhole, isZero, min } from "../../exact/rational.ts";
import { isInForest, isOutForest, type Problem } from "../../model/problem.ts";
import type { Criterion, Graph, ProblemClass } from "./notation.ts";

/** The narrowest class that holds the instance, with a note on each change of scale or origin that it takes. */
export function classOf(problem: Problem): { problemClass: ProblemClass; notes: string[] } {
  const notes: string[] = [];
  const hasReleases = !areEqual(problem.release);
  const origin = problem.release.reduce(min);
  const [unit] = problem.duration;
  const isEqual = areEqual(problem.duration);
  const isUnit =
    isEqual && !isZero(unit) && problem.release.every((time) => isWhole(time.sub(origin).div(unit)));

  if (!hasReleases && !isZero(origin)) {
    notes.push(`Every job is released at ${formatRational(origin)}, which only shifts time.`);
  } else if (isUnit && !isWhole(origin.div(unit))) {
    notes.push(`Time counts from the first release date, ${formatRational(origin)}.`);
  }
  if (isUnit && !unit.equals(1)) {
    notes.push(`Every job takes ${formatRational(unit)}, which serves as the unit of time.`);
  } else if (!isUnit && isEqual && unit.equals(1)) {
    notes.push("Every job takes 1, but p_j=1 also needs release dates that are whole units apart.");
  }

  const criterion = criterionOf(problem);
  if (criterion === "C_max" && problem.objective === "max-lateness") {
    notes.push("All jobs have one due date, so the lateness is the makespan less a constant.");
  } else if (criterion === "ΣC_j" && !problem.weight[0].equals(1)) {
    notes.push(`Every weight is ${formatRational(problem.weight[0])}, which only scales the total.`);
  }

  const problemClass: ProblemClass = {
    machines: problem.machines === 1 ? "1" : `P${problem.machines}`,
    preemptive: problem.preemptive,
    graph: graphOf(problem),
    hasReleases,
    durations: isUnit ? "p_j=1" : isEqual ? "p_j=p" : undefined,
    criterion,
  };
  return { problemClass, notes };
}

function criterionOf({ objective, weight, due }: Problem): Criterion {
  if (objective === "total-completion") return areEqual(weight) ? "ΣC_j" : "Σw_jC_j";
  return objective === "makespan" || (due.every((date) => date !== undefined) && areEqual(due))
    ? "C_max"
    : "L_max";
}

/** Arcs that others imply do not count. */
function graphOf(problem: Problem): Graph | undefined {
  if (problem.predecessors.every((list) => list.length === 0)) return undefined;
  if (isInForest(problem)) return isOutForest(problem) ? "chains" : "intree";
  return isOutForest(problem) ? "outtree" : "prec";
}
