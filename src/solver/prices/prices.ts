/** The bounds on total completion time that come from linear programs. All three solvers use them. */
import { toNumber } from "../../exact/rational.ts";
import type { Problem } from "../../model/problem.ts";
import { projectOf } from "../resources/project.ts";
import { reduce } from "../resources/reduction.ts";
import type { Incumbent } from "../runtime/incumbent.ts";
import { Resumable } from "../runtime/resumable.ts";
import { type Activity, metered } from "../runtime/rota.ts";
import { SequenceSearch, suitsSequences } from "./sequences/search.ts";
import { hasFreeJobs, Shop } from "./sequences/shop.ts";
import { runMarkets } from "./time/markets.ts";

/** Past this, neither program comes near its best in good time, and nothing is built. */
const MOST_JOBS = 300;
/** It has its full share for so much effort, and for as much again after each gain. Otherwise it has a small part of that. */
const CREDIT = 1_500_000;
const SHARE = 4;
const IDLE_SHARE = 0.25;
/** Past so many jobs and arcs together, prices are slow to pass the other bounds, and get less unless the gap is wide. */
const QUICK_SIZE = 200;
const WIDE_GAP = 0.02;

export interface PriceRules {
  readonly prices: boolean;
  readonly sequences: boolean;
}

/** Sequences where there are no arcs or release dates, and otherwise prices on time. */
export function pricing(
  problem: Problem,
  incumbent: Incumbent,
  rules: PriceRules = { prices: true, sequences: true },
): Activity {
  const suits = problem.objective === "total-completion" && problem.ids.length <= MOST_JOBS;
  const task = new Resumable(function* (spend) {
    const { kept } = reduce(problem);
    const shop = rules.sequences && hasFreeJobs(problem) && new Shop(projectOf(problem, kept));
    if (shop && suitsSequences(shop)) yield* new SequenceSearch(shop, incumbent, spend).run();
    else if (rules.prices) yield* runMarkets(problem, kept, incumbent, spend);
  });
  const size = problem.predecessors.reduce((total, before) => total + 1 + before.length, 0);
  const gap = (): number => 1 - toNumber(incumbent.lowerBound) / toNumber(incumbent.value) || 0;
  const hope = (): number => Math.min(1, (QUICK_SIZE / size) ** 2 + (gap() / WIDE_GAP) ** 2);
  let gainedAt = 0;
  return {
    share: () =>
      !suits || task.isOver ? 0 : hope() * (task.effort < gainedAt + CREDIT ? SHARE : IDLE_SHARE),
    work: metered(
      () => task.effort,
      function* (effort) {
        const { lowerBound } = incumbent;
        yield* task.work(effort);
        if (incumbent.lowerBound !== lowerBound) gainedAt = task.effort;
      },
    ),
  };
}
