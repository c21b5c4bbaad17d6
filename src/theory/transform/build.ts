import { compare, formatRational, isNegative, isPositive, sum, ZERO } from "../../exact/rational.ts";
import type { Slice } from "../../model/layout.ts";
import type { Problem } from "../../model/problem.ts";
import type { Attempt } from "../attempt.ts";
import { layOut } from "./lay-out.ts";
import { intervalText, namer } from "./words.ts";

/**
 * A schedule that gives each job the stated work in each slice, by McNaughton's rule (Lemma 3.2). The slices come in
 * order of time, and need not touch. Every piece begins and ends at a sum of the given numbers (Observation 3.13).
 */
export function buildSchedule(problem: Problem, slices: readonly Slice[]): Attempt {
  const failed = sliceFault(problem, slices) ?? jobFault(problem, slices);
  return failed ? { failed } : layOut(problem, slices);
}

/** The first slice that is out of order, or breaks Lemma 3.1 (i) or (ii). */
function sliceFault(problem: Problem, slices: readonly Slice[]): string | undefined {
  const name = namer(problem);
  for (const [i, slice] of slices.entries()) {
    const block = (): string => `block ${i + 1}, ${intervalText(slice)}`;
    const length = slice.end.sub(slice.start);
    if (!isPositive(length) || compare(slice.start, slices[i - 1]?.end ?? ZERO) < 0) {
      return `time points must increase from 0 or later, and do not at ${block()}`;
    }
    for (const [job, amount] of slice.work) {
      const gets = (): string => `job ${name(job)} gets ${formatRational(amount)} in ${block()}`;
      if (isNegative(amount)) return `${gets()}, but work cannot be negative`;
      if (isPositive(amount) && compare(problem.release[job], slice.start) > 0) {
        return `${gets()}, but is released at ${formatRational(problem.release[job])} (Lemma 3.1 (i))`;
      }
      if (compare(amount, length) > 0) return `${gets()}, which is more than its length (Lemma 3.1 (ii))`;
    }
    const [total, room] = [sum(slice.work.values()), length.mul(problem.machines)];
    if (compare(total, room) > 0) {
      return `${block()}, has work ${formatRational(total)} and room for ${formatRational(room)} (Lemma 3.1 (ii))`;
    }
  }
  return undefined;
}

/** The first job whose work does not add up, or that breaks Lemma 3.1 (iii). */
function jobFault(problem: Problem, slices: readonly Slice[]): string | undefined {
  const name = namer(problem);
  const jobs = problem.ids.map(() => ({ total: ZERO, first: Infinity, last: -1 }));
  slices.forEach(({ work }, i) => {
    for (const [job, amount] of work) {
      if (!isPositive(amount)) continue;
      const { total, first } = jobs[job];
      jobs[job] = { total: total.add(amount), first: Math.min(first, i), last: i };
    }
  });
  for (const job of problem.order) {
    const { total, first } = jobs[job];
    if (!total.equals(problem.duration[job])) {
      return `job ${name(job)} gets ${formatRational(total)} in all, but needs ${formatRational(problem.duration[job])}`;
    }
    const late = problem.predecessors[job].find((other) => jobs[other].last >= first);
    if (late !== undefined) {
      return `job ${name(job)} runs in block ${first + 1}, but its predecessor ${name(late)} runs in block ${jobs[late].last + 1} (Lemma 3.1 (iii))`;
    }
  }
  return undefined;
}
