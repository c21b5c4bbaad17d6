import { formatRational, isPositive, max, toNumber } from "../../exact/rational.ts";
import { Root } from "../../solver/machines/bounds/root.ts";
import { firstBound } from "../../solver/machines/bounds/root-bound.ts";
import { coreProperty } from "./trial.ts";

const IDEAL = {
  verdict: "cleared",
  score: 0,
  note: "a schedule has the least total and the least makespan",
} as const;

/**
 * Let f be the least total and M the least makespan. Add a job that follows all the others: a schedule then costs
 * ΣC + C_max + 1 at best. As ΣC ≥ f and C_max ≥ M, the new optimum is f + M + 1 exactly when one schedule meets both.
 */
export const noIdeal = coreProperty(
  "no-ideal",
  "no schedule has both the least total and the least makespan",
  async (trial) => {
    const { instance, problem, optimum } = trial;
    const end = trial
      .schedule()
      .map((piece) => piece.end)
      .reduce(max);
    if (end.equals(firstBound(new Root({ ...problem, objective: "makespan" })))) return IDEAL;
    const makespan = await trial.optimumOf({ ...instance, objective: "makespan" });
    if (end.equals(makespan)) return IDEAL;

    let id = "last";
    while (problem.ids.includes(id)) id += "'";
    const both = await trial.optimumOf({ jobs: [...instance.jobs, { id, after: problem.ids }] });
    const excess = both.sub(optimum).sub(makespan).sub(1);
    if (!isPositive(excess)) return IDEAL;
    return {
      verdict: "found",
      score: toNumber(excess),
      note:
        `the least total is ${formatRational(optimum)} and the least makespan is ${formatRational(makespan)}, ` +
        `but every schedule is over them by ${formatRational(excess)} or more in all`,
    };
  },
);
