import { compare, exact } from "../../exact/rational.ts";
import { InputError } from "../../model/input-error.ts";
import type { InstanceInput } from "../../model/instance.ts";
import { isCoreProblem } from "../../model/problem.ts";
import {
  type ScheduleData,
  type Solution,
  type SolutionInput,
  type StopReason,
  scheduleOf,
  solutionOf,
} from "../../model/solution.ts";
import { Root } from "../../solver/machines/bounds/root.ts";
import { findNormalSchedule } from "../../solver/machines/labels/normal-form.ts";
import { Search } from "../../solver/machines/labels/search.ts";
import { completionOrder } from "../../solver/machines/schedules/priorities.ts";
import { checkedOptions, LIMIT_OPTIONS, type SolveOptions } from "../../solver/options.ts";
import { Budget } from "../../solver/runtime/budget.ts";
import { run, type Task } from "../../solver/runtime/task.ts";
import { solve } from "../../solver/solve.ts";
import { abnormalityPoint } from "../../theory/normality.ts";
import { Partition, partitionOf, scheduleData } from "../../theory/partition.ts";
import { advanceAbnormality, type Move, tidyBreaks } from "./moves.ts";

/** One step towards a normal schedule, with the schedule after it. */
export interface NormalizationStep extends ScheduleData {
  /** One of the paper's moves, or `search` where none of them helps. */
  readonly kind: Move["kind"] | "search";
  readonly explanation: string;
  readonly abnormalityPoint: number | null;
}

export type Normalization =
  /** The solution has the given schedule's value. It is `optimal` unless a limit stopped the proof. */
  | { readonly outcome: "normal"; readonly solution: Solution; readonly steps: readonly NormalizationStep[] }
  | { readonly outcome: "not-optimal"; readonly better: Solution }
  /** With no `stopped`, the search ran to its end. That cannot happen for an in-forest, and would answer an open question. */
  | { readonly outcome: "not-found"; readonly stopped?: StopReason };

type Step = Omit<Move, "kind"> & Pick<NormalizationStep, "kind">;

/** Turns an optimal schedule of the core problem into a normal one of the same value. */
export async function normalize(
  instance: InstanceInput,
  solution: SolutionInput,
  options: Pick<SolveOptions, "timeLimit" | "memoryLimit" | "signal" | "onProgress"> = {},
): Promise<Normalization> {
  const { timeLimit, memoryLimit, signal, onProgress } = checkedOptions(options, LIMIT_OPTIONS);
  const deadline = performance.now() + 1000 * timeLimit;
  const given = partitionOf(instance, solution);
  const { problem } = given;
  if (!isCoreProblem(problem)) {
    throw new InputError(
      "normal schedules are for the total completion time of unit jobs of equal weight, with whole release dates, on two machines",
    );
  }
  // A hard proof must not use up the time that the moves need.
  const best = await solve(instance, { timeLimit: 0.8 * timeLimit, memoryLimit, signal, onProgress });
  const order = compare(exact(best.value), given.value);
  if (order < 0) return { outcome: "not-optimal", better: best };

  function* bySearch(): Task<Partition | undefined> {
    const solved = new Partition(problem, scheduleOf(problem, best.pieces));
    if (order === 0 && !abnormalityPoint(solved.blocks)) return solved;
    const search = new Search(new Root(problem), new Budget(memoryLimit * 2 ** 20));
    const found = yield* findNormalSchedule(search, given.value, completionOrder(problem, given.schedule));
    return found && new Partition(problem, found);
  }

  const outcome = await run(stepsToNormal(given, bySearch), { deadline, signal });
  if ("stopped" in outcome) return { outcome: "not-found", stopped: outcome.stopped };
  if (!outcome.result) return { outcome: "not-found" };
  const last = outcome.result.at(-1)?.result ?? given;
  const { method, stopped } = best;
  const normal = solutionOf(problem, last.schedule, exact(best.lowerBound), {
    ...(method && { method }),
    ...(stopped && { stopped }),
  });
  if (compare(last.value, given.value) < 0) return { outcome: "not-optimal", better: normal };
  const steps = outcome.result.map(({ result, ...step }) => ({
    ...step,
    abnormalityPoint: abnormalityPoint(result.blocks) ?? null,
    ...scheduleData(result),
  }));
  return { outcome: "normal", solution: normal, steps };
}

function* stepsToNormal(
  given: Partition,
  bySearch: () => Task<Partition | undefined>,
): Task<Step[] | undefined> {
  const steps: Step[] = [];
  let current = given;
  for (let point = abnormalityPoint(current.blocks); point; point = abnormalityPoint(current.blocks)) {
    const moves = yield* advanceAbnormality(current, point);
    if (moves) steps.push(...moves);
    else {
      const result = yield* bySearch();
      if (!result) return undefined;
      const explanation = `No short sequence of the paper's moves mends block ${point}, so take a normal schedule of the same value from the solver.`;
      steps.push({ kind: "search", explanation, result });
    }
    current = steps[steps.length - 1].result;
  }
  const tidied = tidyBreaks(current);
  return tidied?.result.value.equals(current.value) && !abnormalityPoint(tidied.result.blocks)
    ? [...steps, tidied]
    : steps;
}
