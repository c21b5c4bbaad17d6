import { check, type Progress, type Solution, solve } from "pmtn";
import { type Case, contradictions } from "../test/support/corpus.ts";
import { formatSeconds, timed } from "./suite.ts";

/** An instance, with bounds on its optimum if any are known. */
export type Subject = Case | Pick<Case, "name" | "instance">;

export interface Run {
  readonly name: string;
  readonly solution: Solution;
  /** Wall time of `solve`, from a plain object to a solution. */
  readonly seconds: number;
  /** Whether the answer is optimal and came within the time limit. */
  readonly proved: boolean;
  /** Seconds past the time limit, or 0. */
  readonly overrun: number;
  /** Each report of progress, from the first schedule and bound on. */
  readonly history: readonly Progress[];
}

/** Throws unless the answer passes `check` and agrees with what is known. */
export function assertRight(known: Subject, solution: Solution): void {
  const { name, instance } = known;
  const problems = [
    ...check(instance, solution).problems,
    ...("lower" in known ? contradictions(known, solution) : []),
  ];
  if (problems.length > 0) throw new Error(`wrong answer on ${name}: ${problems.join("; ")}`);
}

/** Solves a case. It throws on a wrong answer, so that none has a time. */
export async function measure(known: Subject, timeLimit: number, preemption = true): Promise<Run> {
  const { name, instance } = known;
  const history: Progress[] = [];
  const onProgress = (progress: Progress): void => void history.push(progress);
  const { result: solution, seconds } = await timed(() =>
    solve(instance, { timeLimit, preemption, onProgress }),
  );
  assertRight(known, solution);
  const overrun = Math.max(0, seconds - timeLimit);
  return {
    name,
    solution,
    seconds,
    proved: solution.status === "optimal" && overrun === 0,
    overrun,
    history,
  };
}

/** Measures each case once, and names those left unproved on standard error. */
export async function measureAll(
  cases: readonly Subject[],
  timeLimit: number,
  preemption = true,
): Promise<Run[]> {
  const runs: Run[] = [];
  for (const known of cases) {
    const run = await measure(known, timeLimit, preemption);
    const { lowerBound, value } = run.solution;
    if (!run.proved) {
      console.error(`${run.name}: bound ${lowerBound}, value ${value} after ${formatSeconds(run.seconds)}`);
    }
    runs.push(run);
  }
  return runs;
}
