import { bitLength } from "../../exact/integers.ts";
import { exact, formatRational, ONE, type Rational } from "../../exact/rational.ts";
import { InputError } from "../../model/input-error.ts";
import type { Instance, InstanceInput } from "../../model/instance.ts";
import { isCoreProblem, type Problem } from "../../model/problem.ts";
import type { Schedule } from "../../model/schedule.ts";
import { type Solution, scheduleOf } from "../../model/solution.ts";
import { problemOf } from "../../model/validate.ts";
import { Root } from "../../solver/machines/bounds/root.ts";
import { Search } from "../../solver/machines/labels/search.ts";
import { checkedOptions, DEFAULT_MEMORY_LIMIT } from "../../solver/options.ts";
import { Budget } from "../../solver/runtime/budget.ts";
import { run, Stop, type Task } from "../../solver/runtime/task.ts";
import { solve } from "../../solver/solve.ts";
import type { Finding, Property } from "./property.ts";

/** An instance with its proved optimum, and the means to ask more of it. Whatever ends with no proof throws `Stop`. */
export interface Trial {
  readonly instance: Instance;
  readonly problem: Problem;
  readonly solution: Solution;
  readonly optimum: Rational;
  schedule(): Schedule;
  optimumOf(instance: InstanceInput, options?: { preemption: boolean }): Promise<Rational>;
  search<Result>(task: (search: Search) => Task<Result>): Promise<Result>;
}

/** A property of the core problem. All its runs share one time limit, and any that is stopped makes it `undecided`. */
export function coreProperty(
  name: string,
  summary: string,
  decide: (trial: Trial) => Finding | Promise<Finding>,
): Property {
  return {
    name,
    summary,
    async test(instance, limits) {
      const { timeLimit, signal } = checkedOptions(limits);
      const deadline = performance.now() + 1000 * timeLimit;
      const problem = problemOf(instance);
      if (!isCoreProblem(problem) || !problem.weight[0].equals(ONE)) {
        throw new InputError(
          `${name} is for the total completion time of unit jobs of weight 1, with whole release dates, on two machines, with no resources`,
        );
      }
      async function proved(input: InstanceInput, options = {}): Promise<Solution> {
        const left = Math.max(0, deadline - performance.now()) / 1000;
        const solution = await solve(input, { ...options, timeLimit: left, signal });
        if (solution.status !== "optimal") throw new Stop(solution.stopped ?? "gap");
        return solution;
      }
      try {
        const solution = await proved(instance);
        return await decide({
          instance,
          problem,
          solution,
          optimum: exact(solution.value),
          schedule: () => scheduleOf(problem, solution.pieces),
          optimumOf: async (input, options) => exact((await proved(input, options)).value),
          async search(task) {
            const search = new Search(new Root(problem), new Budget(DEFAULT_MEMORY_LIMIT * 2 ** 20));
            const outcome = await run(task(search), { deadline, signal });
            if ("stopped" in outcome) throw new Stop(outcome.stopped);
            return outcome.result;
          },
        });
      } catch (error) {
        if (!(error instanceof Stop)) throw error;
        return { verdict: "undecided", score: 0, note: `stopped with no proof: ${error.reason}` };
      }
    },
  };
}

/** The base 2 logarithm of the denominator, rounded down. */
export const fineness = (x: Rational): number => bitLength(x.d) - 1;

export const optimumNote = ({ optimum }: Trial): string => `the optimum is ${formatRational(optimum)}`;
