import { DEFAULT_CHECKER_MEMORY, FORMAT, VERSION } from "../checker/format.ts";
import { compare, exact, formatRational } from "../exact/rational.ts";
import { validSchedule } from "../model/check.ts";
import { escapeControls } from "../model/input-error.ts";
import type { InstanceInput } from "../model/instance.ts";
import { onMachines } from "../model/lanes.ts";
import { assignMachines } from "../model/layout.ts";
import type { Problem } from "../model/problem.ts";
import { type Schedule, scheduleValue } from "../model/schedule.ts";
import {
  type Solution,
  type SolutionInput,
  solutionOf,
  type UnverifiedSolution,
  unverifiedSolutionOf,
} from "../model/solution.ts";
import { problemOf } from "../model/validate.ts";
import { checkedOptions, type SolveOptions } from "./options.ts";
import { solverFor } from "./pick.ts";
import { finishingSeconds } from "./runtime/finishing.ts";
import { run, Stop, type Task } from "./runtime/task.ts";
import { Scouts } from "./scouts.ts";

/**
 * Finds a best schedule and proves it best. If a limit or the signal stops it first, it gives the best schedule so far
 * with a proved bound. Bad input rejects with an `InputError`.
 */
export function solve(
  instance: InstanceInput,
  options: SolveOptions & { readonly verify: boolean | undefined },
): Promise<Solution | UnverifiedSolution>;
export function solve(instance: InstanceInput, options?: SolveOptions): Promise<Solution>;
export async function solve(
  instance: InstanceInput,
  options: SolveOptions = {},
): Promise<Solution | UnverifiedSolution> {
  const began = performance.now();
  const {
    timeLimit,
    memoryLimit,
    gap = 0,
    start,
    preemption,
    signal,
    onProgress,
    onCertificate,
    verify,
    threads = 1,
  } = checkedOptions(options);
  const problem = preemption === false ? { ...problemOf(instance), preemptive: false } : problemOf(instance);
  const given = start && startingSchedule(problem, start);

  const check = verify
    ? new (await import("./runtime/self-check.ts")).SelfCheck(instance, {
        preemptive: problem.preemptive,
        memoryLimit: Math.max(2 * memoryLimit, DEFAULT_CHECKER_MEMORY),
      })
    : undefined;
  const write =
    (onCertificate || check) &&
    ((step: object): void => {
      const line = `${escapeControls(JSON.stringify(step))}\n`;
      onCertificate?.(line);
      check?.read(line);
    });
  write?.({ format: FORMAT, version: VERSION, preemptive: problem.preemptive, jobs: problem.ids });

  const solver = solverFor(problem, memoryLimit * 2 ** 20, write);
  const { incumbent } = solver;
  if (given) incumbent.adopt(scheduleValue(problem, given), given);
  const report = (): void =>
    onProgress?.({
      value: formatRational(incumbent.value),
      lowerBound: formatRational(incumbent.lowerBound),
      seconds: (performance.now() - began) / 1000,
    });
  report();

  const tolerance = gap > 0 ? exact(`${Math.min(gap, Number.MAX_VALUE)}`) : undefined;
  const stopIfNear = (): void => {
    const { value, lowerBound, isProved } = incumbent;
    if (tolerance && !isProved && compare(value.sub(lowerBound), tolerance.mul(value.abs())) <= 0)
      throw new Stop("gap");
  };
  incumbent.onChange = () => {
    report();
    stopIfNear();
  };
  function* work(): Task {
    stopIfNear();
    yield* solver.run();
  }

  // Checking the last proof takes about as long as finishing the schedule.
  const end = began + 1000 * (timeLimit - (verify ? 2 : 1) * finishingSeconds(problem));
  const scouts = solver.scout && new Scouts(problem, incumbent, threads, memoryLimit);
  const outcome = await run(work(), {
    get deadline() {
      return end - (write ? (verify ? 3000 : 1000) * incumbent.proofSeconds : 0);
    },
    signal,
    onPause() {
      report();
      scouts?.tend((performance.now() - began) / 1000);
    },
  }).finally(() => scouts?.close());
  incumbent.onChange = report;
  incumbent.collect?.();
  if (write) {
    for (const step of incumbent.proof()) write(step);
    write(["claim", formatRational(incumbent.lowerBound)]);
  }
  const stop = "stopped" in outcome ? outcome : {};
  const schedule = problem.resources ? onMachines(problem, incumbent.schedule) : incumbent.schedule;
  if (check?.refusal) return unverifiedSolutionOf(problem, schedule, { refusal: check.refusal, ...stop });
  return solutionOf(problem, schedule, incumbent.lowerBound, {
    ...(incumbent.isProved && { method: solver.method }),
    ...stop,
    ...(check && { verified: true }),
  });
}

/** Only the pieces count, so a solution for another objective or for fewer machines will do. */
function startingSchedule(problem: Problem, start: SolutionInput): Schedule {
  return assignMachines(validSchedule(problem, { pieces: start.pieces }));
}
