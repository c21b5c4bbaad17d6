import { Checker } from "../../src/checker/checker.ts";
import { FORMAT, VERSION } from "../../src/checker/format.ts";
import { exact, formatRational, rational } from "../../src/exact/rational.ts";
import { assertFeasible } from "../../src/model/feasibility.ts";
import { problemOf } from "../../src/model/validate.ts";
import { Root } from "../../src/solver/machines/bounds/root.ts";
import { improveByPass } from "../../src/solver/machines/labels/improve.ts";
import { ALL_RULES } from "../../src/solver/machines/labels/rules.ts";
import { limitsOfPass, Search } from "../../src/solver/machines/labels/search.ts";
import { Budget } from "../../src/solver/runtime/budget.ts";
import { Incumbent } from "../../src/solver/runtime/incumbent.ts";
import { finish } from "../../src/solver/runtime/task.ts";

export function searchFor(problem, rules = {}) {
  return new Search(new Root(problem), new Budget(2 ** 29), { ...ALL_RULES, ...rules });
}

/** The optimum by one complete pass, with no schedule or bound to start from. With all rules on, its proof is checked too. */
export function searchAlone(instance, rules = {}, cutoff = exact("1e12")) {
  const problem = problemOf(instance);
  const start = rational(problem.objective === "max-lateness" ? -100 : 0);
  const incumbent = new Incumbent(cutoff, [], start, () => []);
  const header = { format: FORMAT, version: VERSION, preemptive: true, jobs: problem.ids };
  const checker = Object.keys(rules).length === 0 ? new Checker(instance, header) : undefined;
  const write = checker && ((step) => checker.step(JSON.parse(JSON.stringify(step))));
  finish(
    improveByPass(
      searchFor(problem, rules),
      incumbent,
      limitsOfPass(
        Infinity,
        problem.ids.map(() => 0),
      ),
      { write },
    ),
  );
  if (!incumbent.isProved) throw new Error("a pass with no limits was not complete");
  if (incumbent.value.gt(start)) write?.(["claim", formatRational(incumbent.value)]);
  assertFeasible(problem, incumbent.schedule);
  return formatRational(incumbent.value);
}
